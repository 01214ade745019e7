import type { Row } from '../worksheet/row';
import type { Stage } from './layer';
import { captionOf, isSingle, labelOf } from './plotted';
import type { Colour } from './shapes';
import { hasDirection } from './whereabouts';

export interface TrayEntry {
  readonly index: number;
  readonly colour: Colour;
  readonly text: string;
}

export const TRAY_TITLE = 'No place on the plane';
export const MOST_IN_TRAY = 5;

const counts = new WeakMap<Row, number>();

function homelessIn(row: Row): number {
  if (row.values.length === 1) return hasDirection(row.values[0]!) ? 0 : 1;
  const count = counts.get(row) ?? row.values.filter((z) => !hasDirection(z)).length;
  counts.set(row, count);
  return count;
}

/** The drawn rows that hold a value with a NaN part, which has neither a place nor a direction. */
export function trayOf({
  sheet,
  colours,
  settings,
}: Pick<Stage, 'sheet' | 'colours' | 'settings'>): TrayEntry[] {
  const entries: TrayEntry[] = [];
  sheet.rows.forEach((row, index) => {
    const colour = colours[index];
    const count = colour ? homelessIn(row) : 0;
    if (!colour || count === 0) return;
    const text = isSingle(row)
      ? captionOf(row, row.values[0]!, settings)
      : `${count} of ${labelOf(row)} with NaN`;
    entries.push({ index, colour, text });
  });
  return entries;
}
