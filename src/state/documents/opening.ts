import type { Appearance, ArgandDocument } from '../../document/document';
import * as m from '../../messages';
import { DEFAULT_SETTINGS } from '../../scene/settings';
import { isDrawn } from '../../scene/values/colours';
import { LineLimitError, refuseLinesPastLimits } from '../../worksheet/limits';
import type { Sheet } from '../../worksheet/sheet';
import { withStep } from '../editing/history';
import { evaluateNow } from '../evaluation/evaluation';
import { attempt } from '../notices';
import { getState, setState, type Notice } from '../store';
import { fittedTo } from '../view/view';

export const FIRST_VIEW: ArgandDocument = {
  title: '',
  sheet: 'z = 2 + i\nw = -0.5 + 1.5i\nz·w',
  settings: DEFAULT_SETTINGS,
  center: null,
  span: null,
  selected: 2,
};

function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');
}

/** Without a choice, the last row that draws something: a worksheet usually leads up to it. */
function selectionOf(sheet: Sheet, selected: number | null, { ui }: Appearance): number[] {
  const last = sheet.rows.findLastIndex((row) => isDrawn(row) && row.kind !== 'note' && row.kind !== 'blank');
  const index = selected ?? (ui === 'plane' ? -1 : last);
  return sheet.rows[index] ? [index] : [];
}

interface Opening {
  readonly appearance?: Partial<Appearance>;
  /** It comes from outside, and is refused even if only one line is past a limit. */
  readonly strict?: boolean;
}

/** Puts a worksheet in the place of the present one, as one undo step. Past a limit it throws, and nothing changes. */
export function openDocument(document: ArgandDocument, { appearance = {}, strict }: Opening = {}): void {
  const { title, settings, center, span } = document;
  const sheet = evaluateNow(document.sheet, settings.arithmetic, false);
  if (strict) refuseLinesPastLimits(sheet);

  const state = getState();
  const looks = { ...state.appearance, ...appearance };
  setState({
    ...(state.id === '' ? {} : withStep(state)),
    id: newId(),
    title,
    sheet,
    settings,
    appearance: looks,
    view: fittedTo(sheet, state.size, { center, span }, settings),
    fitting: { center, span },
    isPlaced: center !== null || span !== null,
    selection: selectionOf(sheet, document.selected, looks),
    intention: null,
    awaiting: null,
    hold: null,
    playing: [],
    answered: [],
    // News of the last worksheet, such as of its import, is stale. A warning or an offer stays.
    notice: state.notice?.action || state.notice?.role === 'alert' ? state.notice : null,
    revealed: state.revealed === null ? null : sheet.rows.length,
  });
}

/** The “Open anyway” button, for a worksheet that was refused because a single line is past a limit. */
export function offerAfter(
  error: unknown,
  document: ArgandDocument,
  appearance?: Partial<Appearance>,
): Notice['action'] {
  const run = (): void => void attempt(() => openDocument(document, { appearance }));
  return error instanceof LineLimitError ? { label: m.page.openAnyway, run } : undefined;
}
