import { sidesCross } from '../../complex/polygon';
import { fail } from '../../language/mistake';
import { ungroup, type Call, type Node } from '../../language/tree';
import { figureOf } from '../row';
import type { Evaluator } from '../evaluation/evaluator';
import { isTerm, type Scalar } from '../evaluation/term';

/** The corners of the polygon that a call measures, from the values of its arguments. */
export function cornersOf(evaluator: Evaluator, node: Call, values: readonly Scalar[]): readonly Scalar[] {
  const { context } = evaluator;
  const only = (call: Call): Node | undefined => (call.args[1] ? undefined : ungroup(call.args[0]!));
  const outer = only(node);
  const isJoined = outer?.kind === 'call' && (outer.name === 'polygon' || outer.name === 'segment');
  const inner = isJoined ? only(outer) : outer;
  const row =
    inner?.kind === 'name' && !context.substitutes?.has(inner.key) ? context.row(inner.key) : undefined;
  if (figureOf(row)?.others) fail({ code: 'severalFigures' }, node);
  // To a programmer the length of a list is its count.
  if (node.name === 'length' && outer && !isJoined && !/polygon|segment/.test(figureOf(row)?.kind ?? ''))
    fail({ code: 'lengthOfList' }, node);
  if (values.length < (node.name === 'area' ? 3 : 2)) fail({ code: 'nothingToMeasure' }, node);
  const points = values.flatMap((z) => (isTerm(z) ? [] : z));
  if (node.name !== 'area' || points.length < values.length) return values;
  evaluator.budget.spend(points.length ** 2);
  if (!sidesCross(points)) return values;
  if (inner?.kind !== 'name' || row?.kind === 'value') fail({ code: 'sidesCross' }, node);
  // Solutions have no order of their own.
  evaluator.hint ??= { fact: { code: 'cornersInTurn' } };
  const [re, im] = (['re', 'im'] as const).map(
    (part) => points.reduce((sum, z) => sum + z[part], 0) / points.length,
  );
  const turn = (z: (typeof points)[0]): number => Math.atan2(z.im - im!, z.re - re!);
  return points.sort((a, b) => turn(a) - turn(b));
}
