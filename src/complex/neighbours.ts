/** Below this a double is subnormal: it has fewer than 53 bits. */
export const SMALLEST_NORMAL = 2.2250738585072014e-308;

const view = new DataView(new ArrayBuffer(8));

/** The least double above x. Infinity and NaN stay. */
export function nextUp(x: number): number {
  if (!(x < Infinity)) return x;
  if (x === 0) return Number.MIN_VALUE;
  view.setFloat64(0, x);
  view.setBigInt64(0, view.getBigInt64(0) + (x > 0 ? 1n : -1n));
  return view.getFloat64(0);
}

export function nextDown(x: number): number {
  return -nextUp(-x);
}

/** The value of the last bit of x: the gap to its neighbour further from 0. */
export function ulp(x: number): number {
  if (!Number.isFinite(x)) return Math.abs(x);
  view.setFloat64(0, x);
  view.setUint32(0, view.getUint32(0) & 0x7ff00000);
  view.setUint32(4, 0);
  return view.getFloat64(0) * Number.EPSILON || Number.MIN_VALUE;
}
