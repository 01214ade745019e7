// A short stretch of a curve, given by its height over its chord as a Chebyshev series.
import type { Complex } from '../complex/value';

/** The parameter runs evenly along the chord, from 0 to 1. */
export interface Bow<N = Complex> {
  readonly kind: 'bow';
  readonly from: N;
  readonly to: N;
  /** The coefficients of its height to the left of the chord, as a share of the chord's length. */
  readonly heights: readonly number[];
  /** How far it may lie from the curve that it stands for. */
  readonly offset: number;
  /** How far round its ends the curve is not known, as at a cusp or a crossing. */
  readonly haze: number;
  /** How much longer that curve may be. */
  readonly shortfall: number;
  /** The area that it may cut off that curve, over the curve's size. */
  readonly cutOff: number;
}

const DEGREE = 16;

/** The parameters at which a bow is measured, apart from its ends. */
export const NODES = Array.from(
  { length: DEGREE - 1 },
  (_, k) => (1 + Math.cos((Math.PI * (k + 1)) / DEGREE)) / 2,
);

/** The series that has these heights at `NODES`, and is 0 at both ends. */
export function seriesThrough(heights: readonly number[]): number[] {
  return Array.from({ length: DEGREE + 1 }, (_, order) => {
    const sum = heights.reduce(
      (total, h, k) => total + h * Math.cos((Math.PI * order * (k + 1)) / DEGREE),
      0,
    );
    return ((order % DEGREE ? 2 : 1) * sum) / DEGREE;
  });
}

/** The height and its derivative, by Clenshaw's recurrence. */
export function heightAt({ heights }: Bow, s: number): [height: number, slope: number] {
  const x = 2 * s - 1;
  let [value, before, slope, slopeBefore] = [0, 0, 0, 0];
  for (let order = heights.length - 1; order >= 0; order--) {
    const factor = order ? 2 : 1;
    const nextSlope = factor * (value + x * slope) - slopeBefore;
    const next = heights[order]! + factor * x * value - before;
    before = value;
    value = next;
    slopeBefore = slope;
    slope = nextSlope;
  }
  return [s === 0 || s === 1 ? 0 : value, 2 * slope];
}

export function reversedBow<N>(bow: Bow<N>): Bow<N> {
  return { ...bow, from: bow.to, to: bow.from, heights: bow.heights.map((c, k) => (k % 2 ? c : -c)) };
}
