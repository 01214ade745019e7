// Whether a condition may have solutions that algebra did not find, because rounding errors hide them.
import type { Complex } from '../complex/value';
import { comparisonsOf, constantsOf, differenceOf } from '../formula/compose';
import type { Condition } from '../formula/formula';
import { ballOf, coincide, NOUGHT, size, type Ball } from './algebra/ball';
import { around, decide, holds } from './verdict';
import { charge } from './work';

/** Multiplied out, a circle that is smaller than this beside its distance from 0 is a point. */
const SMALLEST = 5e-8;

/** `candidates` are the points that algebra gave, and that failed the test. */
export function mayHideSolutions(condition: Condition, candidates: readonly Ball[]): boolean {
  const numbers = [
    NOUGHT,
    ...comparisonsOf(condition).flatMap((part) => constantsOf(differenceOf(part)).map(ballOf)),
  ];
  const rounded = numbers.filter(({ error }) => error > 0);
  charge((rounded.length * numbers.length) / 8);
  // As 1e-400 and 0 are, or 1 + 1e-17 and 1.
  const areConfused = rounded.some((z) =>
    numbers.some((other) => other.error !== z.error && coincide(z, other)),
  );
  return areConfused || candidates.some((z) => holds(condition, around(z, SMALLEST * size(z))));
}

/** Whether a point that algebra took for a lone solution meets its inequalities strictly, and so lies in a tiny region. */
export function isWithinRegion(condition: Condition, z: Complex): boolean {
  const exactly = { re: z.re, im: z.im, error: 0 };
  return decide(
    condition,
    (part) => part.op !== '=' && holds(part.op === '<=' ? { ...part, op: '<' } : part, exactly),
  );
}
