/** CSS pixels from the top left corner of the plane. */
export interface Pixel {
  readonly x: number;
  readonly y: number;
}

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** The colours of rows, in the order in which they are handed out. */
export const COLOURS = ['blue', 'orange', 'green', 'purple', 'red', 'teal', 'brown', 'grey'] as const;
export type Colour = (typeof COLOURS)[number];

/** A colour by its role. The painter looks it up in the palette of the theme. */
export type Ink = Colour | 'paper' | 'text' | 'muted' | 'axis' | 'grid' | 'faintGrid' | 'warning';

export interface Stroke {
  readonly ink: Ink;
  readonly width: number;
  readonly dash?: 'dashed' | 'dotted';
  readonly opacity?: number;
}

export interface Fill {
  readonly ink: Ink;
  readonly opacity: number;
  /** Adds hatching to a path, at this angle in degrees, so that overlapping regions can be told apart. */
  readonly hatch?: number;
}

/** Polylines, each as x₀, y₀, x₁, y₁, …. A fill follows the even-odd rule. */
export interface PathShape {
  readonly kind: 'path';
  readonly runs: readonly ArrayLike<number>[];
  readonly closed?: boolean;
  readonly stroke?: Stroke;
  readonly fill?: Fill;
}

/** From `start` through `sweep` radians, anticlockwise as seen. A fill makes it a sector. */
export interface ArcShape {
  readonly kind: 'arc';
  readonly center: Pixel;
  readonly radius: number;
  readonly start: number;
  readonly sweep: number;
  readonly stroke?: Stroke;
  readonly fill?: Fill;
}

export interface ArrowShape {
  readonly kind: 'arrow';
  readonly from: Pixel;
  readonly to: Pixel;
  readonly stroke: Stroke;
}

export interface DotsShape {
  readonly kind: 'dots';
  /** x₀, y₀, x₁, y₁, … */
  readonly points: ArrayLike<number>;
  readonly radius: number;
  readonly ink: Ink;
  readonly hollow?: boolean;
}

/** One line of text, centred vertically on `at` and set by `runsOf`. A `name` is mathematics, in italics. */
export interface TextShape {
  readonly kind: 'text';
  readonly at: Pixel;
  readonly text: string;
  readonly ink: Ink;
  readonly size: number;
  readonly face: 'name' | 'plain';
  readonly align: 'left' | 'center' | 'right';
  /** An outline in the colour of the paper, which keeps the text readable over lines. */
  readonly halo?: boolean;
}

/** RGBA pixels, row by row, stretched over a box. */
export interface RasterShape {
  readonly kind: 'raster';
  readonly pixels: Uint8ClampedArray<ArrayBuffer>;
  readonly columns: number;
  readonly rows: number;
  readonly box: Box;
}

/** Coordinates are clipped to near the plane already, since canvas and SVG hold only float32. */
export type Shape = PathShape | ArcShape | ArrowShape | DotsShape | TextShape | RasterShape;

/** Shapes in the order in which they are painted. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
}

/** A part of a figure, with its top left corner measured from the figure's. */
export interface PlacedPicture extends Picture, Pixel {}
