import {
  bySquaring,
  complex,
  isWholeExponent,
  type Mapping,
  type Operation,
  squared,
  stage,
} from '../common';
import { superscript } from '../format';
import type { Monitor } from '../monitor';
import {
  argument,
  directionOfDegrees,
  fromPolar,
  fromPolarDegrees,
  isOrdinary,
  modulus,
  norm,
} from '../polar';
import { step } from '../steps';
import { type Complex, isFiniteValue, isZero } from '../value';
import { cosAndSin, exponential, HALF_PI, NOUGHT, splitAngle } from '../wide/elementary';
import {
  difference,
  magnitude,
  multiple,
  product,
  quotient,
  squareRoot,
  sum,
  wide,
  type Wide,
} from '../wide/real';
import { exp, ln, logOfModulus } from './exponential';
import { isInfinite, noted, rounded, special, type WidePair, withSign } from './outcome';
import { mul } from './product';

const RADIUS = 'r = √(a² + b²)';
const LARGER_PART = 't = √((r + |a|)/2)';
const SMALLER_PART = '|b|/(2t)';

/** Infinite when a part is, even beside a NaN. */
export const abs: Mapping = (z, monitor) => {
  const r = modulus(z);
  if (isOrdinary(r) || !isFiniteValue(z)) return complex(step(monitor, RADIUS, r), 0);
  return complex(
    rounded(monitor, RADIUS, squareRoot(noted(monitor, 'a² + b²', norm(wide(z.re), wide(z.im))))),
    0,
  );
};

/** The root of a + |b|i that lies in the first quadrant. */
export function quadrantRoot(a: Wide, b: Wide): WidePair {
  const larger = squareRoot(multiple(sum(squareRoot(norm(a, b)), magnitude(a)), 0.5));
  const smaller = larger.hi ? quotient(magnitude(b), multiple(larger, 2)) : larger;
  return a.hi < 0 ? [smaller, larger] : [larger, smaller];
}

/**
 * The cut is the negative real axis, where the sign of the zero picks ±i. The real part is never negative.
 * sqrt(a ± ∞i) is ∞ ± ∞i for every a, sqrt(∞ + bi) is ∞, and sqrt(−∞ + bi) is ±∞i.
 */
export function sqrt(z: Complex, monitor: Monitor): Complex {
  const { re: a, im: b } = z;
  if (!a || !isOrdinary(a) || !isOrdinary(b)) return extremeSqrt(z, monitor);
  const r = modulus(z);
  const larger = Math.sqrt((r + Math.abs(a)) / 2);
  const smaller = b / (2 * larger);
  if (monitor.steps) {
    step(monitor, RADIUS, r);
    step(monitor, LARGER_PART, larger);
    step(monitor, SMALLER_PART, Math.abs(smaller));
  }
  return a > 0 ? { re: larger, im: smaller } : { re: Math.abs(smaller), im: 1 / b < 0 ? -larger : larger };
}

function extremeSqrt(z: Complex, monitor: Monitor): Complex {
  const { re: a, im: b } = z;
  if (isInfinite(b)) return special(monitor, Infinity, b, z);
  if (a === Infinity) return special(monitor, a, b / a, z);
  if (a === -Infinity) return special(monitor, Math.abs(b / a), withSign(a, b), z);
  if (!isFiniteValue(z)) return special(monitor, NaN, NaN, z);
  const [re, im] = quadrantRoot(wide(a), wide(b));
  return complex(rounded(monitor, '√((|z| + a)/2)', re), withSign(rounded(monitor, '√((|z| − a)/2)', im), b));
}

function wholePower(z: Complex, n: number, monitor: Monitor): Complex {
  if (n === 2) return squared(mul, z, monitor);
  const name = (part: string, power: number): string =>
    monitor.steps ? `${part} z${superscript(power)}` : '';
  let [re, im] = bySquaring<WidePair>([wide(z.re), wide(z.im)], Math.abs(n), ([a, b], [c, d], power) => {
    const made = [difference(product(a, c), product(b, d)), sum(product(a, d), product(b, c))] as const;
    return power === n
      ? made
      : [noted(monitor, name('Re', power), made[0]), noted(monitor, name('Im', power), made[1])];
  });
  if (n < 0) {
    const bottom = norm(re, im);
    re = quotient(re, bottom);
    im = quotient(difference(NOUGHT, im), bottom);
  }
  return complex(rounded(monitor, name('Re', n), re), rounded(monitor, name('Im', n), im));
}

function stretched(monitor: Monitor, length: Wide, [cos, sin]: WidePair, re: string, im: string): Complex {
  return complex(rounded(monitor, re, product(length, cos)), rounded(monitor, im, product(length, sin)));
}

function specialPower(z: Complex, w: Complex, monitor: Monitor): Complex {
  if (z.im === 0 && w.im === 0 && (z.re >= 0 || Number.isInteger(w.re))) {
    return special(monitor, z.re === 1 ? 1 : z.re ** w.re, w.re > 0 ? z.im : 0, z, w);
  }
  const unwatched: Monitor = { flags: 0, steps: null };
  const { re, im } = exp(mul(w, ln(z, unwatched), unwatched), unwatched);
  return special(monitor, re, im, z, w);
}

/**
 * exp(w ln z), with the cut of ln. z⁰ is 1 for every z. Whole powers are taken by squaring, and a real power
 * of a real number is real where it can be. Other zeros, infinities and NaNs go through exp(w ln z) as it stands.
 */
export const pow: Operation = (z, w, monitor) => {
  if (isZero(w)) return complex(step(monitor, 'z⁰', 1), 0);
  if (isZero(z) || !isFiniteValue(z) || !isFiniteValue(w)) return specialPower(z, w, monitor);
  if (isWholeExponent(w)) return wholePower(z, w.re, monitor);
  const log = noted(monitor, 'ln r = ½ ln(a² + b²)', logOfModulus(z, monitor));
  const { rightAngles, radians } = splitAngle(wide(z.re), wide(z.im));
  const theta = noted(monitor, 'θ = atan2(b, a)', sum(multiple(HALF_PI, rightAngles), radians));
  const growth = noted(monitor, 'ln ρ = c ln r − dθ', difference(multiple(log, w.re), multiple(theta, w.im)));
  const turn = sum(multiple(radians, w.re), multiple(log, w.im));
  const quarters = multiple(wide(rightAngles), w.re);
  noted(monitor, 'φ = cθ + d ln r', sum(turn, product(quarters, HALF_PI)));
  return stretched(monitor, exponential(growth), cosAndSin(turn, quarters), 'ρ cos φ', 'ρ sin φ');
};

/** The steps are those of the principal root. The roots of 0, an infinity or NaN have that modulus too. */
export function roots(z: Complex, n: number, monitor: Monitor): Complex[] {
  const unrecorded: Monitor = { flags: 0, steps: null };
  let root = (k: number, watcher: Monitor): Complex => {
    const { re, im } = fromPolarDegrees(modulus(z), ((argument(z) / Math.PI) * 180 + 360 * k) / n);
    return special(watcher, re, im, z);
  };
  if (isFiniteValue(z) && !isZero(z)) {
    const count = wide(n);
    const length = noted(monitor, 'ρ = |z|^(1/n)', exponential(quotient(logOfModulus(z, monitor), count)));
    const { rightAngles, radians } = splitAngle(wide(z.re), wide(z.im));
    const share = quotient(radians, count);
    root = (k, watcher) =>
      stretched(
        watcher,
        length,
        cosAndSin(share, quotient(wide(rightAngles + 4 * k), count)),
        'ρ cos(arg z / n)',
        'ρ sin(arg z / n)',
      );
  }
  const all = Array.from({ length: n }, (_, k) => root(k, k ? unrecorded : monitor));
  monitor.flags |= unrecorded.flags;
  return all;
}

const DEGREE = quotient(HALF_PI, wide(90));

export const degrees: Mapping = (z, monitor) => {
  const part = (formula: string, x: number): number =>
    Number.isFinite(x) ? rounded(monitor, formula, multiple(DEGREE, x)) : step(monitor, formula, x);
  return complex(part('aπ/180', z.re), part('bπ/180', z.im));
};

/** r × cis θ for a real θ, given the direction of a finite one and the whole formula for the rest. */
function polarBy(
  direction: (theta: number) => WidePair,
  plain: (r: number, theta: number) => Complex,
): Operation {
  return (r, theta, monitor) => {
    if (r.im !== 0) return mul(r, plain(1, theta.re), monitor);
    if (isFiniteValue(r) && isFiniteValue(theta))
      return stretched(monitor, wide(r.re), direction(theta.re), 'a cos c', 'a sin c');
    const { re, im } = plain(r.re, theta.re);
    return special(monitor, re, im, r, theta);
  };
}

const byRadians = polarBy((theta) => cosAndSin(wide(theta)), fromPolar);
const byDegrees = polarBy(directionOfDegrees, fromPolarDegrees);

/** r exp(iθ). An infinite angle gives NaN. */
export const polar: Operation = (r, theta, monitor) =>
  theta.im === 0 && (r.im === 0 || isFiniteValue(theta))
    ? byRadians(r, theta, monitor)
    : mul(
        r,
        stage(monitor, 'cis', () => exp(complex(-theta.im, theta.re), monitor)),
        monitor,
      );

export const polarDegrees: Operation = (r, theta, monitor) =>
  theta.im === 0 && isFiniteValue(theta)
    ? byDegrees(r, theta, monitor)
    : polar(r, degrees(theta, monitor), monitor);
