import { newMonitor, type Monitor } from '../../complex/monitor';
import { isZero } from '../../complex/value';
import type { Arithmetic } from '../../functions/arithmetics';
import { FUNCTIONS } from '../../functions/table';
import { DOUBLES } from '../../language/doubles';
import { MAX_CHAIN, type Budget } from '../../language/limits';
import { fail, LineError, type Hint, type Span } from '../../language/mistake';
import type { Statement } from '../../language/statement';
import type { Binary, Name, Node, Polar } from '../../language/tree';
import { isPointSet } from '../../solver/locus';
import type { Finding } from '../calculus/finding';
import type { Row } from '../row';
import { Calculator, type Observer } from './calculator';
import { callOf } from './call';
import { CALL_COST, NODE_COST, THROW_COST } from './costs';
import { CALCULUS } from './late';
import { oddRootHint } from './odd-root';
import { isMany, mapped, Stream, zipped, type Lazy } from './stream';
import { isList, isReal, isTerm, variable, type Scalar, type Scalars } from './term';

/** The other lines, as one line sees them. */
export interface Context {
  row(key: string): Row;
  statement(key: string): Statement;
  /** Values that stand in for rows, by key. */
  readonly substitutes?: ReadonlyMap<string, Scalars>;
  /** The values of the calls that the solver has answered. */
  readonly found?: ReadonlyMap<Node, Scalars>;
}

/** Operations and calls inside one another; the stack holds several times as many. */
const MAX_DEPTH = MAX_CHAIN + 200;
const NO_LOCALS: readonly Scalars[] = [];

/** Gives the value of a tree. */
export class Evaluator extends Calculator {
  /** The first hint that depends on computed values, and not on the text alone. */
  hint?: Hint;
  findings: Finding[] = [];
  /** What the calculus may spend. Past it, the first pass leaves the row to the second. */
  solving?: Budget;
  private depth = 0;
  /** The keys of the rows that were read as lists, in order. */
  protected readonly listsRead: string[] = [];
  /** The length of the last list that was combined with a term. */
  protected metTerm = 0;

  constructor(
    arithmetic: Arithmetic,
    budget: Budget,
    monitor: Monitor,
    readonly context: Context,
    observer?: Observer,
  ) {
    super(arithmetic, budget, monitor, observer);
  }

  /** An evaluator of the same kind, for the same line, that sees other rows. */
  within(context: Context): Evaluator {
    const { arithmetic, budget, monitor, observer, findings, solving } = this;
    return Object.assign(new Evaluator(arithmetic, budget, monitor, context, observer), {
      findings,
      solving,
    });
  }

  /** A tree's value, with the operands of its outermost operation where that is one on numbers. */
  withOperands(node: Node): { value: Scalars; operands: readonly Scalar[] } {
    if (node.kind !== 'unary' && node.kind !== 'binary') return { value: this.value(node), operands: [] };
    this.budget.spend(NODE_COST);
    const z = this.lazy(node.kind === 'unary' ? node.operand : node.left, NO_LOCALS);
    const w = node.kind === 'unary' ? z : this.lazy(node.right, NO_LOCALS);
    const result = node.kind === 'unary' ? this.applied(node, z) : this.combined(node, z, w);
    const operands = isMany(z) || isMany(w) ? [] : node.kind === 'unary' ? [z] : [z, w];
    return { value: result instanceof Stream ? this.stored<Scalar>(result) : result, operands };
  }

  private applied(node: Node & { kind: 'unary' }, operand: Lazy): Lazy {
    return mapped(operand, (z) => {
      if (node.op === 'arg' && 're' in z && isZero(z) && this.arithmetic.name === 'classroom')
        this.hint ??= { fact: { code: 'argumentOfZero' } };
      return this.unary(node.op, z, node);
    });
  }

  private combined(node: Binary, left: Lazy, right: Lazy): Lazy {
    if (isMany(left) !== isMany(right)) {
      const [many, one] = isMany(left) ? [left, right] : [right, left];
      if (isMany(many) && !isMany(one) && isTerm(one)) this.metTerm = many.length;
      else if (node.looksIndexed && 're' in right && Number.isInteger(right.re) && !right.im)
        this.hint ??= { fact: { code: 'bracketsAsProduct' } };
    } else if (node.op === 'pow' && 're' in left && 're' in right) this.hint ??= oddRootHint(left, right);
    return isMany(left) || isMany(right)
      ? zipped(left, right, node, (z, w) => this.binary(node.op, z, w, node))
      : this.binary(node.op, left, right, node);
  }

  value(node: Node, locals = NO_LOCALS): Scalars {
    const lazy = this.lazy(node, locals);
    return lazy instanceof Stream ? this.stored<Scalar>(lazy) : lazy;
  }

  private lazy(node: Node, locals: readonly Scalars[]): Lazy {
    this.budget.spend(NODE_COST);
    if (node.kind === 'number') return this.literal(node);
    if (node.kind === 'name') return this.named(node);
    if (node.kind === 'local') return locals[node.slot]!;
    if (++this.depth > MAX_DEPTH) fail({ code: 'tooDeep' }, node);
    let value: Lazy;
    switch (node.kind) {
      case 'group':
        value = this.lazy(node.inner, locals);
        break;
      case 'binary':
        value = this.combined(node, this.lazy(node.left, locals), this.lazy(node.right, locals));
        break;
      case 'unary':
        value = this.applied(node, this.lazy(node.operand, locals));
        break;
      case 'polar':
        value = this.phasor(node, locals);
        break;
      default:
        value = this.compound(node, locals);
    }
    this.depth--;
    return value;
  }

  protected named(name: Name): Scalars {
    const row = this.context.row(name.key);
    const isSolutions = row.kind === 'locus' && isPointSet(row.locus);
    // In the image f(S), an S that f itself names is still the list.
    const substitute = !(isSolutions && this.callee) && this.context.substitutes?.get(name.key);
    if (substitute) return substitute;
    if (row.isMeasured) fail({ code: 'takesNoMeasurement' }, name);
    if (row.kind === 'value' && !row.isList) return row.values[0]!;
    if (row.kind === 'value' || isSolutions) {
      this.listsRead.push(name.key);
      return row.values;
    }
    return fail({ code: row.kind === 'truth' ? 'truthForNumber' : 'locusForNumber', name: name.text }, name);
  }

  protected compound(node: Node, locals: readonly Scalars[]): Scalars {
    const of = (operand: Node): Scalars => this.value(operand, locals);
    switch (node.kind) {
      case 'pair': {
        const { arithmetic } = this;
        this.arithmetic = DOUBLES;
        let left: Scalars, right: Scalars;
        try {
          [left, right] = [of(node.left), of(node.right)];
        } finally {
          this.arithmetic = arithmetic;
        }
        return this.zip(left, right, node, (re, im) => {
          if (isTerm(re) || isTerm(im)) return this.binary('pair', re, im, node);
          if (re.im || im.im) {
            fail({ code: 'complexPair' }, node);
          }
          return this.number(re.re, im.re);
        });
      }
      case 'plusMinus': {
        const [left, right] = [node.left && of(node.left), of(node.right)];
        const side = (sign: string): Scalars => {
          if (left) return this.each(sign === node.sign ? 'add' : 'sub', left, right, node);
          // Subtracting from 0 leaves a zero part unsigned.
          return sign === node.sign ? right : this.each('sub', this.number(0), right, node);
        };
        return this.flatten(['±', '∓'], side, node);
      }
      case 'list':
        return this.flatten(node.items, of, node);
      case 'range': {
        const bound = (end: Node): number => this.real(of(end), 'range', end);
        const [first, last] = [bound(node.first), bound(node.last)];
        return this.range(first, last, node.step ? bound(node.step) : last < first ? -1 : 1, node);
      }
      case 'apply': {
        const before = this.listsRead.length;
        const args = node.args.map(of);
        const list = args.find(isList);
        if (!list || !this.takesElements(node.callee, args, list.length, before))
          return this.apply(node.callee, args, node);
        const element = (k: number): Scalars[] => args.map((z) => (isList(z) ? z[k]! : z));
        return this.flatten([...list.keys()], (k) => this.apply(node.callee, element(k), node), node);
      }
      case 'call':
        return FUNCTIONS.compound[node.name].evaluate(callOf(this, node, locals)).value;
      case 'calculus':
        return CALCULUS.value!(this, node, locals);
      default:
        return fail({ code: 'comparisonForNumber' }, node);
    }
  }

  private phasor(node: Polar, locals: readonly Scalars[]): Lazy {
    const modulus = node.modulus ? this.lazy(node.modulus, locals) : this.number(1);
    return zipped(modulus, this.lazy(node.angle, locals), node, (r, angle) => {
      if (node.form !== 'cis' && !isTerm(angle) && !isReal(angle)) fail({ code: 'complexAngle' }, node.angle);
      return this.polar(r, angle, node.degrees, node);
    });
  }

  protected probe(): Evaluator {
    return new Evaluator(this.arithmetic, this.budget, newMonitor(), this.context);
  }

  /**
   * A function gets a list as a whole. But `f(w) = sum(|S - w|)` makes one number from w and a list of its own, and
   * would pair the two lists. It takes the elements in turn where they come from S itself, or cannot be paired.
   */
  private takesElements(callee: Name, args: readonly Scalars[], length: number, firstRead: number): boolean {
    if (args.some((z) => isList(z) && z.length !== length)) return false;
    const probe = this.probe();
    probe.depth = this.depth;
    try {
      const terms = args.map((z) => (isList(z) ? variable() : z));
      if (isList(probe.apply(callee, terms, callee)) || !probe.metTerm) return false;
    } catch (error) {
      if (error instanceof LineError) return false;
      throw error;
    }
    const given = new Set(this.listsRead.slice(firstRead));
    if (probe.metTerm !== length || probe.listsRead.some((key) => given.has(key))) return true;
    this.hint ??= { fact: { code: 'pairedLists', name: callee.text } };
    return false;
  }

  private apply(callee: Name, args: readonly Scalars[], at: Span): Scalars {
    const { head, tree } = this.context.statement(callee.key);
    const parameters = head?.parameters ?? [];
    if (args.length !== parameters.length)
      fail({ code: 'argumentCount', name: callee.text, parameters, given: args.length, hasComma: false }, at);
    this.budget.spend(CALL_COST);
    const caller = this.callee;
    this.callee = callee.key;
    try {
      return this.value(tree, args);
    } catch (error) {
      if (caller || !(error instanceof LineError)) throw error;
      this.budget.spend(THROW_COST * this.depth);
      // The place of the mistake is on another line, so the call is marked.
      return fail(error.mistake.fact, at);
    } finally {
      this.callee = caller;
    }
  }
}
