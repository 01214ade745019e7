import type { ArithmeticName, BinaryName, Quantity, UnaryName } from '../complex/arithmetic';
import type { Complex } from '../complex/value';
import type { Notation } from '../language/notation';
import type { Formula } from './formula';
import type { Locus } from './locus';

export type RowKind = 'value' | 'truth' | 'locus' | 'function' | 'note' | 'error' | 'blank';

/** `from` and `to` mark the place in the row's `body`. */
export interface Mistake {
  readonly message: string;
  readonly from: number;
  readonly to: number;
}

export interface Hint {
  readonly message: string;
  /** The other reading: a button's label, and the whole `body` that it writes. */
  readonly offer?: { readonly label: string; readonly body: string };
}

export interface Slider {
  readonly min: number;
  readonly max: number;
  readonly step?: number;
}

/** The last operation of a row with one value, from which its construction is drawn. */
export interface Operation {
  /** `inverse` is 1/z or z^-1, with z as its one operand. */
  readonly op: UnaryName | BinaryName | 'inverse';
  readonly operands: readonly Complex[];
}

/** What is drawn besides the row's values. For `angle` the points are a, the vertex, and b. */
export interface Figure {
  readonly kind: 'segment' | 'polygon' | 'distance' | 'midpoint' | 'angle' | 'roots' | 'orbit';
  readonly points: readonly Complex[];
}

export interface Comparison {
  readonly op: '==' | '!=' | 'near' | '<' | '<=' | '>' | '>=';
  readonly left: Complex;
  readonly right: Complex;
  readonly tolerance?: number;
}

/** One line, evaluated. A row that an edit does not touch keeps its identity. */
export interface Row {
  /** The line as written, trimmed. */
  readonly source: string;
  /** The line without its tags. */
  readonly body: string;
  /** The words of the `@tags` that end the line, which say how it is drawn. */
  readonly tags: readonly string[];
  readonly name?: string;
  readonly kind: RowKind;
  readonly values: readonly Quantity[];
  readonly isList: boolean;
  /** The bits of `Monitor.flags`. */
  readonly flags: number;
  /** The names of the rows that it uses directly. */
  readonly uses: readonly string[];
  /** A comparison's result; for a relation, whether the point z satisfies it. */
  readonly truth?: boolean;
  readonly error?: Mistake;
  readonly hint?: Hint;
  /** There when the line is a plain number, which can be dragged; `on` names the locus that it is attached to. */
  readonly point?: { readonly notation: Notation; readonly on?: string };
  readonly slider?: Slider;
  readonly operation?: Operation;
  readonly figure?: Figure;
  readonly comparison?: Comparison;
  readonly locus?: Locus;
  /** A function of one argument, ready to be sampled. */
  readonly mapping?: Formula;
  /** The first step at which an orbit in this row overflowed. */
  readonly overflowStep?: number;
}

/** A worksheet, evaluated: one row for each line, blank ones too. */
export interface Sheet {
  readonly text: string;
  readonly arithmetic: ArithmeticName;
  readonly rows: readonly Row[];
  /** The index of the row that defines each name. */
  readonly names: ReadonlyMap<string, number>;
  /** How many lines were evaluated, and not taken over from the previous sheet. */
  readonly evaluated: number;
  /** True when a line holds a relation and no solver was given. */
  readonly needsSolver: boolean;
}
