// One pass over a worksheet: each line in turn is taken over, evaluated, or left for the second pass.
import type { ArithmeticName } from '../../complex/arithmetic';
import { newMonitor } from '../../complex/monitor';
import { ARITHMETICS } from '../../functions/arithmetics';
import { Budget, LimitError, MAX_VALUES, OutOfWork } from '../../language/limits';
import { splitLines, type Line } from '../../language/lines';

import { errorOf, locusOf, truthOf, type Row } from '../row';
import type { Sheet, SheetOptions } from '../sheet';
import { allowance, EXACT_WORK_PER_LINE, QUICK, type Work } from './allowance';
import { Evaluator, type Context } from './evaluator';
import type { SheetMethods } from './methods';
import { compile, isSameLine, type Program } from './program';
import type { Solver } from './relation';
import { contextOf, errorRow, makeRow } from './rows';
import { standIn } from './stand-in';

interface Made {
  readonly row: Row;
  readonly cost: Work;
  /** The row holds only the exact elements of a long list, whose others are quicker to compute than to send. */
  readonly isHead?: true;
}

/** Makes the rows of a second pass exact. */
export interface Refiner {
  refine(line: number, row: Row, allowed: number): Refined;
  /** The row of a line with unknowns. */
  answer(line: number, budget: Budget, solver: Solver): Row;
}

export interface Refined {
  readonly row: Row;
  readonly spent: number;
}

/** Rows of a second pass, by their index. */
export interface Answers {
  readonly text: string;
  readonly arithmetic: ArithmeticName;
  readonly rows: ReadonlyMap<number, Made>;
}

interface PassOptions extends SheetOptions {
  /** The first pass has none. */
  readonly refiner?: (program: Program, rows: readonly Row[]) => Refiner;
  readonly methods: SheetMethods;
  readonly answers?: Answers;
}

/** A sign of comparison after more than a name. */
const MAY_RELATE = /[-+^|)][^\n;=]{0,99}[=<>]/;

/** A set of numbers, or a proviso after a comma. */
const MAY_DECLARE = /[∈∉]|\b(?:not)?in\b|real|imag|compl|integer|quad|,[^,]*(?:[≠<>≤≥=]|\\ne)/;

/** Thrown to leave a row to the second pass. It has no stack, since a drag may throw it every frame. */
// oxlint-disable-next-line typescript/no-extraneous-class
class Deferred {}

export function defer(): never {
  throw new Deferred();
}

/** Whether a second pass that allows so much exact work would make this row again as it is. */
function isSettled({ pending, rough, remarks }: Row, cost: Work, allowed: Work): boolean {
  if (pending || rough) return false;
  return remarks.some(({ code }) => code === 'exactOverBudget')
    ? cost.exact === allowed.exact
    : cost.exact <= allowed.exact;
}

export class Pass {
  /** Every line, after those that it needs. */
  readonly order: readonly number[];
  private readonly lines: readonly Line[];
  private readonly program: Program;
  /** Each line's place in the previous sheet, where lines have moved. */
  private readonly origins?: readonly number[];
  private readonly context: Context;
  private readonly rows: Row[];
  private readonly costs: Work[];
  private readonly pending: number[] = [];
  private readonly rough: number[] = [];
  private readonly refiner?: Refiner;
  private readonly loci: number[] = [];
  private readonly spent = { steps: 0, solving: 0, exact: 0, quick: 0, values: 0 };
  private evaluated = 0;

  constructor(
    private readonly text: string,
    private readonly options: PassOptions,
  ) {
    const { previous } = options;
    const budget = new Budget();
    this.lines = previous?.text === text ? previous.lines : splitLines(text);
    const before = previous?.program;
    const [plain, origins] = compile(this.lines, before?.plain ?? before, budget);
    this.program = options.methods.withUnknowns?.(plain, before) ?? plain;
    this.origins = origins;
    this.order = this.program.graph.order;
    this.spent.steps = budget.spent;
    this.spent.exact = EXACT_WORK_PER_LINE * this.lines.length;
    this.rows = Array<Row>(this.lines.length);
    this.costs = Array<Work>(this.lines.length);
    this.context = contextOf(this.program, this.rows);
    this.refiner = options.refiner?.(this.program, this.rows);
  }

  evaluate(line: number): void {
    const { spent } = this;
    const allowed = {
      steps: allowance('steps', spent.steps),
      solving: allowance('solving', spent.solving),
      exact: allowance('exact', spent.exact),
    };
    const { answers, arithmetic } = this.options;
    const answer = answers?.arithmetic === arithmetic ? answers.rows.get(line) : undefined;
    const { row, cost } =
      answer && answers?.text === this.text
        ? this.answered(line, allowed, answer)
        : (!answer && this.takenOver(line, allowed)) ||
          this.refined(line, allowed, this.made(line, allowed, answer?.row));
    this.rows[line] = row;
    this.costs[line] = cost;
    if (row.kind === 'locus') this.loci.push(line);
    spent.steps += cost.steps;
    spent.exact += cost.exact;
    if (row.rough) this.rough.push(line);
    if (row.pending) this.pending.push(line);
    else spent.solving += cost.solving;
    if ((spent.values += row.values.length) > MAX_VALUES) throw new LimitError({ code: 'tooManyValues' });
  }

  private answered(line: number, allowed: Work, answer: Made): Made {
    if (!answer.isHead) return answer;
    const { row } = this.made(line, allowed, undefined);
    const { values: head, remarks } = answer.row;
    return {
      row: { ...row, values: head.concat(row.values.slice(head.length)), remarks, rough: false },
      cost: answer.cost,
    };
  }

  private refined(line: number, allowed: Work, made: Made): Made {
    if (!this.refiner || !made.row.rough) return made;
    const { row, spent } = this.refiner.refine(line, made.row, allowed.exact);
    return { row: { ...row, rough: false }, cost: { ...made.cost, exact: spent } };
  }

  private originOf(line: number): number {
    return this.origins ? this.origins[line]! : line;
  }

  /** The previous sheet's row, if evaluating the line would give the same. */
  private takenOver(line: number, allowed: Work): Made | undefined {
    const { previous, arithmetic } = this.options;
    const old = this.originOf(line);
    if (previous?.arithmetic !== arithmetic || !isSameLine(this.program, line, previous.program, old))
      return undefined;
    const [row, cost] = [previous.untested[old]!, previous.costs[old]!];
    const code = errorOf(row)?.fact.code;
    // A row that ran out of work has been charged all that it was allowed.
    const fits =
      (code === 'outOfWork' ? cost.steps === allowed.steps : cost.steps <= allowed.steps) &&
      (code === 'outOfSolving' ? cost.solving === allowed.solving : cost.solving <= allowed.solving);
    if (!fits || (this.refiner && !isSettled(row, cost, allowed))) return undefined;
    const { entries, graph } = this.program;
    // The advice on a mistake depends on all the names that there are.
    const mistake = graph !== previous.program.graph && (entries[line]!.mistake ?? graph.faults.get(line));
    const advice = mistake && this.options.methods.advised?.(this.program, line, mistake).fact;
    if (advice && JSON.stringify(advice) !== JSON.stringify(errorOf(row)?.fact)) return undefined;
    const [needs, oldNeeds] = [graph.needs[line]!, previous.program.graph.needs[old]!];
    const isFresh =
      graph.faults.has(line) ||
      needs.every((need, at) => this.rows[need] === previous.untested[oldNeeds[at]!]);
    return isFresh ? { row, cost } : undefined;
  }

  /** The solver's work on this same line last time. It is about the same at the next step of a drag. */
  private lastSolving(line: number): number {
    const { previous } = this.options;
    const old = this.originOf(line);
    return previous?.program.entries[old] === this.program.entries[line] ? previous!.costs[old]!.solving : 0;
  }

  /** Until the code that finds unknowns has come, a mistake in a worksheet with a relation may be one. */
  private asks(line: number): boolean {
    const { entries, graph } = this.program;
    const { question, mistake, body, statement } = entries[line]!;
    if (this.options.methods.withUnknowns) return !!question;
    if (statement?.hasOptimum) return true;
    if (!mistake && !graph.faults.has(line)) return false;
    return MAY_DECLARE.test(body) || (!mistake && MAY_RELATE.test(this.text));
  }

  private made(line: number, allowed: Work, newer: Row | undefined): Made {
    const { program, spent, options } = this;
    const known = this.refiner ? 0 : this.lastSolving(line);
    const old = this.originOf(line);
    const last = this.lastAnswer(line, newer);
    const carrying = known > 0 ? options.methods.carryingOver?.(last) : undefined;
    const isTooSlow = !carrying && known > QUICK.row;
    // What was too slow at the last step of a drag is not even begun.
    if (isTooSlow && options.previous?.untested[old]?.pending)
      return { row: standIn(program, line, last), cost: options.previous.costs[old]! };
    this.evaluated++;
    const asks = this.asks(line);
    if (asks && !this.refiner)
      return { row: standIn(program, line, last), cost: { steps: 0, solving: known, exact: 0 } };
    const quickly = isTooSlow ? 0 : Math.min(QUICK.row, QUICK.sheet - spent.quick);
    const budget = new Budget(allowed.steps);
    const solver = new Budget(this.refiner ? allowed.solving : Math.min(allowed.solving, quickly));
    const evaluator = new Evaluator(ARITHMETICS[options.arithmetic], budget, newMonitor(), this.context);
    try {
      const solving = { budget: solver, methods: carrying ?? options.methods };
      const row = asks
        ? this.refiner!.answer(line, budget, solving)
        : makeRow(program, line, evaluator, solving);
      if (carrying && locusOf(row)?.isCarriedOver)
        return { row: { ...row, pending: true }, cost: options.previous!.costs[old]! };
      return { row, cost: { steps: budget.spent, solving: solver.spent, exact: 0 } };
    } catch (thrown) {
      if (!(thrown instanceof OutOfWork || thrown instanceof Deferred)) throw thrown;
      const steps = Math.min(budget.spent, budget.limit);
      if (thrown instanceof Deferred || (thrown.budget === solver && solver.limit < allowed.solving)) {
        // Algebra that ended in a search would end so again at the next step of a drag, so it counts as too slow.
        const solving = Math.max(known, solver.spent, solver.spent > 0 ? QUICK.row + 1 : 0);
        return { row: standIn(program, line, last), cost: { steps, solving, exact: 0 } };
      }
      const code = thrown.budget === solver ? 'outOfSolving' : 'outOfWork';
      const row = errorRow(program, line, { code }, this.pending.length > 0);
      return { row, cost: { steps, solving: Math.min(solver.spent, solver.limit), exact: 0 } };
    } finally {
      spent.quick += solver.spent;
    }
  }

  /** The newest answer that a line has had. A line that is being typed stays in its place. */
  private lastAnswer(line: number, newer: Row | undefined): Row | undefined {
    if (newer?.source === this.program.entries[line]!.source) return newer;
    const before = this.options.previous?.untested ?? [];
    const old = this.originOf(line);
    return before[old < 0 && before.length === this.rows.length ? line : old];
  }

  /** Testing z last lets it lie on a locus in z, and spares a drag of z from solving anything again. */
  private tested(): Row[] {
    const { previous, arithmetic } = this.options;
    const { entries, graph } = this.program;
    const z = this.rows[graph.lines.get('z') ?? -1];
    if (z?.kind !== 'value' || z.isList || this.loci.length === 0) return this.rows;
    const rows = this.rows.slice();
    for (const line of this.loci) {
      const row = rows[line]!;
      if (row.kind !== 'locus' || row.locus.mapping || (entries[line]!.statement?.variable ?? 'z') !== 'z')
        continue;
      if (z.isMeasured || row.isMeasured) {
        rows[line] = this.options.methods.uncertainty?.tested(row, z.values[0]!) ?? row;
        continue;
      }
      const old = this.originOf(line);
      const kept = previous?.untested[old] === row ? previous.rows[old] : undefined;
      const { satisfies } = this.options.methods;
      const truth = satisfies
        ? satisfies(row.locus.condition, z.values[0]!, ARITHMETICS[arithmetic])
        : truthOf(kept);
      rows[line] = kept && truthOf(kept) === truth ? kept : { ...row, truth };
    }
    return rows;
  }

  finish(): Sheet {
    const { text, lines, program, rows: untested, costs, pending, rough, evaluated } = this;
    const { arithmetic } = this.options;
    return {
      text,
      arithmetic,
      rows: this.tested(),
      names: program.graph.names,
      pending,
      rough,
      evaluated,
      lines,
      program,
      untested,
      costs,
    };
  }
}
