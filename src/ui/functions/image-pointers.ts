// The pointers of the second pane: one on an image drags it, one elsewhere pans, and two pinch.
import type { Frame } from '../../scene/frame';
import { handleAt } from '../../scene/hits';
import type { Pixel } from '../../scene/shapes';
import { pixelsBetween } from '../../scene/whereabouts';
import { IS_FRAMED } from '../../state/framing';
import { checkpoint } from '../../state/history';
import { select } from '../../state/operations';
import { setState } from '../../state/store';
import {
  currentImageStage,
  imageCamera,
  imageFrame,
  moveImage,
  zoomImage,
} from '../../state/functions/image-camera';
import { pullBack } from './pull-back';

const REACH = 22;
const SLIP = 3;
const PIXELS_TO_DOUBLE = 350;
const LINE_PIXELS = 30;

interface Gesture {
  /** Whether a second finger may turn it into a pinch. */
  readonly yields: boolean;
  move(pixels: readonly Pixel[]): void;
  end?(): void;
  cancel(): void;
}

function dragImage(index: number, handle: Pixel, grab: Pixel): Gesture {
  const moveTo = pullBack(index, 'drag');
  let moved = false;
  return {
    yields: false,
    move([pixel = grab]) {
      moved ||= pixelsBetween(grab, pixel) > SLIP;
      if (moved) moveTo({ x: handle.x + pixel.x - grab.x, y: handle.y + pixel.y - grab.y });
    },
    end: () => moved || select(index),
    cancel: checkpoint(),
  };
}

/** The middle of one or two pointers, and how far they are spread. */
function graspOf(pixels: readonly Pixel[]): Pixel & { spread: number } {
  const [a, b] = [pixels[0]!, pixels.at(-1)!];
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, spread: Math.max(1, pixelsBetween(a, b)) };
}

function moveCamera(frame: Frame, grabbed: readonly Pixel[]): Gesture {
  const from = graspOf(grabbed);
  const { view, fitting } = imageCamera.getState();
  return {
    yields: grabbed.length === 1,
    move(pixels) {
      const to = graspOf(pixels);
      moveImage(frame, from, to, to.spread / from.spread);
    },
    cancel: () => imageCamera.setState({ view, fitting }),
  };
}

export function listenToImage(pane: HTMLElement): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal, passive: false };
  const pointers = new Map<number, Pixel>();
  let gesture: Gesture | null = null;

  const pixelOf = ({ clientX, clientY }: MouseEvent): Pixel => {
    const box = pane.getBoundingClientRect();
    return { x: clientX - box.x, y: clientY - box.y };
  };

  function begin(next: Gesture | null): void {
    gesture = next;
    if (!next) pointers.clear();
    setState({ busy: next !== null, intention: null });
  }

  function down(event: PointerEvent): void {
    if (event.button !== 0 || gesture?.yields === false) return;
    const pixel = pixelOf(event);
    const stage = currentImageStage();
    const held = !gesture && stage && handleAt(stage, pixel, REACH);
    pointers.set(event.pointerId, pixel);
    begin(held ? dragImage(held.index, held.at, pixel) : moveCamera(imageFrame(), [...pointers.values()]));
    pane.setPointerCapture(event.pointerId);
  }

  function move(event: PointerEvent): void {
    if (!pointers.has(event.pointerId)) return;
    pointers.set(event.pointerId, pixelOf(event));
    gesture?.move([...pointers.values()]);
  }

  function up(event: PointerEvent): void {
    if (!pointers.delete(event.pointerId)) return;
    gesture?.end?.();
    begin(pointers.size > 0 ? moveCamera(imageFrame(), [...pointers.values()]) : null);
  }

  function cancel(event: PointerEvent | KeyboardEvent): void {
    if (!gesture || !('key' in event ? event.key === 'Escape' : pointers.has(event.pointerId))) return;
    event.preventDefault();
    gesture.cancel();
    begin(null);
  }

  // In a frame the plain wheel is the host's.
  function wheel(event: WheelEvent): void {
    if (IS_FRAMED && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const pixels = (event.deltaY || event.deltaX) * (event.deltaMode || event.shiftKey ? LINE_PIXELS : 1);
    zoomImage(2 ** Math.max(-100, Math.min(100, -pixels / PIXELS_TO_DOUBLE)), pixelOf(event));
  }

  pane.addEventListener('pointerdown', down, options);
  pane.addEventListener('pointermove', move, options);
  pane.addEventListener('pointerup', up, options);
  pane.addEventListener('pointercancel', cancel, options);
  pane.addEventListener('wheel', wheel, options);
  addEventListener('keydown', cancel, { ...options, capture: true });
  return () => {
    listening.abort();
    if (gesture) begin(null);
  };
}
