import type { Arithmetic } from '../../complex/arithmetic';
import { OVERFLOW } from '../../complex/monitor';
import { DOUBLES } from '../../language/doubles';
import { LIST_TOO_LONG, MAX_CHAIN, MAX_LIST, TOO_DEEP, type Budget } from '../../language/limits';
import { fail, LineError, type Span } from '../../language/mistake';
import type { Statement } from '../../language/statement';
import type { Call, Name, Node, Polar } from '../../language/tree';
import type { Figure, Row } from '../row';
import { Calculator } from './calculator';
import { CALL_COST, ELEMENT_COST, NODE_COST, THROW_COST } from './costs';
import { isMany, mapped, Stream, zipped, type Pending } from './stream';
import { elements, isList, isReal, Term, type Scalar, type Value } from './term';

/** The other lines, as one line sees them. */
export interface Context {
  row(key: string): Row;
  statement(key: string): Statement;
}

/** Operations and calls inside one another; the stack holds several times as many. */
const MAX_DEPTH = MAX_CHAIN + 200;
const NO_LOCALS: readonly Value[] = [];

/** Gives the value of a tree. */
export class Evaluator extends Calculator {
  /** Values that stand in for rows, by key. */
  substitutes?: Map<string, Value>;
  /** What the latest geometric function was given. */
  figure?: { kind: Figure['kind']; points: readonly Scalar[] };
  overflowStep?: number;
  private depth = 0;
  private inCall = false;

  constructor(
    arithmetic: Arithmetic,
    budget: Budget,
    readonly context: Context,
  ) {
    super(arithmetic, budget);
  }

  /** Before each line. */
  reset(arithmetic: Arithmetic): void {
    this.arithmetic = arithmetic;
    this.monitor.flags = this.depth = this.terms = 0;
    this.figure = this.overflowStep = undefined;
  }

  value(node: Node, locals = NO_LOCALS): Value {
    const pending = this.pending(node, locals);
    return pending instanceof Stream ? this.stored<Scalar>(pending) : pending;
  }

  private pending(node: Node, locals: readonly Value[]): Pending {
    this.budget.spend(NODE_COST);
    if (node.kind === 'number') return this.literal(node);
    if (node.kind === 'name') return this.named(node);
    if (node.kind === 'local') return locals[node.slot]!;
    if (++this.depth > MAX_DEPTH) fail(TOO_DEEP, node);
    let value: Pending;
    switch (node.kind) {
      case 'group':
        value = this.pending(node.inner, locals);
        break;
      case 'binary': {
        const left = this.pending(node.left, locals);
        const right = this.pending(node.right, locals);
        value =
          isMany(left) || isMany(right)
            ? zipped(left, right, node, (z, w) => this.binary(node.op, z, w, node))
            : this.binary(node.op, left, right, node);
        break;
      }
      case 'unary':
        value = mapped(this.pending(node.operand, locals), (z) => this.unary(node.op, z, node));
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

  private named(name: Name): Value {
    const substitute = this.substitutes?.get(name.key);
    if (substitute) return substitute;
    const row = this.context.row(name.key);
    if (row.kind === 'value') return row.isList ? row.values : row.values[0]!;
    if (row.locus?.extent === 'points' || row.locus?.extent === 'empty') return row.values;
    const kind = row.kind === 'truth' ? 'true or false' : 'a locus';
    return fail(`${name.text} is ${kind}, not a number. Combine it with “and” or “or”.`, name);
  }

  private compound(node: Node, locals: readonly Value[]): Value {
    const of = (operand: Node): Value => this.value(operand, locals);
    switch (node.kind) {
      case 'pair': {
        const { arithmetic } = this;
        this.arithmetic = DOUBLES;
        const [left, right] = [of(node.left), of(node.right)];
        this.arithmetic = arithmetic;
        return this.zip(left, right, node, (re, im) => {
          if (re instanceof Term || im instanceof Term) return this.binary('pair', re, im, node);
          if (re.im || im.im) {
            fail(
              'The parts of a pair (re, im) must be real. In brackets write a decimal with a point: 1.5.',
              node,
            );
          }
          return this.number(re.re, im.re);
        });
      }
      case 'plusMinus': {
        const [left, right] = [node.left && of(node.left), of(node.right)];
        const side = (sign: string): Value => {
          if (left) return this.each(sign === node.sign ? 'add' : 'sub', left, right, node);
          // Subtracting from 0 leaves a zero part unsigned.
          return sign === node.sign ? right : this.each('sub', this.number(0), right, node);
        };
        return this.flatten(['±', '∓'], side, node);
      }
      case 'list':
        return this.flatten(node.items, of, node);
      case 'range': {
        const bound = (end: Node): number => this.real(of(end), 'Each end and step of a range', end);
        const [first, last] = [bound(node.first), bound(node.last)];
        return this.range(first, last, node.step ? bound(node.step) : last < first ? -1 : 1, node);
      }
      case 'apply':
        return this.apply(node.callee, node.args.map(of), node);
      case 'call':
        return this.call(node, locals, of);
      default:
        return fail('A comparison is not a number. Give it a line of its own.', node);
    }
  }

  private phasor(node: Polar, locals: readonly Value[]): Pending {
    const modulus = node.modulus ? this.pending(node.modulus, locals) : this.number(1);
    return zipped(modulus, this.pending(node.angle, locals), node, (r, angle) => {
      if (node.form !== 'cis' && !(angle instanceof Term) && !isReal(angle))
        fail('An angle must be real. To measure one write arg z or angle(a, b, c).', node.angle);
      return this.polar(r, angle, node.degrees, node);
    });
  }

  apply(callee: Name, args: readonly Value[], at: Span): Value {
    const { head, tree } = this.context.statement(callee.key);
    const parameters = head?.parameters ?? [];
    if (args.length !== parameters.length) {
      const count = `${parameters.length} argument${parameters.length > 1 ? 's' : ''}`;
      fail(
        `${callee.text} takes ${count}, not ${args.length}: write ${callee.text}(${parameters.join(', ')}).`,
        at,
      );
    }
    this.budget.spend(CALL_COST);
    if (this.inCall) return this.value(tree, args);
    try {
      this.inCall = true;
      return this.value(tree, args);
    } catch (error) {
      this.budget.spend(THROW_COST * this.depth);
      // The place of the mistake is on another line, so the call is marked.
      throw error instanceof LineError ? Object.assign(error, { from: at.from, to: at.to }) : error;
    } finally {
      this.inCall = false;
    }
  }

  private count(value: Value, least: number, at: Node): number {
    const n = this.real(value, 'The count', at);
    if (!Number.isInteger(n) || n < least) fail(`The count must be a whole number, ${least} or more.`, at);
    if (n + 1 - least > MAX_LIST) fail(LIST_TOO_LONG, at);
    return n;
  }

  private call(node: Call, locals: readonly Value[], of: (operand: Node) => Value): Value {
    const { name, args } = node;
    const argument = (index: number): Value => of(args[index]!);
    const single = (value: Value, at: Node): Scalar =>
      isList(value) ? fail(`${name} needs one number here, not a list.`, at) : value;
    switch (name) {
      case 'near':
        return fail('near is true or false, not a number. Give it a line of its own.', node);
      case 'sum':
      case 'product': {
        const terms = this.flatten(args, of, node);
        if (!terms.length) return this.number(name === 'sum' ? 0 : 1);
        return terms.reduce((total, z) => this.binary(name === 'sum' ? 'add' : 'mul', total, z, node));
      }
      case 'roots': {
        const [radicands, n] = [argument(0), this.count(argument(1), 1, args[1]!)];
        const points = this.flatten(elements(radicands), (z) => this.roots(z, n, node), node);
        this.figure = isList(radicands) ? undefined : { kind: name, points };
        return points;
      }
      case 'orbit': {
        let z = single(argument(1), args[1]!);
        const n = this.count(argument(2), 0, args[2]!);
        this.budget.spend(ELEMENT_COST * n);
        const points = [z];
        const inner = [...locals, z];
        const { monitor } = this;
        for (let step = 1; step <= n; step++) {
          const before = monitor.flags;
          inner[locals.length] = z;
          points.push((z = single(this.value(args[0]!, inner), args[0]!)));
          if (monitor.flags & ~before & OVERFLOW) this.overflowStep = step;
        }
        this.figure = { kind: name, points };
        return points;
      }
      case 'distance':
      case 'midpoint': {
        const [a, b] = [argument(0), argument(1)];
        this.figure = isList(a) || isList(b) ? undefined : { kind: name, points: [a, b] };
        const half = (z: Scalar): Scalar => this.binary('div', z, this.number(2), node);
        return this.zip(a, b, node, (z, w) =>
          name === 'midpoint'
            ? this.binary('add', half(z), half(w), node)
            : this.unary('abs', this.binary('sub', w, z, node), node),
        );
      }
      case 'angle': {
        const points = args.map((point) => single(of(point), point));
        const arm = (end: Scalar): Scalar => this.binary('sub', end, points[1]!, node);
        const [first, second] = [arm(points[0]!), arm(points[2]!)];
        if ([first, second].some((z) => 're' in z && !z.re && !z.im))
          fail('There is no angle while a point lies on the vertex.', node);
        const turn = this.unary('arg', this.binary('div', second, first, node), node);
        this.figure = { kind: name, points };
        return this.unary('abs', turn, node);
      }
      case 'segment':
      case 'polygon': {
        const points =
          name === 'segment' ? args.map((end) => single(of(end), end)) : this.flatten(args, of, node);
        if (points.length < 2) fail('A polygon needs its vertices: polygon(a, b, c).', node);
        this.figure = { kind: name, points };
        return points;
      }
    }
  }
}
