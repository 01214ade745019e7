import type { Arithmetic, UnaryName } from '../arithmetic';
import { add, complex, equal, type Mapping, pair, REARRANGEMENTS, sub } from '../common';
import { angle } from '../steps';
import { cos, cosh, exp, ln, log10, sin, sinh, tan, tanh } from './exponential';
import { acos, acosh, asin, asinh, atan, atanh } from './inverse';
import { abs, degrees, polar, polarDegrees, pow, roots, sqrt } from './power';
import { div, mul } from './product';

// prettier-ignore
const unary: Record<UnaryName, Mapping> = {
  ...REARRANGEMENTS,
  arg: (z, monitor) => complex(angle(monitor, 'atan2(b, a)', z.im, z.re), 0),
  abs, sqrt, exp, ln, log10, degrees,
  sin, cos, tan, sinh, cosh, tanh,
  asin, acos, atan, asinh, acosh, atanh,
};

/** Doubles as they are, with the special values and branch cuts of Annex G of the C standard. */
export const ieee = {
  name: 'ieee',
  literal: complex,
  unary,
  binary: { add, sub, mul, div, pow, polar, polarDegrees, pair },
  roots,
  equal,
} satisfies Arithmetic;
