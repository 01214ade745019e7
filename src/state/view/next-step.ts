// In a gesture, what a worker sends waits for the pointer's next move, which renders and paints anyway. Shown at
// once, it would cost a frame of its own between every two steps.
import { getState } from '../store';

/** A pointer that has not moved for this long is taken to rest. */
const LONGEST_WAIT_MILLISECONDS = 50;

const waiting = new Set<() => void>();
let timer: ReturnType<typeof setTimeout> | undefined;
/** Whether a wait has run out since the last step. */
let isResting = false;

export function runWaiting(): void {
  clearTimeout(timer);
  timer = undefined;
  isResting = false;
  const tasks = [...waiting];
  waiting.clear();
  for (const task of tasks) task();
}

function rest(): void {
  runWaiting();
  isResting = true;
}

/** Runs a task with the next step of a gesture. Outside one, or once the pointer rests, it runs at once. */
export function withNextStep(task: () => void): void {
  if (!getState().busy || isResting) return task();
  waiting.add(task);
  timer ??= setTimeout(rest, LONGEST_WAIT_MILLISECONDS);
}
