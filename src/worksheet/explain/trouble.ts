import { showReal } from '../../complex/format';
import { flagNames, type Step } from '../../complex/monitor';
import type { TracedOperation } from '../trace';

export type StepEvent = NonNullable<Step['event']>;

/** The first thing that went wrong in a row. */
export interface Trouble {
  readonly operation: TracedOperation;
  /** Absent when a number was spoilt as it was read. */
  readonly step?: Step;
  readonly event: StepEvent;
  readonly sentence: string;
}

const LARGEST = 'the largest double, about 1.8×10³⁰⁸';
const SMALLEST = 'the smallest double, about 5×10⁻³²⁴';

function whatHappened(event: StepEvent, value: number | undefined): string {
  const outcome = (verb: string): string => (value === undefined ? '' : ` and ${verb} ${showReal(value, 4)}`);
  switch (event) {
    case 'overflow':
      return `overflowed: it grew past ${LARGEST},${outcome('became') || ' and became ∞'}`;
    case 'underflow':
      return value
        ? 'underflowed: it fell below 2.2×10⁻³⁰⁸, where doubles have fewer digits, and lost some'
        : `underflowed: it fell below ${SMALLEST}, and became 0`;
    case 'divide-by-zero':
      return value === 0
        ? 'is 0, so the formula divides by zero'
        : `divided by zero, or met a pole,${outcome('gave') || ' and gave ∞'}`;
    case 'invalid':
      return 'made a NaN: it met a form with no value, such as ∞ − ∞, 0 × ∞, ∞/∞ or 0/0';
    case 'cancellation':
      return value
        ? 'cancelled its digits: its terms are so nearly opposite that fewer than half of them are left'
        : 'is 0: all its digits cancelled, and what was left was only rounding noise';
  }
}

function sentenceOf({ op, text }: TracedOperation, event: StepEvent, step: Step | undefined): string {
  if (op === 'literal') {
    return event === 'overflow'
      ? `A number in ${text} is past ${LARGEST}, so it is read as ∞.`
      : `A number in ${text} is too small for a double to keep its digits.`;
  }
  const subject = step ? `In ${text}, the step “${step.formula}”` : text;
  return `${subject} ${whatHappened(event, step?.value)}.`;
}

export function firstTrouble(operations: readonly TracedOperation[]): Trouble | null {
  for (const operation of operations) {
    const step = operation.steps.find((candidate) => candidate.event);
    const event = step?.event ?? flagNames(operation.flags)[0];
    if (event) return { operation, step, event, sentence: sentenceOf(operation, event, step) };
  }
  return null;
}

/** The letters by which the steps of an operation know its operands: a + bi, and c + di. */
export function lettersOf({ operands }: TracedOperation): [letter: string, value: number][] {
  return operands.flatMap(({ re, im }) => [re, im]).map((value, k) => ['abcd'[k]!, value]);
}

/** The operation in those letters. */
export function patternOf({ op, steps }: TracedOperation): string {
  switch (op) {
    case 'literal':
      return 'a number, as it is read';
    case 'add':
      return '(a + bi) + (c + di)';
    case 'sub':
      return '(a + bi) − (c + di)';
    case 'mul':
      return '(a + bi)(c + di)';
    case 'div':
      return '(a + bi)/(c + di)';
    case 'pow':
      return 'z^w, with z = a + bi, w = c + di';
    case 'polar':
      return '(a + bi)∠(c + di)';
    case 'polarDegrees':
      return '(a + bi)∠(c + di)°';
    case 'pair':
      return 'the pair (a, c)';
    case 'neg':
      return '−(a + bi)';
    case 'degrees':
      return '(a + bi)° in radians';
    default:
      return steps.some(({ formula }) => formula.includes('z'))
        ? `${op} z, with z = a + bi`
        : `${op}(a + bi)`;
  }
}
