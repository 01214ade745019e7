// Reads a line that may say of which set its numbers are: `a, b ∈ ℝ`, `a real`, `(1 + ai)^3 ∈ ℝ`.
import { unary } from '../../../language/fold';
import type { Head } from '../../../language/head';
import type { Budget } from '../../../language/limits';
import type { MathNode } from '../../../language/math-node';
import { operator, row, Typesetter } from '../../../language/mathml';
import { fail } from '../../../language/mistake';
import { numeral } from '../../../language/numeral';
import { Parser } from '../../../language/parser';
import type { Scope } from '../../../language/scanner';
import { isClaim, type Node, type Relator } from '../../../language/tree';
import { keyOf } from '../../../language/vocabulary';

export type NumberSet = 'real' | 'complex' | 'imaginary' | 'whole' | 'notReal';

export interface Membership {
  readonly members: readonly Node[];
  readonly set: NumberSet;
}

export interface Reading {
  readonly tree: Node;
  /** By the claim in the tree that stands for each. */
  readonly memberships: ReadonlyMap<Node, Membership>;
}

const IN = String.raw`(?:∈|\\in\b|\bin\b) ?`;
const ARE = String.raw`(?<=\S) (?:(?:is|are) )?(?:an? )?`;
const END = String.raw`(?=\s*(?:$|[,#$}():|]|\.$|\\quad|(?:and|or|where)\b))`;
const named = (sign: string, letter: string): string =>
  String.raw`(?:${sign}|\\math(?:bb|bf)(?: ?\{ ?${letter} ?\}| ${letter})|${letter})`;
const [REALS, PLANE] = [named('ℝ', 'R'), named('ℂ', 'C')];

/** Each is rewritten as ∈ and one sign, which no other line can hold there. */
const SPELLINGS: readonly (readonly [sign: string, set: NumberSet, pattern: string])[] = [
  [
    '"',
    'notReal',
    String.raw`(?:∉|\\notin) ?${REALS}|${IN}${PLANE} ?(?:∖|\\setminus|\\|-) ?${REALS}|${ARE}(?:not |non-?)real`,
  ],
  ['?', 'real', `${IN}${REALS}|${ARE}(?:purely )?real(?: numbers?| constants?)?`],
  ['@', 'complex', `${IN}${PLANE}|${ARE}complex(?: numbers?)?`],
  ['`', 'imaginary', `${IN}i[ℝR]|${ARE}(?:pure(?:ly)? )?imaginary(?: numbers?)?`],
  ['%', 'whole', `${IN}${named('ℤ', 'Z')}|${ARE}integers?`],
];
const PATTERNS = SPELLINGS.map(
  ([sign, , pattern]) => [sign, new RegExp(`(?:${pattern})${END}`, 'gu')] as const,
);
const SETS = new Map(SPELLINGS.map(([sign, set]) => [sign, set]));

/** Books set a proviso off with brackets or with a wide space, as well as with a comma. */
const BRACKETED =
  /(?<=[^\s,]) {0,40}\((?:[^()]{1,40}∈[?@`%"] *|\\?\p{L}{1,7} ?(?:≠|\\neq?) ?[^()]{1,20})\)(?=\s*$)/u;
const SPACED = /(?<=[^\s,]) ?\\q?quad(?= ?\\?\p{L}{1,7} ?(?:≠|\\ne|∈))/u;

/** The line with its sets as signs, and a comma before its proviso. Every other character keeps its place. */
export function withSetSigns(body: string, scope: Scope): string {
  const isOwnName = (match: string): boolean => /[ ∈][RCZ]$/.test(match) && !!scope(match.at(-1)!);
  const remark = body.includes('#') ? body.indexOf('#') : body.length;
  const signed = PATTERNS.reduce(
    (text, [sign, pattern]) =>
      text.replace(pattern, (match) => (isOwnName(match) ? match : `∈${sign}`.padEnd(match.length))),
    body.slice(0, remark),
  )
    .replace(BRACKETED, (match) => `${match.replace('(', ',').slice(0, -1)} `)
    .replace(SPACED, (match) => ','.padEnd(match.length));
  return signed + body.slice(remark);
}

/** Letters that share the set after them: `a, b ∈`, `p and q ∈`. */
const SHARING = /(?:\p{L}[\w]{0,9} ?(?:,|and\b) ?){1,40}\p{L}\w{0,9} ?∈[?@`%"]/uy;

class MembershipParser extends Parser {
  readonly memberships = new Map<Node, Membership>();
  isUnknown: (key: string) => boolean = () => true;

  /** A formula may be followed by its provisos: `1/z, z ≠ 0`. */
  override line(): Node {
    const first = super.line();
    if (!this.take(',')) return first;
    const rest = super.line();
    return isClaim(rest)
      ? { kind: 'and', parts: [first, rest], ...this.since(first) }
      : fail({ code: 'strayComma' }, rest);
  }

  protected override comparison(): Node {
    const members: Node[] = [];
    const sharing = this.match(SHARING, this.token.start);
    const first = sharing ? this.sum() : super.comparison();
    members.push(first);
    while (sharing && (this.take(',') || this.take('and') || this.take('∩'))) members.push(this.sum());
    const set = this.token.sign === '∈' && !isClaim(first) ? SETS.get(this.text[this.token.end]!) : undefined;
    if (!set) return first;
    this.advance();
    this.advance();
    const at = this.since(first);
    const against = (part: 're' | 'im', op: Relator, z: Node): Node => ({
      kind: 'compare',
      ops: [op],
      operands: [unary(part, z, at), numeral('0', at)],
      ...at,
    });
    if (set === 'whole' && members.some((z) => z.kind !== 'name' || !this.isUnknown(z.key)))
      this.unexpected();
    const claimsOf = (z: Node): Node[] => {
      if (set === 'real' || set === 'whole') return [against('im', '=', z)];
      // As in books, 0 is not purely imaginary.
      if (set === 'imaginary') return [against('re', '=', z), against('im', '!=', z)];
      if (set === 'notReal') return [against('im', '!=', z)];
      // Every number is complex, but an unknown must stand in the tree to count as declared.
      const isDeclared = z.kind === 'name' && z.key !== 'z' && this.isUnknown(z.key);
      return isDeclared ? [{ kind: 'compare', ops: ['='], operands: [z, z], ...at }] : [];
    };
    const parts = members.flatMap(claimsOf);
    // Not `and`, so that the claim stays one node when a line is split into its conditions.
    const claim: Node = { kind: 'or', parts: [{ kind: 'and', parts, ...at }], ...at };
    this.memberships.set(claim, { members, set });
    return claim;
  }
}

/** Every letter is a name here, and none is the variable of the plane. Throws a `LineError`. */
export function readLine(
  body: string,
  head: Head | undefined,
  scope: Scope,
  isUnknown: (key: string) => boolean,
  budget: Budget,
): Reading {
  const locals = (head?.parameters ?? []).map(keyOf);
  const parser = new MembershipParser(withSetSigns(body, scope), head?.end ?? 0, scope, locals, budget);
  parser.isUnknown = isUnknown;
  parser.defines = head?.key;
  parser.advance(0);
  const tree = parser.line();
  if (parser.token.end > parser.token.start) parser.unexpected();
  return { tree, memberships: parser.memberships };
}

const SYMBOLS: Readonly<Record<NumberSet, string>> = {
  real: 'ℝ',
  complex: 'ℂ',
  imaginary: 'iℝ∖{0}',
  whole: 'ℤ',
  notReal: 'ℂ∖ℝ',
};

class MembershipTypesetter extends Typesetter {
  constructor(private readonly memberships: Reading['memberships']) {
    super();
  }

  override math(tree: Node, least?: number): MathNode {
    const membership = this.memberships.get(tree);
    if (membership) {
      const members = membership.members.flatMap((z, k) => [...(k ? [operator(',')] : []), this.math(z)]);
      return row(...members, operator('∈'), { tag: 'mtext', children: SYMBOLS[membership.set] });
    }
    if (tree.kind !== 'and') return super.math(tree, least);
    return row(
      ...tree.parts.flatMap((part, k) => [
        ...(k ? [operator(',', { rspace: '0.6em' })] : []),
        this.math(part, 2),
      ]),
    );
  }
}

export const typesetReading = ({ tree, memberships }: Reading): MathNode =>
  new MembershipTypesetter(memberships).math(tree);
