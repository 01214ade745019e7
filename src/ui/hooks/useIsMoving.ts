import { isMoving } from '../../state/stage';
import type { Row } from '../../worksheet/row';
import { useApp } from './useApp';

/** Whether a row trails a drag or a playing slider. Like any other row it then shows decimals, which are quick to set. */
export function useIsMoving(row: Row | undefined): boolean {
  return useApp((state) => !!row?.pending && isMoving(state));
}
