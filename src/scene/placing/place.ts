import { toDegrees } from '../../complex/format';
import { argument, fromPolarDegrees, modulus } from '../../complex/polar';
import type { Complex } from '../../complex/value';
import type { Notation, Place } from '../../language/notation';

export type Hold = 'modulus' | 'argument';
export type PolarPlace = Extract<Place, { kind: 'polar' }>;

export function rectangular({ re, im }: Complex): Place {
  return { kind: 'rectangular', re, im };
}

export function valueAt(place: Place): Complex {
  return place.kind === 'rectangular' ? place : fromPolarDegrees(place.modulus, place.degrees);
}

/** Rounds to 15 digits, which takes off the noise of a conversion and nothing that was typed. */
export function tidied(x: number): number {
  const rounded = Number(x.toPrecision(15));
  return Number.isFinite(rounded) ? rounded : x;
}

export function polarOf(z: Complex): PolarPlace {
  return { kind: 'polar', modulus: tidied(modulus(z)), degrees: tidied(toDegrees(argument(z))) };
}

/** The shortest decimal that is as near to x as the resolution can tell. */
export function roundTo(x: number, resolution: number): number {
  if (!Number.isFinite(x) || x === 0 || !(resolution > 0)) return x + 0;
  const power = Math.floor(Math.log10(Math.min(resolution, Number.MAX_VALUE)));
  const digits = Math.floor(Math.log10(Math.abs(x))) - power + 1;
  if (digits > 16) return x;
  const unit = Number(`1e${power}`);
  const rounded = digits > 0 ? Number(x.toPrecision(digits)) : Math.round(x / unit) * unit + 0;
  return Number.isFinite(rounded) ? rounded : x;
}

export function isPolar({ form }: Notation): boolean {
  return form !== 'rectangular' && form !== 'pair';
}

/** An angle in degrees that is short in the unit of a notation. A whole multiple of 15° is short in both. */
export function shortDegrees(degrees: number, resolution: number, notation: Notation): number {
  const rounded = roundTo(degrees, resolution);
  if (notation.angle === 'deg' || !isPolar(notation) || rounded % 15 === 0) return rounded;
  const perDegree = Math.PI / 180;
  return toDegrees(roundTo(degrees * perDegree, resolution * perDegree));
}

/** A place in the coordinates of a notation. Where it has to be converted, it is rounded to the resolution. */
export function inNotation(place: Place, notation: Notation, resolution: number): Place {
  if (isPolar(notation) === (place.kind === 'polar')) return place;
  const z = valueAt(place);
  if (place.kind === 'polar')
    return rectangular({ re: roundTo(z.re, resolution), im: roundTo(z.im, resolution) });
  const size = modulus(z);
  const turn = size > 0 && size < Infinity ? toDegrees(resolution / size) : 1e-3;
  const degrees = shortDegrees(toDegrees(argument(z)), Math.min(1, turn), notation);
  return { kind: 'polar', modulus: roundTo(size, resolution), degrees };
}
