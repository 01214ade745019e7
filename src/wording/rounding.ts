import { isShortDecimal } from '../complex/format';
import { modulus } from '../complex/polar';
import type { Value } from '../worksheet/row';

/** A longer fraction may differ from a short decimal, and still have the same nearest double. */
const SHORT_FRACTION = /^-?\d{1,15}0*(\/\d{1,15}0*)?$/;

/** Whether `digits` digits show a part of a value in full. Only an estimate may have rounding noise overlooked. */
export function isShownInFull(z: Value, part: 're' | 'im' | 'abs', digits: number): boolean {
  const x = part !== 'abs' ? z[part] : z.kind === 'exact' ? z.abs : modulus(z);
  return (
    isShortDecimal(x, digits) &&
    (z.kind === 'estimate' || Number(x.toPrecision(13)) === x) &&
    (z.kind !== 'exact' || SHORT_FRACTION.test(z.forms[part] ?? ''))
  );
}
