import type { BinaryName, UnaryName } from '../../complex/arithmetic';
import { isOrdinary } from '../../complex/polar';
import type { Complex } from '../../complex/value';

// Charges against the budget, roughly in proportion to the time taken in the slowest arithmetic.

export const NODE_COST = 2;
export const CALL_COST = 6;
/** For keeping a value in a row. */
export const VALUE_COST = 1;
/** For what takes memory that no other limit counts: a term of a formula. */
export const MEMORY_COST = 16;
/** For each element of a list that is stored. This also bounds the memory of the lists inside one line. */
export const ELEMENT_COST = 11;
export const ROOT_COST = 30;
/** For each level of calls that a mistake is thrown through. */
export const THROW_COST = 40;
/** For setting the solver to a locus or to a nearest point, and for each operation that it counts. */
export const SOLVER_COSTS = { start: 1_200, nearest: 200, operation: 6 };

// prettier-ignore
const UNARY_COSTS: Readonly<Partial<Record<UnaryName, number>>> = {
  neg: 2, conj: 2, re: 2, im: 2, degrees: 4, abs: 6, arg: 6, log10: 30, tan: 30, tanh: 30,
  asin: 50, acos: 50, atan: 50, asinh: 50, acosh: 50, atanh: 50,
};

/** Near the ends of the range the arithmetics leave their fast paths. */
function slowness(z: Complex): number {
  return isOrdinary(z.re) && isOrdinary(z.im) ? 1 : 3;
}

export function unaryCost(op: UnaryName, z: Complex): number {
  return (UNARY_COSTS[op] ?? 15) * slowness(z);
}

export function binaryCost(op: BinaryName, z: Complex, w: Complex): number {
  if (op === 'add' || op === 'sub') return 2;
  if (op !== 'pow') return (op === 'div' ? 10 : 5) * Math.max(slowness(z), slowness(w));
  // A whole power is taken by squaring.
  return !w.im && Number.isInteger(w.re) ? 4 * Math.ceil(Math.log2(Math.abs(w.re) + 2)) : 70;
}
