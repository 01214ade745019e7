// To restyle one handle costs the browser a seventh of a drag step, though the worker paints it. So for the length of
// a gesture covers.css has the browser skip the handles. Asked where one is, it still gives the right place.
import { getState, subscribe } from '../store';

/** Parks the handles of a covered pane until the gesture ends. */
export function parkHandles(pane: HTMLElement): void {
  if (!getState().busy || pane.hasAttribute('data-parked')) return;
  // What has the focus is never skipped, so the pane holds it meanwhile.
  const focused = pane.querySelector<HTMLElement>('.handle:focus');
  if (focused) pane.focus({ preventScroll: true });
  pane.toggleAttribute('data-parked', true);
  const unsubscribe = subscribe(({ busy }) => {
    if (busy) return;
    unsubscribe();
    pane.removeAttribute('data-parked');
    if (document.activeElement === pane) focused?.focus({ preventScroll: true });
  });
}
