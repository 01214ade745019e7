import { paintPicture } from '../../paint/canvas';
import type { Palette } from '../../paint/palette';
import type { Picture } from '../../view/shapes';
import { withChanges, type Order, type Report } from './orders';

interface Scene {
  readonly picture: Picture;
  readonly palette: Palette;
  readonly density: number;
}

const contexts = new Map<number, OffscreenCanvasRenderingContext2D>();
const scenes = new Map<number, Scene>();
const outdated = new Set<number>();
const unpainted = new Set<number>();
const report = (news: Report): void => postMessage(news);
// A message to itself comes after the orders that wait, so of several pictures only the last is painted.
const { port1, port2 } = new MessageChannel();

port1.onmessage = () => {
  for (const id of outdated) {
    const { picture, palette, density } = scenes.get(id)!;
    paintPicture(contexts.get(id)!, picture, palette, density);
    if (unpainted.delete(id)) report({ kind: 'painted', id });
  }
  outdated.clear();
};

addEventListener('message', ({ data: order }: MessageEvent<Order>) => {
  const { id } = order;
  if (order.kind === 'open') {
    contexts.set(id, order.canvas.getContext('2d', { alpha: false })!);
    unpainted.add(id);
  } else if (order.kind === 'close') {
    for (const kept of [contexts, scenes, outdated, unpainted]) kept.delete(id);
  } else {
    const last = scenes.get(id);
    const { width, height, density, palette = last!.palette, changes } = order;
    const shapes = withChanges(last?.picture.shapes ?? [], changes);
    scenes.set(id, { picture: { width, height, shapes }, palette, density });
    if (outdated.size === 0) port2.postMessage(null);
    outdated.add(id);
  }
});

// Some browsers give a worker no canvas, or one that cannot write.
if (typeof OffscreenCanvas === 'function' && new OffscreenCanvas(1, 1).getContext('2d')?.fillText)
  report({ kind: 'ready' });
