import { changeSettings } from '../../state/history';
import { inform } from '../../state/notices';
import { select } from '../../state/operations';
import { isConcealed, selectedIndex } from '../../state/stage';
import { getState } from '../../state/store';
import { inputsOf } from '../../worksheet/inline';
import type { Sheet } from '../../worksheet/row';

/** The points for which a row can have an overflow map. */
export function mappablePoints(sheet: Sheet, index: number): string[] {
  const row = sheet.rows[index];
  if (row?.kind !== 'value' || row.point) return [];
  return inputsOf(sheet, index).filter((name) => sheet.rows[sheet.names.get(name) ?? -1]?.point);
}

/** Shades the map of the selected row or, if that follows no point, of the last row that does. */
export function showOverflowMap(): void {
  const state = getState();
  const candidates = [...state.sheet.rows.keys(), selectedIndex(state) ?? -1];
  const index = candidates.findLast(
    (line) => !isConcealed(state, line) && mappablePoints(state.sheet, line).length > 0,
  );
  if (index === undefined)
    return inform('The overflow map needs a result that depends on a point, such as z = 1 + i and z^2.');
  select(index);
  changeSettings({ overflowMap: mappablePoints(state.sheet, index)[0] });
}
