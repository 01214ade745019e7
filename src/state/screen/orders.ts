// What the page and the painting worker tell each other. A shape that the last picture had is not sent again.
import type { Palette } from '../../paint/palette';
import type { PathShape, Pixel, Shape } from '../../view/shapes';
import { packRuns, unpackRuns, type PackedRuns } from '../workers/runs';

/** A number is the place of a shape in the last picture. */
export type Change = Shape | number | (Omit<PathShape, 'runs'> & { readonly packed: PackedRuns });

/** A path with more runs than this is packed. */
const FEW_RUNS = 8;

/** A line of the page's own text, which starts at `at` and is centred on it in height. */
export interface Lettering {
  readonly text: string;
  readonly at: Pixel;
  /** A text that is wider than this is left out. */
  readonly room?: number;
  readonly style: Readonly<Record<'font' | 'fillStyle' | 'letterSpacing', string>>;
}

export type Content = { readonly width: number; readonly height: number } & (
  | {
      readonly kind: 'picture';
      /** Absent while it stays the same. */
      readonly palette?: Palette;
      readonly changes: readonly Change[];
    }
  | { readonly kind: 'texts'; readonly texts: readonly Lettering[] }
);

export type Order = { readonly id: number } & (
  | { readonly kind: 'open'; readonly canvas: OffscreenCanvas }
  | { readonly kind: 'close' }
  | { readonly kind: 'show'; readonly density: number; readonly content: Content }
);

export type Report = { readonly kind: 'ready' } | { readonly kind: 'painted'; readonly id: number };

/** A raster is placed anew in each picture, so it is known by its pixels. */
const identityOf = (shape: Shape): object => (shape.kind === 'raster' ? shape.pixels : shape);

function isSame(a: Shape | undefined, b: Shape): boolean {
  return a?.kind === 'raster' && b.kind === 'raster'
    ? JSON.stringify(a.box) === JSON.stringify(b.box)
    : a === b;
}

export function changesSince(before: readonly Shape[], shapes: readonly Shape[]): Change[] {
  const places = new Map<object, number>();
  before.forEach((shape, place) => places.set(identityOf(shape), place));
  return shapes.map((shape) => {
    const place = places.get(identityOf(shape));
    if (place !== undefined && isSame(before[place], shape)) return place;
    if (shape.kind !== 'path' || shape.runs.length <= FEW_RUNS) return shape;
    const { runs, ...rest } = shape;
    return { ...rest, packed: packRuns(runs) };
  });
}

export function withChanges(before: readonly Shape[], changes: readonly Change[]): Shape[] {
  return changes.map((change) => {
    if (typeof change === 'number') return before[change]!;
    if (!('packed' in change)) return change;
    const { packed, ...rest } = change;
    return { ...rest, runs: unpackRuns(packed) };
  });
}
