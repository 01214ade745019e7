import { showReal } from '../../complex/format';
import { flagNames, type Step } from '../../complex/monitor';
import { isZero } from '../../complex/value';
import type { TracedOperation } from '../trace';
import { showTerms, showUnbounded } from './step-text';

export type StepEvent = NonNullable<Step['event']>;

/** Something that went wrong in a row. */
export interface Trouble {
  readonly operation: TracedOperation;
  /** Absent when the operation has none: a number as it is read, or a part of a pair. */
  readonly step?: Step;
  readonly event: StepEvent;
  readonly sentence: string;
}

const LARGEST = 'the largest double, about 1.8×10³⁰⁸';
const SMALLEST = 'the smallest double, about 5×10⁻³²⁴';
const DIGITS = 4;

const ANGULAR = /^(exp|polar|polarDegrees|(sin|cos|tan)h?)$/;

function whyNaN(op: string, { formula }: Step): string {
  const isOfAngle = /(^|: )(sin|cos)\b/.test(formula) || (formula.includes(' part') && ANGULAR.test(op));
  return isOfAngle
    ? 'an infinite angle has no sine or cosine'
    : 'it met a form with no value, such as ∞ − ∞, 0 × ∞ or 0/0';
}

function whatHappened(op: string, event: StepEvent, step: Step): string {
  const { value } = step;
  const became = showReal(value, DIGITS);
  const terms = showTerms(step, DIGITS);
  const size = showUnbounded(step, DIGITS);
  const subject = size ? `its true value, ${size},` : 'it';
  switch (event) {
    case 'overflow':
      return `overflowed: ${subject} is past ${LARGEST}, so it became ${became}`;
    case 'underflow':
      return value
        ? `underflowed: ${subject} is below 2.2×10⁻³⁰⁸, where doubles have fewer digits, so it lost some`
        : `underflowed: ${subject} is below ${SMALLEST}, so it became 0`;
    case 'divide-by-zero':
      if (terms) return `divided by zero: ${terms} gave ${became}`;
      return value === 0 ? 'is 0, so the formula divides by zero' : `met a pole, and became ${became}`;
    case 'invalid':
      return `became NaN: ${terms ? `${terms} has no value` : whyNaN(op, step)}`;
    case 'cancellation':
      return value
        ? 'cancelled its digits: its terms are so nearly opposite that fewer than half of them are left'
        : 'cancelled its digits: what was left was only rounding noise, so it is 0';
  }
}

function sentenceOf(operation: TracedOperation, event: StepEvent, step?: Step, before?: Trouble): string {
  const { op, text, operands, result } = operation;
  if (op === 'literal') {
    return event === 'overflow'
      ? `A number in ${text} is past ${LARGEST}, so it is read as ∞.`
      : `A number in ${text} is too small for a double to keep its digits.`;
  }
  if (!step) {
    const outcome = whatHappened(op, event, { formula: text, value: result.re });
    return `${before ? 'Then the' : 'The'} value of ${text} ${outcome}.`;
  }
  const where = !before ? `In ${text},` : before.operation === operation ? 'Then' : `Then, in ${text},`;
  // A step that a rule gave is named after its part, and has no formula to quote.
  const part = /^(real|imaginary) part (\(|without)/.exec(step.formula)?.[1];
  const subject = `${where} the ${part ? `${part} part` : `step “${step.formula}”`}`;
  if (part && op === 'div' && isZero(operands[1]!)) {
    return event === 'invalid'
      ? `${subject} became NaN: dividing it by zero has no value.`
      : `${subject} was divided by zero, and became ${showReal(step.value, DIGITS)}.`;
  }
  return `${subject} ${whatHappened(op, event, step)}.`;
}

/** The first thing that went wrong, and after it the first of each other flag, in the order in which they happened. */
export function troublesOf(operations: readonly TracedOperation[]): Trouble[] {
  const troubles: Trouble[] = [];
  const add = (operation: TracedOperation, event: StepEvent | undefined, step?: Step): void => {
    if (!event || troubles.some((told) => told.event === event || event === 'cancellation')) return;
    troubles.push({ operation, step, event, sentence: sentenceOf(operation, event, step, troubles.at(-1)) });
  };
  for (const operation of operations) {
    for (const step of operation.steps) add(operation, step.event, step);
    if (operation.steps.length === 0) add(operation, flagNames(operation.flags)[0]);
  }
  return troubles;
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
    case 'roots':
      return 'the principal root of z = a + bi';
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
