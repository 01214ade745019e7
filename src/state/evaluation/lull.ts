// A traced curve follows a drag without the second pass, whose answer then only corrects the words of its row.
import { locusOf } from '../../worksheet/row';
import { isMoving } from '../stage';
import { getState, subscribe, type AppState } from '../store';
import { REST_MILLISECONDS } from '../view/next-step';
import { LONGEST_MILLISECONDS } from '../view/paced';

function mayWait(state: AppState): boolean {
  const { pending, rows } = state.sheet;
  return isMoving(state) && pending.every((line) => locusOf(rows[line])?.isCarriedOver);
}

/** Resolves when it is worth asking: at once if the picture needs an answer, and else as often as the worksheet is shown. */
export function lull(): Promise<void> | undefined {
  if (!mayWait(getState())) return undefined;
  const until = performance.now() + LONGEST_MILLISECONDS;
  return new Promise((resolve) => {
    const end = (): void => {
      unsubscribe();
      resolve();
    };
    let timer = setTimeout(end, REST_MILLISECONDS);
    const unsubscribe = subscribe((state) => {
      clearTimeout(timer);
      if (mayWait(state) && performance.now() < until) timer = setTimeout(end, REST_MILLISECONDS);
      else end();
    });
  });
}
