import { FORMULA_TOO_LONG, MAX_FORMULA } from '../../language/limits';
import { fail, type Span } from '../../language/mistake';
import { isClaim, ungroup, type Node, type Relator } from '../../language/tree';
import { checkOrdered, gap, NOT_A_CLAIM } from '../evaluation/claims';
import { SOLVER_COSTS } from '../evaluation/costs';
import type { Evaluator } from '../evaluation/evaluator';
import { elements, formulaOf, Term, variable, type Value } from '../evaluation/term';
import type { Condition } from '../formula';
import type { Locus, Question, Solver } from '../locus';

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
    private readonly locals: readonly Value[],
    /** The keys of the loci that the line names. */
    private readonly loci: readonly string[],
  ) {}

  /** Loci that each join the one before twice would otherwise grow without bound. */
  private counted(condition: Condition, at: Span): Condition {
    const size = sizeOf(condition);
    this.evaluator.budget.spend(size);
    if ((this.size += size) > MAX_FORMULA) fail(FORMULA_TOO_LONG, at);
    return condition;
  }

  private relate(op: Relator, a: Value, b: Value, at: Span): Condition {
    if (op[0] === '>') return this.relate(op === '>' ? '<' : '<=', b, a, at);
    const count = Math.max(elements(a).length, elements(b).length);
    if (count > MAX_ALTERNATIVES || !elements(a).length || !elements(b).length) {
      fail('A list in a relation may have 1 to 200 values.', at);
    }
    const parts = this.evaluator.zip(a, b, at, (z, w) => {
      checkOrdered(op, [z, w], at);
      const kind = op === '!=' || op === '<' || op === '<=' ? op : '=';
      return this.counted({ kind: 'compare', op: kind, left: formulaOf(z), right: formulaOf(w) }, at);
    });
    return join(op === '!=' ? 'and' : 'or', [parts].flat());
  }

  solve(tree: Node): Locus {
    return this.solver.solve(this.condition(tree), this.evaluator.meter(SOLVER_COSTS.start));
  }

  private condition(tree: Node): Condition {
    const node = ungroup(tree);
    const of = (operand: Node): Value => this.evaluator.value(operand, this.locals);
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
    const locus = this.image(node);
    if (locus.mapping) fail('This image has no equation, so it cannot be joined to another locus.', node);
    return this.counted(locus.condition, node);
  }

  /** `f(C)`, `2C + 1` or `C` itself. */
  image(node: Node): Locus {
    const { evaluator, loci } = this;
    const original = (key: string): Locus => evaluator.context.row(key).locus!;
    if (node.kind === 'name' && loci.includes(node.key)) return original(node.key);
    const variables = loci.map(() => variable());
    evaluator.substitutes = new Map(loci.map((key, at) => [key, variables[at]!]));
    const result = evaluator.value(node, this.locals);
    evaluator.substitutes = undefined;
    const mapping = result instanceof Term ? formulaOf(result) : [];
    const used = loci.filter((_, at) => mapping.some((step) => step === variables[at]!.recipe));
    if (!used.length)
      fail(Array.isArray(result) ? 'The image of a locus must be one value, not a list.' : NOT_A_CLAIM, node);
    if (mapping.filter(({ kind }) => kind === 'variable').length > 1) {
      fail('An expression can map one locus only. To join loci write C ∩ D or C ∪ D.', node);
    }
    return this.solver.image(original(used[0]!), mapping, evaluator.meter(SOLVER_COSTS.start));
  }
}

/** Turns a relation, or an expression in a named locus, into a locus. */
export function answer(solver: Solver, { tree, hasUnknown, loci }: Question, evaluator: Evaluator): Locus {
  const z = variable();
  const locals = hasUnknown ? [z, evaluator.unary('re', z, tree), evaluator.unary('im', z, tree)] : [];
  const translation = new Translation(evaluator, solver, locals, loci);
  return isClaim(tree) ? translation.solve(tree) : translation.image(tree);
}
