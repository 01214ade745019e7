import type { Complex } from '../complex/value';
import { middleOf, movedView, validView } from '../scene/camera';
import { fittedView, type PartialView } from '../scene/fit';
import type { View } from '../scene/frame';
import type { Pixel } from '../scene/shapes';
import type { Sheet } from '../worksheet/row';
import { warnOf } from './notices';
import { frameOf } from './stage';
import { getState, setState, type AppState } from './store';

const FREE: PartialView = { center: null, span: null };

let reachOf: ((sheet: Sheet, index: number) => readonly Complex[]) | undefined;

/** Loads what is needed to fit traced loci and curves, if the sheet has any. */
export async function prepareFit(sheet: Sheet): Promise<void> {
  if (sheet.rows.some((row) => row.locus || row.tags.includes('curve')))
    ({ reachOf } = await import('../scene/reach'));
}

export function fittedTo(sheet: Sheet, size: AppState['size'], given: PartialView): View {
  const { center, span } = given;
  return center && span
    ? validView({ center, span })
    : fittedView(sheet.rows, size, given, (_, index) => reachOf?.(sheet, index) ?? []);
}

export function fitAll(): void {
  prepareFit(getState().sheet)
    .then(() => setState(({ sheet, size }) => ({ view: fittedTo(sheet, size, FREE), fitting: FREE })))
    .catch(warnOf);
}

export function resize(width: number, height: number): void {
  const { size, fitting, sheet, view } = getState();
  if (width < 1 || height < 1 || (width === size.width && height === size.height)) return;
  setState({ size: { width, height }, view: fitting ? fittedTo(sheet, { width, height }, fitting) : view });
}

/** The logarithmic view shows everything at once, and so cannot be moved. */
export function setView(view: View): void {
  if (getState().settings.scale === 'linear') setState({ view, fitting: null });
}

export function zoom(factor: number, about?: Pixel): void {
  const frame = frameOf(getState());
  const pixel = about ?? middleOf(frame);
  setView(movedView(frame, pixel, pixel, factor));
}

export function pan(right: number, down: number): void {
  const frame = frameOf(getState());
  const middle = middleOf(frame);
  setView(movedView(frame, { x: middle.x + right, y: middle.y + down }, middle));
}
