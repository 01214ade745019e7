import { ARITHMETICS } from '../../complex/arithmetics';
import { OVERFLOW, UNDERFLOW } from '../../complex/monitor';
import { isFiniteValue, type Complex } from '../../complex/value';
import type { Condition } from '../../worksheet/formula';
import { BATCH, compileBatch, newValues, type Meter } from '../fields/batch';
import type { Work } from '../fields/job';

type Comparison = Extract<Condition, { kind: 'compare' }>;

/** A rectangle of pixels laid over the plane. */
export interface Chart {
  readonly width: number;
  readonly height: number;
  at(x: number, y: number): Complex;
}

/** Pixels of a chart, coordinate by coordinate. */
export interface Places {
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
}

/** The difference between the sides of a comparison, at some places. It is NaN where it has no meaning. */
export interface Differences {
  /** A real difference as it is. A complex one is projected, so that it too changes sign at a zero. */
  readonly signed: Float64Array;
  readonly size: Float64Array;
  /** At how many places overflow or underflow wiped the difference out. */
  readonly lost: number;
}

export type Gauge = (places: Places) => Work<Differences>;

export interface Relation {
  /** One for each comparison in the condition. */
  readonly gauges: readonly Gauge[];
  /** The truth of the condition, given each comparison's signed differences, at their kth place. */
  holds(signed: readonly ArrayLike<number>[], k: number): boolean;
}

/** Sides that differ by no more than this share are equal but for rounding. */
const ROUNDING = 8 * Number.EPSILON;
const NEARLY_REAL = 1e-9;
/** Any slope will do for the projection, so long as no likely difference lies across it. */
const SLANT = 0.6180339887;
const PLACING_COST = 6;

function gaugeOf({ op, left, right }: Comparison, chart: Chart, meter: Meter): Gauge {
  // A locus is mathematics, so it has the teacher's branch cuts whatever the worksheet computes with.
  const evaluateLeft = compileBatch(left, ARITHMETICS.classroom, meter);
  const evaluateRight = compileBatch(right, ARITHMETICS.classroom, meter);
  const isOrder = op === '<' || op === '<=';
  const z = newValues();
  const onPlane = new Uint8Array(BATCH);
  return function* ({ x, y }) {
    const signed = new Float64Array(x.length);
    const size = new Float64Array(x.length);
    let lost = 0;
    const measure = (first: number, n: number): void => {
      for (let k = 0; k < n; k++) {
        const value = chart.at(x[first + k]!, y[first + k]!);
        onPlane[k] = Number(isFiniteValue(value));
        z.re[k] = onPlane[k] ? value.re : 1;
        z.im[k] = onPlane[k] ? value.im : 1;
      }
      const a = evaluateLeft(z, n);
      const b = evaluateRight(z, n);
      for (let k = 0; k < n; k++) {
        const re = a.re[k]! - b.re[k]!;
        const im = a.im[k]! - b.im[k]!;
        const scale = Math.max(
          Math.abs(a.re[k]!),
          Math.abs(b.re[k]!),
          Math.abs(a.im[k]!),
          Math.abs(b.im[k]!),
        );
        let gap = Math.abs(re) + (isOrder ? 0 : Math.abs(im));
        if (gap <= ROUNDING * scale && gap < Infinity) gap = 0;
        const wiped = !(gap > 0) && (a.flags[k]! | b.flags[k]!) & (OVERFLOW | UNDERFLOW);
        if (wiped) lost++;
        if (wiped || !onPlane[k] || (isOrder && Math.abs(im) > NEARLY_REAL * scale)) gap = NaN;
        size[first + k] = gap;
        signed[first + k] = gap > 0 ? (isOrder ? re : re + SLANT * im) : gap;
      }
      meter.spent += n * PLACING_COST;
    };
    for (let first = 0; first < x.length; first += BATCH) {
      measure(first, Math.min(BATCH, x.length - first));
      yield;
    }
    return { signed, size, lost };
  };
}

export function compileRelation(condition: Condition, chart: Chart, meter: Meter): Relation {
  const gauges: Gauge[] = [];
  const compile = (part: Condition): Relation['holds'] => {
    if (part.kind !== 'compare') {
      const parts = part.parts.map(compile);
      const decisive = part.kind === 'or';
      return (signed, k) => {
        for (const holds of parts) if (holds(signed, k) === decisive) return decisive;
        return !decisive;
      };
    }
    const at = gauges.push(gaugeOf(part, chart, meter)) - 1;
    switch (part.op) {
      case '=':
        return (signed, k) => signed[at]![k] === 0;
      case '!=':
        return (signed, k) => Math.abs(signed[at]![k]!) > 0;
      case '<':
        return (signed, k) => signed[at]![k]! < 0;
      case '<=':
        return (signed, k) => signed[at]![k]! <= 0;
    }
  };
  return { holds: compile(condition), gauges };
}

/** The signed differences of every comparison at some places. */
export function* signsAt({ gauges }: Relation, places: Places): Work<Float64Array[]> {
  const signed: Float64Array[] = [];
  for (const gauge of gauges) signed.push((yield* gauge(places)).signed);
  return signed;
}
