// Canvases that lie over parts of the page for the length of a gesture, and the worker that paints on them.
import type { Content, Order, Report } from './orders';
import './covers.css';

// oxlint-disable-next-line import/default -- the bundler supplies this export
import Worker from './worker?worker&inline';

export interface Cover {
  readonly element: HTMLCanvasElement;
  /** Returns whether the cover now stands in for its host, which then has the attribute `data-covered`. */
  show(content: Content): boolean;
  remove(): void;
}

export interface Covers {
  /** False while the worker cannot paint. */
  isReady(): boolean;
  /** A new canvas is clear until its first picture, where a kept one would show the last gesture's. */
  open(host: Element): Cover;
}

export function startCovers(): Covers | undefined {
  // With forced colours a canvas is blended with what lies under it, so two would show both pictures.
  const forcedColours = matchMedia('(forced-colors: active)');
  const unpainted = new Set<number>();
  const orders: Order[] = [];
  let lastId = 0;
  let isReady = false;
  let worker: Worker;
  try {
    worker = new Worker();
  } catch {
    return undefined;
  }
  worker.onmessage = ({ data }: MessageEvent<Report>) => {
    if (data.kind === 'ready') isReady = true;
    else unpainted.delete(data.id);
  };
  worker.onerror = (event) => {
    event.preventDefault();
    isReady = false;
  };

  function flush(): void {
    const all = orders.splice(0);
    worker.postMessage(
      all,
      all.flatMap((order) => (order.kind === 'open' ? order.canvas : [])),
    );
  }

  /** The orders of one step go in one message. */
  function send(order: Order): void {
    if (orders.push(order) === 1) queueMicrotask(flush);
  }

  function open(host: Element): Cover {
    const id = ++lastId;
    const element = Object.assign(document.createElement('canvas'), {
      className: 'cover',
      ariaHidden: 'true',
    });
    let isCovering = false;
    unpainted.add(id);
    send({ kind: 'open', id, canvas: element.transferControlToOffscreen() });
    return {
      element,
      show(content) {
        send({ kind: 'show', id, density: devicePixelRatio, content });
        return (isCovering ||= !unpainted.has(id) && host.toggleAttribute('data-covered', true));
      },
      remove() {
        unpainted.delete(id);
        element.remove();
        host.removeAttribute('data-covered');
        send({ kind: 'close', id });
      },
    };
  }

  return { isReady: () => isReady && !forcedColours.matches, open };
}
