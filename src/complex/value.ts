/** A complex number as two doubles. */
export interface Complex {
  readonly re: number;
  readonly im: number;
}

export type State = 'finite' | 'infinite' | 'nan';

export const ZERO: Complex = { re: 0, im: 0 };
export const ONE: Complex = { re: 1, im: 0 };

export function isFiniteValue(z: Complex): boolean {
  return Number.isFinite(z.re) && Number.isFinite(z.im);
}

export function isZero(z: Complex): boolean {
  return z.re === 0 && z.im === 0;
}

/** An infinite part decides, even beside a NaN, as in Annex G of the C standard. */
export function stateOf(z: Complex): State {
  if (Math.abs(z.re) === Infinity || Math.abs(z.im) === Infinity) return 'infinite';
  return Number.isNaN(z.re) || Number.isNaN(z.im) ? 'nan' : 'finite';
}
