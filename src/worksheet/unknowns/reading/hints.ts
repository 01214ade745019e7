// Hints for lines that have a second reading. A relation in letters other than z can be read over the reals or the plane.
import { shorten, type Hint } from '../../../language/mistake';
import type { Node } from '../../../language/tree';
import type { Entry } from '../../evaluation/entry';
import { takesApart } from './domains';
import { pointNamesHint } from './point-names';
import { hasEquation, nodesOf } from './trees';

/** The line with a declaration added, before any closing remark. */
export function declaring(body: string, letters: readonly string[], set: 'ℤ' | 'ℝ' | 'ℂ'): Hint['offer'] {
  const label = `${letters.join(', ')} ∈ ${set}`;
  return { label, body: body.replace(/\s*(?=#|$)/, (space) => `, ${label}${space}`) };
}

/** Julia writes a fraction as 1//2, and engineers write impedances in parallel so. */
function parallelHint({ statement, body }: Entry): Hint | undefined {
  if (!statement || !/(?<!\d)\/\/|\/\/(?!\d)/.test(body.split('#')[0]!)) return undefined;
  const parallel = body.replace(/ ?\/\/ ?|#.*/g, (found) => (found[0] === '#' ? found : ' || '));
  return { fact: { code: 'doubleSlash' }, offer: { label: shorten(parallel), body: parallel } };
}

/** An equation in x and y with a complex coefficient has points as its solutions, which need a word. */
function partsHint({ statement, hint }: Entry): Hint | undefined {
  if (hint || statement?.variable !== 'z' || !hasEquation(statement.tree)) return hint;
  const nodes = nodesOf(statement.tree);
  const letters = new Set(nodes.flatMap((node) => (node.kind === 'local' ? node.text : [])));
  const isComplex = nodes.some((node) => node.kind === 'number' && node.im !== 0) && !nodes.some(takesApart);
  return isComplex && letters.size === 2 && letters.has('x') && letters.has('y')
    ? { fact: { code: 'realParts', re: 'x', im: 'y' } }
    : undefined;
}

export function otherReading(entry: Entry): Hint | undefined {
  const { statement, body } = entry;
  const hint = partsHint(entry);
  const notation = pointNamesHint(entry) ?? parallelHint(entry);
  if (notation) return notation;
  if (hint?.fact.code === 'realParts') {
    // The two letters are text.
    return { ...hint, offer: declaring(body, [hint.fact.re as string, hint.fact.im as string], 'ℂ') };
  }
  // Nobody writes both i and j for the unit, so beside j these were meant as currents.
  const [current] =
    (statement?.tree.kind === 'compare' && /\bj\d|\dj\b/.test(body) && /\bi\d\b/.exec(body)) || [];
  if (current && !hint && !statement!.uses.some(({ key }) => key === current))
    return {
      fact: { code: 'currentsAsProducts', text: current },
      offer: { label: current.toUpperCase(), body: body.replace(/\bi(?=\d\b)/g, 'I') },
    };
  const name = statement?.variable;
  if (
    hint ||
    !name ||
    /^[zw]/.test(name) ||
    (body.includes('{') && body.includes(':')) ||
    !hasEquation(statement.tree)
  )
    return undefined;
  const isExponent = (node: Node): boolean =>
    node.kind === 'binary' && node.op === 'pow' && nodesOf(node.right).some(({ kind }) => kind === 'local');
  if (/^[kmn]$/.test(name) && nodesOf(statement.tree).some(isExponent))
    return { fact: { code: 'takenComplex', name }, offer: declaring(body, [name], 'ℤ') };
  const parts = nodesOf(statement.tree).filter(takesApart);
  if (!parts.length || parts.some(({ operand }) => operand.kind === 'local')) return undefined;
  return { fact: { code: 'takenComplex', name }, offer: declaring(body, [name], 'ℝ') };
}
