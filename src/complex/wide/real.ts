import { SMALLEST_NORMAL } from '../neighbours';

/**
 * The finite number (hi + lo) × 2^exponent: about 106 bits, and no overflow or underflow.
 * Sums and products are Dekker's ("A floating-point technique for extending the available precision").
 * A zero keeps its sign as a double does.
 */
export interface Wide {
  readonly hi: number;
  readonly lo: number;
  /** A multiple of `STRIDE`, and 0 for ordinary magnitudes. */
  readonly exponent: number;
}

const STRIDE = 256;
/** 2^±STRIDE. */
const UP = 1.157920892373162e77;
const DOWN = 8.636168555094445e-78;

/** 2²⁷ + 1, which cuts a double into halves whose products are exact. */
const SPLITTER = 134217729;

export function upperHalf(x: number): number {
  const spread = SPLITTER * x;
  return spread - (spread - x);
}

/** xy − product exactly, where product is xy rounded and nothing is near the ends of the range. */
export function productError(x: number, y: number, product: number): number {
  const x1 = upperHalf(x);
  const y1 = upperHalf(y);
  const x2 = x - x1;
  const y2 = y - y1;
  return x1 * y1 - product + x1 * y2 + x2 * y1 + x2 * y2;
}

/** x + y − sum exactly, where sum is x + y rounded. */
export function sumError(x: number, y: number, sum: number): number {
  const share = sum - x;
  return x - (sum - share) + (y - share);
}

/** Brings `hi` back to where products of two such are safe. */
function rescaled(x: Wide): Wide {
  const { hi, lo, exponent } = x;
  if (!hi || !Number.isFinite(hi)) return { hi, lo: 0, exponent: 0 };
  const up = Math.abs(hi) < 1;
  return wide(hi * (up ? UP : DOWN), lo * (up ? UP : DOWN), exponent + (up ? -STRIDE : STRIDE));
}

export function wide(head: number, tail = 0, exponent = 0): Wide {
  const hi = tail ? head + tail : head;
  const x = { hi, lo: tail - (hi - head), exponent };
  return Math.abs(hi) <= UP && Math.abs(hi) >= DOWN ? x : rescaled(x);
}

export const UNIT = wide(1);

/** x × 2^exponent. Eight strides carry any `hi` out of range. */
function shifted(x: number, exponent: number): number {
  for (let k = Math.min(Math.abs(exponent) / STRIDE, 8); k > 0; k--) x *= exponent > 0 ? UP : DOWN;
  return x;
}

/** The nearest double. */
export function narrow({ hi, lo, exponent }: Wide): number {
  if (!exponent) return hi;
  const x = shifted(hi, exponent);
  if (Math.abs(x) > SMALLEST_NORMAL) return x;
  // Where hi lies half way between two subnormals, lo decides.
  const rest = hi - shifted(x, -exponent);
  const tie = 2 * Math.abs(rest) === shifted(Number.MIN_VALUE, -exponent);
  return tie && Math.sign(lo) === Math.sign(rest) ? x + Math.sign(lo) * Number.MIN_VALUE : x;
}

export function negative(x: Wide): Wide {
  return { hi: -x.hi, lo: -x.lo, exponent: x.exponent };
}

export function magnitude(x: Wide): Wide {
  return 1 / x.hi < 0 ? negative(x) : x;
}

export function sum(x: Wide, y: Wide): Wide {
  if (!y.hi) return x.hi ? x : wide(x.hi + y.hi);
  if (!x.hi) return y;
  if (x.exponent < y.exponent) return sum(y, x);
  const gap = y.exponent - x.exponent;
  const hi = gap ? shifted(y.hi, gap) : y.hi;
  const lo = gap ? shifted(y.lo, gap) : y.lo;
  const heads = x.hi + hi;
  const tails = x.lo + lo;
  const carry = sumError(x.hi, hi, heads) + tails;
  const head = heads + carry;
  return wide(head, carry - (head - heads) + sumError(x.lo, lo, tails), x.exponent);
}

export function difference(x: Wide, y: Wide): Wide {
  return sum(x, negative(y));
}

export function product(x: Wide, y: Wide): Wide {
  const head = x.hi * y.hi;
  return wide(head, productError(x.hi, y.hi, head) + (x.hi * y.lo + x.lo * y.hi), x.exponent + y.exponent);
}

export function multiple(x: Wide, factor: number): Wide {
  return product(x, wide(factor));
}

/** For y ≠ 0. */
export function quotient(x: Wide, y: Wide): Wide {
  const head = x.hi / y.hi;
  const back = head * y.hi;
  const rest = x.hi - back - productError(head, y.hi, back) + x.lo - head * y.lo;
  return wide(head, rest / y.hi, x.exponent - y.exponent);
}

/** For x ≥ 0. */
export function squareRoot(x: Wide): Wide {
  if (!x.hi) return x;
  const odd = x.exponent % (2 * STRIDE) ? 1 : 0;
  const scale = odd ? UP : 1;
  const head = Math.sqrt(x.hi * scale);
  const back = head * head;
  const rest = x.hi * scale - back - productError(head, head, back) + x.lo * scale;
  return wide(head, rest / (2 * head), (x.exponent - odd * STRIDE) / 2);
}

/** `**` need not be exact in every engine. */
const POWERS_OF_TWO = Array.from({ length: STRIDE }, (_, n) => Number(1n << BigInt(n)));

/** 2ⁿ for a whole n. */
export function powerOfTwo(n: number): Wide {
  const rest = n % STRIDE;
  const power = POWERS_OF_TWO[Math.abs(rest)] ?? NaN;
  return wide(rest < 0 ? 1 / power : power, 0, (n - rest) | 0);
}
