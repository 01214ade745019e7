// Brings the answer of a row that was just written into view, unless the user has placed the view.
import { isFiniteValue } from '../../complex/value';
import { reachOf } from '../../scene/fitting/reach';
import { isDrawn } from '../../scene/values/colours';
import { plottedValues } from '../../scene/values/plotted';
import { isInside, toPixel, type View } from '../../view/frame';
import { frameOf, isConcealed } from '../stage';
import { getState, setState } from '../store';
import { fittedTo } from './view';

/** Long enough that the view does not follow each key. */
const PAUSE_MILLISECONDS = 450;

let timer: ReturnType<typeof setTimeout> | undefined;
/** The rows that were written since the last pause. */
const written = new Set<number>();
/** The last fit that some rows caused, with the view before it. A slip of the finger, once mended, is taken back. */
let last: { rows: readonly number[]; before: View; fitted: View } | undefined;

function show(id: string): void {
  const state = getState();
  const { sheet, size, methods } = state;
  const rows = [...written].filter(
    (index) => sheet.rows[index] && isDrawn(sheet.rows[index]) && !isConcealed(state, index),
  );
  written.clear();
  if (rows.length === 0 || state.id !== id || state.isPlaced || state.busy) return;
  if (rows.some((index) => sheet.rows[index]!.pending)) return rows.forEach(bringIntoView);
  const isMended = last?.fitted === state.view && last.rows.every((index) => rows.includes(index));
  const before = isMended ? last!.before : state.view;
  const frame = { ...frameOf(state), ...before };
  const isShown = rows
    .flatMap((index) => [...plottedValues(sheet.rows[index]!), ...reachOf(sheet, index, methods)])
    .every((z) => !isFiniteValue(z) || isInside(frame, toPixel(frame, z)));
  const view = isShown ? before : fittedTo(sheet, size, { center: null, span: null });
  last = { rows, before, fitted: view };
  if (view !== state.view) setState({ view });
}

export function bringIntoView(index: number): void {
  const { id } = getState();
  written.add(index);
  clearTimeout(timer);
  timer = setTimeout(() => show(id), PAUSE_MILLISECONDS);
}
