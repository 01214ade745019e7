import { paintPicture } from '../../paint/canvas';
import type { Palette } from '../../paint/palette';
import type { Shape } from '../../view/shapes';
import { withChanges, type Content, type Order, type Report } from './orders';

interface Surface {
  readonly canvas: OffscreenCanvas;
  /** Firefox gives it only once. */
  context?: OffscreenCanvasRenderingContext2D;
  isPainted?: boolean;
  /** Those of its last picture. */
  shapes?: readonly Shape[];
  palette?: Palette;
}

const surfaces = new Map<number, Surface>();
const due = new Map<number, () => void>();
const report = (news: Report): void => postMessage(news);
// A message to itself comes after the orders that wait, so of several pictures only the last is painted.
const { port1, port2 } = new MessageChannel();

port1.onmessage = () => {
  for (const [id, paint] of due) {
    const surface = surfaces.get(id)!;
    paint();
    if (!surface.isPainted) report({ kind: 'painted', id });
    surface.isPainted = true;
  }
  due.clear();
};

function paintTexts(
  context: OffscreenCanvasRenderingContext2D,
  content: Content & { kind: 'texts' },
  density: number,
): void {
  const { canvas } = context;
  const size = { width: Math.round(content.width * density), height: Math.round(content.height * density) };
  if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
  context.clearRect(0, 0, size.width, size.height);
  context.setTransform(density, 0, 0, density, 0, 0);
  for (const { text, at, room = Infinity, style } of content.texts) {
    Object.assign(context, style);
    const {
      fontBoundingBoxAscent: ascent,
      fontBoundingBoxDescent: descent,
      width,
    } = context.measureText(text);
    if (width > room) continue;
    context.fillText(text, at.x, Math.round((at.y + (ascent - descent) / 2) * density) / density);
  }
  context.resetTransform();
}

function painting(surface: Surface, content: Content, density: number): () => void {
  const context = (surface.context ??= surface.canvas.getContext('2d', { alpha: content.kind === 'texts' })!);
  if (content.kind === 'texts') return () => paintTexts(context, content, density);
  const { width, height, changes, palette = surface.palette! } = content;
  const shapes = withChanges(surface.shapes ?? [], changes);
  Object.assign(surface, { shapes, palette });
  return () => paintPicture(context, { width, height, shapes }, palette, density);
}

function take(order: Order): void {
  const { id } = order;
  if (order.kind === 'open') surfaces.set(id, { canvas: order.canvas });
  else if (order.kind === 'close') for (const kept of [surfaces, due]) kept.delete(id);
  else {
    if (due.size === 0) port2.postMessage(null);
    due.set(id, painting(surfaces.get(id)!, order.content, order.density));
  }
}

addEventListener('message', ({ data }: MessageEvent<Order[]>) => data.forEach(take));

// Some browsers give a worker no canvas, or one that cannot write.
if (typeof OffscreenCanvas === 'function' && new OffscreenCanvas(1, 1).getContext('2d')?.fillText)
  report({ kind: 'ready' });
