import { createStore } from 'zustand/vanilla';
import { getState, subscribe, type AppState } from '../store';

/** How far it may trail for each changed row, and at most. */
const ROW_MILLISECONDS = 40;
export const LONGEST_MILLISECONDS = 240;
/** A pointer that has changed nothing for this long is taken to rest. */
const REST_MILLISECONDS = 60;
/** It then waits until this time for the answers of pending rows, so as to show them together with their cause. */
const ANSWER_MILLISECONDS = 140;

/**
 * The state, for all but the plane and the readouts. Text takes longer to set than a picture to compose, and cannot be
 * read as fast. So in a gesture this skips steps, more of them the more rows change, and catches up when the pointer rests.
 */
export const pacedStore = createStore<AppState>(getState);

let timer: ReturnType<typeof setTimeout> | undefined;
/** The time of the first step that was skipped. */
let behindSince: number | undefined;
let steppedAt = 0;

function catchUp(): void {
  behindSince = undefined;
  pacedStore.setState(getState(), true);
}

function isDue({ sheet }: AppState): boolean {
  const behind = performance.now() - (behindSince ??= performance.now());
  const shown = pacedStore.getState().sheet.rows;
  let allowed = 0;
  return (
    behind >= LONGEST_MILLISECONDS ||
    sheet.rows.every((row, index) => row === shown[index] || (allowed += ROW_MILLISECONDS) <= behind)
  );
}

subscribe((now, before) => {
  clearTimeout(timer);
  const [isStep, isAnswered] = [now.sheet.text !== before.sheet.text, now.sheet.pending.length === 0];
  if (isStep) steppedAt = performance.now();
  const wait = steppedAt + (isAnswered ? REST_MILLISECONDS : ANSWER_MILLISECONDS) - performance.now();
  const isTime = wait <= 0 || (isStep ? isDue(now) : now.sheet === pacedStore.getState().sheet);
  if (!now.busy || now.selection !== before.selection || isTime) catchUp();
  else timer = setTimeout(catchUp, wait);
});
