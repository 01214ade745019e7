import { numeral } from '../numeral';
import { builtinOf } from '../../functions/names';
import { fail } from '../mistake';
import type { Token } from '../scanner';
import type { Node } from '../tree';
import { constantOf, NAME } from '../vocabulary';
import { BindingParser } from './binding';

/** A part of the normalised text. */
type Range = readonly [start: number, end: number];

const WORD = new RegExp(NAME, 'uy');
/** Bounds without brackets: all up to a space if it is a plain number, such as `2π` or `1+i`, and else one numeral. */
const PLAIN_BOUND = /[-+]?(?:[\d.πi∞√/]|pi)(?:[-+\d.πi∞√/]|pi)*(?=[\s^↑_])|[-+]?[\d.]+π?/y;
const BARE_CIRCLE = /\|[^|]{1,60}\| ?= ?(?:[\d.]+(?:\/\d+(?=\s))?|\p{L})/uy;
/** Another integral, or a differential at the end of a run of letters. */
const SIGN_OR_DIFFERENTIAL = /[∫∮]|(\p{L}*?)(?:differentialD|d)( ?)(?![eiπ])(\p{L})(?![\p{L}\d_])/gu;
/** Takes the place of a differential inside its integrand, so that no run of letters includes it. */
const INNER_D = '¶';

/** Reads `∫_a^b f(x) dx`, `∮_C f(z) dz` and `∫_C dz/z`. */
export abstract class IntegralParser extends BindingParser {
  /** The lengths of the differentials that stand inside their integrands, by where they start. */
  private readonly innerLengths = new Map<number, number>();

  /** The token of a differential such as that of `dz/z`, which is read as 1. */
  protected innerDifferential({ start, spaced }: Token): Token | undefined {
    const length = this.innerLengths.get(start);
    if (!length) return undefined;
    const span = this.span(start, start + length);
    return {
      sign: '',
      leaf: { kind: 'local', slot: -1, text: 'd', ...span },
      spaced,
      start,
      end: start + length,
      ...span,
    };
  }

  private boundAt(start: number): Range | undefined {
    const from = start + this.match(/\s*/y, start)![0].length;
    if ('([{'.includes(this.text[from] ?? ' ')) {
      const end = this.endOfGroup(from + 1) + 1;
      return [from, end + (this.text[start - 1] === '↑' && this.match(/π\s/y, end) ? 1 : 0)];
    }
    const plain = this.match(BARE_CIRCLE, from) ?? this.match(PLAIN_BOUND, from);
    if (plain) return [from, from + plain[0].length];
    const first = from + this.match(/[-+]?/y, from)![0].length;
    const word = this.match(WORD, first)?.[0];
    // LaTeX's `_{C}f(z)` has lost its braces by now.
    for (let length = word?.length ?? 0; length > 0; length--)
      if (this.isKnown(word!.slice(0, length)) || constantOf(word!.slice(0, length)))
        return [from, first + length];
    return word ? [from, first + word.length] : undefined;
  }

  /** The bounds after a sign, in either order, and where the integrand starts. */
  private bounds(start: number): { lower?: Range; upper?: Range; end: number } {
    // Subscript minus signs come out before the mark of the subscript, and pasted text has no mark at all.
    if (this.text.startsWith('-_', start))
      this.text = `${this.text.slice(0, start)}_-${this.text.slice(start + 2)}`;
    // A region stands for its edge, with or without ∂.
    const edge = this.match(/(\s*_\s*[({]?\s*)(∂|partial)/y, start);
    if (edge)
      this.text =
        this.text.slice(0, start) + edge[1]!.padEnd(edge[0].length) + this.text.slice(start + edge[0].length);
    const bare = this.match(/[-|\p{L}]/uy, start) ? this.boundAt(start) : undefined;
    const found: { lower?: Range; upper?: Range; end: number } =
      bare && this.match(/[\s^↑]/y, bare[1]) ? { lower: bare, end: bare[1] } : { end: start };
    for (let mark; (mark = this.match(/\s*[_^↑]/y, found.end)?.[0]);) {
      const [side, range] = [
        mark.endsWith('_') ? 'lower' : 'upper',
        this.boundAt(found.end + mark.length),
      ] as const;
      if (!range || found[side]) break;
      [found[side], found.end] = [range, range[1]];
    }
    return found;
  }

  private differential(start: number): { variable: string; range: Range } | undefined {
    const text = this.text.slice(start, this.endOfGroup(start));
    this.budget.spend(text.length);
    let inner = 0;
    for (const { 0: whole, 1: before, 2: space, 3: variable, index } of text.matchAll(SIGN_OR_DIFFERENTIAL)) {
      if (!variable) inner++;
      else if (builtinOf(space ? `${before}d` : whole) || (space && this.isKnown('d'))) continue;
      else if (!inner--)
        return { variable, range: [start + index + before!.length, start + index + whole.length] };
    }
    return undefined;
  }

  /** Without the differential, which must be one of its factors. */
  private withoutDifferential(node: Node): Node | undefined {
    const isIt = (one: Node): boolean => one.kind === 'local' && one.slot < 0;
    if (isIt(node)) return numeral('1', node);
    if (node.kind === 'group') return this.withoutDifferential(node.inner);
    if (node.kind === 'unary' && node.op === 'neg') {
      const operand = this.withoutDifferential(node.operand);
      return operand && { ...node, operand };
    }
    if (node.kind !== 'binary' || (node.op !== 'mul' && node.op !== 'div')) return undefined;
    if (node.op === 'mul' && (isIt(node.left) || isIt(node.right)))
      return isIt(node.left) ? node.right : node.left;
    const left = this.withoutDifferential(node.left);
    const right = !left && node.op === 'mul' ? this.withoutDifferential(node.right) : undefined;
    return left ? { ...node, left } : right && { ...node, right };
  }

  private integrand(start: number, [from, to]: Range, variable: string, sign: Token): Node {
    const isLast = this.endOfGroup(from) === this.endOfGroup(start) && !this.match(/\s*\//y, to);
    if (isLast && this.text.slice(start, from).trim()) {
      // A sign of multiplication before the differential is dropped, but `z* dz` has a conjugate.
      const { length } = this.text.slice(start, from).replace(/(?:·|\s\*)\s*$|\*$/, '');
      const body = this.within(start, start + length, () => this.subject(variable));
      this.resume(to);
      return body;
    }
    this.text = this.text.slice(0, from) + INNER_D.padEnd(to - from) + this.text.slice(to);
    this.innerLengths.set(from, to - from);
    this.advance(start);
    return (
      this.withoutDifferential(this.product()) ?? fail({ code: 'differentialNotAFactor' }, this.since(sign))
    );
  }

  /** The token at hand ends with the integral sign. */
  protected integral(isPrincipal: boolean): Node {
    const sign = this.token;
    const { lower, upper, end } = this.bounds(sign.end);
    if (!lower) fail({ code: 'integralWithoutPath' }, sign);
    const { variable, range: bare } =
      this.differential(end) ?? fail({ code: 'integralWithoutDifferential' }, sign);
    if (this.match(/‾|\*(?!\s*[\p{L}\d(∫∮])/uy, bare[1]))
      fail({ code: 'otherDifferential' }, this.span(...bare));
    // In `|∫ |z|dz|` the bar before the differential closes another.
    const before = this.text.slice(end, bare[0]);
    const [opening, closing] = [/\|\s*$/.exec(before)?.[0], this.match(/\s*\|/y, bare[1])?.[0]];
    const isByLength = !!opening && !!closing && before.split('|').length % 2 === 0;
    const range: Range = isByLength ? [bare[0] - opening.length, bare[1] + closing.length] : bare;
    const ends = upper && [lower, upper].map((bound) => this.within(...bound, () => this.sum()));
    // `∮_(C: |z| = 1)` names its path, to no purpose here.
    const label = this.match(/[({]\s*\p{L}\w?\s*:/uy, lower[0])?.[0].length;
    const path: Range = label ? [lower[0] + label, lower[1] - 1] : lower;
    const at = ends?.[0] ?? this.within(...path, () => this.contour(variable));
    const body = this.bound(variable, () => this.integrand(end, range, variable, sign));
    const isClosed = this.text[sign.end - 1] === '∮';
    return this.calculus(sign.from, variable, {
      op: 'integral',
      body,
      at,
      upper: ends?.[1],
      isClosed,
      isPrincipal,
      isByLength,
    });
  }
}
