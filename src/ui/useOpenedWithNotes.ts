import { useEffect, useEffectEvent } from 'react';
import { getState } from '../state/store';
import { useApp } from './useApp';

/** Calls back whenever a worksheet is opened that has notes, and so is meant to be read from its first line. */
export function useOpenedWithNotes(listener: () => void): void {
  const id = useApp((state) => state.id);
  const onOpened = useEffectEvent(listener);
  useEffect(() => {
    if (id && getState().sheet.rows.some(({ kind }) => kind === 'note')) onOpened();
  }, [id]);
}
