import type { Arithmetic } from '../complex/arithmetic';
import type { Complex } from '../complex/value';
import type { Node } from '../language/tree';
import type { Evaluator } from './evaluation/evaluator';
import type { Condition, Formula } from './formula';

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

/** The solutions of a relation, or their image under a function. */
export interface Locus {
  /** The relation that was solved. For an image, the relation of the original. */
  readonly condition: Condition;
  /** For an image that no condition describes: the function to apply to the solutions of `condition`. */
  readonly mapping?: Formula;
  readonly extent: 'empty' | 'points' | 'curve' | 'region' | 'plane' | 'unknown';
  /** All of the curve or boundary when it was recognised; null when it has to be traced. */
  readonly pieces: readonly Piece[] | null;
  /** Isolated solutions, already mapped for an image; a multiple root stands once for each time that it counts. */
  readonly points: readonly Complex[];
  /** Points that are left out of a curve. */
  readonly holes: readonly Complex[];
  /** The two points whose distances from z define it, as for a bisector or an ellipse. */
  readonly anchors?: readonly Complex[];
  /** What the reader must know about the answer, such as where solutions were searched for. */
  readonly remark?: string;
}

/** A line that is a relation, or an expression in a named locus. */
export interface Question {
  readonly tree: Node;
  readonly hasUnknown: boolean;
  /** The keys of the loci that the line names. */
  readonly loci: readonly string[];
}

/** Solves relations. The page loads it when a worksheet first holds one. */
export interface Solver {
  answer(question: Question, evaluator: Evaluator): Locus;
  /** `spend` takes a count of operations, and throws when the worksheet's budget is used up. */
  solve(condition: Condition, spend: (operations: number) => void): Locus;
  image(locus: Locus, mapping: Formula, spend: (operations: number) => void): Locus;
  satisfies(condition: Condition, z: Complex, arithmetic: Arithmetic): boolean;
  /** The point of the locus that is nearest to z, or null when it has none. */
  nearest(locus: Locus, z: Complex, spend?: (operations: number) => void): Complex | null;
}
