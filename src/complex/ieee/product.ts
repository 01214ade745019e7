import { complex } from '../common';
import type { Monitor } from '../monitor';
import { mul as textbookProduct } from '../plain/textbook';
import { isOrdinary } from '../polar';
import { cancellation, step } from '../steps';
import { type Complex, isFiniteValue, isZero, stateOf } from '../value';
import { multiple, productError, quotient, sum, sumError, wide, type Wide } from '../wide/real';
import { isInfinite, noted, rounded, special, withSign } from './outcome';

/** ac ± bd, or bc ± ad when `crossed`, with the formulas of the two products and of the whole. */
interface Form {
  readonly crossed: boolean;
  readonly sign: number;
  readonly names: readonly [string, string, string];
}

const PRODUCT_RE: Form = { crossed: false, sign: -1, names: ['ac', 'bd', 'ac − bd'] };
const PRODUCT_IM: Form = { crossed: true, sign: 1, names: ['bc', 'ad', 'ad + bc'] };
const QUOTIENT_RE: Form = { crossed: false, sign: 1, names: ['ac', 'bd', 'ac + bd'] };
const QUOTIENT_IM: Form = { crossed: true, sign: -1, names: ['bc', 'ad', 'bc − ad'] };
const NORM: Form = { crossed: false, sign: 1, names: ['c²', 'd²', 'c² + d²'] };
const RE_OVER_NORM = '(ac + bd)/(c² + d²)';
const IM_OVER_NORM = '(bc − ad)/(c² + d²)';

/** The result of `dot`. An engine allocates for each double that crosses a call, which would triple its time. */
const last = { head: 0.5, tail: 0.5 };

/** Works a form out from exact products, for ordinary magnitudes. */
function dot(monitor: Monitor, { crossed, sign, names }: Form, z: Complex, w: Complex): void {
  const x = crossed ? z.im : z.re;
  const y = sign * (crossed ? z.re : z.im);
  const p = x * w.re;
  const q = y * w.im;
  const pError = productError(x, w.re, p);
  const qError = productError(y, w.im, q);
  const heads = p + q;
  const errors = pError + qError;
  const tails = sumError(p, q, heads) + errors;
  const head = tails ? heads + tails : heads;
  last.head = head;
  // Where the heads cancel, the errors are the answer, so their own rounding counts too.
  last.tail = tails - (head - heads) + sumError(pError, qError, errors);
  if (monitor.steps) {
    step(monitor, names[0], p);
    step(monitor, names[1], sign * q);
    step(monitor, names[2], lastRounded(), cancellation(head, p));
  }
}

function lastRounded(): number {
  return last.tail ? last.head + last.tail : last.head;
}

function wideDot(monitor: Monitor, { crossed, sign, names }: Form, z: Complex, w: Complex): Wide {
  const p = noted(monitor, names[0], multiple(wide(crossed ? z.im : z.re), w.re));
  return sum(p, multiple(noted(monitor, names[1], multiple(wide(crossed ? z.re : z.im), w.im)), sign));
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
function specialProduct(z: Complex, w: Complex, shown: Monitor['steps'] = null): Complex {
  const steps: Monitor['steps'] = shown && [];
  const plain = textbookProduct(z, w, { flags: 0, steps });
  // These steps show where a NaN comes from, but only the result can raise a flag.
  for (const { formula, value, terms } of steps ?? []) shown?.push({ formula, value, terms });
  if (!isAllNaN(plain)) return plain;
  const { re, im } = unwatchedProduct(direction(z), direction(w));
  const infinite = stateOf(z) === 'infinite' || stateOf(w) === 'infinite' || isInfinite(re) || isInfinite(im);
  return infinite ? complex(re * Infinity, im * Infinity) : plain;
}

/** An infinity times anything but 0 and NaN is an infinity, though one of its parts may be NaN. */
export function mul(z: Complex, w: Complex, monitor: Monitor): Complex {
  if (!areOrdinary(z, w)) return extremeProduct(z, w, monitor);
  dot(monitor, PRODUCT_RE, z, w);
  const re = lastRounded();
  dot(monitor, PRODUCT_IM, z, w);
  return { re, im: lastRounded() };
}

function extremeProduct(z: Complex, w: Complex, monitor: Monitor): Complex {
  if (!isFiniteValue(z) || !isFiniteValue(w)) {
    const { re, im } = specialProduct(z, w, monitor.steps);
    return special(monitor, re, im, z, w);
  }
  return complex(
    rounded(monitor, PRODUCT_RE.names[2], wideDot(monitor, PRODUCT_RE, z, w)),
    rounded(monitor, PRODUCT_IM.names[2], wideDot(monitor, PRODUCT_IM, z, w)),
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

/** The last `dot` over a divisor in two pieces. */
function lastOver(bottom: number, bottomTail: number): number {
  const head = last.head / bottom;
  const back = head * bottom;
  return (
    head + (last.head - back - productError(head, bottom, back) + last.tail - head * bottomTail) / bottom
  );
}

/** Anything but 0 and NaN over 0 is an infinity, as is an infinity over a finite value. A finite value over an infinity is 0. */
export function div(z: Complex, w: Complex, monitor: Monitor): Complex {
  if (!areOrdinary(z, w) || isZero(w)) return extremeQuotient(z, w, monitor);
  dot(monitor, NORM, w, w);
  const { head, tail } = last;
  dot(monitor, QUOTIENT_RE, z, w);
  const re = lastOver(head, tail);
  dot(monitor, QUOTIENT_IM, z, w);
  const im = lastOver(head, tail);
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
  const bottom = noted(monitor, NORM.names[2], wideDot(monitor, NORM, w, w));
  const re = noted(monitor, QUOTIENT_RE.names[2], wideDot(monitor, QUOTIENT_RE, z, w));
  const im = noted(monitor, QUOTIENT_IM.names[2], wideDot(monitor, QUOTIENT_IM, z, w));
  const result = complex(
    rounded(monitor, RE_OVER_NORM, quotient(re, bottom)),
    rounded(monitor, IM_OVER_NORM, quotient(im, bottom)),
  );
  return signedZeros(result, z, w, !re.hi, !im.hi);
}
