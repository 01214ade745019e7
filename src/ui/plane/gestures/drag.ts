import type { Pixel } from '../../../scene/shapes';
import { placeAt } from '../../../scene/placing/snap';
import { checkpoint } from '../../../state/history';
import { select } from '../../../state/operations';
import { movePoint, snappingFor } from '../../../state/points';
import { getState } from '../../../state/store';
import type { Gesture, Touch } from './gesture';

/** Drags the point of a row, whose handle is at `handle`. Alt suspends snapping; Shift holds the modulus, Ctrl the argument. */
export function dragPoint(index: number, handle: Pixel, grab: Touch): Gesture {
  const { id, sheet } = getState();
  const row = sheet.rows[index];
  const cancel = checkpoint();
  return {
    move({ x, y, shift, alt, control }) {
      const state = getState();
      const start = row?.values[0];
      // A message may have replaced the worksheet in the middle of the drag.
      if (!row?.point || !start || state.id !== id) return;
      const part = shift ? 'modulus' : control ? 'argument' : state.hold;
      const snapping = snappingFor(row.point.notation, !alt, part ? { part, of: start } : undefined);
      const place = placeAt(snapping, { x: handle.x + x - grab.x, y: handle.y + y - grab.y });
      movePoint(index, place, 'drag', row.point.notation);
    },
    tap: ({ shift, control }) => select(index, shift || control),
    cancel,
  };
}
