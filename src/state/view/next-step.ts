// In a gesture, what a worker sends waits for the pointer's next move, which renders and paints anyway. Shown at
// once, it would cost a frame of its own between every two steps.
import { getState } from '../store';

/** A pointer that has not moved for this long is taken to rest. */
const LONGEST_WAIT_MILLISECONDS = 50;

const waiting = new Set<() => void>();
let timer: ReturnType<typeof setTimeout> | undefined;
let restsAt = 0;

function run(): void {
  clearTimeout(timer);
  timer = undefined;
  const tasks = [...waiting];
  waiting.clear();
  for (const task of tasks) task();
}

/** Is called at each step. */
export function runWaiting(): void {
  restsAt = performance.now() + LONGEST_WAIT_MILLISECONDS;
  run();
}

/** Runs a task with the next step of a gesture. Outside one, or once the pointer rests, it runs at once. */
export function withNextStep(task: () => void): void {
  const wait = restsAt - performance.now();
  if (!getState().busy || wait <= 0) return task();
  waiting.add(task);
  timer ??= setTimeout(run, wait);
}
