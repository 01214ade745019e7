import { complex, type Mapping, reflected } from '../common';
import type { Monitor } from '../monitor';
import { norm } from '../polar';
import { type Complex, isFiniteValue, stateOf } from '../value';
import { angleOf, logOfOnePlus } from '../wide/elementary';
import {
  difference,
  multiple,
  product,
  quotient,
  squareRoot,
  sum,
  UNIT,
  wide,
  type Wide,
} from '../wide/real';
import { noted, rounded, special, withSign } from './outcome';
import { quadrantRoot } from './power';

// The formulas are those of Kahan, "Branch cuts for complex elementary functions". No sum in them cancels.

/** Re √(1 − z²) and |Im asin z|, from √(1 − z) and √(1 + z). */
function arcParts({ re: a, im: b }: Complex, monitor: Monitor): { cosine: Wide; height: number } {
  const [p, q] = quadrantRoot(difference(UNIT, wide(a)), wide(b));
  const [r, s] = quadrantRoot(sum(UNIT, wide(a)), wide(b));
  const cosine = noted(monitor, 'u = Re(√(1 − z) √(1 + z))', sum(product(p, r), product(q, s)));
  const v = noted(monitor, 'v = |Im(conj √(1 − z) √(1 + z))|', sum(product(p, s), product(q, r)));
  const square = product(v, v);
  const excess = sum(v, quotient(square, sum(UNIT, squareRoot(sum(UNIT, square)))));
  return { cosine, height: rounded(monitor, 'asinh v', logOfOnePlus(excess)) };
}

function specialHeight(z: Complex): number {
  return stateOf(z) === 'infinite' ? Infinity : NaN;
}

/**
 * The cuts are the real axis beyond ±1, where the sign of the zero is the sign of the imaginary part.
 * At an infinity the imaginary part is infinite. asin(±0 + NaN i) keeps its zero.
 */
export const asin: Mapping = (z, monitor) => {
  const { re: a, im: b } = z;
  if (!isFiniteValue(z))
    return special(monitor, a && Math.atan2(a, Math.abs(b)), withSign(specialHeight(z), b), z);
  const { cosine, height } = arcParts(z, monitor);
  return complex(rounded(monitor, 'atan2(a, u)', angleOf(cosine, wide(a))), withSign(height, b));
};

/**
 * The cuts are those of asin, and the real part lies in [0, π].
 * At an infinity the imaginary part is infinite. acos(±0 + NaN i) has the real part π/2.
 */
export const acos: Mapping = (z, monitor) => {
  const { re: a, im: b } = z;
  if (!isFiniteValue(z))
    return special(monitor, Math.atan2(a === 0 ? 1 : Math.abs(b), a), -withSign(specialHeight(z), b), z);
  const { cosine, height } = arcParts(z, monitor);
  return complex(rounded(monitor, 'atan2(u, a)', angleOf(wide(a), cosine)), -withSign(height, b));
};

/** ±i acos z, with a real part that is never negative. The cut is the real axis left of 1. */
export const acosh: Mapping = (z, monitor) => {
  const { re, im } = acos(z, monitor);
  return complex(Math.abs(im), withSign(re, z.im));
};

/**
 * The cuts are the real axis beyond ±1, where the sign of the zero picks ±π/2. The poles are ±1.
 * At an infinity the result is ±0 ± πi/2. atanh(±0 + NaN i) keeps its zero.
 */
export const atanh: Mapping = (z, monitor) => {
  const { re: a, im: b } = z;
  if (!isFiniteValue(z)) {
    const far = stateOf(z) === 'infinite';
    return special(
      monitor,
      far || a === 0 ? withSign(0, a) : NaN,
      far && !Number.isNaN(b) ? withSign(Math.PI / 2, b) : NaN,
      z,
    );
  }
  if (Math.abs(a) === 1 && b === 0) return special(monitor, a * Infinity, b, z);
  const x = wide(Math.abs(a));
  const y = wide(b);
  const gap = difference(UNIT, x);
  const u = noted(monitor, 'u = 4|a|/((1 − |a|)² + b²)', quotient(multiple(x, 4), norm(gap, y)));
  const v = noted(monitor, 'v = 1 − a² − b²', difference(product(gap, sum(UNIT, x)), product(y, y)));
  return complex(
    withSign(rounded(monitor, '¼ ln(1 + u)', multiple(logOfOnePlus(u), 0.25)), a),
    rounded(monitor, '½ atan2(2b, v)', multiple(angleOf(v, multiple(y, 2)), 0.5)),
  );
};

/** asinh z = −i asin iz. The cuts are the imaginary axis beyond ±i. */
export const asinh = reflected(asin);

/** atan z = −i atanh iz. The cuts are the imaginary axis beyond ±i, and the poles are ±i. */
export const atan = reflected(atanh);
