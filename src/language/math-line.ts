// Typeset mathematics on one line, for a label. `view/text-runs.ts` describes the groups that the line may hold.
import { superscript } from '../complex/format';
import type { MathNode } from './math-node';
import { fenced } from './mathml';

/** The space before a word, such as `and`, which ends a formula. */
const WORD_SPACE = '0.4em';
const LETTER = /^\p{L}[₀-₉]*$/u;

export const subscript = (digits: string): string =>
  digits.replace(/\d/g, (digit) => String.fromCharCode(0x2080 + Number(digit)));

/** What stands side by side. Brackets and what they hold are one part. */
function partsOf(node: MathNode): MathNode[] {
  const children = node.children as readonly MathNode[];
  return node.tag === 'mrow' && !children[0]?.attributes?.form ? children.flatMap(partsOf) : [node];
}

const isSpaced = ({ tag, children, attributes }: MathNode): boolean =>
  tag === 'mo' && !attributes?.lspace && /[^⋅×∑∏…]/.test(children as string);

/** Bracketed, unless it is one part; or, where `mayBeProduct`, a product with a sign before it. */
function operand(node: MathNode, mayBeProduct?: boolean): string {
  const parts = partsOf(node);
  const isLoose = (part: MathNode): boolean =>
    /frac|space|text/.test(part.tag) || isSpaced(part) || part.children === '∠';
  const isWhole = (mayBeProduct || parts.length === 1) && !parts.some(isLoose);
  return lineOf(isWhole ? node : fenced('(', [node], ')'));
}

function script(mark: string, node: MathNode): string {
  const text = lineOf(node).replace(/ ([^\p{L}\d]) /gu, '$1');
  if (mark === '_' && /^\d+$/.test(text)) return subscript(text);
  // Two superscript digits might come from two fonts.
  return /^\d$/.test(text) ? superscript(Number(text)) : `${mark}{${text}}`;
}

function partText(part: MathNode, next: MathNode | undefined): string {
  const { tag, children } = part;
  if (typeof children === 'string')
    return isSpaced(part) || children === ':' ? `${/[,:]/.test(children) ? '' : ' '}${children} ` : children;
  const [first, second, third] = children as [MathNode, MathNode, MathNode];
  // What follows must not seem to be under the line or the root.
  const isFollowed = next && !isSpaced(next) && !next.attributes?.form;
  switch (tag) {
    case 'mspace':
      return ' ';
    case 'mrow':
      return sideBySide(children.flatMap(partsOf));
    case 'mfrac': {
      const text = `${operand(first, true)}/${operand(second)}`;
      return isFollowed && next.attributes?.width !== WORD_SPACE ? `(${text})` : text;
    }
    case 'msqrt': {
      const text = lineOf(first);
      const isOne = LETTER.test(text) || /^[\d.]+$/.test(text);
      return `√${isOne ? text : `(${text})`}${isFollowed && next.tag !== 'mo' ? ' ' : ''}`;
    }
    case 'mover': {
      const text = lineOf(first);
      // One bar cannot be drawn over another, or over two heights.
      return text.includes('{') ? `(${text})^{*}` : `‾{${text}}`;
    }
    case 'msup':
      return lineOf(first) + script('^', second);
    default:
      return lineOf(first) + script('_', second) + (third ? `${script('^', third)} ` : '');
  }
}

const sideBySide = (parts: readonly MathNode[]): string =>
  parts.map((part, k) => partText(part, parts[k + 1])).join('');

export function lineOf(node: MathNode): string {
  return sideBySide(partsOf(node)).replace(/ +/g, ' ').replaceAll('⋅', '·').trim();
}

/** A line without groups, for a heading or a sentence. */
export function plainLine(line: string): string {
  const plain = line.replace(/([_^‾])\{([^{}]*)\}/, (_, mark: string, text: string) => {
    if (mark === '‾') return LETTER.test(text) ? text.replace(/./u, '$&\u0304') : `conj(${text})`;
    if (mark === '^' && /^−?\d{1,15}$/.test(text)) return superscript(Number(text.replace('−', '-')));
    return text.length > 1 ? `${mark}(${text})` : mark + text;
  });
  return plain === line ? line : plainLine(plain);
}
