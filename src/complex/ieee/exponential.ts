import { complex, type Mapping, ofTurned, reflected } from '../common';
import { DIVIDE_BY_ZERO, type Monitor } from '../monitor';
import { isOrdinary, norm } from '../polar';
import { angle, step } from '../steps';
import { type Complex, isFiniteValue, isZero, stateOf } from '../value';
import { angleOf, cosAndSin, coshAndSinh, exponential, logarithm } from '../wide/elementary';
import { difference, multiple, product, quotient, sum, UNIT, wide, type Wide } from '../wide/real';
import { isInfinite, noted, rounded, special, withSign } from './outcome';

/**
 * No cut. exp(a ± 0i) is exp(a) ± 0i for every a, and exp(−∞ + bi) is 0 for every b.
 * Otherwise a b that is not finite gives NaN, beside an infinite real part when a is +∞.
 */
export function exp(z: Complex, monitor: Monitor): Complex {
  const { re: a, im: b } = z;
  if (!(Math.abs(a) < 500 && isOrdinary(b))) return extremeExp(z, monitor);
  const length = Math.exp(a);
  const re = length * Math.cos(b);
  const im = length * Math.sin(b);
  if (monitor.steps) {
    step(monitor, 'exp(a)', length);
    step(monitor, 'exp(a) cos b', re);
    step(monitor, 'exp(a) sin b', im);
  }
  return { re, im };
}

function extremeExp(z: Complex, monitor: Monitor): Complex {
  const { re: a, im: b } = z;
  if (isFiniteValue(z)) {
    const length = noted(monitor, 'exp(a)', exponential(wide(a)));
    return turned(monitor, 'exp(a)', length, 'exp(a)', length, b);
  }
  const length = Math.exp(a);
  if (b === 0) return special(monitor, length, b, z);
  if (Number.isFinite(b)) return special(monitor, length * Math.cos(b), length * Math.sin(b), z);
  return special(monitor, isInfinite(a) ? length : NaN, a === -Infinity ? withSign(0, b) : NaN, z);
}

/** x cos b + iy sin b. */
function turned(monitor: Monitor, xName: string, x: Wide, yName: string, y: Wide, b: number): Complex {
  return complex(
    rounded(monitor, `${xName} cos b`, multiple(x, Math.cos(b))),
    rounded(monitor, `${yName} sin b`, multiple(y, Math.sin(b))),
  );
}

function hyperbolic(a: number, monitor: Monitor): [Wide, Wide] {
  const [even, odd] = coshAndSinh(a);
  return [noted(monitor, 'cosh a', even), noted(monitor, 'sinh a', odd)];
}

/**
 * No cut. A zero part of z stays a zero part, whatever the other part is.
 * With a infinite and b not finite the result is ∞ + NaN i.
 */
export const sinh: Mapping = (z, monitor) => {
  const { re: a, im: b } = z;
  if (isFiniteValue(z)) {
    const [even, odd] = hyperbolic(a, monitor);
    return turned(monitor, 'sinh a', odd, 'cosh a', even, b);
  }
  if (Number.isFinite(b)) return special(monitor, a * Math.cos(b), b && Math.abs(a) * Math.sin(b), z);
  return special(monitor, isInfinite(a) ? Infinity : a === 0 ? a : NaN, NaN, z);
};

/**
 * No cut. The result is real when a part of z is zero, whatever the other part is.
 * With a infinite and b not finite the result is ∞ + NaN i.
 */
export const cosh: Mapping = (z, monitor) => {
  const { re: a, im: b } = z;
  if (isFiniteValue(z)) {
    const [even, odd] = hyperbolic(a, monitor);
    return turned(monitor, 'cosh a', even, 'sinh a', odd, b);
  }
  if (Number.isFinite(b))
    return special(monitor, Math.abs(a) * Math.cos(b), b ? a * Math.sin(b) : b * withSign(1, a), z);
  return special(monitor, isInfinite(a) ? Infinity : NaN, a === 0 ? 0 : NaN, z);
};

/**
 * No cut, and no double is a pole. tanh(±∞ + bi) is ±1 for every b. A zero part of z stays a zero part.
 * The denominator is a sum of squares, which cannot cancel (Kahan, "Branch cuts for complex elementary functions").
 */
export const tanh: Mapping = (z, monitor) => {
  const { re: a, im: b } = z;
  if (isInfinite(a))
    return special(monitor, Math.sign(a), withSign(0, Number.isFinite(b) ? Math.sin(b) * Math.cos(b) : b), z);
  if (!isFiniteValue(z)) return special(monitor, a === 0 ? a : NaN, b === 0 ? b : NaN, z);
  const [even, odd] = hyperbolic(a, monitor);
  const [cos, sin] = cosAndSin(wide(b));
  const bottom = noted(monitor, 'D = sinh² a + cos² b', norm(odd, cos));
  return complex(
    rounded(monitor, 'sinh a cosh a / D', quotient(product(odd, even), bottom)),
    rounded(monitor, 'sin b cos b / D', quotient(product(sin, cos), bottom)),
  );
};

/** sin z = −i sinh iz. */
export const sin = reflected(sinh);

/** tan z = −i tanh iz. */
export const tan = reflected(tanh);

/** cos z = cosh iz. */
export const cos = ofTurned(cosh);

/** ln |z| for a finite z ≠ 0. Near the unit circle it rests on a² + b² − 1, which is formed from exact squares. */
export function logOfModulus(z: Complex, monitor: Monitor): Wide {
  const larger = wide(Math.max(Math.abs(z.re), Math.abs(z.im)));
  const smaller = wide(Math.min(Math.abs(z.re), Math.abs(z.im)));
  const excess = sum(difference(product(larger, larger), UNIT), product(smaller, smaller));
  return multiple(logarithm(noted(monitor, 'a² + b²', norm(larger, smaller)), excess), 0.5);
}

function specialLogOfModulus(z: Complex, monitor: Monitor): number {
  if (isZero(z)) return step(monitor, 'ln 0', -Infinity, DIVIDE_BY_ZERO);
  return step(monitor, 'ln |z|', stateOf(z) === 'nan' ? NaN : Infinity);
}

/**
 * The cut is the negative real axis, where the sign of the zero picks ±π.
 * The real part is −∞ at 0, which is a pole, and +∞ at every infinity.
 */
export const ln: Mapping = (z, monitor) =>
  complex(
    isFiniteValue(z) && !isZero(z)
      ? rounded(monitor, '½ ln(a² + b²)', logOfModulus(z, monitor))
      : specialLogOfModulus(z, monitor),
    angle(monitor, 'atan2(b, a)', z.im, z.re),
  );

const LOG10_E = wide(Math.LOG10E, 1.098319650216765e-17);

/** ln z / ln 10, with the cut and special values of ln. */
export const log10: Mapping = (z, monitor) => {
  const regular = isFiniteValue(z) && !isZero(z);
  const re = regular
    ? rounded(monitor, '½ ln(a² + b²) / ln 10', product(logOfModulus(z, monitor), LOG10_E))
    : specialLogOfModulus(z, monitor);
  const turn = isFiniteValue(z) ? angleOf(wide(z.re), wide(z.im)) : wide(Math.atan2(z.im, z.re));
  return complex(re, rounded(monitor, 'atan2(b, a) / ln 10', product(turn, LOG10_E)));
};
