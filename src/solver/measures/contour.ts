// The area and the length of the curve g = 0, from a polygon whose sides are halved onto the curve.
import type { Complex } from '../../complex/value';
import { EPS, size } from '../algebra/ball';
import { advance, bearing, cross, distance, leftOf, towards } from '../geometry/vector';
import type { Margin } from '../numeric/margin';

/** A side of the polygon. g is negative on its left. */
export type Chord = readonly [from: Complex, to: Complex];

export interface Totals {
  area: number;
  length: number;
  /** An estimate of the error in the length. That in the area is less than this times a cell's width. */
  error: number;
}

const DEEPEST = 36;

export const between = (a: Complex, b: Complex, share: number): Complex => advance(a, towards(a, b), share);

/** The point between two where g changes sign. Later steps halve, since g may jump there. */
export function crossing(g: Margin, inner: Complex, low: number, outer: Complex, high: number): Complex {
  let [from, to, side] = [0, 1, 0];
  const finest = Math.max(1e-13, (EPS * size(inner)) / distance(inner, outer));
  for (let round = 1; round < 120 && to - from > finest; round++) {
    const guess = from + ((to - from) * low) / (low - high);
    const share = (round < 9 || round % 2) && guess > from && guess < to ? guess : (from + to) / 2;
    const value = g(between(inner, outer, share));
    const isSettled = Math.abs(value) <= 1e-13 * Math.min(-low, high, Number.MAX_VALUE) || !value;
    if (isSettled) return between(inner, outer, share);
    // The Illinois rule: an end that stays counts for half.
    if (value < 0) [from, low, high, side] = [share, value, side < 0 ? high / 2 : high, -1];
    else [to, high, low, side] = [share, value, side > 0 ? low / 2 : low, 1];
  }
  return between(inner, outer, (from + to) / 2);
}

/** A point between two at which g is negative, or with `isBelow` false is not, at the bottom of one dip. */
export function dipOn(g: Margin, from: Complex, to: Complex, isBelow: boolean): Complex | undefined {
  let [low, high, best] = [0, 1, 0.5];
  let least = Infinity;
  for (let round = 0, share = best; round < 50; round++) {
    const z = between(from, to, share);
    const value = g(z);
    if (value < 0 === isBelow) return z;
    if (Math.abs(value) < least) {
      if (round) [low, high] = share > best ? [best, high] : [low, best];
      [best, least] = [share, Math.abs(value)];
    } else [low, high] = share > best ? [low, share] : [share, high];
    // The golden section of the wider side.
    share = best + 0.382 * (high - best > best - low ? high - best : low - best);
  }
  return undefined;
}

/** The point of the curve on the line through `middle` along which g rises, within some multiple of `length`. */
export function crossingNear(
  g: Margin,
  middle: Complex,
  outwards: Complex,
  length: number,
): Complex | undefined {
  const from = (start: Complex, isFirstTry: boolean): Complex | undefined => {
    const value = g(start);
    if (!value) return start;
    let before = value;
    for (const share of [0.01, 0.1, 0.4, 1, 3, 9]) {
      const other = advance(start, outwards, (value < 0 ? share : -share) * length);
      const there = g(other);
      if (there < 0 !== value < 0)
        return value < 0 ? crossing(g, start, value, other, there) : crossing(g, other, there, start, value);
      // The step may have passed over a thin part, or away from one.
      if (isFirstTry && Math.abs(there) > Math.abs(before)) {
        const [low, high] = [-1, 1].map((side) =>
          advance(start, outwards, side * Math.max(share, 0.1) * length),
        );
        const within = dipOn(g, low!, high!, !(value < 0));
        if (within) return from(within, false);
        isFirstTry = false;
      }
      before = there;
    }
    return undefined;
  };
  return from(middle, true);
}

/** The point of the curve across from the middle of a chord. */
export const apexOf = (g: Margin, [from, to]: Chord): Complex | undefined =>
  crossingNear(g, between(from, to, 0.5), leftOf(bearing(to, from)), distance(from, to));

/** Sums over the curve. Only the parts whose points are `kept` have a length. */
export function totalsOf(
  g: Margin,
  chords: readonly Chord[],
  cell: number,
  kept: (z: Complex) => boolean,
): Totals {
  const totals = { area: 0, length: 0, error: 0 };
  const origin = chords[0]?.[0];
  const triangle = (a: Complex, b: Complex, c: Complex): number => cross(towards(a, b), towards(a, c)) / 2;
  const excess = (a: Complex, b: Complex, c: Complex): number =>
    distance(a, b) + distance(b, c) - distance(a, c);
  const add = (
    a: Complex,
    m: Complex | undefined,
    b: Complex,
    ends: readonly boolean[],
    depth: number,
  ): void => {
    const [left, right] =
      m && depth < DEEPEST && distance(a, b) > 1e-9 * cell ? [apexOf(g, [a, m]), apexOf(g, [m, b])] : [];
    if (!m || !left || !right) {
      totals.area += triangle(origin!, a, b);
      if (ends[0] && ends[1]) totals.length += distance(a, b);
      if (ends[0] || ends[1]) totals.error += distance(a, b);
      return;
    }
    // Halving a smooth arc leaves a quarter of its bulge, so the rest is summed as Archimedes did.
    const [bulge, finer] = [excess(a, m, b), excess(a, left, m) + excess(m, right, b)];
    const smaller = triangle(a, left, m) + triangle(m, right, b);
    const error = Math.abs(finer - bulge / 4) + Math.abs(smaller - triangle(a, m, b) / 4) / cell;
    if (ends[0] === ends[1] && error < 2e-8 * cell) {
      totals.area += triangle(origin!, a, m) + triangle(origin!, m, b) + (4 / 3) * smaller;
      if (ends[0]) totals.length += distance(a, b) + bulge + (4 / 3) * finer;
      if (ends[0]) totals.error += error;
      return;
    }
    const middle = ends[0] === ends[1] ? ends[0]! : kept(m);
    add(a, left, m, [ends[0]!, middle], depth + 1);
    add(m, right, b, [middle, ends[1]!], depth + 1);
  };
  for (const chord of chords) add(chord[0], apexOf(g, chord), chord[1], chord.map(kept), 0);
  return totals;
}
