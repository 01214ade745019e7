import type { ArgandDocument } from '../../document/document';
import type { Settings } from '../../scene/settings';
import type { Sheet } from '../../worksheet/sheet';
import { evaluateNow } from '../evaluation/evaluation';
import { attempt } from '../notices';
import { selectedIndex } from '../stage';
import { getState, setState, type AppState, type Snapshot } from '../store';

const MOST_STEPS = 200;
const MOST_CHARACTERS = 20_000_000;

export function documentOf(state: AppState): ArgandDocument {
  const { title, sheet, settings, view } = state;
  return { title, sheet: sheet.text, settings, ...view, selected: selectedIndex(state) ?? -1 };
}

function snapshotOf(state: AppState): Snapshot {
  return { id: state.id, document: documentOf(state) };
}

/** The history with the present as its last step, and without the oldest steps if it has grown too large. */
export function withStep(state: AppState): Pick<AppState, 'past' | 'future'> {
  const past = [...state.past.slice(1 - MOST_STEPS), snapshotOf(state)];
  let characters = past.reduce((total, { document }) => total + document.sheet.length, 0);
  while (characters > MOST_CHARACTERS && past.length > 1) characters -= past.shift()!.document.sheet.length;
  return { past, future: [] };
}

export interface EditOptions {
  /** Consecutive edits with one intention are one undo step. */
  readonly intention?: string;
  /** Leaves the history alone. */
  readonly passing?: boolean;
  readonly selection?: readonly number[];
}

export function commit(sheet: Sheet, { intention, passing, selection }: EditOptions = {}): void {
  const state = getState();
  if (sheet.text === state.sheet.text && !selection) return;
  const joins = passing || sheet.text === state.sheet.text || (intention && intention === state.intention);
  const chosen = selection ?? state.selection;
  setState({
    ...(joins ? {} : { ...withStep(state), intention: intention ?? null }),
    sheet,
    fitting: null,
    selection: chosen.every((index) => index < sheet.rows.length) ? chosen : [],
  });
}

/** Rewrites the worksheet. Every drag, button and key comes through here. */
export function edit(text: string, options?: EditOptions): boolean {
  return attempt(() => commit(evaluateNow(text, getState().settings.arithmetic), options));
}

export function changeSettings(changes: Partial<Settings>): void {
  const state = getState();
  const settings = { ...state.settings, ...changes };
  const same = settings.arithmetic === state.sheet.arithmetic;
  attempt(() =>
    setState({ settings, sheet: same ? state.sheet : evaluateNow(state.sheet.text, settings.arithmetic) }),
  );
}

/** Marks the start or the end of a pointer's gesture, which is an undo step of its own. */
export function setBusy(busy: boolean): void {
  setState({ busy, intention: null });
}

/** The next edit starts an undo step of its own. */
export function endIntention(): void {
  if (getState().intention !== null) setState({ intention: null });
}

/** Within one worksheet only the text goes back; an opened worksheet brings back its settings and view too. */
function restore({ id, document }: Snapshot, history: Pick<AppState, 'past' | 'future'>): void {
  const state = getState();
  const { title, center, span, selected } = document;
  const settings = id === state.id ? state.settings : document.settings;
  const whole = id !== state.id &&
    center &&
    span && { id, title, settings, view: { center, span }, fitting: null };
  const selection = selected === null || selected < 0 ? [] : [selected];
  attempt(() => {
    const sheet = evaluateNow(document.sheet, settings.arithmetic);
    setState({ ...history, ...whole, sheet, selection, intention: null, playing: [], awaiting: null });
  });
}

export function undo(): void {
  const state = getState();
  const last = state.past.at(-1);
  if (last && !state.busy)
    restore(last, { past: state.past.slice(0, -1), future: [...state.future, snapshotOf(state)] });
}

export function redo(): void {
  const state = getState();
  const next = state.future.at(-1);
  if (next && !state.busy)
    restore(next, { past: [...state.past, snapshotOf(state)], future: state.future.slice(0, -1) });
}

/** Returns a function that takes back all that was edited since, and leaves no undo step for it. */
export function checkpoint(): () => void {
  const before = getState();
  return () => {
    if (getState().id === before.id)
      restore(snapshotOf(before), { past: before.past, future: before.future });
  };
}
