import { complex } from '../common';
import type { Monitor } from '../monitor';
import { mul as textbookProduct } from '../plain/textbook';
import { isOrdinary, norm } from '../polar';
import { cancellation, step } from '../steps';
import { type Complex, isFiniteValue, isZero, stateOf } from '../value';
import { multiple, productError, quotient, sum, sumError, wide, type Wide } from '../wide/real';
import { isInfinite, noted, rounded, special, withSign } from './outcome';

/** The formulas of two products and of their sum. */
type Names = readonly [string, string, string];

const PRODUCT_RE: Names = ['ac', 'bd', 'ac − bd'];
const PRODUCT_IM: Names = ['ad', 'bc', 'ad + bc'];
const QUOTIENT_RE: Names = ['ac', 'bd', 'ac + bd'];
const QUOTIENT_IM: Names = ['bc', 'ad', 'bc − ad'];
const NORM: Names = ['c²', 'd²', 'c² + d²'];
const RE_OVER_NORM = '(ac + bd)/(c² + d²)';
const IM_OVER_NORM = '(bc − ad)/(c² + d²)';

/** What the last `dot` rounded away. Returning it would cost the fast path an allocation. */
const last = { tail: 0.5 };

/** xy ± uv for ordinary magnitudes, from exact products. */
function dot(
  monitor: Monitor,
  names: Names,
  x: number,
  y: number,
  sign: number,
  u: number,
  v: number,
): number {
  const p = x * y;
  const q = u * v;
  const pError = productError(x, y, p);
  const qError = sign * productError(u, v, q);
  const heads = p + sign * q;
  const errors = pError + qError;
  // Where the heads cancel, the errors are the answer and must be added exactly too.
  const tails = sumError(p, sign * q, heads) + errors;
  const head = tails ? heads + tails : heads;
  const tail = tails - (head - heads) + sumError(pError, qError, errors);
  last.tail = tail;
  if (monitor.steps) record(monitor, names, p, q, head + tail || head);
  return head;
}

function record(monitor: Monitor, names: Names, p: number, q: number, total: number): void {
  step(monitor, names[0], p);
  step(monitor, names[1], q);
  step(monitor, names[2], total, cancellation(total, p));
}

function wideDot(
  monitor: Monitor,
  names: Names,
  x: number,
  y: number,
  sign: number,
  u: number,
  v: number,
): Wide {
  const p = noted(monitor, names[0], multiple(wide(x), y));
  return sum(p, multiple(noted(monitor, names[1], multiple(wide(u), v)), sign));
}

function areOrdinary(z: Complex, w: Complex): boolean {
  return isOrdinary(z.re) && isOrdinary(z.im) && isOrdinary(w.re) && isOrdinary(w.im);
}

/** The direction of an infinity, with parts ±1 and ±0. Of any other value, only the NaNs become 0. */
function direction(z: Complex): Complex {
  const infinite = stateOf(z) === 'infinite';
  const part = (x: number): number => (infinite || Number.isNaN(x) ? withSign(+isInfinite(x), x) : x);
  return complex(part(z.re), part(z.im));
}

function unwatchedProduct(z: Complex, w: Complex): Complex {
  return textbookProduct(z, w, { flags: 0, steps: null });
}

function isAllNaN(z: Complex): boolean {
  return Number.isNaN(z.re) && Number.isNaN(z.im);
}

/** The textbook product, unless that loses an infinity altogether. */
function specialProduct(z: Complex, w: Complex): Complex {
  const plain = unwatchedProduct(z, w);
  if (!isAllNaN(plain)) return plain;
  const { re, im } = unwatchedProduct(direction(z), direction(w));
  const infinite = stateOf(z) === 'infinite' || stateOf(w) === 'infinite' || isInfinite(re) || isInfinite(im);
  return infinite ? complex(re * Infinity, im * Infinity) : plain;
}

/** An infinity times anything but 0 and NaN is an infinity, though one of its parts may be NaN. */
export function mul(z: Complex, w: Complex, monitor: Monitor): Complex {
  if (!areOrdinary(z, w)) return extremeProduct(z, w, monitor);
  const re = dot(monitor, PRODUCT_RE, z.re, w.re, -1, z.im, w.im);
  const reTail = last.tail;
  const im = dot(monitor, PRODUCT_IM, z.re, w.im, 1, z.im, w.re);
  return { re: reTail ? re + reTail : re, im: last.tail ? im + last.tail : im };
}

function extremeProduct(z: Complex, w: Complex, monitor: Monitor): Complex {
  if (!isFiniteValue(z) || !isFiniteValue(w)) {
    const { re, im } = specialProduct(z, w);
    return special(monitor, re, im, z, w);
  }
  return complex(
    rounded(monitor, PRODUCT_RE[2], wideDot(monitor, PRODUCT_RE, z.re, w.re, -1, z.im, w.im)),
    rounded(monitor, PRODUCT_IM[2], wideDot(monitor, PRODUCT_IM, z.re, w.im, 1, z.im, w.re)),
  );
}

/**
 * A part that is exactly 0 takes the sign that Smith's formula gives it, as in GCC, Python and .NET:
 * a sum that cancels has the sign of the larger part of the divisor.
 */
function zeroOfSum(p: number, q: number, { re: c, im: d }: Complex): number {
  const side = Math.sign(Math.abs(c) < Math.abs(d) ? d : c);
  return side * (side * p + side * q);
}

function signedZeros(
  result: Complex,
  z: Complex,
  w: Complex,
  reVanishes: boolean,
  imVanishes: boolean,
): Complex {
  const [a, b, c, d] = [Math.sign(z.re), Math.sign(z.im), Math.sign(w.re), Math.sign(w.im)];
  return complex(
    reVanishes ? zeroOfSum(a * c, b * d, w) : result.re,
    imVanishes ? zeroOfSum(b * c, -a * d, w) : result.im,
  );
}

/** top/bottom, where the top is the last `dot`. */
function divided(top: number, bottom: number, bottomTail: number): number {
  const head = top / bottom;
  const back = head * bottom;
  return head + (top - back - productError(head, bottom, back) + last.tail - head * bottomTail) / bottom;
}

/** Not 0 over 0 is an infinity, so is an infinity over a finite value, and a finite value over an infinity is 0. */
export function div(z: Complex, w: Complex, monitor: Monitor): Complex {
  if (!areOrdinary(z, w) || isZero(w)) return extremeQuotient(z, w, monitor);
  const bottom = dot(monitor, NORM, w.re, w.re, 1, w.im, w.im);
  const bottomTail = last.tail;
  const re = divided(dot(monitor, QUOTIENT_RE, z.re, w.re, 1, z.im, w.im), bottom, bottomTail);
  const im = divided(dot(monitor, QUOTIENT_IM, z.im, w.re, -1, z.re, w.im), bottom, bottomTail);
  const result = re && im ? { re, im } : signedZeros({ re, im }, z, w, !re, !im);
  if (monitor.steps) {
    step(monitor, RE_OVER_NORM, result.re);
    step(monitor, IM_OVER_NORM, result.im);
  }
  return result;
}

function specialQuotient(z: Complex, w: Complex): Complex {
  if (isZero(w)) return complex(z.re / w.re, z.im / w.re);
  if (isFiniteValue(w)) {
    const conjugate = complex(Math.sign(w.re), -Math.sign(w.im));
    const plain = unwatchedProduct(z, conjugate);
    return isAllNaN(plain) && stateOf(z) === 'infinite' ? specialProduct(z, complex(w.re, -w.im)) : plain;
  }
  if (!isFiniteValue(z) || stateOf(w) === 'nan') return complex(NaN, NaN);
  const toward = direction(w);
  const { re, im } = unwatchedProduct(z, complex(toward.re, -toward.im));
  const zeros = complex(withSign(0, re), withSign(0, im));
  // Smith's formula itself reaches 0 when the divisor has a finite part.
  return Number.isFinite(w.re) || Number.isFinite(w.im) ? signedZeros(zeros, z, toward, !re, !im) : zeros;
}

function extremeQuotient(z: Complex, w: Complex, monitor: Monitor): Complex {
  if (!isFiniteValue(z) || !isFiniteValue(w) || isZero(w)) {
    const { re, im } = specialQuotient(z, w);
    return special(monitor, re, im, z, w);
  }
  const bottom = noted(monitor, NORM[2], norm(wide(w.re), wide(w.im)));
  const re = noted(monitor, QUOTIENT_RE[2], wideDot(monitor, QUOTIENT_RE, z.re, w.re, 1, z.im, w.im));
  const im = noted(monitor, QUOTIENT_IM[2], wideDot(monitor, QUOTIENT_IM, z.im, w.re, -1, z.re, w.im));
  const result = complex(
    rounded(monitor, RE_OVER_NORM, quotient(re, bottom)),
    rounded(monitor, IM_OVER_NORM, quotient(im, bottom)),
  );
  return signedZeros(result, z, w, !re.hi, !im.hi);
}
