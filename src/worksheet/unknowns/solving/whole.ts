// Unknowns that must be integers.
import * as C from '../../../exact/complex-number';
import type { Exact } from '../../../exact/complex-number';
import { attempt, isGap, TrueNumber } from '../../exact/true-number';
import { rationalOf } from './algebra';
import { branchesOf, holds, type Solution, type Solutions, type System } from './system';

const isInteger = (z: Exact): boolean => rationalOf(z)?.d === 1n;
const mayBeInteger = ({ truth, re }: TrueNumber): boolean =>
  isGap(truth) ? Math.abs(re - Math.round(re)) < 1e-9 : isInteger(truth);

/** Of some real solutions, those in which the unknowns that must be integers are. */
export function wholeAmong({ solutions, doubts }: Solutions, isWhole: readonly boolean[]): Solutions {
  const isKept = (period: Exact | undefined, slot: number): boolean =>
    !period || !isWhole[slot] || isInteger(period);
  const isShort = solutions.some(({ periods }) => periods && !periods.every(isKept));
  return {
    solutions: solutions
      .filter(({ values }) => values.every((z, slot) => !isWhole[slot] || mayBeInteger(z)))
      .map((one) => (one.periods && !one.periods.every(isKept) ? { ...one, periods: undefined } : one)),
    doubts: isShort ? [...doubts, { code: 'wholeUnlisted' }] : doubts,
  };
}

const MOST_TRIED = 200;
const ENOUGH = 8;

/**
 * Tries one unknown at 0, ±1, ±2 and so on, exactly, until enough are found or one cannot be decided. Of the solutions
 * that are `known`, it keeps those further out. Undefined if not even 1 can be decided.
 */
export function triedInTurn({ condition }: System, known: readonly Solution[]): Solutions | undefined {
  const found: Solution[] = [];
  let reach = -1;
  attempt(() => {
    const branches = branchesOf(condition);
    for (; reach < MOST_TRIED && found.length < ENOUGH; reach++) {
      const pair = (reach < 0 ? [0] : [reach + 1, -reach - 1]).map((n) => C.whole(n));
      const good = pair.filter((n) => branches.some((branch) => branch.every((one) => holds(one, [n]))));
      found.push(...good.map((n) => ({ values: [new TrueNumber(n)], multiplicity: 1 })));
    }
  });
  if (reach < 1) return undefined;
  const further = known.filter(({ values: [n] }) => Math.abs(n!.re) > reach + 0.5);
  return { solutions: [...found, ...further], doubts: [{ code: 'systemIntegersTried', reach }] };
}
