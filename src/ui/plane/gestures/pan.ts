import { movedView } from '../../../scene/camera';
import { rowAt } from '../../../scene/hits';
import { deselect, select } from '../../../state/operations';
import { frameOf, stageOf } from '../../../state/stage';
import { getState } from '../../../state/store';
import { setView } from '../../../state/view';
import type { Gesture, Touch } from './gesture';

/** Moves the plane under the pointer. A tap selects what lies there. */
export function panPlane(grab: Touch, reach: number): Gesture {
  const { view, appearance } = getState();
  let frame = frameOf(getState());
  let from = grab;
  let last = { touch: grab, view };
  return {
    move(touch) {
      // The wheel may have zoomed since the last move.
      if (getState().view !== last.view) [frame, from] = [frameOf(getState()), last.touch];
      setView(movedView(frame, from, touch));
      last = { touch, view: getState().view };
    },
    tap(touch) {
      const index = rowAt(stageOf(getState()), touch, reach);
      if (index !== null) select(index, touch.shift || touch.control);
      else if (appearance.ui !== 'compact') deselect();
    },
    cancel: () => setView(view),
  };
}
