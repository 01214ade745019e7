import { ulpsBetween } from '../../complex/bits';
import { showReal } from '../../complex/format';
import { modulus } from '../../complex/polar';
import { isFiniteValue, type Complex } from '../../complex/value';
import type { Comparison } from '../row';

/** The steps from one double to another, for reading. Null where they differ and one is not a finite number. */
export function showUlps(x: number, y: number): string | null {
  const count = ulpsBetween(x, y);
  if (count > 0 && !(Number.isFinite(x) && Number.isFinite(y))) return null;
  return count < 1e9 ? count.toLocaleString('en') : showReal(Number(count.toPrecision(2)), 2);
}

/** Further apart than this, the sides differ by more than rounding, and their ulps tell nothing. */
const MOST_ULPS = 1e9;

function ulpsByPart(left: Complex, right: Complex): string {
  const parts = (['re', 'im'] as const).filter((part) => left[part] !== right[part]);
  if (parts.some((part) => ulpsBetween(left[part], right[part]) >= MOST_ULPS)) return '';
  const counts = parts.map((part) => {
    const count = showUlps(left[part], right[part]);
    return `${count} ${count === '1' ? 'ulp' : 'ulps'} in the ${part === 're' ? 'real' : 'imaginary'} part`;
  });
  return ` (${counts.join(', ')})`;
}

/** How far apart the sides of `==`, `!=` or `near` are, and what that means for its truth. */
export function describeDistance(comparison: Comparison, truth: boolean, digits: number): string {
  const { op, left, right, tolerance } = comparison;
  if ([left.re, left.im, right.re, right.im].some(Number.isNaN))
    return 'A side has a NaN part, so there is no distance. NaN equals nothing, not even itself.';
  const same = left.re === right.re && left.im === right.im;
  if (!isFiniteValue(left) || !isFiniteValue(right)) {
    return same
      ? 'The sides are the same infinity, but ∞ − ∞ is NaN, so there is no distance.'
      : 'A side is infinite, so there is no finite distance.';
  }
  if (same) {
    const signs = Object.is(left.re, right.re) && Object.is(left.im, right.im);
    return `The sides are 0 apart (0 ulps)${signs ? '' : ': they differ only in the sign of a zero'}.`;
  }
  const distance = modulus({ re: left.re - right.re, im: left.im - right.im });
  // Rounded alike, a distance and a tolerance that differ would seem to contradict the truth.
  const shown = showReal(distance, digits) === showReal(tolerance ?? NaN, digits) ? 17 : digits;
  const length = distance === Infinity ? 'more than MAX' : showReal(distance, shown);
  const apart = `The sides are ${length} apart${ulpsByPart(left, right)}`;
  if (tolerance !== undefined)
    return `${apart}, ${truth ? 'within' : 'beyond'} the tolerance ${showReal(tolerance, shown)}.`;
  return truth === (op === '==') ? `${apart}, which Classroom counts as rounding noise.` : `${apart}.`;
}
