// When the panes are painted: each at most once a frame, and all within the pointer's event that changed them.
import { runWaiting } from './next-step';

const SHORTEST_FRAME_MILLISECONDS = 8;

const due = new Set<() => void>();
let request = 0;
let paintedAt = -Infinity;
let isInStep = false;

function paintDue(): void {
  cancelAnimationFrame(request);
  request = 0;
  paintedAt = performance.now();
  // One that is asked for again meanwhile waits for the next frame.
  for (const paint of Array.from(due)) if (due.delete(paint)) paint();
}

/** Calls `paint` in the next frame, once, however often it is asked for. */
export function paintSoon(paint: () => void): void {
  due.add(paint);
  if (!isInStep) request ||= requestAnimationFrame(paintDue);
}

/** Returns whether it had been asked for. */
export function cancelPaint(paint: () => void): boolean {
  return due.delete(paint);
}

/**
 * Makes a change from a pointer's move and paints it at once. Browsers report a move just before a frame, so
 * to ask for one would only cost time. Moves that come faster than frames are still painted once a frame.
 */
export function paintAfter(change: () => void): void {
  const isDue = (isInStep = performance.now() - paintedAt >= SHORTEST_FRAME_MILLISECONDS);
  try {
    change();
    runWaiting();
  } finally {
    isInStep = false;
    if (isDue && due.size > 0) paintDue();
  }
}
