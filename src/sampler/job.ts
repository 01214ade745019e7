import type { ArithmeticName, Quantity } from '../complex/arithmetic';
import type { Complex } from '../complex/value';
import type { Condition, Formula } from '../formula/formula';
import type { Piece } from '../solver/locus';
import type { Frame } from '../view/frame';

export type Bands = 'none' | 'magnitude' | 'phase' | 'both';

/** `safe` survives colour blindness. */
export type Hues = 'rainbow' | 'safe';

export interface ColouringJob {
  readonly kind: 'colouring';
  readonly frame: Frame;
  readonly formula: Formula;
  readonly arithmetic: ArithmeticName;
  readonly bands: Bands;
  readonly hues: Hues;
  readonly dark: boolean;
}

export interface OverflowJob {
  readonly kind: 'overflow';
  readonly frame: Frame;
  /** One for each value of the row. */
  readonly formulas: readonly Formula[];
  readonly arithmetic: ArithmeticName;
  readonly dark: boolean;
}

export interface LocusJob {
  readonly kind: 'locus';
  readonly frame: Frame;
  readonly condition: Condition;
  readonly boundary: boolean;
  readonly area: boolean;
}

/** The lines of a grid that are in view. Further ones would follow at each `step`; with 0 there are none. */
export type Grid = { readonly step: number } & (
  | ({ readonly kind: 'square' } & Readonly<Record<'reals' | 'imaginaries', readonly number[]>> &
      Readonly<Record<'left' | 'right' | 'bottom' | 'top', number>>)
  | ({ readonly kind: 'polar' } & Readonly<Record<'radii' | 'rays', readonly number[]>> &
      Readonly<Record<'nearest' | 'farthest', number>>)
);

/** The first or the second family of a grid's lines, with those beyond the view that its image needs. */
export interface GridFamily {
  readonly kind: 'family';
  readonly grid: Grid;
  readonly family: number;
}

/** The images of curves under each of some functions. A condition is traced first, over the whole plane. */
export interface ImageJob {
  readonly kind: 'image';
  readonly frame: Frame;
  readonly source: readonly Piece[] | GridFamily | Condition;
  readonly mappings: readonly Formula[];
  /** A region to shade under the first function, with the middle and the size of its boundary if they are known. */
  readonly region?: { readonly condition: Condition; readonly center?: Complex; readonly size?: number };
  readonly arithmetic: ArithmeticName;
}

/** Something to sample. It is plain data, so it can be compared and sent to a worker. */
export type Job = ColouringJob | OverflowJob | LocusJob | ImageJob;

/** A polyline in pixels, as x₀, y₀, x₁, y₁, …. */
export type Run = ArrayLike<number>;

export interface Raster {
  readonly kind: 'raster';
  readonly pixels: Uint8ClampedArray<ArrayBuffer>;
  readonly columns: number;
  readonly rows: number;
  /** The side of one of its pixels on the plane, in CSS pixels. */
  readonly step: number;
}

/** Why a tracing is not the whole truth: detail below the mesh, the limits of doubles, or too much work. */
export type Doubt = 'detail' | 'range' | 'rounding' | 'cost';

export interface Tracing {
  readonly kind: 'tracing';
  readonly solid: readonly Run[];
  readonly dashed: readonly Run[];
  /** Rings that enclose a region by the even-odd rule. */
  readonly area: readonly Run[];
  /** Rings around the places that are too fine to draw. */
  readonly unresolved: readonly Run[];
  readonly doubt: Doubt | null;
}

export type Field = Raster | Tracing;

export type Quality = 'coarse' | 'fine';

/** A computation that pauses often, so that whoever runs it can turn to something else or drop it. */
export type Work<Result> = Generator<void, Result, void>;

export interface Sample {
  readonly field: Field;
  /** The frame that the field was sampled for, which may be an earlier one. */
  readonly frame: Frame;
  /** False while a better answer to the job is on its way. */
  readonly final: boolean;
}

/** The best answer so far. `key` names what is drawn, so that an answer can stand in for its successor. */
export type Sampler = (key: string, job: Job) => Sample | null;

export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** All that is computed from a number. A value of a row holds more, such as its exact forms. */
const QUANTITY_KEYS = ['re', 'im', 'reError', 'imError', 'degrees'] satisfies (keyof Quantity)[];

/** Structural equality of plain data, in which NaN equals NaN and −0 differs from 0. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if ('re' in a && typeof a.re === 'number')
    return QUANTITY_KEYS.every((key) => Object.is(Reflect.get(a, key), Reflect.get(b, key)));
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => isSameData(Reflect.get(a, key), Reflect.get(b, key)))
  );
}
