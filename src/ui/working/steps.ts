// The working of a row in the page, and how much of it a presentation has revealed.
import { memoize } from '../../scene/memoize';
import { questionOf } from '../../state/stage';
import type { AppState } from '../../state/store';
import type { Step } from '../../working/rule';
import { workingOf } from '../../working/working';
import type { Row } from '../../worksheet/row';

// A row keeps its identity for as long as nothing that it depends on changes.
const knownFor = memoize<Row, Map<string, readonly Step[]>>(() => new Map());

/** Undefined until the row has settled, and for a row that follows a gesture. */
export function stepsOf({ sheet, settings, busy }: AppState, index: number): readonly Step[] | undefined {
  const row = sheet.untested[index];
  if (!row || row.rough) return undefined;
  const known = knownFor(row);
  if (!known.has(settings.angle) && !busy)
    known.set(settings.angle, workingOf(sheet, index, settings.angle === 'deg'));
  return known.get(settings.angle);
}

/** What `answered` holds once for each step of a row that has been revealed. */
export const stepMark = (row: Row): string => `${questionOf(row)}\n`;

export function revealedSteps({ answered }: AppState, row: Row): number {
  return answered.filter((mark) => mark === stepMark(row)).length;
}
