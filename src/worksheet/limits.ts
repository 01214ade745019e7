import { LimitError, LINE_LIMITS } from '../language/limits';
import { shorten } from '../language/mistake';
import type { Row, Sheet } from './row';

/** One line is past a limit. The worksheet could still be shown, with that line as a mistake. */
export class LineLimitError extends LimitError {}

export function isPastLimit({ error }: Row): boolean {
  return error !== undefined && LINE_LIMITS.includes(error.message);
}

/**
 * A line that is being typed may pass a limit, and says so in its row. Text that arrives whole, by link, file
 * or message, is refused for such a line, unless the worksheet that it changes had it `before`.
 */
export function refuseLinesPastLimits({ rows }: Sheet, before?: Sheet): void {
  const known = new Set(before?.rows.filter(isPastLimit).map(({ source }) => source));
  const past = rows.find((row) => isPastLimit(row) && !known.has(row.source));
  if (past?.error) throw new LineLimitError(`“${shorten(past.source, 24)}”: ${past.error.message}`);
}
