import type { Complex } from '../complex/value';
import type { Condition, Formula } from '../formula/formula';
import type { Fact } from '../messages/fact';

/** An end of a curve. A left-out end is drawn as an open circle. */
export interface End {
  readonly at: Complex;
  readonly included: boolean;
}

/** A curve that is known exactly. A `direction` has modulus 1; an arc runs anticlockwise. */
export type Curve =
  | { readonly kind: 'circle'; readonly center: Complex; readonly radius: number }
  | { readonly kind: 'line'; readonly through: Complex; readonly direction: Complex }
  | { readonly kind: 'halfLine'; readonly from: End; readonly direction: Complex }
  | { readonly kind: 'segment'; readonly from: End; readonly to: End }
  | {
      readonly kind: 'arc';
      readonly center: Complex;
      readonly radius: number;
      readonly from: End;
      readonly to: End;
    };

/** A locus, or a piece of a region's boundary. A piece that is not `included` is drawn dashed. */
export interface Piece {
  readonly curve: Curve;
  readonly included: boolean;
}

/** A multiple of the powers `x` and `y` of the real and the imaginary part. */
export interface CurveTerm {
  readonly coefficient: number;
  readonly x: number;
  readonly y: number;
}

export interface GeneralSolution {
  /** Each is `base` plus any whole multiple of `period`. */
  readonly families: readonly { readonly base: Complex; readonly period: Complex }[];
  /** Each as an equation, in the whole number `counter`. */
  readonly texts: readonly string[];
  readonly counter: string;
}

/** The solutions of a relation, or their image under a function. */
export interface Locus {
  /** The relation that was solved. For an image, the relation of the original. */
  readonly condition: Condition;
  /** For an image that no condition describes: the function to apply to the solutions of `condition`. */
  readonly mapping?: Formula;
  /** With `mapping`: the curves of the original, if they were recognised. */
  readonly original?: readonly Piece[] | null;
  /** For a curve that has no name: a polynomial that is 0 at each of its points that was tried. */
  readonly liesOn?: readonly CurveTerm[];
  readonly extent: 'empty' | 'points' | 'curve' | 'region' | 'plane' | 'unknown';
  /** All of the curve or boundary when it was recognised; null when it has to be traced. */
  readonly pieces: readonly Piece[] | null;
  /** Isolated solutions, already mapped for an image; a multiple root stands once for each time that it counts. */
  readonly points: readonly Complex[];
  /** Points that are left out of a curve. */
  readonly holes: readonly Complex[];
  /** The two points whose distances from z define it, as for a bisector or an ellipse. */
  readonly anchors?: readonly Complex[];
  /** It is the image of a locus in z, so its equation is in u and v. */
  readonly isInW?: boolean;
  /** Every solution, where they repeat without end. `points` then holds those near 0. */
  readonly general?: GeneralSolution;
  /** It is an earlier answer with the present condition, which is enough to trace it. Only a pending row has one. */
  readonly isCarriedOver?: true;
  /** What the reader must know about the answer, such as where solutions were searched for. */
  readonly remarks: readonly Fact[];
  /** False unless it is known that no solution is missing. */
  readonly complete: boolean;
}

/** Whether the solutions are known to be finitely many, so that they serve as a list. */
export function isPointSet({ extent }: Locus): boolean {
  return extent === 'points' || extent === 'empty';
}

export function hasRemark({ remarks }: Locus, code: Fact['code']): boolean {
  return remarks.some((remark) => remark.code === code);
}

/** What one method of solving finds of a locus. */
export type Answer = Pick<Locus, 'extent' | 'pieces' | 'points' | 'holes'> & {
  readonly remarks?: readonly Fact[];
  /** Solutions may be missing, and a remark says why. */
  readonly isPartial?: boolean;
};
