import type { DotsShape } from '../view/shapes';
import type { Context2d } from './geometry';

/** From this many small dots on, it is quicker to set their pixels than to ask the canvas for each. */
export const POINT_CLOUD = 4000;

let scratch: { readonly context: OffscreenCanvasRenderingContext2D; readonly image: ImageData } | undefined;

/** Paints many small square dots in a colour written `#rrggbb`, over the whole of a scaled context. */
export function paintPointCloud(context: Context2d, { points, radius }: DotsShape, colour: string): void {
  const { width, height } = context.canvas;
  const { a: across, d: down } = context.getTransform();
  if (scratch?.image.width !== width || scratch.image.height !== height)
    scratch = {
      context: new OffscreenCanvas(width, height).getContext('2d')!,
      image: new ImageData(width, height),
    };
  const pixels = new Uint32Array(scratch.image.data.buffer).fill(0);
  const bytes = Uint8Array.from([1, 3, 5], (at) => parseInt(colour.slice(at, at + 2), 16));
  const ink = new Uint32Array(Uint8Array.of(...bytes, 255).buffer)[0]!;
  const side = Math.max(1, Math.round(2 * radius * across));
  for (let k = 0; k < points.length; k += 2) {
    const left = Math.round(points[k]! * across - side / 2);
    const top = Math.round(points[k + 1]! * down - side / 2);
    for (let y = Math.max(0, top); y < Math.min(height, top + side); y++)
      for (let x = Math.max(0, left); x < Math.min(width, left + side); x++) pixels[y * width + x] = ink;
  }
  scratch.context.putImageData(scratch.image, 0, 0);
  context.drawImage(scratch.context.canvas, 0, 0, width / across, height / down);
}
