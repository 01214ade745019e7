// A true value in each notation, in one piece, as a book prints it.
import type { NumberStyle } from '../complex/format';
import type { Form } from '../language/notation';
import { withUnit } from '../wording/exact-text';
import type { Value } from '../worksheet/row';
import { isSum, leading, phasor, trigonometric } from './text';

/** An angle's form as a fraction of π: `-3π/4` is [−3, 4]. */
function fractionOfPi(radians: string): [n: number, d: number] | undefined {
  const [, sign, n, d = '1'] = /^(-?)(\d{0,6})π(?:\/(\d{1,6}))?$/.exec(radians) ?? [];
  return radians === '0' ? [0, 1] : sign === undefined ? undefined : [Number(sign + (n || 1)), Number(d)];
}

export function hasPlainAngle(z: Value): boolean {
  return z.kind === 'exact' && !!fractionOfPi(z.forms.arg ?? '');
}

/** A negative angle, a whole turn on. */
function turned(radians: string): string {
  const [n = 0, d] = fractionOfPi(radians) ?? [];
  if (d) return `${n + 2 * d}π/${d}`;
  if (radians.endsWith(' - π')) return `${radians.slice(0, -4)} + π`;
  return radians[0] === '-' ? `2π - ${radians.slice(1)}` : `${radians} + 2π`;
}

/** Where the degrees are a short decimal. Beside an arctangent a half turn is 180°. */
function inDegrees(radians: string): string {
  const [n = 0, d] = fractionOfPi(radians) ?? [];
  if (d) return (18_000 * n) % d === 0 ? `${(180 * n) / d}°` : radians;
  return radians.replace(/^(2?)π(?= - atan)|(?<=\) [+-] )π$/, (_, twice) => (twice ? '360°' : '180°'));
}

function exponential(modulus: string, radians: string, unit: string): string {
  const size = modulus === '1' ? '' : leading(modulus) + (/^\d+$|\)$/.test(leading(modulus)) ? '' : ' ');
  if (/^-?\d+$/.test(radians)) return `${size}e^(${radians.replace(/^(-?)1$/, '$1')}${unit})`;
  if (isSum(radians)) return `${size}e^(${unit}(${radians}))`;
  if (!fractionOfPi(radians)) return `${size}e^(${radians.replace(/^(-?)/, `$1${unit} `)})`;
  return `${size}e^(${radians.replace(/(\d*)π/, (_, n) => (n ? `${n}π${unit}` : `${unit}π`))})`;
}

/** The true modulus and angle of a value, with the angle in the reader's range and, where it can be, unit. */
export function exactPolar(
  z: Value,
  style: NumberStyle,
): { modulus: string; radians: string; angle: string } | undefined {
  if (z.kind !== 'exact' || !z.forms.abs || !z.forms.arg) return undefined;
  const radians = style.range === 'positive' && z.arg < 0 ? turned(z.forms.arg) : z.forms.arg;
  return { modulus: z.forms.abs, radians, angle: style.angle === 'deg' ? inDegrees(radians) : radians };
}

/** Worksheet text that has exactly the value, if it has a form of this kind. */
export function exactForm(z: Value, form: Form, style: NumberStyle): string | undefined {
  if (z.kind !== 'exact') return undefined;
  const { value, re, im } = z.forms;
  if (form === 'rectangular') return value && withUnit(value, style);
  if (form === 'pair') return re && im && `(${re}, ${im})`;
  const polar = exactPolar(z, style);
  if (!polar) return undefined;
  if (form === 'exponential') return exponential(polar.modulus, polar.radians, style.unit);
  return form === 'trigonometric'
    ? trigonometric(polar.modulus, polar.angle, style.unit)
    : phasor(polar.modulus, polar.angle);
}
