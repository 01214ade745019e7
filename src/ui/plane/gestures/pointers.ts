// Turns the pointer events of a pane into gestures, one at a time.
import { handleAt } from '../../../scene/placing/hits';
import { setBusy } from '../../../state/editing/history';
import { paintAfter } from '../../../state/view/frames';
import { pixelsBetween } from '../../../view/placement';
import type { Pixel } from '../../../view/shapes';
import { dragPoint } from './drag';
import type { Gesture, Pane, Touch } from './gesture';
import { panPane } from './pan';
import { pinchPane } from './pinch';

const DOUBLE_TAP_MILLISECONDS = 400;

/** In pixels: how far a pointer reaches, and how far it may slip and still tap. */
export const MOUSE = { reach: 15, slip: 2 };
const FINGER = { reach: 24, slip: 6 };

interface Running {
  readonly kind: 'drag' | 'pan' | 'pinch';
  readonly gesture: Gesture;
  readonly touches: Map<number, Touch>;
  readonly start: Pixel;
  readonly slip: number;
  moved: boolean;
}

export function listenToPointers(element: HTMLElement, pane: Pane, signal: AbortSignal): void {
  let running: Running | null = null;
  let corner = element.getBoundingClientRect();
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
    setBusy(true);
  }

  function finish(): void {
    running = null;
    setBusy(false);
  }

  function cancel(): void {
    if (running?.moved) running.gesture.cancel();
    finish();
  }

  function handleNear(pixel: Pixel, reach: number): ReturnType<typeof handleAt> {
    const stage = pane.stage();
    return stage && handleAt(stage, pixel, reach);
  }

  function doubleTap(pixel: Pixel): void {
    if (!handleNear(pixel, FINGER.reach)) pane.doubleTap?.(pixel);
  }

  function down(event: PointerEvent): void {
    // A second finger turns a pan into a pinch, and is otherwise left alone.
    if (event.button !== 0 || (running && running.kind !== 'pan')) return;
    corner = element.getBoundingClientRect();
    byFinger = event.pointerType === 'touch';
    const touch = touchOf(event);
    const { reach, slip } = byFinger ? FINGER : MOUSE;
    const [other] = running?.touches.values() ?? [];
    const held = handleNear(touch, reach);
    if (other && other.id !== touch.id) run('pinch', pinchPane(pane, other, touch), [other, touch], 0);
    else if (held) run('drag', dragPoint(pane, held.index, held.at, touch), [touch], slip);
    else run('pan', panPane(pane, touch, reach), [touch], slip);
    element.setPointerCapture(event.pointerId);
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
    if (remaining) return run('pan', panPane(pane, remaining, 0), [remaining], 0);
    finish();
    if (moved) return;
    const touch = touchOf(event);
    if (pane.takeTap?.(touch, (byFinger ? FINGER : MOUSE).reach)) return;
    gesture.tap?.(touch);
    // Browsers do not all report a double tap as a double click.
    if (!byFinger || kind !== 'pan') return;
    const again =
      lastTap &&
      event.timeStamp - lastTap.time < DOUBLE_TAP_MILLISECONDS &&
      pixelsBetween(lastTap.at, touch) < FINGER.reach;
    lastTap = again ? null : { at: touch, time: event.timeStamp };
    if (again) doubleTap(touch);
  }

  function escape(event: KeyboardEvent): void {
    if (!running || event.key !== 'Escape') return;
    event.preventDefault();
    cancel();
  }

  element.addEventListener('pointerdown', down, { signal });
  // A gesture's moves are taken at the window and go no further, so that React's listeners do not run for them.
  addEventListener('pointermove', move, { signal, capture: true });
  for (const type of ['mousemove', 'selectionchange'])
    addEventListener(type, (event) => running && event.stopPropagation(), { signal, capture: true });
  element.addEventListener('pointerup', up, { signal });
  element.addEventListener('pointercancel', (event) => running?.touches.has(event.pointerId) && cancel(), {
    signal,
  });
  element.addEventListener(
    'lostpointercapture',
    (event) => event.target === element && running?.touches.has(event.pointerId) && finish(),
    { signal },
  );
  element.addEventListener('dblclick', (event) => byFinger || doubleTap(pixelOf(event)), { signal });
  addEventListener('keydown', escape, { signal, capture: true });
  signal.addEventListener('abort', () => running && finish());
}
