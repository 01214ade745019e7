import { OVERFLOW, UNDERFLOW } from '../complex/monitor';
import { fail, shorten, type Span } from './mistake';
import type { Literal } from './tree';
import { CONSTANTS } from './vocabulary';

/** Whether a decimal names a double exactly: d × 10ⁿ does when d × 5ⁿ is a whole number of 53 bits. */
function isExact(decimal: string): boolean {
  const [, whole, fraction = '', exponent = 0] = /(\d*)(?:\.(\d*))?(?:e(.*))?$/iy.exec(decimal)!;
  let digits = whole + fraction;
  let length = digits.length;
  while (digits[length - 1] === '0') length--;
  const power = Number(exponent) + whole!.length - length;
  digits = digits.slice(0, length);
  const d = Number(digits);
  return d === 0 || (power < 0 ? d < 2 ** 53 && d % 5 ** -power === 0 : d * 5 ** power <= 2 ** 53);
}

const isPlainWhole = (decimal: string, value: number): boolean => value < 1e9 && `${value | 0}` === decimal;

/** Literals are all made here, so that they have one layout: reading them is much of the work of a drag. */
export function literalOf({
  re,
  im,
  reExact,
  imExact,
  flags,
  part,
  written,
  from,
  to,
}: Omit<Literal, 'kind'>): Literal {
  return { kind: 'number', re, im, reExact, imExact, flags, part, written, from, to };
}

function literal(value: number, exact: boolean, flags: number, written: string, at: Span): Literal {
  const { from, to } = at;
  return literalOf({
    re: value,
    im: 0,
    reExact: exact,
    imExact: true,
    flags,
    part: 'real',
    written,
    from,
    to,
  });
}

/** `decimal` is unsigned, in the form that `Number` reads. */
export function numeral(decimal: string, at: Span): Literal {
  const value = Number(decimal);
  const flags = value === Infinity ? OVERFLOW : value === 0 && /^[0.]*[1-9]/.test(decimal) ? UNDERFLOW : 0;
  return literal(value, !flags && (isPlainWhole(decimal, value) || isExact(decimal)), flags, decimal, at);
}

export function constant(symbol: string, at: Span): Literal {
  const value = CONSTANTS.get(symbol);
  if (value === undefined) return { ...literal(0, true, 0, symbol, at), im: 1, part: 'unit' };
  return literal(value, symbol !== 'π' && symbol !== 'e', 0, symbol, at);
}

/** Decides which of the points and commas among digits is the decimal mark. */
export function withDecimalPoint(digits: string, commaIsDecimal: boolean, at: Span): string {
  if (!digits.includes(',')) return digits;
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits) && !commaIsDecimal) {
    const [whole, decimal] = [digits.replace(',', ''), digits.replace(',', '.')];
    fail({ code: 'ambiguousComma', text: digits, whole, decimal }, at);
  }
  if (/^(\d+|\d{1,3}(\.\d{3})+),\d+$/.test(digits)) return digits.replaceAll('.', '').replace(',', '.');
  if (/^\d{1,3}(,\d{3})+(\.\d*)?$/.test(digits)) return digits.replaceAll(',', '');
  return fail({ code: 'tooManyCommas', text: shorten(digits) }, at);
}

const DECIMAL = '(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][-+]?\\d+)?';

/** The source of a pattern for `a`, `bi` or `a + bi` in plain decimals: sign, a, sign, b, or sign and b alone. */
export const PLAIN_NUMBER = `([-+]?)(${DECIMAL})(?:(im|[ij])|\\s*([-+])\\s*(${DECIMAL})(im|[ij]))?`;
