import { withTags } from '../../language/lines';
import { paintedRow } from '../../scene/fields/painted';
import { shownName } from '../../scene/plotted';
import { changeSettings, edit } from '../../state/history';
import { isConcealed, stageOf } from '../../state/stage';
import { getState, type AppState } from '../../state/store';
import type { Row } from '../../worksheet/row';

/**
 * The row of the function that the readout and the second pane follow: the one that colours the plane, else the
 * first that is drawn, else the first that is hidden, which gives two panes without a picture.
 */
export function picturedIndex(state: AppState): number | null {
  const stage = stageOf(state);
  const first = (fits: (index: number) => boolean): number | null => {
    const found = stage.sheet.rows.findIndex((row, index) => row.mapping && fits(index));
    return found < 0 ? null : found;
  };
  return (
    paintedRow(stage) ??
    first((index) => !!stage.colours[index]) ??
    first((index) => !isConcealed(state, index))
  );
}

export function picturedRow(state: AppState): Row | undefined {
  return state.sheet.rows[picturedIndex(state) ?? -1];
}

export function functionName(row: Row | undefined): string {
  return shownName(row?.name ?? 'f');
}

/** Makes a function the one that colours the plane. */
export function paintBy(chosen: number): void {
  const sources = getState().sheet.rows.map(({ source, body, tags, mapping }, index) => {
    if (index === chosen)
      return withTags(body, [...tags.filter((tag) => tag !== 'hidden' && tag !== 'paint'), 'paint']);
    const others = tags.filter((tag) => tag !== 'paint');
    return mapping && others.length < tags.length ? withTags(body, others) : source;
  });
  edit(sources.join('\n'));
  if (getState().settings.overflowMap) changeSettings({ overflowMap: '' });
}
