import { SMALLEST_NORMAL } from './neighbours';

export type DoubleClass = 'zero' | 'subnormal' | 'normal' | 'infinite' | 'nan';

/** The three fields of a double, as they are stored. */
export interface Fields {
  readonly sign: 0 | 1;
  /** 11 bits, biased by 1023. */
  readonly exponent: number;
  /** 52 bits. */
  readonly fraction: bigint;
}

const SIGN_BIT = 1n << 63n;
/** Engines differ in the bits that they keep of a NaN, so every NaN is shown as this quiet one. */
const QUIET_NAN = 0x7ff8n << 48n;

const view = new DataView(new ArrayBuffer(8));

/** All 64 bits, the sign highest. */
export function bitsOf(x: number): bigint {
  view.setFloat64(0, x);
  return Number.isNaN(x) ? QUIET_NAN : view.getBigUint64(0);
}

export function fieldsOf(x: number): Fields {
  const bits = bitsOf(x);
  return {
    sign: bits & SIGN_BIT ? 1 : 0,
    exponent: Number((bits >> 52n) & 0x7ffn),
    fraction: BigInt.asUintN(52, bits),
  };
}

export function classOf(x: number): DoubleClass {
  if (!Number.isFinite(x)) return Number.isNaN(x) ? 'nan' : 'infinite';
  if (x === 0) return 'zero';
  return Math.abs(x) < SMALLEST_NORMAL ? 'subnormal' : 'normal';
}

/** Bit 0 is the last of the fraction, bits 52 to 62 are the exponent, and bit 63 is the sign. */
export function flipBit(x: number, bit: number): number {
  view.setBigUint64(0, bitsOf(x) ^ (1n << BigInt(bit)));
  return view.getFloat64(0);
}

/** Every digit of x, without a power of ten: up to 309 before the point and 1,074 after it. */
export function exactDecimal(x: number): string {
  if (!Number.isFinite(x)) return String(x);
  const { sign, exponent, fraction } = fieldsOf(x);
  const significand = exponent ? fraction + (1n << 52n) : fraction;
  const power = (exponent || 1) - 1075;
  const places = Math.max(0, -power);
  const scaled = power < 0 ? significand * 5n ** BigInt(places) : significand << BigInt(power);
  const digits = scaled.toString().padStart(places + 1, '0');
  const point = digits.length - places;
  const decimals = digits.slice(point).replace(/0+$/, '');
  return `${sign ? '-' : ''}${digits.slice(0, point)}${decimals && `.${decimals}`}`;
}

function rank(x: number): bigint {
  const bits = bitsOf(x);
  return bits & SIGN_BIT ? SIGN_BIT - bits : bits;
}

/**
 * How many steps from one double to the next lead from x to y. The two zeros are one place, and ∞ follows
 * the largest double. NaN is at 0 from NaN and infinitely far from every number.
 */
export function ulpsBetween(x: number, y: number): number {
  if (Number.isNaN(x) !== Number.isNaN(y)) return Infinity;
  return Math.abs(Number(rank(x) - rank(y)));
}
