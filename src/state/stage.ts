import type { Stage } from '../scene/layer';
import { createCache, memoize, memoizeLast } from '../scene/memoize';
import { drawnColours, rowColours } from '../scene/values/colours';
import type { Frame } from '../view/frame';
import { hidingQuestions } from '../worksheet/questions';
import type { Row } from '../worksheet/row';
import type { AppState } from './store';

const PRESENTING_WEIGHT = 1.7;

export const coloursOf = memoizeLast(rowColours);
const drawnColoursOf = memoizeLast(drawnColours);

export function selectedIndex({ selection }: AppState): number | null {
  return selection.at(-1) ?? null;
}

export function isDark({ appearance, systemIsDark }: AppState): boolean {
  return appearance.theme ? appearance.theme === 'dark' : systemIsDark;
}

/** Whether a gesture or a playing slider is about to change the worksheet again. */
export function isMoving({ busy, playing }: AppState): boolean {
  return busy || playing.length > 0;
}

const cachedFrame = createCache<Frame>();

/** The same object while the view stays, so that what was drawn in it can be kept. */
export function frameOf({
  view,
  size,
  settings: { scale },
}: Pick<AppState, 'view' | 'size' | 'settings'>): Frame {
  return cachedFrame(view, [size, scale], () => ({ ...view, ...size, scale }));
}

export function questionOf(row: Row): string {
  return row.name ?? row.body;
}

/** For each row, the index of the question that must be answered before its result is shown. */
export const openQuestions = memoize(({ sheet, revealed, answered }: AppState) =>
  hidingQuestions(
    sheet,
    (row) =>
      row.tags.some((tag) => tag === 'ask' || (tag === 'working' && revealed !== null)) &&
      !answered.includes(questionOf(row)),
  ),
);

/** Whether the class is not to see a row's result yet: it is still to be revealed, or waits for an answer. */
export function isConcealed(state: AppState, index: number): boolean {
  return index >= (state.revealed ?? Infinity) || openQuestions(state)[index] !== undefined;
}

export const stageOf = memoizeLast((state: AppState): Stage => {
  const { sheet, settings, size, revealed } = state;
  const selected = selectedIndex(state);
  const roomy = Math.max(1, Math.min(1.3, Math.floor(Math.min(size.width, size.height) / 70) / 10));
  return {
    sheet,
    settings,
    frame: frameOf(state),
    colours: drawnColoursOf(sheet.rows).map((colour, index) => (isConcealed(state, index) ? null : colour)),
    selected: selected !== null && isConcealed(state, selected) ? null : selected,
    weight: roomy * (revealed === null ? 1 : PRESENTING_WEIGHT),
    dark: isDark(state),
    thinning: state.appearance.thinning,
  };
});
