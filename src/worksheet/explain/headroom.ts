import { showReal } from '../../complex/format';
import { SMALLEST_NORMAL } from '../../complex/neighbours';
import { modulus } from '../../complex/polar';
import { isZero, stateOf, type Complex } from '../../complex/value';

const LOWEST = Math.log10(Number.MIN_VALUE);
const HIGHEST = Math.log10(Number.MAX_VALUE);

export interface Headroom {
  /** From 0 at TINY to 1 at MAX, by the logarithm. Null for NaN. */
  readonly share: number | null;
  readonly sentence: string;
}

/** Where a magnitude lies between TINY and MAX. */
export function shareOfRange(magnitude: number): number {
  return Math.max(0, Math.min(1, (Math.log10(magnitude) - LOWEST) / (HIGHEST - LOWEST)));
}

/** How much room lies between two magnitudes: as a factor when it is little. */
function room(small: number, large: number): string {
  const factor = large / small;
  return factor < 1000
    ? `a factor of ${showReal(factor, 3)}`
    : `${Math.floor(Math.log10(large) - Math.log10(small))} powers of ten`;
}

export function headroomOf(z: Complex): Headroom {
  const state = stateOf(z);
  if (state === 'nan') return { share: null, sentence: 'NaN has no magnitude.' };
  if (state === 'infinite') return { share: 1, sentence: 'Infinite: past MAX, with no room left.' };
  if (isZero(z)) return { share: 0, sentence: 'Zero: below TINY, the smallest double above 0.' };
  const size = modulus(z);
  const share = shareOfRange(size);
  if (size === Infinity)
    return { share, sentence: 'The magnitude is past MAX, though both parts are finite.' };
  const above = room(Number.MIN_VALUE, size);
  if (size < SMALLEST_NORMAL)
    return { share, sentence: `Subnormal, with fewer digits: ${above} above TINY.` };
  const below = room(size, Number.MAX_VALUE);
  return { share, sentence: `${below[0]!.toUpperCase()}${below.slice(1)} below MAX, ${above} above TINY.` };
}
