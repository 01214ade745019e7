import { binary } from './fold';
import type { Head } from './head';
import { LATE } from './late';
import type { Budget } from './limits';
import type { MathNode } from './math-node';
import { fail, type Hint } from './mistake';
import type { Notation } from './notation';
import { numeral } from './numeral';
import { Parser } from './parser';
import { notationOf } from './point';
import type { Scope } from './scanner';
import { isClaim, type Call, type Name, type Node, type Range } from './tree';
import { constantOf, FIRST_UNITS, keyOf, PREFIXES, reservation, UNIT } from './vocabulary';

/** A line, understood. */
export interface Statement {
  /** Absent when the line defines nothing. */
  readonly head?: Head;
  readonly tree: Node;
  /** The unknown of a relation, which is local name 0. With `z`, names 1 and 2 may be x and y. */
  readonly variable?: string;
  readonly slider?: Range;
  readonly on?: Name;
  readonly notation?: Notation;
  /** The unit that ends it, and the tree before that was scaled by a prefix. */
  readonly unit?: { readonly word: string; readonly tree: Node };
  /** The names that it uses. Some may be undefined. */
  readonly uses: readonly Name[];
  readonly hint?: Hint;
  /** The calls that may measure a locus, the inner ones first. */
  readonly measures?: readonly Call[];
  /** It calls `min`, `max`, `argmin` or `argmax`. */
  readonly hasOptimum?: boolean;
  /** The tree as it was written, where typesetting it would show something else. */
  readonly shown?: MathNode;
}

/** What Mathematica, IPython and R print before a number. */
const PROMPT = /Out\[\d+\] ?[=:]|\[1\](?= +-?[\d.e+-]+i$)/y;

function sliderRange(parser: Parser): Range {
  const first = parser.sum();
  if (parser.token.sign === '..') return parser.range(first);
  if (first.kind === 'range') return first;
  const [min, max, more] = first.kind === 'list' ? first.items : [];
  if (!min || !max || more) fail({ code: 'sliderWithoutRange' }, first);
  return {
    ...first,
    kind: 'range',
    first: min,
    last: max,
    step: parser.take('step') ? parser.sum() : undefined,
  };
}

/** The letters that books take for the real and imaginary parts of an unknown. */
const PARTS = ['xy', 'ab', 'pq', 'uv'];

function parseWithoutUnit(body: string, head: Head | undefined, scope: Scope, budget: Budget): Statement {
  const read = (locals: readonly string[]): [Statement, Parser] => {
    const parser = new (LATE.Parser ?? Parser)(body, head?.end ?? 0, scope, locals.map(keyOf), budget);
    parser.defines = head?.key;
    parser.advance(parser.match(PROMPT, 0)?.[0].length);
    const tree = parser.line();
    const slider = parser.take('in') || parser.take('∈') ? sliderRange(parser) : undefined;
    let on: Name | undefined;
    if (!slider && parser.take('on')) {
      const { leaf } = parser.token;
      if (leaf?.kind !== 'name') fail({ code: 'onWithoutLocus' }, parser.previous);
      on = parser.use(leaf);
      parser.advance();
    }
    if (parser.token.end > parser.token.start) parser.unexpected();
    const form = slider || head?.parameters ? undefined : notationOf(tree, (node) => parser.written(node));
    const notation = form && { ...form, unit: parser.unit };
    return [
      {
        head,
        tree,
        slider,
        on,
        notation,
        uses: [...parser.uses.values()],
        hint: parser.hint,
        measures: parser.measures,
        hasOptimum: parser.hasOptimum,
      },
      parser,
    ];
  };

  for (const name of head ? [head.key, ...(head.parameters ?? [])] : []) {
    const role = reservation(name);
    if (head && role) fail({ code: 'reservedName', name, role }, head);
  }
  if (head?.parameters) {
    if (new Set(head.parameters).size < head.parameters.length) fail({ code: 'repeatedParameter' }, head);
    return read(head.parameters)[0];
  }

  let [statement, parser] = read([]);
  if (head?.key === 'z' && !head.isLabel && parser.uses.has('z')) {
    head = undefined;
    [statement, parser] = read([]);
  }
  if (!isClaim(statement.tree) || !parser.relators.size) return statement;

  const unknown = statement.uses.filter(({ key }) => key !== 'z' && !scope(key)).map(({ key }) => key);
  const relation = (variable: string, ...parts: string[]): Statement => ({
    ...read([variable, ...parts])[0],
    variable,
  });
  if (parser.setVariable) return relation(parser.setVariable);
  const letters = [...unknown.filter((key) => key.length < 3).join('')].filter((one) => !scope(one));
  const hasZ = parser.uses.has('z');
  const isEquation = parser.relators.has('=');
  for (const [re = '', im = ''] of PARTS) {
    const count = Number(letters.includes(re)) + Number(letters.includes(im));
    if (!count || scope(re) || scope(im)) continue;
    if (re === 'x' && (count > 1 || (!hasZ && /[<>]/.test([...parser.relators].join('')))))
      return relation('z', re, im);
    if (count > 1 && !hasZ && isEquation && body.includes('i')) {
      return { ...relation('z', re, im), hint: { fact: { code: 'realParts', re, im } } };
    }
  }
  if (hasZ) {
    const onlyTests = [...parser.relators].every((op) => op === '==' || op === '!=');
    const isComparison = onlyTests && !head?.isLabel && scope('z');
    return isComparison ? statement : relation('z');
  }
  // `w^3 = 8` and `2iw = 1` are solved for their one unknown letter; `q == 1` is more likely a slip.
  const letter = letters.find((one) => !constantOf(one));
  const isLone =
    statement.tree.kind === 'compare' &&
    statement.tree.operands.every(({ kind }) => /name|number/.test(kind));
  if (!letter || (isLone && parser.relators.has('=='))) return statement;
  const solved = relation(letter);
  return solved.uses.every(({ key }) => scope(key)) ? solved : statement;
}

/** Throws a `LineError` for a line that cannot be read. Names that are not defined are left to the caller. */
export function parseStatement(
  body: string,
  head: Head | undefined,
  scope: Scope,
  budget: Budget,
): Statement {
  const unit = UNIT.exec(body);
  if (!unit || !/[=°j]/.test(body)) return parseWithoutUnit(body, head, scope, budget);
  const [{ length }, prefix, symbol = ''] = unit;
  const word = prefix + symbol;
  // Spaces keep the rest of the line in its place.
  const bare = body.slice(0, unit.index).padEnd(unit.index + length) + body.slice(unit.index + length);
  const statement = parseWithoutUnit(bare, head, scope, budget);
  const { tree, notation, hint } = statement;
  const isName = FIRST_UNITS.test(body)
    ? scope(word) && symbol !== head?.key
    : scope(word) === 'function' ||
      parseWithoutUnit(word, undefined, scope, budget).uses.every(
        ({ key }) => scope(key) && key !== head?.key,
      );
  const takesUnit =
    notation || /list|plusMinus|polar/.test(tree.kind) || (tree.kind === 'call' && tree.name === 'measured');
  if (takesUnit && !isName) {
    const scale = prefix && numeral(`1e${PREFIXES.get(prefix) ?? -6}`, tree);
    const tail = unit.index - body.length;
    const offer = hint?.offer && { ...hint.offer, body: hint.offer.body.slice(0, tail) + body.slice(tail) };
    return {
      ...statement,
      unit: { word, tree },
      hint: hint && { ...hint, offer },
      ...(scale && {
        tree: binary('mul', tree, scale),
        notation: notation && { ...notation, scale: scale.re },
      }),
    };
  }
  const product = parseWithoutUnit(body, head, scope, budget);
  if (!notation || !/[°j]/.test(bare)) return product;
  const offer = { label: { code: 'dropUnit', name: symbol }, body: body.replace(UNIT, '') } as const;
  return { ...product, hint: { fact: { code: 'unitAsName', name: symbol }, offer } };
}
