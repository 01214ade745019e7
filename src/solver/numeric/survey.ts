import { isFiniteValue, ZERO, type Complex } from '../../complex/value';
import { comparisonsOf, constantsOf, differenceOf } from '../../formula/compose';
import type { Condition } from '../../formula/formula';
import { ARITHMETICS } from '../../functions/arithmetics';
import { denoise, size } from '../algebra/ball';
import { conicOf } from '../algebra/conic';
import { analyse } from '../analysis';
import { advance, bare, heading, modulus, reversed } from '../geometry/vector';
import { around, holds, type Comparison } from '../verdict';
import { factorsOf } from '../zeros/factors';
import { converge, residualOf, tangentAt, type Residual } from './newton';

/** A point of a locus or of a region's boundary, with the means to move along the curve that it lies on. */
export interface Station {
  readonly at: Complex;
  readonly unit: number;
  readonly residual: Residual;
  readonly project: (z: Complex) => Complex | null;
}

/** A point further out than this many units has gone to infinity. */
export const HORIZON = 1e6;

function landmarksOf(condition: Condition): Complex[] {
  return comparisonsOf(condition).flatMap((part) => constantsOf(differenceOf(part)).filter(isFiniteValue));
}

/** The size of the figure, judged from the numbers in the relation. */
export function unitOf(condition: Condition): number {
  return landmarksOf(condition).reduce((largest, z) => Math.max(largest, modulus(z)), 0) || 1;
}

/** Points in general position: a spiral about 0, and some close to each number in the relation. */
export function startsFor(condition: Condition): Complex[] {
  const unit = unitOf(condition);
  const inner = Math.min(unit, 1) / 8;
  const spiral = Array.from({ length: 36 }, (_, k) =>
    advance(ZERO, heading(2.4 * k + 0.7), inner * ((8 * unit) / inner) ** (((k * 11 + 17) % 36) / 35)),
  );
  const near = landmarksOf(condition)
    .slice(0, 6)
    .flatMap((z) => [z, reversed(z)]);
  return [...spiral, ...near.map((z, k) => advance(z, heading(k + 0.3), inner))];
}

function conicSamples(comparison: Comparison): readonly Complex[] {
  const analysis = analyse(comparison);
  const zeros = analysis.kind === 'algebraic' ? analysis.zeros : [];
  return zeros.flatMap((zero) => (zero.kind === 'curve' && conicOf(zero.polynomial)?.samples) || []);
}

/** The points of the locus, or of the boundary of the region, that Newton's method leads to, one at a time. */
export function* stationsFrom(
  condition: Condition,
  starts: readonly Complex[],
  arithmetic = ARITHMETICS.ieee,
): Generator<Station> {
  const unit = unitOf(condition);
  for (const comparison of comparisonsOf(condition))
    // The method cannot follow a square, such as (y − x²)², to its zeros, but it can follow the base.
    for (const factor of factorsOf(differenceOf(comparison))) {
      const residual = residualOf(factor, arithmetic);
      const equation: Comparison = { ...comparison, op: '=' };
      const project = (z: Complex): Complex | null => {
        const at = converge([residual], z, unit, 100 * HORIZON * unit);
        const ball = at && around(at, 1e-14 * (size(at) + unit));
        return ball && holds(equation, ball) && holds(condition, ball, true) ? at : null;
      };
      for (const start of [...conicSamples(comparison), ...starts]) {
        const at = project(start);
        if (at) yield { at, unit, residual, project };
      }
    }
}

export function stationsOf(condition: Condition, extra: readonly Complex[] = []): Generator<Station> {
  return stationsFrom(condition, [...extra, ...startsFor(condition)]);
}

/** Walks along the curve of a station while the cost falls, until it settles or runs to 0 or to infinity. */
function descend({ at, unit, residual, project }: Station, cost: (z: Complex) => number): Complex {
  let [z, lowest, stride] = [at, cost(at), (size(at) + unit) / 16];
  let tangent = tangentAt(residual, z, unit);
  const goesOn = (): boolean => stride > 1e-11 * (size(z) + unit) && size(z) < 10 * HORIZON * unit;
  for (let round = 0; round < 150 && goesOn(); round++) {
    const before = lowest;
    for (const side of [1, -1]) {
      const next = project(advance(z, tangent, side * stride));
      if (!next || !(cost(next) < lowest) || size(next) < unit / (10 * HORIZON)) continue;
      [z, lowest, tangent] = [next, cost(next), tangentAt(residual, next, unit)];
      break;
    }
    stride *= lowest < before ? 1.8 : 0.3;
  }
  // A flat minimum fixes only half the digits of its place, so a round place that is no worse is preferred.
  const grain = 10 ** (4 - Math.floor(Math.log10(unit)));
  const round = project({
    re: Math.round(z.re * grain) / grain + 0,
    im: Math.round(z.im * grain) / grain + 0,
  });
  // It is judged without its noise, since a point just below the cut of arg then lies on it.
  const clean = round && bare(denoise(around(round, 1e-12 * unit)));
  return clean && cost(clean) <= lowest + 1e-13 * Math.abs(lowest) ? clean : z;
}

/** Where a walk from each of the few stations of least cost ends, and from the best on each curve. */
export function minimise(stations: readonly Station[], cost: (z: Complex) => number): Complex[] {
  return stations
    .map((station) => ({ station, value: cost(station.at) }))
    .filter(({ value }) => !Number.isNaN(value))
    .sort((a, b) => a.value - b.value)
    .filter(
      ({ station }, k, all) =>
        k < 3 || all.findIndex((other) => other.station.project === station.project) === k,
    )
    .slice(0, 6)
    .map(({ station }) => descend(station, cost));
}
