import { isMoving } from '../stage';
import { getState, subscribe, type AppState } from '../store';

/** Safari allows 100 changes of the address in 30 seconds. */
const QUIET_MILLISECONDS = 320;

const PARTS = ['id', 'title', 'settings', 'view', 'selection', 'appearance'] as const;

/** Whether anything that a link holds differs. */
export function documentChanged(now: AppState, before: AppState): boolean {
  return now.sheet.text !== before.sheet.text || PARTS.some((part) => now[part] !== before[part]);
}

/** Calls back once the worksheet has changed and come to rest, and at once if the page is left before that. */
export function whenAtRest(listener: () => void): void {
  let timer: number | undefined;
  let changed = false;
  const flush = (): void => {
    clearTimeout(timer);
    if (!changed) return;
    changed = false;
    listener();
  };
  subscribe((now, before) => {
    // Refitting the view to a resized window does not count as a change.
    const fresh = documentChanged(now, before) && now.size === before.size;
    changed ||= fresh;
    if (!changed || !(fresh || now.busy !== before.busy || now.playing !== before.playing)) return;
    clearTimeout(timer);
    if (!isMoving(getState())) timer = window.setTimeout(flush, QUIET_MILLISECONDS);
  });
  addEventListener('pagehide', flush);
  document.addEventListener('visibilitychange', flush);
}
