import type { Frame } from '../view/frame';
import type { Colour, Ink, Pixel, Shape } from '../view/shapes';
import type { Sheet } from '../worksheet/sheet';
import type { Settings } from './settings';

/** Everything that a layer may draw from. */
export interface Stage {
  readonly sheet: Sheet;
  readonly frame: Frame;
  readonly settings: Settings;
  /** The colour of each row, or null where the row is not drawn. */
  readonly colours: readonly (Colour | null)[];
  /** The index of the row whose construction and overflow map are shown; never a concealed one. */
  readonly selected: number | null;
  /** Multiplies line widths and type sizes: 1 at a desk, more at a projector. */
  readonly weight: number;
  readonly dark: boolean;
  /** Whether a crowd may be drawn with less detail. */
  readonly thinning: boolean;
}

export interface Spot {
  readonly anchor: Pixel;
  /** The side of the anchor to stand on, in radians anticlockwise from the right. */
  readonly towards: number;
}

/** Text that belongs near a point. It is moved, or left out, so that it covers no other. */
export interface Label extends Spot {
  /** Where else it may stand; by default, on any side of its anchor. */
  readonly elsewhere?: readonly Spot[];
  readonly text: string;
  readonly ink: Ink;
  readonly face: 'name' | 'plain';
  /** Multiplies the size of its face. */
  readonly scale?: number;
  /** It is left out rather than set over a line. */
  readonly isMinor?: boolean;
}

/** The shapes and labels that layers add to. Labels are placed in order, so earlier ones get the better places. */
export interface Drawing {
  /** Painted below the grid. */
  readonly ground: Shape[];
  readonly shapes: Shape[];
  readonly labels: Label[];
}

export type Layer = (stage: Stage, drawing: Drawing) => void;

export function emptyDrawing(): Drawing {
  return { ground: [], shapes: [], labels: [] };
}
