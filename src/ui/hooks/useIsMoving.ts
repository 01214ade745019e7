import { useState } from 'react';
import { isMoving } from '../../state/stage';
import type { Row } from '../../worksheet/row';
import { useApp } from './useApp';

/**
 * Whether a row has trailed the present drag or playing slider. Like any other row it then shows decimals until the
 * end, which are quick to set, and do not flicker to an exact form at each pause.
 */
export function useIsMoving(row: Row | undefined): boolean {
  const [hasTrailed, setTrailed] = useState(false);
  const trails = useApp((state) => (hasTrailed || !!row?.pending) && isMoving(state));
  if (trails !== hasTrailed) setTrailed(trails);
  return trails;
}
