import type { Statement } from '../../language/statement';
import type { Methods } from '../../solver/methods';
import type { advised } from '../advice';
import type { Row } from '../row';
import type { UncertaintyMethods } from '../uncertainty/methods';
import type { Evaluator } from './evaluator';
import type { Program } from './program';
import type { solveLine, Solver } from './relation';
import type { Answer } from './rows';

/** The solver's methods, and those parts of evaluating a line that the first view does without. */
export interface SheetMethods extends Methods {
  solveLine: typeof solveLine;
  /** Measures the loci that a line asks about, and then lets `answer` do the rest. */
  withMeasures(evaluator: Evaluator, statement: Statement, solver: Solver, answer: Answerer): Answer;
  /** Reads the letters that no line defines as unknowns. */
  withUnknowns?(plain: Program, before: Program | undefined): Program;
  /** Says more of a line's mistake. Without it the row is rough, so that the second pass does. */
  advised?: typeof advised;
  /** Where the `last` row of a line was a traced curve: methods that give it the new condition, and solve nothing. */
  carryingOver?(last: Row | undefined): SheetMethods | undefined;
  /** For lines with measurements. Without it they stay pending. */
  readonly uncertainty?: UncertaintyMethods;
}

export type Answerer = (evaluator: Evaluator, statement: Statement, solver: Solver) => Answer;
