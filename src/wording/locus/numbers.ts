import { exactForms, exactReal } from '../../complex/exact/forms';
import { exactAngle } from '../../complex/exact/multiples';
import {
  inRange,
  isShortDecimal,
  showAngle,
  showComplex,
  showReal,
  toDegrees,
  type NumberStyle,
} from '../../complex/format';
import type { Complex } from '../../complex/value';
import { argument, NOISE } from '../../solver/geometry/vector';

/** `rounded` collects the texts that show a number only in part. */
export type WordStyle = NumberStyle & { readonly rounded?: string[] };

/** The solver's last digits are noise. */
const SURE_DIGITS = 12;

/** Gives back the `text` that shows some numbers in decimals, and notes it if that rounds one of them. */
function noted(text: string, numbers: readonly number[], { digits, rounded }: WordStyle): string {
  if (rounded && !numbers.every((x) => isShortDecimal(x, digits, SURE_DIGITS))) rounded.push(text);
  return text;
}

const typeset = (form: string, style: NumberStyle): string =>
  form.replaceAll('-', '−').replace('i', style.unit);

/** The exact form of x, unless a decimal reads better, as 2.35 does beside 47/20. */
function readableForm(x: number, style: NumberStyle): string | undefined {
  const form = exactReal(x, NOISE * Math.abs(x));
  const denominator = Number(form?.match(/^-?\d+\/(\d+)$/)?.[1] ?? 1);
  const isDecimal =
    denominator > 4 &&
    denominator !== 8 &&
    denominator !== 16 &&
    Math.abs(Number(x.toPrecision(style.digits)) - x) <= NOISE * Math.abs(x);
  return isDecimal || (form && /\D/.test(form.slice(1)) && /\d{4}/.test(form)) ? undefined : form;
}

export function realWords(x: number, style: WordStyle): string {
  return typeset(readableForm(x, style) ?? noted(showReal(x, style.digits), [x], style), style);
}

export function pointWords({ re, im }: Complex, style: WordStyle): string {
  const readable = readableForm(re, style) && readableForm(im, style);
  const form =
    readable && exactForms({ re, im, reError: NOISE * Math.abs(re), imError: NOISE * Math.abs(im) })?.value;
  return form ? typeset(form, style) : noted(showComplex({ re: re + 0, im: im + 0 }, style), [re, im], style);
}

export function directionWords(direction: Complex, style: WordStyle): string {
  const angle = inRange(argument(direction), style.range);
  const form = style.angle === 'rad' && exactAngle(angle, NOISE);
  if (form) return typeset(form, style);
  const size = style.angle === 'deg' ? toDegrees(angle) : angle;
  return noted(showAngle(angle, style.angle, style.digits), [size], style);
}

/** The least factor that makes some numbers whole and short, or 1 if there is none. */
export function commonDenominator(numbers: readonly number[]): number {
  const isWhole = (x: number): boolean =>
    Math.abs(x) < 1e4 && Math.abs(x - Math.round(x)) <= NOISE * Math.abs(x);
  for (let factor = 1; factor < 1000; factor++) if (numbers.every((x) => isWhole(factor * x))) return factor;
  return 1;
}

/** a + b, or 0 where they cancel to rounding noise. */
export function cleanSum(a: number, b: number): number {
  return Math.abs(a + b) <= NOISE * Math.abs(a) ? 0 : a + b;
}

/** A coefficient, and the symbols that it multiplies. */
export type Term = readonly [number, string];

export function sumWords(terms: readonly Term[], style: NumberStyle): string {
  const signed = terms
    .filter(([k]) => k)
    .map(([k, symbols]) => {
      const size = realWords(Math.abs(k), style);
      const needsBrackets = symbols ? /[ /×√]/.test(size) : /^[^(]* /.test(size);
      const factor =
        symbols && size === '1' ? '' : needsBrackets && !/^√\d+$/.test(size) ? `(${size})` : size;
      return `${k < 0 ? ' − ' : ' + '}${factor}${symbols}`;
    });
  return signed.join('').replace(/^ \+ /, '').replace(/^ − /, '−') || '0';
}
