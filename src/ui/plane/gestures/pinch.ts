import { movedView } from '../../../scene/camera';
import type { Pixel } from '../../../scene/shapes';
import { pixelsBetween } from '../../../scene/whereabouts';
import { frameOf } from '../../../state/stage';
import { getState } from '../../../state/store';
import { setView } from '../../../state/view';
import type { Gesture, Touch } from './gesture';

function midway(a: Pixel, b: Pixel): Pixel {
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
}

/** Keeps what lay under two fingers under them. */
export function pinchPlane(first: Touch, second: Touch): Gesture {
  const frame = frameOf(getState());
  let [a, b] = [first, second];
  return {
    move(touch) {
      if (touch.id === a.id) a = touch;
      else b = touch;
      const factor = Math.max(1, pixelsBetween(a, b)) / Math.max(1, pixelsBetween(first, second));
      setView(movedView(frame, midway(first, second), midway(a, b), factor));
    },
    cancel: () => setView({ center: frame.center, span: frame.span }),
  };
}
