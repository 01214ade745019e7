import type { Quantity } from '../complex/arithmetic';
import { over, simplifyRoot, termText } from '../complex/exact/multiples';
import { isShortDecimal, showComplex, showReal, type NumberStyle } from '../complex/format';
import { modulus } from '../complex/polar';
import { lineOf } from '../language/math-line';
import type { Forms, Value } from '../worksheet/row';
import { typesetText } from '../worksheet/typeset';

/** A form to show, with the sign that goes before it: ≈ where it only matches the doubles. */
export interface ShownForm {
  readonly sign: '=' | '≈';
  readonly text: string;
}

/** The fraction of a decimal with many places says less than the decimal does. */
const HAS_LONG_DENOMINATOR = /\/\d{5}/;

/** The true form where the second pass knows the value, and else a match. */
export function formOf(z: Value, part: keyof Forms, match?: () => string | undefined): ShownForm | undefined {
  const text = z.kind === 'exact' ? z.forms[part] : z.kind === 'lost' ? undefined : match?.();
  return text && !HAS_LONG_DENOMINATOR.test(text)
    ? { sign: z.kind === 'exact' ? '=' : '≈', text }
    : undefined;
}

/** The i of `sin` stays. */
export function withUnit(form: string, { unit }: NumberStyle): string {
  return form.replace(/i(?!n)/g, unit);
}

const isForLabel = (form: string): boolean => form.length <= 16 && !/\d{3}/.test(form);

/** A value for a label on the plane: its true form where that is short, and otherwise in decimals. */
export function exactOrDecimal(z: Value, style: NumberStyle): string {
  const isPlain = isShortDecimal(z.re, style.digits) && isShortDecimal(z.im, style.digits);
  const form = isPlain ? undefined : formOf(z, 'value')?.text;
  if (!form || !isForLabel(form)) return showComplex(z, style);
  const power = form.includes('^') && typesetText(form);
  return withUnit(power ? lineOf(power) : form, style).replaceAll('-', '−');
}

/** The distance between two points, as a surd if their parts are exactly quarters. */
export function lengthText(a: Quantity, b: Quantity, { digits }: NumberStyle): string {
  const length = modulus({ re: a.re - b.re, im: a.im - b.im });
  const isOnGrid = (z: Quantity): boolean =>
    !z.reError && !z.imError && (4 * z.re) % 1 === 0 && (4 * z.im) % 1 === 0;
  if (length < 100 && isOnGrid(a) && isOnGrid(b)) {
    const [quarters, radicand] = simplifyRoot(Math.round(16 * length ** 2));
    const denominator = quarters % 2 ? 4 : quarters % 4 ? 2 : 1;
    const form = over(termText([(quarters * denominator) / 4, radicand]), denominator);
    if (radicand > 1 && isForLabel(form)) return form;
  }
  return showReal(length, digits);
}
