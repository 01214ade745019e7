// Where no step is used twice, plain interval arithmetic gives the true range (Moore), and no search is needed.
import type { Program } from './cell';
import { sizeOf, widthOf, type Interval } from './interval';
import type { Step } from './model';

/** How many operands each takes. None moves by more than its operands do, so their slack stays as small as it is. */
const GENTLE: Partial<Record<Step['op'], number>> = { neg: 1, abs: 1, add: 2, max: 2, hypot: 2 };
/** With more slack than this share of the range, a search may do better. */
const MOST_SLACK = 1e-6;

/** The range of the last step, and how much further than the true one each end may lie. Undefined for another formula. */
export function plainRange(program: Program): { range: Interval; slack: number } | undefined {
  const { steps } = program;
  if (steps.some((step) => 'a' in step && !GENTLE[step.op])) return undefined;
  const operands = steps.flatMap((step) => ('a' in step ? [step.a, step.b].slice(0, GENTLE[step.op]) : []));
  if (new Set(operands).size < operands.length) return undefined;
  const { ranges } = program.run(program.whole);
  const slackOf = (step: Step, at: number): number =>
    step.op === 'input'
      ? step.slack
      : step.op === 'constant'
        ? widthOf(step.range)
        : (step.op === 'add' || step.op === 'hypot' ? 8 : 0) * Number.EPSILON * sizeOf(ranges[at]!);
  const slack = steps.reduce((total, step, at) => total + slackOf(step, at), 0);
  const range = ranges.at(-1)!;
  return slack < MOST_SLACK * widthOf(range) ? { range, slack } : undefined;
}
