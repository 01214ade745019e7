import { nextDown, nextUp } from '../../complex/neighbours';
import type { Complex } from '../../complex/value';
import type { Place } from '../../language/notation';
import { isLattice, multiple, stepsOf, type Axis } from '../grid/steps';
import { inNotation, polarOf, rectangular, roundTo, tidied } from './place';
import type { Snapping } from './snap';

const MAX = Number.MAX_VALUE;
const DEGREES = 5;
const DECADES = 10;

/** One press of an arrow key: each part is −1, 0 or 1, and `size` scales the step. */
export interface Nudge extends Complex {
  readonly size: number;
}

function stepped(x: number, sign: number, step: number): number {
  if (Number.isNaN(x)) return 0;
  if (sign === 0) return x;
  if (Math.abs(x) === Infinity) return sign * x > 0 ? x : Math.sign(x) * MAX;
  const next = roundTo(x + sign * step, step * 1e-9);
  return next !== x ? next : (sign > 0 ? nextUp(x) : nextDown(x)) + 0;
}

/**
 * Where a key takes a point: one grid step, never snapped, so that the opposite key brings it back.
 * With a part held, and in the logarithmic view, the keys turn and stretch it.
 */
export function nudged({ frame, weight, notation, hold }: Snapping, z: Complex, nudge: Nudge): Place {
  const step = multiple(stepsOf(frame, weight).minor, 1n) * nudge.size;
  if (!hold && frame.scale === 'linear') {
    const part = (axis: Axis): number => stepped(z[axis], nudge[axis], isLattice(frame, axis) ? 0 : step);
    return inNotation(rectangular({ re: part('re'), im: part('im') }), notation, step / 1000);
  }
  const { modulus, degrees } = polarOf(z);
  const turn = hold ? (hold.part === 'modulus' ? nudge.im - nudge.re : 0) : -nudge.re;
  const stretch = hold ? (hold.part === 'argument' ? nudge.im + nudge.re : 0) : nudge.im;
  const bounded = Math.max(Number.MIN_VALUE, Math.min(MAX, modulus || 0));
  const length =
    frame.scale === 'log'
      ? tidied(bounded * 10 ** (stretch * DECADES * nudge.size))
      : Math.max(0, stepped(modulus, stretch, step));
  const place = {
    kind: 'polar',
    modulus: length,
    degrees: stepped(degrees, turn, DEGREES * nudge.size),
  } as const;
  return inNotation(place, notation, length * 1e-6);
}
