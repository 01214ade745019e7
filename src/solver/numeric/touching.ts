// Where a real function comes down to 0 and turns back, as cosh x + y² − 1 does. Its value fixes only half the digits of
// the place, and Newton's method stalls before that. Its gradient has a simple zero there, which fixes nearly all.
import type { Complex } from '../../complex/value';
import { size, type Ball } from '../algebra/ball';
import { advance, distance, dot } from '../geometry/vector';
import type { Residual } from './newton';

const STEP = 1e-3;
const ROUNDS = 30;
/** How well the gradient fixes a point that is flatter than a square, such as that of y⁴. */
const FLAT_ERROR = 3e-4;
const AXES = [
  { re: 1, im: 0 },
  { re: 0, im: 1 },
] as const;

/** The point close to z at which the gradient vanishes. Null if there is none, or if it is a saddle or not alone. */
export function turningPointNear(f: Residual, start: Complex): Ball | null {
  const [x, y] = AXES;
  // The function may be a fixed multiple of a real one.
  const sample = f(advance(start, { re: 0.6, im: 0.8 }, STEP));
  const g = (z: Complex): number => dot(f(z), sample) / size(sample);
  let z = start;
  for (let round = 0, last = Infinity; round < ROUNDS; round++) {
    const [here, from] = [g(z), z];
    const [[gx, gxx], [gy, gyy]] = AXES.map((axis) => {
      const [a, b, c, d] = [-2, -1, 1, 2].map((k) => g(advance(from, axis, k * STEP))) as [
        number,
        number,
        number,
        number,
      ];
      return [(a - d + 8 * (c - b)) / (12 * STEP), (16 * (b + c) - a - d - 30 * here) / (12 * STEP ** 2)];
    }) as [[number, number], [number, number]];
    const corner = (u: number, v: number): number =>
      u * v * g(advance(advance(from, x, u * STEP), y, v * STEP));
    const gxy = (corner(1, 1) + corner(1, -1) + corner(-1, 1) + corner(-1, -1)) / (4 * STEP ** 2);
    const determinant = gxx * gyy - gxy * gxy;
    if (!(determinant > 0)) return last < FLAT_ERROR ? { ...z, error: FLAT_ERROR } : null;
    const step = { re: (gyy * gx - gxy * gy) / determinant, im: (gxx * gy - gxy * gx) / determinant };
    z = advance(z, step, -1);
    if (!(distance(z, start) < 0.05)) return null;
    const length = size(step);
    const isFlat = Math.abs(determinant / (gxx + gyy)) < 1e-5 * Math.max(1, Math.abs(gxx + gyy));
    const floor = 1e-12 * (1 + size(z));
    if (length < floor || length > last || round === ROUNDS - 1)
      return { ...z, error: isFlat ? FLAT_ERROR : 4 * length + floor };
    last = length;
  }
  return null;
}
