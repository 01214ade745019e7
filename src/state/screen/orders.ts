// What the page and the painting worker tell each other. A shape that the last picture had is not sent again.
import type { Palette } from '../../paint/palette';
import type { Shape } from '../../view/shapes';

/** A number is the place of a shape in the last picture. */
export type Change = Shape | number;

export type Order = { readonly id: number } & (
  | { readonly kind: 'open'; readonly canvas: OffscreenCanvas }
  | { readonly kind: 'close' }
  | {
      readonly kind: 'paint';
      readonly width: number;
      readonly height: number;
      readonly density: number;
      /** Absent while it stays the same. */
      readonly palette?: Palette;
      readonly changes: readonly Change[];
    }
);

export type Report = { readonly kind: 'ready' } | { readonly kind: 'painted'; readonly id: number };

function isSame(a: Shape | undefined, b: Shape): boolean {
  if (a?.kind !== 'raster' || b.kind !== 'raster') return a === b;
  return a.pixels === b.pixels && JSON.stringify(a.box) === JSON.stringify(b.box);
}

export function changesSince(before: readonly Shape[], shapes: readonly Shape[]): Change[] {
  return shapes.map((shape, k) => (isSame(before[k], shape) ? k : shape));
}

export function withChanges(before: readonly Shape[], changes: readonly Change[]): Shape[] {
  return changes.map((change) => (typeof change === 'number' ? before[change]! : change));
}
