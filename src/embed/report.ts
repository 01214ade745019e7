import { writeLink } from '../document/link';
import { addressWith, currentLink } from '../state/address';
import { documentOf } from '../state/history';
import { documentChanged } from '../state/settling';
import { getState, subscribe } from '../state/store';
import { reportRows } from '../worksheet/report';
import { tellParent } from './listen';
import type { State } from '../worksheet/messages';

function stateWith(link: string): State {
  const { sheet, view } = getState();
  return { sheet: sheet.text, link, center: { ...view.center }, span: view.span, rows: reportRows(sheet) };
}

export async function reportState(): Promise<State> {
  return stateWith(await currentLink());
}

/** A hidden frame gets no animation frames, so a timer stands in. */
const HIDDEN_FRAME_MILLISECONDS = 250;

let subscribed = false;

/** From now on tells the parent of changes, at most once a frame. */
export function reportChanges(): void {
  if (subscribed) return;
  subscribed = true;
  let pending: { frame: number; timer: number } | null = null;
  const tell = (): void => {
    cancelAnimationFrame(pending?.frame ?? 0);
    clearTimeout(pending?.timer);
    pending = null;
    const state = getState();
    tellParent({ type: 'change', ...stateWith(addressWith(writeLink(documentOf(state), state.appearance))) });
  };
  subscribe((now, before) => {
    if (!documentChanged(now, before)) return;
    pending ??= {
      frame: requestAnimationFrame(tell),
      timer: window.setTimeout(tell, HIDDEN_FRAME_MILLISECONDS),
    };
  });
}
