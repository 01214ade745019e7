import { complexText, realText, toDegrees } from '../complex/format';
import { argument, fromPolarDegrees, modulus } from '../complex/polar';
import type { Notation, Place } from './notation';

const DENOMINATORS_OF_PI = [1, 2, 3, 4, 5, 6, 8, 9, 10, 12, 16, 18, 20, 24, 36];

/** `2π/3`, or with `unit` as a factor `2πi/3`; undefined for an angle that is no simple multiple of π. */
function multipleOfPi(degrees: number, unit = ''): string | undefined {
  const denominator = DENOMINATORS_OF_PI.find((d) => Number.isInteger((degrees * d) / 180));
  if (!denominator || !degrees || Math.abs(degrees) > 36_000) return undefined;
  const count = Math.abs((degrees * denominator) / 180);
  return `${degrees < 0 ? '-' : ''}${count === 1 ? `${unit}π` : `${count}π${unit}`}${denominator > 1 ? `/${denominator}` : ''}`;
}

/** The shortest decimal that gives these degrees, so that an angle rounded in radians stays short. */
function radiansOf(degrees: number): number {
  const radians = (degrees / 180) * Math.PI;
  const short = Number(radians.toPrecision(14));
  return toDegrees(short) === degrees || (short * 180) / Math.PI === degrees ? short : radians;
}

function polarText(r: number, degrees: number, radians: number, { form, unit, angle }: Notation): string {
  const size = realText(r);
  const angleText = (factor = ''): string =>
    angle === 'deg'
      ? `${realText(degrees)}°${factor}`
      : (multipleOfPi(degrees, factor) ?? realText(radians) + factor);
  const θ = angleText();
  switch (form) {
    case 'cis':
      return `${size} cis ${θ}`;
    case 'trigonometric':
      return /^-|\//.test(θ)
        ? `${size}(cos(${θ}) + ${unit} sin(${θ}))`
        : `${size}(cos ${θ} + ${unit} sin ${θ})`;
    case 'exponential':
      return `${size}${size.includes('e') ? ' ' : ''}e^(${angleText(unit)})`;
    case 'call':
      return `polar(${size}, ${θ})`;
    case 'polarPair':
      return `(${size}; ${θ}${angle === 'deg' ? '' : ' rad'})`;
    default:
      return `${size}∠${θ}`;
  }
}

/** A place as worksheet text. Where it has no finite modulus and angle it is written as `a + bi`. */
export function placeText(place: Place, notation: Notation): string {
  const z = place.kind === 'polar' ? fromPolarDegrees(place.modulus, place.degrees) : place;
  if (notation.form === 'pair') return `(${realText(z.re)}, ${realText(z.im)})`;
  if (notation.form !== 'rectangular') {
    const isPolar = place.kind === 'polar';
    const r = isPolar ? place.modulus : modulus(z);
    const degrees = isPolar ? place.degrees : toDegrees(argument(z));
    const radians = isPolar ? radiansOf(degrees) : argument(z);
    if (Number.isFinite(r) && Number.isFinite(degrees))
      return polarText(r, degrees + 0, radians + 0, notation);
  }
  // A quarter turn has a zero part, whose sign means nothing.
  return complexText(place.kind === 'polar' ? { re: z.re + 0, im: z.im + 0 } : z, notation.unit);
}
