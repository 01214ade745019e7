// Solves each group of conditions once in a pass, and settles whether its unknowns are real.
import type { Complex } from '../../../complex/value';
import { Stopped, within } from '../../../exact/work';
import { comparisonsOf } from '../../../formula/compose';
import type { Condition } from '../../../formula/formula';
import { fail, LineError, type Hint } from '../../../language/mistake';
import { SOLVER_COSTS, solving } from '../../evaluation/costs';
import type { Solver } from '../../evaluation/relation';
import type { Domain, Group } from '../question';
import { declaring } from '../reading/hints';
import { solveSystem, WORK, type Means, type Solved } from '../solving/solve';
import type { Solution, System } from '../solving/system';
import { triedInTurn, wholeAmong } from '../solving/whole';
import { conditionFor, variablesFor, type Numbers } from './translation';

/** What one row is answered with. */
export interface Setting {
  readonly line: number;
  readonly body: string;
  readonly exact: Numbers;
  readonly doubles: Numbers;
  /** In the worksheet's arithmetic. */
  readonly chosen: Numbers;
  readonly isClassroom: boolean;
  readonly solver: Solver;
  readonly means: Means;
  solved(group: Group): SolvedGroup;
}

export interface SolvedGroup {
  readonly group: Group;
  readonly system: System;
  readonly solved: Solved;
  /** The unknowns that are real without having been declared so. */
  readonly assumed: readonly string[];
}

export const MOST_UNKNOWNS = 20;
/** A step of exact work takes as long as so many of the solver's. */
const EXACT_STEP = 7;
export const WHOLE_LINE = { from: 0, to: 0 };

export function meansOf({ budget, methods }: Solver): Means {
  return {
    within(steps, compute) {
      const allowed = Math.min(steps, (budget.limit - budget.spent) / EXACT_STEP - 1);
      const allowance = { left: allowed };
      const result = within(allowance, compute);
      // What the worksheet had no work left for is no answer to keep.
      if (allowed < steps && allowance.left < 0) budget.spend(budget.limit + 1);
      budget.spend(Math.floor(EXACT_STEP * Math.max(0, allowed - Math.max(0, allowance.left))));
      return result;
    },
    locus: (condition) => solving(budget, SOLVER_COSTS.start, () => methods.solve(condition)),
  };
}

/** For a computation without which the row has no answer. */
export function required<T>(result: T | Stopped): T {
  return result instanceof Stopped ? fail({ code: 'tooMuchToSolve' }, WHOLE_LINE) : result;
}

/** As a locus lists its points: anticlockwise from the positive real axis, then outwards. */
function inOrder(a: Solution, b: Solution): number {
  const turn = ({ re, im }: Complex): number =>
    Math.round(((Math.atan2(im, re) + 2 * Math.PI) % (2 * Math.PI)) * 1e9);
  for (const [k, z] of a.values.entries()) {
    const w = b.values[k]!;
    const order = turn(z) - turn(w) || Math.hypot(z.re, z.im) - Math.hypot(w.re, w.im);
    if (order) return order;
  }
  return 0;
}

function conditionsOf(group: Group, setting: Setting): [exact: Condition, doubles: Condition] {
  const keys = group.unknowns.map(({ key }) => key);
  const read = (numbers: Numbers): Condition =>
    conditionFor(numbers, group, variablesFor(keys), setting.solver);
  try {
    const doubles = read(setting.doubles);
    return [required(setting.means.within(200_000, () => read(setting.exact))), doubles];
  } catch (thrown) {
    // The place of the mistake may be on another line.
    if (thrown instanceof LineError) fail(thrown.mistake.fact, WHOLE_LINE);
    throw thrown;
  }
}

/** Where the real solutions of one unknown are not all known, integers are tried. */
function amongIntegers(system: System, real: Solved, means: Means): Solved | undefined {
  if (real.kind !== 'listed' || !real.doubts.length) return undefined;
  const tried = means.within(WORK.search, () => triedInTurn(system, real.solutions));
  return tried && !(tried instanceof Stopped) ? { kind: 'listed', ...tried } : undefined;
}

export function solveGroup(group: Group, setting: Setting): SolvedGroup {
  const { unknowns, mistaken } = group;
  if (mistaken !== undefined) fail({ code: 'conditionHasMistake', row: mistaken + 1 }, WHOLE_LINE);
  const size = unknowns.reduce((sum, { domain }) => sum + (/real|whole/.test(domain) ? 0.5 : 1), 0);
  if (size > MOST_UNKNOWNS)
    fail({ code: 'tooManyUnknowns', count: unknowns.length, most: MOST_UNKNOWNS }, WHOLE_LINE);
  const [condition, doubles] = conditionsOf(group, setting);
  const isWhole = unknowns.map(({ domain }) => domain === 'whole');
  const taking = (...domains: Domain[]): SolvedGroup => {
    const isAssumed = unknowns.map(({ domain }) => domain === 'ordered' || domains.includes(domain));
    const assumed = unknowns.filter((_, k) => isAssumed[k]).map(({ text }) => text);
    const isReal = unknowns.map(({ domain }, k) => isAssumed[k]! || isWhole[k]! || domain === 'real');
    const system = { condition, isReal };
    const real = solveSystem(system, doubles, setting.means);
    const solved = (isWhole.length === 1 && isWhole[0] && amongIntegers(system, real, setting.means)) || real;
    // The real solutions would not be the whole ones.
    if (solved.kind === 'many' && isWhole.includes(true)) fail({ code: 'wholeUnfixed' }, WHOLE_LINE);
    if (solved.kind !== 'listed') return { group, system, assumed, solved };
    const listed = required(
      setting.means.within(200_000, () => {
        const { solutions, doubts } = wholeAmong(solved, isWhole);
        return { solutions: solutions.toSorted(inOrder), doubts };
      }),
    );
    return { group, system, assumed, solved: { ...solved, ...listed } };
  };
  const has = (wanted: Domain): boolean => unknowns.some(({ domain }) => domain === wanted);
  const first = taking('part');
  const others: Domain[][] = [];
  if (first.solved.kind === 'many' && unknowns.length > 1) {
    if (has('paired')) others.push(['part', 'paired']);
    if (has('open')) others.push(['part', 'paired', 'open']);
  } else if (
    !isAnswer(first) &&
    first.solved.kind === 'listed' &&
    has('part') &&
    comparisonsOf(condition).length > 1
  )
    others.push([]);
  for (const domains of others) {
    const other = taking(...domains);
    if (isAnswer(other)) return other;
  }
  return first;
}

/** That all unknowns are 0 is true of too many equations to show which reading was meant. */
function isAnswer({ solved }: SolvedGroup): boolean {
  return (
    solved.kind === 'listed' && solved.solutions.some(({ values }) => values.some(({ re, im }) => re || im))
  );
}

/** Says which reading of the unknowns was taken where there are two, and offers the other on a line that can hold it. */
export function readingHint(
  { group, assumed, solved, system }: SolvedGroup,
  body: string | undefined,
): Hint | undefined {
  const [only, second] = group.unknowns;
  if (assumed.length) {
    const isForced = group.unknowns.every(
      ({ text, domain }) => !assumed.includes(text) || domain === 'ordered',
    );
    return {
      fact: { code: 'takenReal', names: assumed },
      offer: body && !isForced ? declaring(body, assumed, 'ℂ') : undefined,
    };
  }
  if (second || only?.domain !== 'open' || only.key === 'w' || solved.kind !== 'many' || system.isReal[0])
    return undefined;
  return {
    fact: { code: 'takenComplex', name: only.text },
    offer: body ? declaring(body, [only.text], only.key === 'n' ? 'ℤ' : 'ℝ') : undefined,
  };
}
