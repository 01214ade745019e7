import { createStore } from 'zustand/vanilla';
import { getState, subscribe, type AppState } from './store';

/** With more rows than this a worksheet is long. */
export const LONG_SHEET = 60;
const LAG_MILLISECONDS = 120;

/**
 * The state, for panels of text. While a long worksheet is dragged it follows about eight times a second,
 * which is as fast as digits can be read, and leaves the frames between to the plane.
 */
export const pacedStore = createStore<AppState>(getState);

let timer: number | undefined;

function catchUp(): void {
  clearTimeout(timer);
  timer = undefined;
  pacedStore.setState(getState(), true);
}

subscribe(({ busy, sheet }) => {
  if (busy && sheet.rows.length > LONG_SHEET) timer ??= window.setTimeout(catchUp, LAG_MILLISECONDS);
  else catchUp();
});
