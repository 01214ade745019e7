import { FUNCTIONS, type CompoundName, type UnaryName } from '../functions/table';
import type { Span } from './mistake';

/** A number that is read and not computed: a numeral, a constant, or `a + bi` made of those. */
export interface Literal extends Span {
  readonly kind: 'number';
  readonly re: number;
  readonly im: number;
  readonly reExact: boolean;
  readonly imExact: boolean;
  /** Overflow or underflow in reading it. */
  readonly flags: number;
  /** Which parts were written; `unit` is i alone. */
  readonly part: 'real' | 'unit' | 'imaginary' | 'both';
  /** A numeral's digits, a constant's symbol, or the operation that was folded into this number. */
  readonly written?: string | Node;
  /** It was written in hexadecimal, so it is that very double and not the decimal in `written`. */
  readonly isDouble?: true;
  /** The two parts as signed decimals, for an item of a long list, which has no `written`. */
  readonly decimals?: readonly [re: string, im: string];
}

export interface Name extends Span {
  readonly kind: 'name';
  readonly key: string;
  readonly text: string;
  /** The line uses it only as a path of integration. */
  readonly isContour?: true;
}

export interface Binary extends Span {
  readonly kind: 'binary';
  readonly op: 'add' | 'sub' | 'mul' | 'div' | 'pow';
  readonly left: Node;
  readonly right: Node;
  /** A product written without a sign. */
  readonly implicit?: boolean;
  /** Its right factor stands in square brackets, as an index would. */
  readonly looksIndexed?: boolean;
}

export interface Polar extends Span {
  readonly kind: 'polar';
  readonly form: 'angle' | 'cis' | 'call' | 'polarPair';
  readonly modulus: Node | null;
  /** Without its degree sign. */
  readonly angle: Node;
  readonly degrees: boolean;
}

export interface Range extends Span {
  readonly kind: 'range';
  readonly first: Node;
  readonly last: Node;
  readonly step?: Node;
}

export interface Call extends Span {
  readonly kind: 'call';
  readonly name: CompoundName;
  /** It is `measured`, written as `100 ± 5%`. */
  readonly isPercent?: true;
  /** The first argument of `orbit` is an expression in one more local name. */
  readonly args: readonly Node[];
  /** The local name of `sum(k^2, k = 1..10)`. The arguments are then the term, and the values of the index. */
  readonly index?: { readonly text: string; readonly slot: number };
  /** Its argument is a relation, whose local names are z, x and y. */
  readonly bindsZ?: boolean;
  /** For `argmin` of a formula in an unknown: that unknown, at each of the argument's values. */
  readonly places?: Node;
}

/** `body` is a formula in three more local names from `slot` on: the variable, and its real and imaginary part. */
export interface Calculus extends Span {
  readonly kind: 'calculus';
  readonly op: 'derivative' | 'residue' | 'limit' | 'zeros' | 'poles' | 'integral';
  readonly variable: string;
  readonly slot: number;
  readonly body: Node;
  /** The point, the path, the lower bound, or where to look for zeros and poles. */
  readonly at?: Node;
  readonly upper?: Node;
  readonly order?: number;
  /** The name by which a derivative was written, such as `f'`. */
  readonly primed?: string;
  readonly approach?: 'plane' | 'real' | 'right' | 'left';
  /** It was written with ∮. */
  readonly isClosed?: boolean;
  readonly isPrincipal?: boolean;
  /** Its differential is |dz|. */
  readonly isByLength?: boolean;
}

export type Relator = '=' | '==' | '!=' | '<' | '<=' | '>' | '>=';

export type Node =
  | Literal
  | Name
  | Binary
  | Polar
  | Range
  | Call
  | Calculus
  | (Span &
      (
        | { readonly kind: 'local'; readonly slot: number; readonly text: string }
        | { readonly kind: 'group'; readonly inner: Node }
        | { readonly kind: 'unary'; readonly op: UnaryName; readonly operand: Node; readonly asPower?: true }
        | { readonly kind: 'pair'; readonly left: Node; readonly right: Node }
        | {
            readonly kind: 'plusMinus';
            readonly sign: string;
            readonly left: Node | null;
            readonly right: Node;
          }
        | { readonly kind: 'list'; readonly items: readonly Node[] }
        | { readonly kind: 'apply'; readonly callee: Name; readonly args: readonly Node[] }
        | { readonly kind: 'compare'; readonly ops: readonly Relator[]; readonly operands: readonly Node[] }
        | { readonly kind: 'and' | 'or'; readonly parts: readonly Node[] }
      ));

export function ungroup(node: Node): Node {
  while (node.kind === 'group') node = node.inner;
  return node;
}

/** Whether a tree is a call such as `circle(0, 1)`, or joins one to other claims. */
export function namesLocus(tree: Node): boolean {
  const node = ungroup(tree);
  if (node.kind === 'and' || node.kind === 'or') return node.parts.some(namesLocus);
  if (node.kind !== 'call') return false;
  return node.name === 'not' ? namesLocus(node.args[0]!) : !!FUNCTIONS.compound[node.name].equation;
}

/** Whether a tree states something, and so has no number for a value. */
export function isClaim(node: Node): boolean {
  const inner = ungroup(node);
  return (
    inner.kind === 'compare' ||
    inner.kind === 'and' ||
    inner.kind === 'or' ||
    (inner.kind === 'call' && (inner.name === 'near' || inner.name === 'not')) ||
    namesLocus(inner)
  );
}
