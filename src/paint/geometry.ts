// The measures that the painters share, so that an export looks like the screen.
import type { ArrowShape, Pixel, Stroke, TextShape } from '../view/shapes';

export type Context2d = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

export const FONTS: Readonly<Record<TextShape['face'], string>> = {
  name: "'STIX Two Text', Cambria, 'Times New Roman', 'Liberation Serif', serif",
  plain: "system-ui, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif",
};

export const HALO_WIDTH = 4;
export const HOLLOW_WIDTH = 2;
export const HATCH_SPACING = 10;
export const HATCH_OPACITY = 0.35;

export function dashesOf({ dash, width }: Stroke): number[] {
  if (!dash) return [];
  return dash === 'dashed' ? [3 * width + 3, 2 * width + 3] : [0.01, 2 * width + 2];
}

/** Where the shaft ends, and the two back corners of the head. A short arrow gets a smaller head. */
export function arrowHead({ from, to, stroke }: ArrowShape): { neck: Pixel; left: Pixel; right: Pixel } {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const length = Math.sqrt(dx * dx + dy * dy);
  const share = length > 0 ? Math.min(0.6, (5 + 3.4 * stroke.width) / length) : 0;
  const neck = { x: to.x - dx * share, y: to.y - dy * share };
  const half = share * 0.38;
  return {
    neck,
    left: { x: neck.x + dy * half, y: neck.y - dx * half },
    right: { x: neck.x - dy * half, y: neck.y + dx * half },
  };
}
