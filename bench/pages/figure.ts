// The figure that every contender draws: a dragged point z, and the labelled arrows z·c₁ … z·c_N.
import type { Complex } from '../../src/complex/value';

export const SIDE = 700;
export const SPAN = 10;
export const START: Complex = { re: 2, im: 1 };

/** A sunflower spiral, which spreads the arrows evenly. */
export function factors(count: number): Complex[] {
  return Array.from({ length: count }, (_, k) => {
    const size = 0.3 + 1.4 * Math.sqrt((k + 1) / count);
    const part = (turn: (angle: number) => number): number => Number((size * turn(2.4 * (k + 1))).toFixed(3));
    return { re: part(Math.cos), im: part(Math.sin) };
  });
}

export function times(z: Complex, c: Complex): [number, number] {
  return [z.re * c.re - z.im * c.im, z.re * c.im + z.im * c.re];
}

export function countInAddress(): number {
  return Number(location.hash.slice(1));
}
