import type { Arithmetic, Quantity } from '../../complex/arithmetic';
import type { Budget } from '../../language/limits';
import { fail, LineError } from '../../language/mistake';
import type { Statement } from '../../language/statement';
import { isClaim, ungroup, type Node, type Range } from '../../language/tree';
import type { Solver } from '../locus';
import type { Operation, Row, Slider } from '../row';
import { decide, quantities } from './claims';
import { SOLVER_COSTS, VALUE_COST } from './costs';
import { mistakeOf } from './entry';
import { Evaluator, type Context } from './evaluator';
import type { Program } from './program';
import { elements, formulaOf, isList, variable } from './term';

type RowUnderWay = { -readonly [Key in keyof Row]: Row[Key] };

const NO_VALUES: readonly Quantity[] = [];

function isWritten(node: Node, x: number): boolean {
  const number = ungroup(node);
  return number.kind === 'number' && number.re === x && !number.im;
}

export function contextOf({ entries, graph }: Program, rows: readonly Row[]): Context {
  return {
    row: (key) => rows[graph.lines.get(key)!]!,
    statement: (key) => entries[graph.lines.get(key)!]!.statement!,
  };
}

/** Makes the row of a line from the rows that it needs, which must be in `rows` by then. */
export class RowMaker {
  constructor(
    private readonly program: Program,
    private readonly rows: readonly Row[],
    private readonly arithmetic: Arithmetic,
    private readonly solver: Solver | undefined,
    private readonly budget: Budget,
    private readonly evaluator = new Evaluator(arithmetic, budget, contextOf(program, rows)),
  ) {}

  make(line: number): Row {
    const { entries, graph } = this.program;
    const { source, body, tags, head, statement, mistake, hint } = entries[line]!;
    const row: RowUnderWay = {
      source,
      body,
      tags,
      name: head && graph.lines.get(head.key) === line ? head.name : undefined,
      kind: body ? 'note' : 'blank',
      values: NO_VALUES,
      isList: false,
      flags: 0,
      uses: graph.uses[line]!,
      hint,
      operation: undefined,
    };
    let error = mistake ?? graph.faults.get(line);
    if (statement && !error) {
      try {
        this.evaluator.reset(this.arithmetic);
        this.fill(row, statement, graph.needs[line]!);
      } catch (thrown) {
        this.evaluator.substitutes = undefined;
        error = mistakeOf(thrown);
      }
    }
    // What is dropped in reading, such as `\left`, leaves nothing to mark.
    if (error && error.to <= error.from) error = { ...error, from: 0, to: body.length };
    return error
      ? {
          source,
          body,
          tags,
          name: row.name,
          kind: 'error',
          values: NO_VALUES,
          isList: false,
          flags: 0,
          uses: row.uses,
          hint,
          error,
        }
      : row;
  }

  private fill(row: RowUnderWay, statement: Statement, needs: readonly number[]): void {
    const { evaluator } = this;
    const { head, uses, on } = statement;
    let loci: string[] | undefined;
    let isWaiting = false;
    for (let at = 0; at < needs.length; at++) {
      const { kind, locus } = this.rows[needs[at]!]!;
      const name = uses[at]!;
      if (kind === 'error') fail(`This uses ${name.text}, whose line has a mistake. Mend that line.`, name);
      if (kind !== 'locus' || name.key === on?.key) continue;
      (loci ??= []).push(name.key);
      isWaiting ||= !locus;
    }
    const tree = ungroup(statement.tree);
    if (head?.parameters) {
      row.kind = 'function';
      if (isClaim(tree)) fail('A function gives a number. For a relation leave out the name: |z| < 1.', tree);
      if (head.parameters.length === 1 && !isWaiting) row.mapping = this.mapping(tree);
      for (const step of row.mapping ?? []) if (step.kind === 'unary') evaluator.modelled(step.op, tree);
      return;
    }
    if ((statement.slider ?? on) && (isClaim(tree) || loci))
      fail('Only a number can go before “in” or “on”.', tree);
    if (isWaiting || statement.variable || (loci && this.isAboutLoci(tree, loci))) {
      row.kind = 'locus';
      row.locus = this.solver?.answer(
        { tree, hasUnknown: !!statement.variable, loci: loci ?? [] },
        evaluator,
      );
      if (row.locus?.extent === 'points') Object.assign(row, { values: row.locus.points, isList: true });
    } else if (isClaim(tree)) Object.assign(row, { kind: 'truth' }, decide(evaluator, tree));
    else this.compute(row, statement, tree);
    row.flags = evaluator.monitor.flags;
  }

  /** A locus of finitely many points is a list, except where it is joined to another or given to a function. */
  private isAboutLoci(tree: Node, loci: readonly string[]): boolean {
    const isLocus = (node: Node): boolean => node.kind === 'name' && loci.includes(node.key);
    if (tree.kind === 'and' || tree.kind === 'or') return !tree.parts.every(isClaim);
    if (tree.kind === 'apply' && tree.args.length === 1 && isLocus(tree.args[0]!)) return true;
    return (
      !isClaim(tree) &&
      loci.some((key) => !/points|empty/.test(this.evaluator.context.row(key).locus!.extent))
    );
  }

  private mapping(tree: Node): Row['mapping'] {
    try {
      const result = this.evaluator.value(tree, [variable()]);
      return isList(result) ? undefined : formulaOf(result);
    } catch (error) {
      // `f(n) = [1..n]` is a good function that cannot be sampled.
      if (error instanceof LineError) return undefined;
      throw error;
    }
  }

  private compute(row: RowUnderWay, { slider, on, notation }: Statement, tree: Node): void {
    const { evaluator } = this;
    const value = evaluator.value(tree);
    row.kind = 'value';
    row.isList = isList(value);
    row.values = quantities(elements(value));
    this.budget.spend(VALUE_COST * row.values.length);
    if (notation) row.point = { notation };
    else if (!row.isList && !slider) row.operation = this.operation(tree);
    const { figure, overflowStep } = evaluator;
    if (overflowStep) row.overflowStep = overflowStep;
    if (figure && tree.kind === 'call' && tree.name === figure.kind) {
      row.figure = { kind: figure.kind, points: quantities(figure.points) };
    }
    if (slider) {
      evaluator.real(value, 'The value of a slider', tree);
      row.slider = this.slider(slider);
    }
    if (!on) return;
    const { kind, name, locus } = evaluator.context.row(on.key);
    if (kind !== 'locus') fail(`${on.text} is not a locus. Name one, as in C: |z| = 2.`, on);
    if (row.isList) fail('Only one number can be attached to a locus, not a list.', tree);
    if (notation) row.point = { notation, on: name };
    row.operation = undefined;
    if (!locus) return;
    const nearest = this.solver?.nearest(locus, row.values[0]!, evaluator.meter(SOLVER_COSTS.nearest));
    if (nearest) row.values = [evaluator.number(nearest.re, nearest.im)];
    else row.hint ??= { message: `No point of ${on.text} was found, so this one stays where it is.` };
  }

  private slider({ first, last, step }: Range): Slider {
    const bound = (end: Node): number =>
      this.evaluator.real(this.evaluator.value(end), 'Each end and step of a slider', end);
    const [min, max] = [bound(first), bound(last)];
    if (min >= max)
      fail('A slider runs from a smaller number to a larger one: 0..1.', { from: first.from, to: last.to });
    if (!step) return { min, max };
    const size = bound(step);
    return size > 0 ? { min, max, step: size } : fail('The step of a slider must be more than 0.', step);
  }

  private operation(tree: Node): Operation | undefined {
    const { lastLeft: z, lastRight: w } = this.evaluator;
    if (tree.kind === 'unary') return { op: tree.op, operands: [z!] };
    if (tree.kind !== 'binary') return undefined;

    if (tree.op === 'div' && isWritten(tree.left, 1)) return { op: 'inverse', operands: [w!] };
    if (tree.op === 'pow' && isWritten(tree.right, -1)) return { op: 'inverse', operands: [z!] };
    return { op: tree.op, operands: [z!, w!] };
  }
}
