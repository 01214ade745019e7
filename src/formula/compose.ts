import type { Quantity } from '../complex/arithmetic';
import type { Builder } from '../functions/definition';
import type { BinaryName, UnaryName } from '../functions/table';
import type { Comparison, Condition, Formula, Instruction } from './formula';

export const VARIABLE: Formula = [{ kind: 'variable' }];

export const fixed = (value: Quantity): Formula => [{ kind: 'constant', value }];

/** Appends `next` to `first`. With `feed`, the variable of `next` is the result of `first`. */
function appended(first: Formula, next: Formula, feed: boolean): Instruction[] {
  const steps = [...first];
  const places: number[] = [];
  for (const step of next) {
    if (feed && step.kind === 'variable') places.push(first.length - 1);
    else if (step.kind === 'unary') places.push(steps.push({ ...step, operand: places[step.operand]! }) - 1);
    else if (step.kind !== 'binary') places.push(steps.push(step) - 1);
    else places.push(steps.push({ ...step, left: places[step.left]!, right: places[step.right]! }) - 1);
  }
  return steps.slice(0, places.at(-1)! + 1);
}

/** outer(inner(z)) */
export const composed = (outer: Formula, inner: Formula): Formula => appended(inner, outer, true);

export function applying(op: UnaryName, operand: Formula): Formula {
  return [...operand, { kind: 'unary', op, operand: operand.length - 1 }];
}

export function joined(op: BinaryName, left: Formula, right: Formula): Formula {
  const steps = appended(left, right, false);
  return [...steps, { kind: 'binary', op, left: left.length - 1, right: steps.length - 1 }];
}

export const FORMULAS: Builder<Formula> = {
  number: (re) => fixed({ re, im: 0 }),
  unary: applying,
  binary: joined,
};

/** Each stage of the solver asks for it. */
const differences = new WeakMap<Comparison, Formula>();

export function differenceOf(comparison: Comparison): Formula {
  if (!differences.has(comparison))
    differences.set(comparison, joined('sub', comparison.left, comparison.right));
  return differences.get(comparison)!;
}

export function comparisonsOf(condition: Condition): Comparison[] {
  return condition.kind === 'compare' ? [condition] : condition.parts.flatMap(comparisonsOf);
}

export function rewritten(condition: Condition, rewrite: (comparison: Comparison) => Comparison): Condition {
  if (condition.kind === 'compare') return rewrite(condition);
  return { kind: condition.kind, parts: condition.parts.map((part) => rewritten(part, rewrite)) };
}

export function constantsOf(formula: Formula): Quantity[] {
  return formula.flatMap((step) => (step.kind === 'constant' ? [step.value] : []));
}

/** The steps that one result needs, as a formula of their own. */
export function partOf(formula: Formula, last: number): Formula {
  const steps: Instruction[] = [];
  const needed = new Set([last]);
  for (let index = last; index >= 0; index--) {
    const step = formula[index]!;
    if (!needed.has(index)) continue;
    if (step.kind === 'unary') needed.add(step.operand);
    if (step.kind === 'binary') needed.add(step.left).add(step.right);
  }
  const places = new Map<number, number>();
  for (const index of [...needed].sort((a, b) => a - b)) {
    const step = formula[index]!;
    places.set(index, steps.length);
    if (step.kind === 'unary') steps.push({ ...step, operand: places.get(step.operand)! });
    else if (step.kind !== 'binary') steps.push(step);
    else steps.push({ ...step, left: places.get(step.left)!, right: places.get(step.right)! });
  }
  return steps;
}
