import { withDecimalMark } from '../messages/locale';
import type { Complex } from './value';

export type ImaginaryUnit = 'i' | 'j';
export type AngleUnit = 'deg' | 'rad';
/** `signed` is (−π, π], `positive` is [0, 2π). */
export type AngleRange = 'signed' | 'positive';

/** How numbers are shown to a reader. */
export interface NumberStyle {
  readonly unit: ImaginaryUnit;
  /** Significant digits, 1 to 17. */
  readonly digits: number;
  readonly angle: AngleUnit;
  readonly range: AngleRange;
}

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

export function superscript(whole: number): string {
  return String(whole).replace(/./g, (character) => SUPERSCRIPTS[Number(character)] ?? '⁻');
}

export function hasMinusSign(x: number): boolean {
  return x < 0 || Object.is(x, -0);
}

/** The shortest text that reads back to the same bits. */
export function realText(x: number): string {
  return Object.is(x, -0) ? '-0' : String(x).replace('e+', 'e');
}

export function joinParts(
  z: Complex,
  part: (x: number) => string,
  minus: string,
  unit: ImaginaryUnit,
): string {
  if (Object.is(z.im, 0)) return part(z.re);
  const size = part(Math.abs(z.im));
  const imaginary = size === '1' ? unit : /\d$/.test(size) ? size + unit : `${size} ${unit}`;
  const negative = hasMinusSign(z.im);
  if (Object.is(z.re, 0) && Number.isFinite(z.im) && z.im !== 0) return (negative ? minus : '') + imaginary;
  return `${part(z.re)} ${negative ? minus : '+'} ${imaginary}`;
}

/** Worksheet text that reads back to the same bits: `3 - 4i`, `-i`, `NaN + Infinity i`. */
export function complexText(z: Complex, unit: ImaginaryUnit = 'i'): string {
  return joinParts(z, realText, '-', unit);
}

/** For reading: rounded, with a true minus, powers of ten and the language's decimal mark. Whole digits below 10¹⁰ are all kept. */
export function showReal(x: number, digits: number): string {
  if (Number.isNaN(x)) return 'NaN';
  if (hasMinusSign(x)) return `−${showReal(-x, digits)}`;
  if (x === Infinity) return '∞';
  if (x === 0) return '0';
  const shortest = x.toExponential();
  const fits = shortest.indexOf('e') - 1 <= digits;
  const rounded = fits ? shortest : x.toExponential(digits - 1);
  const [mantissa = '', power = ''] = rounded.split('e');
  const exponent = Number(power);
  if (exponent >= -5 && exponent < 10)
    return exponent >= digits ? x.toFixed(0) : withDecimalMark(String(Number(rounded)));
  const lead = mantissa.includes('.') ? mantissa.replace(/\.?0*$/, '') : mantissa;
  return `${lead === '1' ? '' : `${withDecimalMark(lead)}×`}10${superscript(exponent)}`;
}

/** Whether showing `digits` digits says all that there is to say of a number, whose digits after `sure` are rounding noise. */
export function isShortDecimal(x: number, digits: number, sure = 13): boolean {
  return showReal(x, Math.min(digits, 10)) === showReal(x, sure);
}

export function showComplex(z: Complex, style: Pick<NumberStyle, 'digits' | 'unit'>): string {
  return joinParts(z, (x) => showReal(x, style.digits), '−', style.unit);
}

export function toDegrees(radians: number): number {
  return (radians / Math.PI) * 180;
}

/** Moves a principal argument into the chosen range. */
export function inRange(radians: number, range: AngleRange): number {
  return range === 'positive' && radians < 0 ? radians + 2 * Math.PI : radians;
}

/** An angle as given, in one unit: `53.13°` or `0.9273`. */
export function showAngle(radians: number, unit: AngleUnit, digits: number): string {
  if (unit === 'rad' || Number.isNaN(radians)) return showReal(radians, digits);
  return `${showReal(toDegrees(radians), digits)}°`;
}
