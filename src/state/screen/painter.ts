// Lays a second canvas over a pane for the length of a gesture, and has a worker paint on it.
import type { Palette } from '../../paint/palette';
import type { Picture, Shape } from '../../view/shapes';
import { halosIn, type Places, type Radii } from './halos';
import { changesSince, type Order, type Report } from './orders';
import './painter.css';

// oxlint-disable-next-line import/default -- the bundler supplies this export
import Worker from './worker?worker&inline';

export interface Painter {
  /** False where the worker cannot do it. */
  paintOver(canvas: HTMLCanvasElement, picture: Picture, palette: Palette): boolean;
  uncover(canvas: HTMLCanvasElement): void;
}

interface Cover {
  readonly id: number;
  readonly element: HTMLCanvasElement;
  readonly pane: Element;
  readonly radii: Radii;
  /** Whether the worker has painted on it. */
  isPainted: boolean;
  shapes: readonly Shape[];
  palette?: Palette;
}

export function startPainter(handles: Places): Painter | undefined {
  // With forced colours a canvas is blended with what lies under it, so two would show both pictures.
  const forcedColours = matchMedia('(forced-colors: active)');
  const covers = new Map<HTMLCanvasElement, Cover>();
  let lastId = 0;
  let isReady = false;
  let worker: Worker;
  try {
    worker = new Worker();
  } catch {
    return undefined;
  }
  const send = (order: Order, transfer: Transferable[] = []): void => worker.postMessage(order, transfer);

  function uncover(canvas: HTMLCanvasElement): void {
    const cover = covers.get(canvas);
    if (!cover) return;
    covers.delete(canvas);
    cover.element.remove();
    cover.pane.removeAttribute('data-covered');
    send({ kind: 'close', id: cover.id });
  }

  /** A new canvas is clear until its first picture, where a kept one would show the last gesture's. */
  function coverOf(canvas: HTMLCanvasElement): Cover {
    // A pane that was closed in mid-motion never came to rest.
    for (const other of covers.keys()) if (!other.isConnected) uncover(other);
    const element = Object.assign(document.createElement('canvas'), {
      className: 'cover',
      ariaHidden: 'true',
    });
    const cover = {
      id: ++lastId,
      element,
      pane: canvas.parentElement!,
      radii: {},
      isPainted: false,
      shapes: [],
    };
    const offscreen = element.transferControlToOffscreen();
    send({ kind: 'open', id: cover.id, canvas: offscreen }, [offscreen]);
    canvas.after(element);
    covers.set(canvas, cover);
    return cover;
  }

  worker.onmessage = ({ data }: MessageEvent<Report>) => {
    if (data.kind === 'ready') isReady = true;
    else for (const cover of covers.values()) cover.isPainted ||= cover.id === data.id;
  };
  worker.onerror = (event) => {
    event.preventDefault();
    isReady = false;
  };
  return {
    paintOver(canvas, picture, palette) {
      if (!isReady || forcedColours.matches) return false;
      const cover = covers.get(canvas) ?? coverOf(canvas);
      if (cover.isPainted) cover.pane.toggleAttribute('data-covered', true);
      const { width, height } = picture;
      const shapes = picture.shapes.concat(halosIn(cover.pane, handles, cover.radii));
      send({
        kind: 'paint',
        id: cover.id,
        width,
        height,
        density: devicePixelRatio,
        palette: palette === cover.palette ? undefined : palette,
        changes: changesSince(cover.shapes, shapes),
      });
      Object.assign(cover, { shapes, palette });
      return true;
    },
    uncover,
  };
}
