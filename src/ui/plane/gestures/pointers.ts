// Turns the pointer events of the plane into gestures, one at a time.
import { handleAt } from '../../../scene/hits';
import type { Pixel } from '../../../scene/shapes';
import { pixelsBetween } from '../../../scene/whereabouts';
import { paintAfter } from '../../../state/painting';
import { addPoint } from '../../../state/points';
import { stageOf } from '../../../state/stage';
import { getState, setState } from '../../../state/store';
import { dragPoint } from './drag';
import type { Gesture, Touch } from './gesture';
import { panPlane } from './pan';
import { pinchPlane } from './pinch';

const DOUBLE_TAP_MILLISECONDS = 400;

/** In pixels: how far a pointer reaches, and how far it may slip and still tap. */
const MOUSE = { reach: 15, slip: 2 };
const FINGER = { reach: 24, slip: 6 };

interface Running {
  readonly kind: 'drag' | 'pan' | 'pinch';
  readonly gesture: Gesture;
  readonly touches: Map<number, Touch>;
  readonly start: Pixel;
  readonly slip: number;
  moved: boolean;
}

export function listenToPointers(plane: HTMLElement, signal: AbortSignal): void {
  let running: Running | null = null;
  let corner = plane.getBoundingClientRect();
  let lastTap: { at: Pixel; time: number } | null = null;
  let byFinger = false;

  const pixelOf = (event: MouseEvent): Pixel => ({
    x: event.clientX - corner.left,
    y: event.clientY - corner.top,
  });
  const touchOf = (event: PointerEvent): Touch => ({
    ...pixelOf(event),
    id: event.pointerId,
    shift: event.shiftKey,
    alt: event.altKey,
    control: event.ctrlKey || event.metaKey,
  });

  function run(kind: Running['kind'], gesture: Gesture, touches: Touch[], slip: number): void {
    running = {
      kind,
      gesture,
      slip,
      start: touches[0]!,
      moved: slip === 0,
      touches: new Map(touches.map((touch) => [touch.id, touch])),
    };
    setState({ busy: true, intention: null });
  }

  function finish(): void {
    running = null;
    setState({ busy: false, intention: null });
  }

  function cancel(): void {
    if (running?.moved) running.gesture.cancel();
    finish();
  }

  function addPointAt(pixel: Pixel): void {
    const state = getState();
    if (state.appearance.ui === 'full' && !handleAt(stageOf(state), pixel, FINGER.reach)) addPoint(pixel);
  }

  function down(event: PointerEvent): void {
    // A second finger turns a pan into a pinch, and is otherwise left alone.
    if (event.button !== 0 || (running && running.kind !== 'pan')) return;
    corner = plane.getBoundingClientRect();
    byFinger = event.pointerType === 'touch';
    const touch = touchOf(event);
    const { reach, slip } = byFinger ? FINGER : MOUSE;
    const [other] = running?.touches.values() ?? [];
    const held = handleAt(stageOf(getState()), touch, reach);
    if (other && other.id !== touch.id) run('pinch', pinchPlane(other, touch), [other, touch], 0);
    else if (held) run('drag', dragPoint(held.index, held.at, touch), [touch], slip);
    else run('pan', panPlane(touch, reach), [touch], slip);
    plane.setPointerCapture(event.pointerId);
  }

  function move(event: PointerEvent): void {
    if (!running?.touches.has(event.pointerId)) return;
    event.stopPropagation();
    const touch = touchOf(event);
    running.touches.set(touch.id, touch);
    running.moved ||= pixelsBetween(running.start, touch) > running.slip;
    const { gesture, moved, kind } = running;
    // Each finger of a pinch reports a move of its own in the same frame.
    if (kind === 'pinch') gesture.move(touch);
    else if (moved) paintAfter(() => gesture.move(touch));
  }

  function up(event: PointerEvent): void {
    if (!running?.touches.delete(event.pointerId)) return;
    const { gesture, moved, touches, kind } = running;
    const [remaining] = touches.values();
    if (remaining) return run('pan', panPlane(remaining, 0), [remaining], 0);
    finish();
    if (moved) return;
    const touch = touchOf(event);
    gesture.tap?.(touch);
    // Browsers do not all report a double tap as a double click.
    if (!byFinger || kind !== 'pan') return;
    const again =
      lastTap &&
      event.timeStamp - lastTap.time < DOUBLE_TAP_MILLISECONDS &&
      pixelsBetween(lastTap.at, touch) < FINGER.reach;
    lastTap = again ? null : { at: touch, time: event.timeStamp };
    if (again) addPointAt(touch);
  }

  function escape(event: KeyboardEvent): void {
    if (!running || event.key !== 'Escape') return;
    event.preventDefault();
    cancel();
  }

  plane.addEventListener('pointerdown', down, { signal });
  // A gesture's moves are taken at the window and go no further, so that React's listeners do not run for them.
  addEventListener('pointermove', move, { signal, capture: true });
  addEventListener('mousemove', (event) => running && event.stopPropagation(), { signal, capture: true });
  plane.addEventListener('pointerup', up, { signal });
  plane.addEventListener('pointercancel', (event) => running?.touches.has(event.pointerId) && cancel(), {
    signal,
  });
  plane.addEventListener(
    'lostpointercapture',
    (event) => event.target === plane && running?.touches.has(event.pointerId) && finish(),
    { signal },
  );
  plane.addEventListener('dblclick', (event) => byFinger || addPointAt(pixelOf(event)), { signal });
  addEventListener('keydown', escape, { signal, capture: true });
}
