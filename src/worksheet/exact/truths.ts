// The true values of a worksheet's lines. They are no part of a sheet, and are worked out again when a later pass needs them.
import type { Complex } from '../../complex/value';
import { Stopped, within, type Allowance } from '../../exact/work';
import type { Condition } from '../../formula/formula';
import { EXACT_ELEMENTS, OutOfWork } from '../../language/limits';
import { LineError } from '../../language/mistake';
import type { Statement } from '../../language/statement';
import { isClaim, ungroup } from '../../language/tree';
import { isPointSet, type GeneralSolution, type Locus } from '../../solver/locus';
import type { Finding } from '../calculus/finding';
import { EXACT_WORK } from '../evaluation/allowance';
import { decide, quantities } from '../evaluation/claims';
import type { Context } from '../evaluation/evaluator';
import type { Program } from '../evaluation/program';

import { elements } from '../evaluation/term';
import { trueConditionOf } from '../figures/true-image';
import { withTrueMeasures } from '../figures/true-measure';
import type { Row } from '../row';
import { periodicSolutions } from '../unknowns/solving/periodic-locus';
import { allSolutions, confirmedSolution } from './equations';
import { ExactEvaluator } from './evaluator';
import { attempt, isGap, TrueNumber, truthOf, type Gap } from './true-number';

export interface LineTruth {
  readonly values: readonly TrueNumber[];
  /** Whether the values are all the solutions of a relation, found without the doubles. */
  readonly isSolved?: boolean;
  /** A relation, with true constants. */
  readonly condition?: Condition;
  readonly general?: GeneralSolution;
  readonly verdict?: boolean;
  readonly findings?: readonly Finding[];
  /** Why the line as a whole has no true answer. */
  readonly gap?: Gap;
}

const NOTHING: LineTruth = { values: [] };

function missing({ values }: Row, gap: Gap): LineTruth {
  return { values: values.map((z) => new TrueNumber(gap, z)), gap };
}

/** As the solver lists them: anticlockwise from the positive real axis, then outwards. */
export function inOrder(points: readonly TrueNumber[]): TrueNumber[] {
  const placed = points.map((point) => {
    const { re, im } = point;
    const angle = Math.atan2(im, re);
    return {
      point,
      turn: Math.round((angle < -1e-12 ? angle + 2 * Math.PI : angle) * 1e9),
      size: Math.hypot(re, im),
    };
  });
  return placed.sort((a, b) => a.turn - b.turn || a.size - b.size).map(({ point }) => point);
}

const isBeside = (z: Complex, w: Complex): boolean =>
  Math.hypot(z.re - w.re, z.im - w.im) <= 1e-12 * Math.hypot(w.re, w.im);

function locusTruth(evaluator: ExactEvaluator, statement: Statement, row: Row, locus: Locus): LineTruth {
  const tree = ungroup(statement.tree);
  const loci = statement.uses
    .map(({ key }) => key)
    .filter((key) => evaluator.context.row(key).kind === 'locus');
  const trueCondition = (): Condition =>
    trueConditionOf({ tree, hasUnknown: !!statement.variable, loci }, evaluator);
  if (!isClaim(tree)) {
    // The image of some points is their list of values, in another order.
    if (!isPointSet(locus) && !locus.mapping)
      return { values: row.values.map((z) => new TrueNumber('numerical', z)), condition: trueCondition() };
    if (locus.extent !== 'points' || row.values.length > 100) return missing(row, 'numerical');
    const images = quantities(elements(evaluator.value(tree))).map((z) => ({
      re: z.re,
      im: z.im,
      truth: truthOf(z),
    }));
    const imageAt = (z: Complex): TrueNumber => {
      const at = images.findIndex((image) => isBeside(image, z));
      return new TrueNumber(at < 0 ? 'numerical' : images.splice(at, 1)[0]!.truth, z);
    };
    return { values: row.values.map(imageAt) };
  }
  const condition = trueCondition();
  const roots = allSolutions(condition);
  const periodic =
    roots || locus.complete ? undefined : periodicSolutions(condition, statement.variable ?? 'z', row.values);
  if (periodic?.general) return { ...periodic, condition };
  if (periodic) return { values: inOrder(periodic.values), isSolved: true, condition };
  if (roots) {
    const values = roots.flatMap(({ value, multiplicity }) =>
      Array<TrueNumber>(multiplicity).fill(new TrueNumber(value)),
    );
    return { values: inOrder(values), isSolved: true, condition };
  }
  const confirmed = (z: Complex, k: number): TrueNumber => {
    const truth = k < EXACT_ELEMENTS ? attempt(() => confirmedSolution(condition, z)) : 'numerical';
    return new TrueNumber(isGap(truth) ? 'numerical' : truth, z);
  };
  return { values: row.values.map(confirmed), condition };
}

function lineTruth(evaluator: ExactEvaluator, statement: Statement, row: Row): LineTruth {
  if (row.measures && statement.measures?.length)
    return lineTruth(...withTrueMeasures(evaluator, statement, row.measures), row);
  if (row.kind === 'locus') return locusTruth(evaluator, statement, row, row.locus);
  if (row.kind === 'truth') {
    const { truth } = decide(evaluator, statement.tree);
    return evaluator.doubt ? missing(row, evaluator.doubt) : { values: [], verdict: truth };
  }
  if (statement.on) return missing(row, 'numerical');
  const values = quantities(elements(evaluator.value(statement.tree)));
  // What was put off is done now, so that this line pays for it and not the next that uses it.
  values.slice(0, EXACT_ELEMENTS).forEach(truthOf);
  const { findings } = evaluator;
  return {
    values: values.map((z) => (z instanceof TrueNumber ? z : new TrueNumber('numerical', z))),
    findings,
  };
}

export class Truths {
  private readonly known: (LineTruth | undefined)[] = [];
  private readonly views: (Row | undefined)[] = [];
  /** For lines that this pass has not charged for. */
  private recall = EXACT_WORK.sheet;

  /** The other lines, with their true values. */
  readonly context: Context = {
    row: (key) => this.view(this.program.graph.lines.get(key)!),
    statement: (key) => this.program.entries[this.program.graph.lines.get(key)!]!.statement!,
  };

  /** `rows` must hold every row that a line needs by the time that its truth is asked for. */
  constructor(
    private readonly program: Program,
    private readonly rows: readonly Row[],
    /** The truth of a line with unknowns. */
    private readonly answered: (line: number) => LineTruth | undefined = () => undefined,
  ) {}

  private view(line: number): Row {
    const row = this.rows[line]!;
    const { values, condition } = this.known[line]!;
    const locus = row.kind === 'locus' && condition ? { locus: { ...row.locus, condition } } : {};
    // The evaluator reads only the parts of a value.
    return (this.views[line] ??= { ...row, ...locus, values: values as readonly Complex[] } as Row);
  }

  /** Works out the lines that this one needs, on a stack of our own: a chain may be 5,000 long. */
  prepare(line: number): void {
    const { needs } = this.program.graph;
    const pending = needs[line]!.filter((need) => !this.known[need]);
    for (let next; (next = pending.at(-1)) !== undefined;) {
      const waiting = this.known[next] ? [] : needs[next]!.filter((need) => !this.known[need]);
      if (waiting.length) pending.push(...waiting);
      else if (!this.known[pending.pop()!]) {
        const allowed = Math.min(EXACT_WORK.row, this.recall);
        const allowance = { left: allowed };
        this.compute(next, this.rows[next]!, allowance);
        this.recall -= allowed - Math.max(0, allowance.left);
      }
    }
  }

  /** The line must be prepared, and `row` is its answer in doubles. */
  compute(line: number, row: Row, allowance: Allowance): LineTruth {
    const { statement, question } = this.program.entries[line]!;
    if (question) return (this.known[line] = this.answered(line) ?? missing(row, 'numerical'));
    if (!statement || (row.kind === 'function' && !row.findings)) return (this.known[line] = NOTHING);
    // To begin and be stopped costs more than a row in doubles.
    if (allowance.left <= 0 && row.kind === 'value' && !statement.on)
      return (this.known[line] = missing(row, 'budget'));
    const needs = this.program.graph.needs[line]!;
    const doubted = needs.find((need) => this.rows[need]!.kind === 'truth' && this.known[need]!.gap);
    let truth: LineTruth | Gap;
    try {
      const result = within(allowance, () => lineTruth(new ExactEvaluator(this.context), statement, row));
      truth =
        doubted !== undefined
          ? this.known[doubted]!.gap!
          : result instanceof Stopped
            ? result.obstacle
            : result;
    } catch (thrown) {
      if (!(thrown instanceof LineError || thrown instanceof OutOfWork)) throw thrown;
      // A count or a range that has no true value stops the line.
      truth = thrown instanceof OutOfWork || allowance.left < 0 ? 'budget' : 'numerical';
    }
    const isMisshapen = !isGap(truth) && truth.values.length !== row.values.length && !truth.isSolved;
    if (isMisshapen) truth = 'undecided';
    return (this.known[line] = isGap(truth) ? missing(row, truth) : truth);
  }
}
