// Makes the row of one line from the rows that it needs.
import type { Formula } from '../../formula/formula';
import { fail, LineError, type Mistake } from '../../language/mistake';
import type { Statement } from '../../language/statement';
import { isClaim, namesLocus, ungroup, type Node } from '../../language/tree';
import type { Fact } from '../../messages/fact';
import { isPointSet } from '../../solver/locus';
import { locusOf, valueOf, type Result, type Row, type RowBase } from '../row';
import { decide } from './claims';
import { mistakeOf } from './entry';
import type { Context, Evaluator } from './evaluator';
import { CALCULUS } from './late';
import type { Program } from './program';
import type { Solver } from './relation';
import { formulaOf, isList, variable } from './term';
import { valueResult } from './value-row';

export type Answer = Result &
  Partial<
    Pick<
      RowBase,
      'values' | 'remarks' | 'hint' | 'hasDecimals' | 'measures' | 'isMeasured' | 'findings' | 'rough'
    >
  >;

/** `0.5`, `1e-3`, or `0,5` outside brackets; but not the range `1..5`, nor anything in a closing remark. */
export const DECIMAL = /^[^#]*((?<!\.)\.\d|\d[eE]-\d)|^[^#([]*\d,\d/;

const NONE: readonly never[] = [];

export function contextOf({ entries, graph }: Program, rows: readonly Row[]): Context {
  return {
    row: (key) => rows[graph.lines.get(key)!]!,
    statement: (key) => entries[graph.lines.get(key)!]!.statement!,
  };
}

/** A line's row with a given answer. */
export function rowOf(
  { entries, graph }: Program,
  line: number,
  answer: Answer,
  flags = 0,
  pending = false,
): Row {
  const { source, body, tags, head, hint, statement } = entries[line]!;
  const name = head && graph.lines.get(head.key) === line ? head.name : undefined;
  const row = {
    source,
    body,
    tags,
    name,
    uses: graph.uses[line]!,
    hint,
    hasDecimals: false,
    values: NONE,
    flags,
    remarks: NONE,
    pending,
    rough: pending || !!statement,
  };
  return Object.assign(row, answer, hint && { hint });
}

export function errorRow(program: Program, line: number, mistake: Mistake | Fact, pending = false): Row {
  // What is dropped in reading, such as `\left`, leaves nothing to mark.
  const whole = { from: 0, to: program.entries[line]!.body.length };
  const error =
    'code' in mistake
      ? { fact: mistake, ...whole }
      : mistake.to > mistake.from
        ? mistake
        : { ...mistake, ...whole };
  return rowOf(program, line, { kind: 'error', error }, 0, pending);
}

function mappingOf(evaluator: Evaluator, tree: Node): Formula | undefined {
  try {
    const result = evaluator.value(tree, [variable()]);
    return isList(result) ? undefined : formulaOf(result);
  } catch (error) {
    // `f(n) = [1..n]` is a good function that cannot be sampled.
    if (error instanceof LineError) return undefined;
    throw error;
  }
}

/** A locus of finitely many points is a list, except where it is joined to another or given to a function. */
export function isAboutLoci(context: Context, tree: Node, loci: readonly string[]): boolean {
  const isLocus = (node: Node): boolean => node.kind === 'name' && loci.includes(node.key);
  if (tree.kind === 'and' || tree.kind === 'or') return !tree.parts.every(isClaim);
  if (tree.kind === 'call' && tree.name === 'not')
    return isLocus(tree.args[0]!) || isAboutLoci(context, ungroup(tree.args[0]!), loci);
  if (tree.kind === 'apply' && tree.args.length === 1 && isLocus(tree.args[0]!)) return true;
  return !isClaim(tree) && loci.some((key) => !isPointSet(locusOf(context.row(key))!));
}

function answerOf(evaluator: Evaluator, statement: Statement, solver: Solver): Answer {
  const { context } = evaluator;
  const { head, uses, on, slider } = statement;
  const loci: string[] = [];
  let isUnsolved = false;
  for (const name of uses) {
    const { kind } = context.row(name.key);
    if (kind === 'error') fail({ code: 'usesMistake', name: name.text }, name);
    if (name.key === on?.key) continue;
    if (kind === 'locus' && !name.isContour) loci.push(name.key);
    isUnsolved ||= kind === 'unsolved';
  }
  const tree = ungroup(statement.tree);
  if (isUnsolved) return { kind: 'unsolved' };
  if (statement.measures?.length) return solver.methods.withMeasures(evaluator, statement, solver, answerOf);
  if (head?.parameters) {
    if (isClaim(tree)) fail({ code: 'relationAsFunction' }, tree);
    const mapping = head.parameters.length === 1 ? mappingOf(evaluator, tree) : undefined;
    for (const step of mapping ?? []) if (step.kind === 'unary') evaluator.modelled(step.op, tree);
    return { kind: 'function', mapping };
  }
  if ((slider ?? on) && (isClaim(tree) || loci.length > 0)) fail({ code: 'notANumberToAttach' }, tree);
  if (statement.variable || namesLocus(tree) || (loci.length > 0 && isAboutLoci(context, tree, loci))) {
    const locus = solver.methods.solveLine(
      { tree, hasUnknown: !!statement.variable, loci },
      evaluator,
      solver,
    );
    const values = locus.extent === 'points' ? locus.points.map(valueOf) : NONE;
    return { kind: 'locus', locus, values, remarks: locus.remarks };
  }
  return isClaim(tree)
    ? { kind: 'truth', ...decide(evaluator, tree) }
    : valueResult(evaluator, statement, tree, solver.methods);
}

/** A result of solutions that a search found is no more complete than they are. */
export function inheritedRemark(used: Row): Fact | undefined {
  if (used.remarks.some(({ code }) => /^(foundNum|tracedMea|sameAt|rounded|numerical)/.test(code)))
    return { code: 'usesNumerical', name: used.name! };
  if (used.remarks.some(({ code }) => /^(system|nearZero|otherValues|notCounted|countedIn)/.test(code)))
    return { code: 'usesIncomplete', name: used.name! };
  if (used.kind !== 'locus')
    return used.remarks.find(({ code }) => code === 'usesIncomplete' || code === 'usesNumerical');
  return used.locus.complete ? undefined : { code: 'usesIncomplete', name: used.name! };
}

/** The rows that the line needs must be in the evaluator's context. Throws `OutOfWork` when a budget is used up. */
export function makeRow(program: Program, line: number, evaluator: Evaluator, solver: Solver): Row {
  const { body, statement, waits, mistake = program.graph.faults.get(line) } = program.entries[line]!;
  if (waits) return rowOf(program, line, { kind: 'unsolved', rough: true }, 0, true);
  if (mistake) {
    const advised = solver.methods.advised?.(program, line, mistake);
    return { ...errorRow(program, line, advised ?? mistake), rough: !advised };
  }
  if (!statement) return rowOf(program, line, { kind: body ? 'note' : 'blank' });
  let pending = false;
  // 50 mH is 0.05, and a circuit's exact forms in π help nobody.
  let hasDecimals = DECIMAL.test(body) || (statement.notation?.scale ?? 1) < 1;
  let remark: Fact | undefined;
  // The plain evaluator would stop at once in the line of a measured point.
  let usesMeasured = statement.tree.kind === 'call' && statement.tree.name === 'measured';
  let usesNoValue = false;
  for (const { key } of statement.uses) {
    const used = evaluator.context.row(key);
    pending ||= used.pending;
    hasDecimals ||= used.hasDecimals;
    usesMeasured ||= !!used.isMeasured;
    usesNoValue ||= used.kind === 'error' || (used.kind === 'unsolved' && key !== statement.on?.key);
    if (used.remarks.length > 0 && key !== statement.on?.key) remark ??= inheritedRemark(used);
  }
  evaluator.solving = solver.budget;
  const measuredRow = (): Row =>
    solver.methods.uncertainty?.row(program, line, evaluator, solver, pending) ??
    rowOf(program, line, { kind: 'unsolved' }, 0, true);
  if (usesMeasured && !usesNoValue) return measuredRow();
  try {
    let answer: Answer = Object.assign(answerOf(evaluator, statement, solver), { hasDecimals });
    if (evaluator.hint) answer = { hint: evaluator.hint, ...answer };
    if (remark && answer.kind !== 'locus')
      answer = { ...answer, remarks: [...(answer.remarks ?? []), remark] };
    answer = CALCULUS.told?.(answer, evaluator) ?? answer;
    return rowOf(program, line, answer, answer.kind === 'function' ? 0 : evaluator.monitor.flags, pending);
  } catch (thrown) {
    const error = mistakeOf(thrown);
    if (error.fact.code !== 'takesNoMeasurement') return errorRow(program, line, error, pending);
    // The plain evaluator stops at the first measurement, so nothing computes with one unawares.
    return measuredRow();
  }
}
