import type { Complex } from '../../complex/value';
import * as m from '../../messages';
import { hasDirection } from '../../view/placement';
import type { Colour } from '../../view/shapes';
import type { Row } from '../../worksheet/row';
import type { Stage } from '../layer';
import { memoize } from '../memoize';
import { captionOf, isSingle, labelOf } from './plotted';

export interface TrayEntry {
  readonly index: number;
  readonly colour: Colour;
  readonly text: string;
}

export const MOST_IN_TRAY = 5;

const NONE: readonly Complex[] = [];
const withNaNInList = memoize((row: Row) => row.values.filter((z) => !hasDirection(z)));

function withNaN(row: Row): readonly Complex[] {
  return row.values.length !== 1 ? withNaNInList(row) : hasDirection(row.values[0]!) ? NONE : row.values;
}

/** The drawn rows that hold a value with a NaN part, which has neither a place nor a direction. `counts` may excuse some. */
export function trayOf(
  { sheet, colours, settings }: Pick<Stage, 'sheet' | 'colours' | 'settings'>,
  counts?: (z: Complex) => boolean,
): TrayEntry[] {
  const entries: TrayEntry[] = [];
  sheet.rows.forEach((row, index) => {
    const colour = colours[index];
    const unplaced = colour ? withNaN(row) : NONE;
    const count = (counts ? unplaced.filter(counts) : unplaced).length;
    if (!colour || count === 0) return;
    const name = labelOf(sheet, index);
    const text = isSingle(row)
      ? captionOf(row, name, row.values[0]!, settings)
      : m.page.withNaN({ count, name });
    entries.push({ index, colour, text });
  });
  return entries;
}
