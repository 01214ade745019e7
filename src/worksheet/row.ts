// A worksheet's rows. They are plain data, so a worker can make them.
import type { Quantity } from '../complex/arithmetic';
import type { Scientific } from '../complex/scientific';
import type { Complex } from '../complex/value';
import type { Formula } from '../formula/formula';
import type { Figure as FigureOf } from '../functions/definition';
import type { BinaryName, UnaryName } from '../functions/table';
import type { Hint, Mistake } from '../language/mistake';
import type { Notation } from '../language/notation';
import type { Measurement } from '../measurement/model';
import type { Truth } from '../measurement/verdict';
import type { Fact } from '../messages/fact';
import type { Locus } from '../solver/locus';
import type { Measure } from '../solver/measures/measure';
import type { Finding } from './calculus/finding';
import type { Slot } from './uncertainty/dragging';

/** True forms, as worksheet text that reads back. `value` is a + bi; the others are real. */
export interface Forms {
  readonly value?: string;
  readonly re?: string;
  readonly im?: string;
  readonly abs?: string;
  readonly arg?: string;
}

/** A true value that may lie outside the range of doubles. */
export interface TrueValue {
  readonly re: Scientific;
  readonly im: Scientific;
  readonly abs: Scientific;
  readonly arg: number;
  readonly forms: Forms;
}

/** One number of a row. Whatever its kind, `re` and `im` are the doubles at which it is drawn. */
export type Value = Quantity & {
  /** Its ±, where it comes from a measurement. */
  readonly measurement?: Measurement;
} &
  /** The result of an arithmetic that takes doubles as they are. */
  (
    | { readonly kind: 'doubles' }
    /** A mathematical result, with bounds of the rounding error in its parts. */
    | { readonly kind: 'estimate'; readonly reError: number; readonly imError: number }
    /** The true value, with its parts, modulus and argument rounded. Only the second pass makes this and the next. */
    | { readonly kind: 'exact'; readonly abs: number; readonly arg: number; readonly forms: Forms }
    /** What the doubles gave after an overflow, an underflow or a pole, where the true value is another. */
    | { readonly kind: 'lost'; readonly truth: TrueValue }
  );

/** A plain number, which can be dragged. `on` names the locus that it is attached to. */
export interface Point {
  readonly kind: 'point';
  readonly notation: Notation;
  readonly on?: string;
  /** Where the numbers of a measured point are written. */
  readonly slots?: readonly Slot[];
}

export interface Slider {
  readonly kind: 'slider';
  readonly min: number;
  readonly max: number;
  readonly step?: number;
}

/** The last operation of a row with one value, from which its construction is drawn. */
export interface Operation {
  readonly kind: 'operation';
  /** `inverse` is 1/z or z^-1, with z as its one operand. */
  readonly op: UnaryName | BinaryName | 'inverse';
  readonly operands: readonly Complex[];
}

/** A figure in unknowns has `others`, at the further solutions. */
export type Figure = FigureOf<Complex> & { readonly others?: readonly FigureOf<Complex>[] };

/** The distance from a point to a circle, along the line through the centre. The numbers are exact forms. */
export interface CentreLine extends Readonly<Record<'centre' | 'point' | 'radius' | 'distance', string>> {
  /** The place lies beyond the centre, before it, or on the point's side with the point within the circle. */
  readonly way: 'beyond' | 'before' | 'within';
}

/** Where a formula is least or greatest over a locus. */
export interface Extreme {
  readonly kind: 'extreme';
  readonly isGreatest: boolean;
  readonly outcome: 'attained' | 'approached' | 'unbounded';
  readonly points: readonly Value[];
  /** The places are infinitely many, and the one point is an example. */
  readonly isContinuum?: boolean;
  /** The unknown, or the two real ones that are the parts of a point. */
  readonly names?: readonly string[];
  /** The point from which the formula measures a distance or an angle. */
  readonly pivot?: Complex;
  readonly working?: CentreLine;
  /** The formula is an argument. */
  readonly isAngle?: boolean;
  /** The row's values are the points, and not the least or greatest value. */
  readonly givesPlace?: boolean;
}

/** What a row of values is on the plane. */
export type Role =
  | Point
  | Slider
  | Operation
  | Extreme
  | { readonly kind: 'figure'; readonly figure: Figure }
  | { readonly kind: 'plain' };

export interface Comparison {
  readonly op: '==' | '!=' | 'near' | '<' | '<=' | '>' | '>=';
  readonly left: Complex;
  readonly right: Complex;
  readonly tolerance?: number;
}

/** A condition that is solved together with others, or a declaration. One row of each system lists the solutions. */
export interface SystemAnswer {
  readonly kind: 'system';
  readonly summary: Fact;
  /** The unknowns, and each solution's value for each of them. */
  readonly names: readonly string[];
  readonly solutions: readonly (readonly Value[])[];
  readonly areReal?: boolean;
  /** The solutions as equations in whole numbers, where they repeat without end. */
  readonly general?: readonly string[];
  /** The unknown that each of the row's values is for. */
  readonly labels: readonly string[];
  /** The row's values are the roots in this letter, now that a known root has given the coefficients. */
  readonly rootsOf?: string;
  readonly complete?: boolean;
}

/** What a line comes to. */
export type Result =
  | { readonly kind: 'blank' }
  | { readonly kind: 'note' }
  | { readonly kind: 'error'; readonly error: Mistake }
  /** It waits for the second pass, and has no earlier answer to show. */
  | { readonly kind: 'unsolved' }
  | { readonly kind: 'value'; readonly isList: boolean; readonly role: Role }
  /** `comparison` is there for one comparison of two numbers. */
  | {
      readonly kind: 'truth';
      readonly truth: Truth;
      readonly comparison?: Comparison;
      /** In its place, where a side is measured. */
      readonly sides?: readonly [Value, Value];
    }
  /** `truth` says whether the point z, if there is one, satisfies the relation. */
  | { readonly kind: 'locus'; readonly locus: Locus; readonly truth?: Truth }
  | SystemAnswer
  /** `mapping` is there for a function of one argument that can be sampled. */
  | { readonly kind: 'function'; readonly mapping?: Formula };

/** What every row has. */
export interface RowBase {
  /** The line as written, trimmed. */
  readonly source: string;
  /** The line without its tags. */
  readonly body: string;
  /** The words of the `@tags` that end the line, which say how it is drawn. */
  readonly tags: readonly string[];
  readonly name: string | undefined;
  /** The names of the rows that it uses directly. */
  readonly uses: readonly string[];
  readonly hint: Hint | undefined;
  /** It was typed with decimals, or uses a row that was. Its results are then shown as decimals. */
  readonly hasDecimals: boolean;
  /** It holds a measurement, or uses one. Only `worksheet/uncertainty/` may compute with such a row. */
  readonly isMeasured?: boolean;
  readonly values: readonly Value[];
  /** The bits of `Monitor.flags`. */
  readonly flags: number;
  /** What the reader must know about the answer, such as where solutions were searched for. */
  readonly remarks: readonly Fact[];
  /** For each call that measures a locus, what it was computed from. */
  readonly measures?: readonly (Measure | undefined)[];
  /** What its derivatives, residues and integrals show and say besides their values. */
  readonly findings?: readonly Finding[];
  /** The second pass has still to give its answer. What it holds is the last one. */
  readonly pending: boolean;
  /** It holds this text's answer in doubles, which the second pass has still to make exact. */
  readonly rough: boolean;
}

/** One line, evaluated. A row that an edit does not touch keeps its identity. */
export type Row = RowBase & Result;

export function valueOf(z: Quantity | Value): Value {
  // A kernel may hand back its operand, whose true value is not the result's.
  if ('kind' in z && (z.kind === 'doubles' || z.kind === 'estimate')) return z;
  const { re, im, reError, imError = 0, degrees } = z;
  if (reError === undefined) return { kind: 'doubles', re, im };
  const estimate = { kind: 'estimate', re, im, reError, imError } as const;
  return degrees === undefined ? estimate : { ...estimate, degrees };
}

/** Whether the doubles point another way than the true value, as ∞ + ∞i points to 45° whatever overflowed. */
export function hasLostAngle(z: Value): boolean {
  if (z.kind !== 'lost' || !z.truth.abs.significand) return false;
  return (!z.re && !z.im) || !(Math.abs(Math.sin((Math.atan2(z.im, z.re) - z.truth.arg) / 2)) < 1e-9);
}

export function isListRow(row: Row | undefined): boolean {
  return row?.kind === 'value' ? row.isList : locusOf(row)?.extent === 'points';
}

/** Whether a row is a locus, or has still to be solved. */
export function isRelationRow(row: Row | undefined): boolean {
  return row?.kind === 'locus' || row?.kind === 'unsolved';
}

export function pointOf(row: Row | undefined): Point | undefined {
  return row?.kind === 'value' && row.role.kind === 'point' ? row.role : undefined;
}

export function sliderOf(row: Row | undefined): Slider | undefined {
  return row?.kind === 'value' && row.role.kind === 'slider' ? row.role : undefined;
}

export function operationOf(row: Row | undefined): Operation | undefined {
  return row?.kind === 'value' && row.role.kind === 'operation' ? row.role : undefined;
}

export function figureOf(row: Row | undefined): Figure | undefined {
  return row?.kind === 'value' && row.role.kind === 'figure' ? row.role.figure : undefined;
}

export function extremeOf(row: Row | undefined): Extreme | undefined {
  return row?.kind === 'value' && row.role.kind === 'extreme' ? row.role : undefined;
}

export function sweepOf(row: Row | undefined): Extract<Figure, { kind: 'sweep' }> | undefined {
  const figure = figureOf(row);
  return figure?.kind === 'sweep' ? figure : undefined;
}

export function comparisonOf(row: Row | undefined): Comparison | undefined {
  return row?.kind === 'truth' ? row.comparison : undefined;
}

export function truthOf(row: Row | undefined): Truth | undefined {
  return row?.kind === 'truth' || row?.kind === 'locus' ? row.truth : undefined;
}

export function locusOf(row: Row | undefined): Locus | undefined {
  return row?.kind === 'locus' ? row.locus : undefined;
}

export function mappingOf(row: Row | undefined): Formula | undefined {
  return row?.kind === 'function' ? row.mapping : undefined;
}

export function errorOf(row: Row | undefined): Mistake | undefined {
  return row?.kind === 'error' ? row.error : undefined;
}
