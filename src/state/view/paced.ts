import { createStore } from 'zustand/vanilla';
import { getState, subscribe, type AppState } from '../store';

/** With more rows than this a worksheet is long. */
export const LONG_SHEET = 60;
const LAG_MILLISECONDS = 120;
/** A drag that keeps up with a 60 Hz screen takes at least this many steps in one lag. */
const SMOOTH_STEPS = 6;

/**
 * The state, for the rows. While a long worksheet is dragged it follows about eight times a second,
 * which is as fast as digits can be read, and leaves the frames between to the plane. Where the plane is
 * short of frames, it follows half as often.
 */
export const pacedStore = createStore<AppState>(getState);

let timer: ReturnType<typeof setTimeout> | undefined;
let steps = 0;

function catchUp(): void {
  clearTimeout(timer);
  timer = undefined;
  steps = 0;
  pacedStore.setState(getState(), true);
}

function afterLag(): void {
  // A single step is a nudge, and says nothing about the rate of frames.
  if (steps > 1 && steps < SMOOTH_STEPS) timer = setTimeout(catchUp, LAG_MILLISECONDS);
  else catchUp();
}

subscribe(({ busy, sheet, view }, before) => {
  if (!busy || sheet.rows.length <= LONG_SHEET) return catchUp();
  if (sheet !== before.sheet || view !== before.view) steps++;
  timer ??= setTimeout(afterLag, LAG_MILLISECONDS);
});

const PROSE_MILLISECONDS = 90;
/** It waits this much longer for a step to follow with, since by itself it would cost a frame. */
const GRACE_MILLISECONDS = 50;

/**
 * The state, for sentences and the inspector's tabs, which take far longer to set than a number and cannot be read
 * as fast. In a gesture it follows the first step at once, and then about ten times a second.
 */
export const proseStore = createStore<AppState>(getState);

let pause: ReturnType<typeof setTimeout> | undefined;
let followedAt = -Infinity;

function followProse(): void {
  clearTimeout(pause);
  pause = undefined;
  const state = pacedStore.getState();
  if (!state.busy) followedAt = -Infinity;
  else if (state.sheet !== proseStore.getState().sheet) followedAt = performance.now();
  proseStore.setState(state, true);
}

pacedStore.subscribe(({ busy }) => {
  const wait = followedAt + PROSE_MILLISECONDS - performance.now();
  if (busy && wait > 0) pause ??= setTimeout(followProse, wait + GRACE_MILLISECONDS);
  else followProse();
});
