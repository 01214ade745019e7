import { cosAndSin, NOUGHT } from './wide/elementary';
import {
  multiple,
  narrow,
  product,
  productError,
  quotient,
  squareRoot,
  sum,
  sumError,
  wide,
  type Wide,
} from './wide/real';
import type { Complex } from './value';

/** Whether products of x with its like, and their rounding errors, stay far from both ends of the range. */
export function isOrdinary(x: number): boolean {
  const size = Math.abs(x);
  return size < 1e60 && (size > 1e-60 || size === 0);
}

/** a² + b². */
export function norm(a: Wide, b: Wide): Wide {
  return sum(product(a, a), product(b, b));
}

/** |z|, rounded once. It is infinite when a part is, even beside a NaN. */
export function modulus({ re, im }: Complex): number {
  const a = Math.abs(re);
  const b = Math.abs(im);
  if (a === Infinity || b === Infinity) return Infinity;
  if (!a || !b) return a + b;
  if (!isOrdinary(a) || !isOrdinary(b)) return narrow(squareRoot(norm(wide(a), wide(b))));
  const aa = a * a;
  const bb = b * b;
  const total = aa + bb;
  const root = Math.sqrt(total);
  const back = root * root;
  const lost = productError(a, a, aa) + productError(b, b, bb) + sumError(aa, bb, total);
  return root + (total - back - productError(root, root, back) + lost) / (2 * root);
}

/** The principal argument, in [−π, π]. On the negative real axis the sign of the zero picks the end. */
export function argument(z: Complex): number {
  return Math.atan2(z.im, z.re);
}

/** The cosine and sine of a finite angle in degrees. */
export function directionOfDegrees(degrees: number): [Wide, Wide] {
  return cosAndSin(degrees ? NOUGHT : wide(degrees), quotient(wide(degrees % 360), wide(90)));
}

/** An exact zero of the cosine or sine stays 0 at any length. */
function stretched(r: number, unit: number): number {
  return unit === 0 && !Number.isFinite(r) ? unit : r * unit;
}

export function fromPolar(r: number, radians: number): Complex {
  return { re: stretched(r, Math.cos(radians)), im: stretched(r, Math.sin(radians)) };
}

/** The degrees are reduced exactly and each part is rounded once, so 2∠60° has the real part 1. */
export function fromPolarDegrees(r: number, degrees: number): Complex {
  if (!Number.isFinite(degrees)) return { re: NaN, im: NaN };
  const part = (unit: Wide): number =>
    Number.isFinite(r) ? narrow(multiple(unit, r)) : stretched(r, unit.hi);
  const [cos, sin] = directionOfDegrees(degrees);
  return { re: part(cos), im: part(sin) };
}
