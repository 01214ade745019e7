// Answers the lines with unknowns in a second pass. They need exact numbers from the start, so no first pass does.
import type { ArithmeticName } from '../../complex/arithmetic';
import { ARITHMETICS } from '../../functions/arithmetics';
import { Budget, OutOfWork } from '../../language/limits';
import { fail, LineError } from '../../language/mistake';
import { advised } from '../advice';
import { mistakeOf } from '../evaluation/entry';
import type { Program } from '../evaluation/program';
import type { Solver } from '../evaluation/relation';
import { contextOf, DECIMAL, errorRow, inheritedRemark, rowOf } from '../evaluation/rows';
import type { LineTruth, Truths } from '../exact/truths';
import { ALL_METHODS } from '../methods';
import type { Row } from '../row';
import type { Group, Question } from './question';
import type { Answered } from './rows/answer';
import { conditionRow, locusRow, saying } from './rows/condition-row';
import { formulaRow } from './rows/formula-row';
import { meansOf, solveGroup, type Setting, type SolvedGroup } from './rows/groups';
import { doubles, trueNumbers } from './rows/translation';

function answerTo(question: Question, setting: Setting): Answered {
  switch (question.role) {
    case 'declaration':
      return saying({ code: 'declared' });
    case 'function':
      return { answer: { kind: 'function' } };
    case 'locus':
      return locusRow(question, 'z', setting);
    case 'condition':
      return conditionRow(question, setting);
    case 'formula':
      return formulaRow(question, setting);
  }
}

export class Questions {
  /** By the group's first unknown. */
  private readonly groups = new Map<string, SolvedGroup | LineError | OutOfWork>();
  private readonly costs = new Map<string, number>();
  /** What the row at hand has to pay for its groups. */
  private owed = 0;
  private readonly known = new Map<number, LineTruth | undefined>();

  constructor(
    private readonly program: Program,
    private readonly rows: readonly Row[],
    private readonly arithmetic: ArithmeticName,
    private readonly truths: Truths,
  ) {}

  private settingOf(line: number, budget: Budget, solver: Solver): Setting {
    const context = contextOf(this.program, this.rows);
    return {
      line,
      body: this.program.entries[line]!.body,
      exact: trueNumbers(this.truths.context),
      doubles: doubles(context, budget),
      chosen: doubles(context, budget, ARITHMETICS[this.arithmetic]),
      isClassroom: this.arithmetic === 'classroom',
      solver,
      means: meansOf(solver),
      solved: (group) => this.solved(group, line, budget, solver),
    };
  }

  /** One line pays for a group, whichever asks first, so that history cannot change what a row is allowed. */
  private solved(group: Group, line: number, budget: Budget, solver: Solver): SolvedGroup {
    const { key } = group.unknowns[0]!;
    if (!this.groups.has(key)) {
      const own = { ...solver, budget: new Budget(solver.budget.limit) };
      try {
        this.groups.set(key, solveGroup(group, this.settingOf(line, new Budget(budget.limit), own)));
      } catch (thrown) {
        if (!(thrown instanceof LineError || thrown instanceof OutOfWork)) throw thrown;
        this.groups.set(key, thrown);
      }
      this.costs.set(key, own.budget.spent);
    }
    if (line === group.payer) this.owed += this.costs.get(key)!;
    const found = this.groups.get(key)!;
    if (found instanceof OutOfWork) fail({ code: 'outOfSolving' }, { from: 0, to: 0 });
    if (found instanceof LineError) throw found;
    return found;
  }

  /** The rows that the line needs must be there. Throws `OutOfWork` when a budget is used up. */
  row(line: number, budget: Budget, solver: Solver): Row {
    const { program, rows } = this;
    const { question, statement, body } = program.entries[line]!;
    const fault = program.graph.faults.get(line);
    if (fault) return errorRow(program, line, advised(program, line, fault));
    this.owed = 0;
    try {
      const used = statement!.uses.map((name) => {
        const row = rows[program.graph.lines.get(name.key)!]!;
        return row.kind === 'error' ? fail({ code: 'usesMistake', name: name.text }, name) : row;
      });
      this.truths.prepare(line);
      const { answer, truth, flags } = answerTo(question!, this.settingOf(line, budget, solver));
      this.known.set(line, truth);
      const groups =
        question!.role === 'formula'
          ? question!.groups
          : question!.role === 'condition'
            ? [question!.group]
            : [];
      const bodies = [body, ...groups.flatMap(({ lines }) => lines.map((at) => program.entries[at]!.body))];
      const isDecimal = bodies.some((text) => DECIMAL.test(text)) || used.some((row) => row.hasDecimals);
      const inherited = used.map(inheritedRemark).find(Boolean) ?? [];
      const remarks = (answer.remarks ?? []).concat(inherited);
      return { ...rowOf(program, line, { ...answer, remarks, hasDecimals: isDecimal }, flags), rough: false };
    } catch (thrown) {
      return { ...errorRow(program, line, mistakeOf(thrown)), rough: false };
    } finally {
      solver.budget.spent = Math.min(solver.budget.spent + this.owed, solver.budget.limit);
    }
  }

  /** The true values of a row, which is answered again if it was taken over from an earlier pass. */
  truthOf(line: number): LineTruth | undefined {
    try {
      if (!this.known.has(line)) this.row(line, new Budget(), { budget: new Budget(), methods: ALL_METHODS });
    } catch (thrown) {
      if (!(thrown instanceof OutOfWork)) throw thrown;
    }
    return this.known.get(line);
  }
}
