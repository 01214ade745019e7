// Turns a line into a question for the solver.
import { UNDERFLOW } from '../../complex/monitor';
import { comparisonsOf, constantsOf, differenceOf } from '../../formula/compose';
import type { Condition } from '../../formula/formula';
import { FUNCTIONS } from '../../functions/table';
import { MAX_FORMULA, type Budget } from '../../language/limits';
import { fail, type Span } from '../../language/mistake';
import { isClaim, ungroup, type Node, type Relator } from '../../language/tree';
import { complementOf } from '../../solver/complement';
import type { Locus } from '../../solver/locus';
import { locusOf } from '../row';
import { callOf } from './call';
import { checkOrdered, gap } from './claims';
import { SOLVER_COSTS, solving } from './costs';
import type { Evaluator } from './evaluator';
import type { SheetMethods } from './methods';
import { elements, formulaOf, isTerm, variable, type Scalar, type Scalars } from './term';

/** A line that is a relation, or an expression in a named locus. */
export interface Question {
  readonly tree: Node;
  readonly hasUnknown: boolean;
  /** The keys of the loci that the line names. */
  readonly loci: readonly string[];
  /** For a relation inside a formula, which has its unknown among these. */
  readonly locals?: readonly Scalars[];
}

/** What a pass lets the solver use for one line. */
export interface Solver {
  readonly budget: Budget;
  readonly methods: SheetMethods;
}

/** A relation with a list on one side is one relation for each element. */
const MAX_ALTERNATIVES = 200;

function join(kind: 'and' | 'or', parts: readonly Condition[]): Condition {
  return parts.length === 1 ? parts[0]! : { kind, parts };
}

function sizeOf(condition: Condition): number {
  if (condition.kind === 'compare') return condition.left.length + condition.right.length;
  return condition.parts.reduce((size, part) => size + sizeOf(part), 1);
}

class Translation {
  private size = 0;

  constructor(
    private readonly evaluator: Evaluator,
    private readonly solver: Solver,
    private readonly locals: readonly Scalars[],
    /** The keys of the loci that the line names. */
    private readonly loci: readonly string[],
  ) {}

  /** Loci that each join the one before twice would otherwise grow without bound. */
  private counted(condition: Condition, at: Span): Condition {
    const size = sizeOf(condition);
    this.evaluator.budget.spend(size);
    if ((this.size += size) > MAX_FORMULA) fail({ code: 'formulaTooLong' }, at);
    return condition;
  }

  private relate(op: Relator, a: Scalars, b: Scalars, at: Span): Condition {
    if (op[0] === '>') return this.relate(op === '>' ? '<' : '<=', b, a, at);
    const count = Math.max(elements(a).length, elements(b).length);
    if (count > MAX_ALTERNATIVES || !elements(a).length || !elements(b).length) {
      fail({ code: 'relationListSize' }, at);
    }
    const parts = this.evaluator.zip(a, b, at, (z, w) => {
      checkOrdered(op, [z, w], at);
      const kind = op === '!=' || op === '<' || op === '<=' ? op : '=';
      const [left, right] = [formulaOf(z), formulaOf(w)];
      for (const step of [...left, ...right])
        if (step.kind === 'unary' && FUNCTIONS.unary[step.op].hasSteps)
          fail({ code: 'stepsInRelation', name: step.op }, at);
      return this.counted({ kind: 'compare', op: kind, left, right }, at);
    });
    return join(op === '!=' ? 'and' : 'or', [parts].flat());
  }

  condition(tree: Node): Condition {
    const node = ungroup(tree);
    const of = (operand: Node): Scalars => this.evaluator.value(operand, this.locals);
    if (node.kind === 'and' || node.kind === 'or') {
      return join(
        node.kind,
        node.parts.map((part) => this.condition(part)),
      );
    }
    if (node.kind === 'compare') {
      let left = of(node.operands[0]!);
      const links = node.ops.map((op, at) =>
        this.relate(op, left, (left = of(node.operands[at + 1]!)), node),
      );
      return join('and', links);
    }
    if (node.kind === 'call' && node.name === 'near') {
      const [a, b, tolerance] = node.args.map(of);
      return this.relate('<=', gap(this.evaluator, a!, b!, node), tolerance!, node);
    }
    if (node.kind === 'call' && node.name === 'not')
      return this.counted(complementOf(this.condition(node.args[0]!), this.evaluator.number(0)), node);
    const equation = node.kind === 'call' && FUNCTIONS.compound[node.name].equation;
    if (equation)
      return this.relate(
        '=',
        ...equation<Scalar>(variable(), callOf(this.evaluator, node, this.locals)),
        node,
      );
    const locus = this.image(node);
    if (locus.mapping) fail({ code: 'imageWithoutEquation' }, node);
    return this.counted(locus.condition, node);
  }

  /** `f(C)`, `2C + 1` or `C` itself. */
  image(node: Node): Locus {
    const { evaluator, loci } = this;
    const original = (key: string): Locus => locusOf(evaluator.context.row(key))!;
    if (node.kind === 'name' && loci.includes(node.key)) return original(node.key);
    const variables = loci.map(() => variable());

    const substitutes = new Map(loci.map((key, at) => [key, variables[at]!]));
    const result = evaluator.within({ ...evaluator.context, substitutes }).value(node, this.locals);
    const mapping = isTerm(result) ? formulaOf(result) : [];
    const used = loci.filter((_, at) => mapping.some((step) => step === variables[at]!.recipe));
    if (!used.length) fail({ code: Array.isArray(result) ? 'imageAsList' : 'notAClaim' }, node);
    if (mapping.filter(({ kind }) => kind === 'variable').length > 1) {
      fail({ code: 'imageOfSeveral' }, node);
    }
    return solving(this.solver.budget, SOLVER_COSTS.start, () =>
      this.solver.methods.image(original(used[0]!), mapping),
    );
  }
}

function translationOf(
  { tree, hasUnknown, loci, locals: given }: Question,
  evaluator: Evaluator,
  solver: Solver,
): Translation {
  const z = variable();
  const locals = hasUnknown ? [z, evaluator.unary('re', z, tree), evaluator.unary('im', z, tree)] : [];
  return new Translation(evaluator, solver, given ?? locals, loci);
}

/** What a relation asks of its unknown. */
export function conditionOf(question: Question, evaluator: Evaluator, solver: Solver): Condition {
  return translationOf(question, evaluator, solver).condition(question.tree);
}

/** Turns a relation, or an expression in a named locus, into a locus. */
export function solveLine(question: Question, evaluator: Evaluator, solver: Solver): Locus {
  if (!isClaim(question.tree)) return translationOf(question, evaluator, solver).image(question.tree);
  const condition = conditionOf(question, evaluator, solver);
  const locus = solving(solver.budget, SOLVER_COSTS.start, () => solver.methods.solve(condition));
  if (locus.extent !== 'empty') return locus;
  // The solver takes a number that has underflowed for 0.
  const constants = comparisonsOf(condition).flatMap((part) => constantsOf(differenceOf(part)));
  const isLost =
    evaluator.monitor.flags & UNDERFLOW || constants.some((z) => 'kind' in z && z.kind === 'lost');
  return isLost
    ? { ...locus, extent: 'unknown', remarks: [{ code: 'hiddenByRounding' }], complete: false }
    : locus;
}
