import type { Quantity } from '../../complex/arithmetic';
import { FORMULA_TOO_LONG, MAX_FORMULA } from '../../language/limits';
import { fail, type Span } from '../../language/mistake';
import { ungroup, type Node, type Relator } from '../../language/tree';
import type { Condition } from '../formula';
import type { Locus, Solver } from '../locus';
import type { Comparison } from '../row';
import { SOLVER_COSTS } from './costs';
import type { Evaluator } from './evaluator';
import { elements, formulaOf, Term, variable, type Scalar, type Value } from './term';

/** A relation with a list on one side is one relation for each element. */
const MAX_ALTERNATIVES = 200;
const NOT_A_CLAIM = '“and” and “or” join comparisons or loci, such as |z| < 2 and Re z > 0.';

function checkOrdered(op: Relator | 'near', sides: readonly Scalar[], at: Span): void {
  if (/[<>]/.test(op) && sides.some((z) => !(z instanceof Term) && z.im)) {
    fail('Complex numbers have no order. Compare real ones, such as |z| or Re z.', at);
  }
}

/** A line without a variable holds no terms. */
export function quantities(values: readonly Scalar[]): readonly Quantity[] {
  return values as readonly Quantity[];
}

function holds(evaluator: Evaluator, op: Relator, z: Quantity, w: Quantity): boolean {
  const isEqual = evaluator.arithmetic.equal(z, w);
  if (op === '!=') return !isEqual;
  if (isEqual) return op.endsWith('=');
  return op[0] === '<' ? z.re < w.re : op[0] === '>' && z.re > w.re;
}

interface Verdict {
  readonly truth: boolean;
  readonly comparison?: Comparison;
}

/** Lists compare element by element, and the claim must hold for all. `!=` denies `==`. */
function compare(evaluator: Evaluator, op: Relator, a: Value, b: Value, at: Span): boolean {
  if (op === '!=') return !compare(evaluator, '==', a, b, at);
  const test = (z: Scalar, w: Scalar): boolean => {
    evaluator.budget.spend(6);
    checkOrdered(op, [z, w], at);
    const [left, right] = quantities([z, w]);
    return holds(evaluator, op, left!, right!);
  };
  return [evaluator.zip(a, b, at, test)].flat().every(Boolean);
}

function comparisonOf(op: Comparison['op'], a: Value, b: Value, tolerance?: number): Comparison | undefined {
  return 're' in a && 're' in b ? { op, left: a, right: b, tolerance } : undefined;
}

function gap(evaluator: Evaluator, a: Value, b: Value, at: Span): Value {
  return evaluator.zip(a, b, at, (z, w) => evaluator.unary('abs', evaluator.binary('sub', z, w, at), at));
}

/** Decides a claim about numbers. */
export function decide(evaluator: Evaluator, tree: Node): Verdict {
  const node = ungroup(tree);
  switch (node.kind) {
    case 'and':
    case 'or': {
      const truths = node.parts.map((part) => decide(evaluator, part).truth);
      return { truth: node.kind === 'and' ? truths.every(Boolean) : truths.some(Boolean) };
    }
    case 'compare': {
      let left = evaluator.value(node.operands[0]!);
      let comparison: Comparison | undefined;
      const truths = node.ops.map((op, at) => {
        const [a, b] = [left, (left = evaluator.value(node.operands[at + 1]!))];
        if (node.ops.length === 1) comparison = comparisonOf(op === '=' ? '==' : op, a, b);
        return compare(evaluator, op, a, b, node);
      });
      return { truth: truths.every(Boolean), comparison };
    }
    case 'call': {
      if (node.name !== 'near') break;
      const [a, b, within] = node.args.map((argument) => evaluator.value(argument));
      const tolerance = 're' in within! && within.im === 0 ? within.re : NaN;
      if (!(tolerance >= 0)) fail('The tolerance must be a real number, 0 or more.', node.args[2]!);
      const truth = compare(evaluator, '<=', gap(evaluator, a!, b!, node), within!, node);
      return { truth, comparison: comparisonOf('near', a!, b!, tolerance) };
    }
    case 'name': {
      const { kind, truth } = evaluator.context.row(node.key);
      if (kind === 'truth') return { truth: !!truth };
    }
  }
  return fail(NOT_A_CLAIM, node);
}

function join(kind: 'and' | 'or', parts: readonly Condition[]): Condition {
  return parts.length === 1 ? parts[0]! : { kind, parts };
}

function sizeOf(condition: Condition): number {
  if (condition.kind === 'compare') return condition.left.length + condition.right.length;
  return condition.parts.reduce((size, part) => size + sizeOf(part), 1);
}

/** Turns relations, and expressions in a named locus, into loci. */
export class Relations {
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

  private meter(): (operations: number) => void {
    const { spend } = this.evaluator.budget;
    spend(SOLVER_COSTS.start);
    return (operations) => spend(Math.ceil(operations * SOLVER_COSTS.operation));
  }

  solve(tree: Node): Locus {
    return this.solver.solve(this.condition(tree), this.meter());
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
    return this.solver.image(original(used[0]!), mapping, this.meter());
  }
}
