import { useEffect, useState } from 'react';
import { pacedStore } from '../../state/view/paced';
import { workOf } from '../../worksheet/explain/disagreement';
import type { Sheet } from '../../worksheet/sheet';

/** A row that costs at most this many steps can be computed a few more times within a frame. */
export const LIGHT_WORK = 20_000;
const HEAVY_MILLISECONDS = 400;

/**
 * The worksheet, for a panel that computes one of its rows again. A light row is followed like the worksheet; a heavy one
 * only once it has come to rest. The caller is keyed by the index.
 */
export function usePacedSheet(index: number): Sheet {
  const [sheet, setSheet] = useState(pacedStore.getState().sheet);
  useEffect(() => {
    let timer: number | undefined;
    const catchUp = (): void => setSheet(pacedStore.getState().sheet);
    const unsubscribe = pacedStore.subscribe((now, before) => {
      if (now.sheet.rows[index] === before.sheet.rows[index]) return;
      clearTimeout(timer);
      if (workOf(now.sheet, index) <= LIGHT_WORK) catchUp();
      else timer = window.setTimeout(catchUp, HEAVY_MILLISECONDS);
    });
    catchUp();
    return () => {
      clearTimeout(timer);
      unsubscribe();
    };
  }, [index]);
  return sheet;
}
