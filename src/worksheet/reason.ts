import { DIVIDE_BY_ZERO, INVALID, OVERFLOW, UNDERFLOW } from '../complex/monitor';
import { isFiniteValue, isZero } from '../complex/value';
import type { Row, Sheet } from './row';

export interface Reason {
  readonly text: string;
  /** The row where the state arose, when this row only inherited it. */
  readonly origin?: number;
}

const TOO_LARGE = 'grew past the largest double, about 1.8×10³⁰⁸';

function isUnbounded({ values }: Row): boolean {
  return !values.every(isFiniteValue);
}

function hasNaN({ values }: Row): boolean {
  return values.some(({ re, im }) => Number.isNaN(re) || Number.isNaN(im));
}

/** Why the row's own computation left it as it is. */
function ownCause(row: Row, sheet: Sheet): string | undefined {
  const { flags, overflowStep, operation, values } = row;
  // Beside a NaN that came in, a new one is no news.
  const madeNaN =
    flags & INVALID && hasNaN(row) && !row.uses.some((name) => hasNaN(sheet.rows[sheet.names.get(name)!]!));
  if (!isUnbounded(row)) {
    if (!values.some(({ re, im }) => !re || !im)) return undefined;
    if (flags & OVERFLOW && values.some(isZero))
      return `A step on the way ${TOO_LARGE}, and that ∞ then gave 0, as 1/∞ does.`;
    // A real result has a zero part that never was anything else.
    const isFlushed =
      flags & UNDERFLOW && values.some(({ re, im }) => [re, im].every((x) => !x || Math.abs(x) > 1e-307));
    if (!isFlushed) return undefined;
    return `${values.some(isZero) ? 'The result, or a step on the way,' : 'A part, or a step on the way,'} fell below the smallest double, about 5×10⁻³²⁴, and became 0.`;
  }
  if (overflowStep) return `The orbit overflowed at step ${overflowStep}: it ${TOO_LARGE}.`;
  if (flags & OVERFLOW) {
    if (row.point) return 'This number is past the largest double, about 1.8×10³⁰⁸, so it is ∞.';
    // In these two a lone operation overflows only as its result is rounded.
    const isDirect =
      /ieee|classroom/.test(sheet.arithmetic) &&
      !(flags & DIVIDE_BY_ZERO) &&
      operation?.operands.every(isFiniteValue);
    return madeNaN
      ? `A step ${TOO_LARGE}, and a form such as ∞ − ∞ or ∞/∞ then gave NaN.`
      : `${isDirect ? 'The result' : 'The result, or a step on the way,'} ${TOO_LARGE}, and became ∞.`;
  }
  const isByZero = operation && /div|inverse/.test(operation.op) && isZero(operation.operands.at(-1)!);
  if (isByZero && operation.op === 'div' && isZero(operation.operands[0]!))
    return '0/0 has no value, so it is NaN.';
  if (flags & UNDERFLOW && flags & (DIVIDE_BY_ZERO | INVALID) && !isByZero) {
    return 'A step fell below the smallest double and became 0, and then met a division or a logarithm.';
  }
  if (flags & DIVIDE_BY_ZERO) {
    if (operation && /^(ln|log10)$/.test(operation.op) && isZero(operation.operands[0]!))
      return 'The logarithm of 0 is −∞.';
    return isByZero ? 'This divides by zero.' : 'This divides by zero, or meets a pole of a function.';
  }
  return madeNaN ? 'A form with no value, such as ∞ − ∞, 0 × ∞ or 0/0, gave NaN.' : undefined;
}

/** Why a row is infinite, NaN or flushed to zero; null when it is none of these. */
export function reasonOf(sheet: Sheet, index: number): Reason | null {
  const row = sheet.rows[index];
  if (row?.kind !== 'value') return null;
  const text = ownCause(row, sheet);
  if (text) return { text };
  const isLost = isUnbounded(row);
  if (!isLost && !row.values.some(isZero)) return null;

  // Breadth first, through functions and through rows that only passed the state on.
  const state = !isLost ? '0' : hasNaN(row) ? 'NaN' : '∞';
  const passesOn = (other: Row): boolean =>
    state === '0'
      ? !isUnbounded(other) && other.values.some(isZero)
      : state === 'NaN'
        ? hasNaN(other)
        : isUnbounded(other);
  const reached = new Set([index]);
  for (const line of reached) {
    const current = sheet.rows[line]!;
    const sources = current.uses
      .map((name) => sheet.names.get(name)!)
      .filter((used) => sheet.rows[used]!.kind === 'function' || passesOn(sheet.rows[used]!));
    const cause = line === index || current.kind === 'function' ? undefined : ownCause(current, sheet);
    if (line !== index && current.kind !== 'function' && (cause || (isLost && !sources.length))) {
      const why = cause ? `: ${cause[0]!.toLowerCase()}${cause.slice(1)}` : '.';
      return { text: `The ${state} comes from ${current.name}${why}`, origin: line };
    }
    for (const used of sources) reached.add(used);
  }
  if (row.point && state === '∞') return { text: 'This point lies beyond the largest double, at ∞.' };
  return isLost ? { text: `This is ${state} because a number in it is written so.` } : null;
}
