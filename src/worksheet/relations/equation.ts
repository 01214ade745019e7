import { isFiniteValue, isZero } from '../../complex/value';
import type { Formula } from '../formula';
import { coincide, conj, div, EPS, exactly, mul, power, size, sub, tidy, type Ball } from './algebra/ball';
import type { Fraction } from './algebra/fraction';
import { coefficient, coefficients, degree, Z } from './algebra/polynomial';
import { rootsOf } from './algebra/roots';
import { advance, distance, heading, least } from './geometry/vector';
import { valueOver } from './verdict';
import { BEYOND_ALGEBRA, charge } from './work';

export const HIGHEST_DEGREE = 50;

/** The zeros of a fraction in z alone, or with `side` −1 its poles, each as often as it counts. */
function zerosOf({ factors }: Fraction, side: number, place: (z: Ball) => Ball): Ball[] {
  if (factors.some(({ exponent }) => side * exponent > 1000)) throw BEYOND_ALGEBRA;
  return factors
    .filter(({ exponent }) => side * exponent > 0)
    .flatMap(({ base, exponent }) =>
      rootsOf(coefficients(base, Z)).flatMap(({ at, multiplicity }) =>
        Array<Ball>(multiplicity * side * exponent).fill(place(at)),
      ),
    );
}

/**
 * Multiplying out can lose every digit of a root that the equation as written fixes well, as in
 * (z − 1)(z − 2)…(z − 20) = 1. Such roots are found again from the formula, by Weierstrass's iteration.
 */
function refine(roots: Ball[], formula: Formula, fraction: Fraction, place: (z: Ball) => Ball): void {
  const residual = (z: Ball): Ball => valueOver(formula, { ...z, error: 2 * EPS * size(z) });
  const isLoose = (z: Ball): boolean => !isZero(residual(z)) && isFiniteValue(residual(z));
  const loose = [...roots.keys()].filter(
    (k) => roots[k]!.error > 1e-14 * size(roots[k]!) && isLoose(roots[k]!),
  );
  if (!loose.length) return;
  const poles = zerosOf(fraction, -1, place);
  const lead = fraction.factors.reduce(
    (total, { base, exponent }) => mul(total, power(coefficient(base, degree(base, Z)), exponent)),
    fraction.scale,
  );
  const trial = roots.map((z) => exactly(z.re, z.im));
  for (const k of loose) {
    const repeated = roots.some((other, j) => j !== k && other === roots[k]);
    const { re, im } = advance(roots[k]!, heading(2.4 * k + 1), size(roots[k]!) * (repeated ? 0.1 : 1e-9));
    trial[k] = exactly(re, im);
  }
  let moving = loose;
  for (let round = 0; round < 400 && moving.length; round++) {
    charge(moving.length * (roots.length + poles.length));
    moving = moving.filter((k) => {
      const z = trial[k]!;
      const away = (other: Ball): Ball => exactly(z.re - other.re, z.im - other.im);
      const slope = trial.reduce((total, other, j) => (j === k ? total : mul(total, away(other))), lead);
      const step = div(poles.map(away).reduce(mul, valueOver(formula, z)), slope);
      if (!isFiniteValue(step)) return true;
      trial[k] = exactly(z.re - step.re, z.im - step.im);
      if (size(step) > 2 * EPS * size(z)) return true;
      roots[k] = tidy({ ...trial[k], error: step.error + 2 * EPS * size(z) });
      return false;
    });
  }
}

/** Makes the roots of a real equation real, or conjugate to the last bit. */
function pairConjugates(roots: readonly Ball[]): Ball[] {
  return roots.map((z) => {
    const mirror = conj(least(roots, (other) => distance(other, conj(z)))!);
    if (z.im && mirror.re === z.re && mirror.im === -z.im) return coincide(z, mirror) ? { ...z, im: 0 } : z;
    return z.im < 0 && coincide(z, mirror) ? mirror : z;
  });
}

export function degreeOf({ factors }: Fraction): number {
  return factors.reduce((total, { base, exponent }) => total + Math.max(0, exponent) * degree(base, Z), 0);
}

/** The roots of formula = 0, each as often as it counts. `fraction` is the formula in powers of z − origin. */
export function solveRational(
  formula: Formula,
  fraction: Fraction,
  divisors: readonly Fraction[],
  origin: Ball,
): Ball[] {
  const place = (z: Ball): Ball => (isZero(origin) ? z : sub(z, exactly(-origin.re, -origin.im)));
  const roots = zerosOf(fraction, 1, place).map(shorten);
  refine(roots, formula, fraction, place);
  const isReal =
    fraction.factors.every(({ base }) => [...base.values()].every(({ im }) => !im)) && !origin.im;
  const undefinedAt = divisors.flatMap((divisor) => zerosOf(divisor, 1, place));
  const same = (z: Ball, other: Ball): boolean => coincide(z, other) && distance(z, other) <= 1e-9 * size(z);
  return (isReal ? pairConjugates(roots) : roots)
    .map((z, _, all) => all.find((other) => same(z, other)) ?? z)
    .filter((z) => !undefinedAt.some((pole) => same(z, pole)));
}

/** As `tidy`, but a small part stays: that of a linear equation's root has come through no iteration. */
function shorten(z: Ball): Ball {
  const short = tidy(z);
  return { re: short.re || z.re, im: short.im || z.im, error: z.error };
}
