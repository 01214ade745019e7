// Finds every zero of an entire function in a rectangle, by cutting it up until each cell holds one.
import { isFiniteValue, ZERO, type Complex } from '../../complex/value';
import type { Formula } from '../../formula/formula';
import { denoise, EPS, exactly, size, type Ball } from '../algebra/ball';
import { advance, distance, heading, least, modulus } from '../geometry/vector';
import { converge, residualOf } from '../numeric/newton';
import { shortened } from '../numeric/search';
import { around, holds, valueOver } from '../verdict';
import { charge } from '../work';
import { cornersOf, Counter, isWithin, type Cell } from './cell';
import { equationOfZeros } from './parts';
import { over, samplerOf, times, type Sampler } from './sample';

export interface Zeros {
  /** Each once. */
  readonly points: readonly Ball[];
  /** Those that count several times, unless the function is 0 there with no rounding. */
  readonly joined: readonly Ball[];
  /** How many were counted and not found. */
  readonly missing: number;
}

/** A rectangle with more zeros than this is not cut up. */
const MOST_ZEROS = 400;
const HIGHEST_MULTIPLICITY = 12;
const NODES = Array.from({ length: 32 }, (_, k) => heading((k * Math.PI) / 16));

/** Newton's method for a zero that counts as often as all in the cell do. It ends where its steps stop shrinking. */
function approach(sample: Sampler, cell: Cell): { at: Complex; step: number } | null {
  let [at, last] = [cell.mean, Infinity];
  for (let round = 0; round < 40 && isWithin(cell, at); round++) {
    const { log, rate } = sample(at);
    // On the way to a zero at 0 the steps can shrink until f′/f overflows.
    if (log.re === -Infinity || modulus(rate) > 1e200) return { at, step: 0 };
    const step = over({ re: cell.count, im: 0 }, rate);
    const length = modulus(step);
    if (!(length < last / 1.5) || length <= EPS * size(at)) return { at, step: Math.min(length, last) };
    [at, last] = [advance(at, step, -1), length];
  }
  return isWithin(cell, at) ? { at, step: last } : null;
}

/**
 * Close to a multiple zero f is lost in rounding errors, but on a circle round it the integrals of zᵏ f′/f are not.
 * They are the sums of the kth powers of the zeros inside, which all vanish about their mean if the zeros are one.
 */
function multipleZero(sample: Sampler, near: Complex, radius: number, count: number): Ball | null {
  charge(NODES.length * count);
  let terms = NODES.map((node) =>
    times(advance(ZERO, node, radius), sample(advance(near, node, radius)).rate),
  );
  const total = (): Complex => terms.reduce((sum, term) => advance(sum, term, 1 / NODES.length), ZERO);
  const noise = 100 * distance(total(), { re: count, im: 0 }) + 1e-13;
  const mean = NODES.reduce(
    (sum, node, k) => advance(sum, times(node, terms[k]!), 1 / NODES.length / count),
    ZERO,
  );
  if (!(noise < 1e-3)) return null;
  for (let power = 1; power <= count; power++) {
    terms = terms.map((term, k) => times(term, advance(NODES[k]!, mean, -1)));
    if (!(modulus(total()) < 100 * noise)) return null;
  }
  return { ...advance(near, mean, radius), error: (noise * radius) / 10 + 4 * EPS * size(near) };
}

/** The zero of a cell, if it holds just one, however often that counts. */
function zeroOf(formula: Formula, sample: Sampler, cell: Cell): Ball | null {
  const found = cell.count <= HIGHEST_MULTIPLICITY && approach(sample, cell);
  if (!found) return null;
  const { at, step } = found;
  const width = distance(...cornersOf(cell));
  const equation = equationOfZeros(formula);
  let zero: Ball | null = null;
  if (cell.count > 1) {
    const radius = Math.min(0.25, width / 8);
    zero = step < radius / 8 ? multipleZero(sample, at, radius, cell.count) : null;
    // On a wider circle f is further above its rounding errors, until another zero comes near.
    for (let wider = 2 * radius; zero && zero.error > 16 * EPS * size(at) && wider <= 2; wider *= 2) {
      const better = multipleZero(sample, at, wider, cell.count);
      if (!better || better.error > zero.error) break;
      zero = better;
    }
    if (zero) {
      // Between two close zeros f is not 0, although a ball as wide as the place's error would hide that.
      const value = valueOver(formula, exactly(zero.re, zero.im));
      const rise =
        sample(advance(zero, NODES[1]!, radius)).log.re + cell.count * Math.log((8 * zero.error) / radius);
      if (!(size(value) <= value.error + Math.exp(rise))) return null;
    }
  } else if (step < 1e-6 * width) {
    // The textbook formulas can lose the last digits.
    const polished = converge([residualOf(formula)], at, Math.min(1, width), Infinity);
    const best = polished && isFiniteValue(polished) && distance(polished, at) < 1e-5 * width ? polished : at;
    zero = { ...best, error: 4 * EPS * size(best) };
  }
  if (!zero) return null;
  const short = shortened(zero);
  return distance(short, zero) < 1e-9 && holds(equation, around(short)) ? short : denoise(zero);
}

/**
 * The zeros between two corners, those nearest to 0 first. Null if they cannot be counted, as where the
 * function overflows, or are too many.
 */
export function zerosWithin(
  formula: Formula,
  low: Complex,
  high: Complex,
  isSpent: () => boolean,
): Zeros | null {
  const sample = samplerOf(formula);
  const counter = new Counter(sample, low, high, isSpent);
  const whole = counter.whole();
  if (!whole || whole.count > MOST_ZEROS) return null;
  const remoteness = (cell: Cell): number => {
    const [from, to] = cornersOf(cell);
    return Math.max(from.re, -to.re, from.im, -to.im);
  };
  const [points, joined]: [Ball[], Ball[]] = [[], []];
  const cells = new Set(whole.count ? [whole] : []);
  let missing = whole.count;
  for (let cell; !isSpent() && (cell = least([...cells], remoteness));) {
    charge(10 + cells.size / 4);
    cells.delete(cell);
    const zero = zeroOf(formula, sample, cell);
    if (!zero) {
      for (const part of counter.split(cell) ?? []) if (part.count) cells.add(part);
      continue;
    }
    missing -= cell.count;
    points.push(zero);
    if (cell.count > 1 && valueOver(formula, zero).error > 0) joined.push(zero);
  }
  return { points, joined, missing };
}
