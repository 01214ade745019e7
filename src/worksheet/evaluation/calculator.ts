import type { Arithmetic, BinaryName, Quantity, Unary, UnaryName } from '../../complex/arithmetic';
import { newMonitor } from '../../complex/monitor';
import { FORMULA_TOO_LONG, LIST_TOO_LONG, MAX_FORMULA, MAX_LIST, type Budget } from '../../language/limits';
import { fail, type Span } from '../../language/mistake';
import type { Literal } from '../../language/tree';
import { binaryCost, ELEMENT_COST, MEMORY_COST, ROOT_COST, SOLVER_COSTS, unaryCost } from './costs';
import { Stream, zipped } from './stream';
import { isList, isReal, Term, type Scalar, type Value } from './term';

/** Applies operations to numbers, to terms, and to each element of lists, and charges for them. */
export class Calculator {
  readonly monitor = newMonitor();
  /** The operands of the latest operation on numbers. */
  lastLeft?: Quantity;
  lastRight?: Quantity;
  terms = 0;

  constructor(
    public arithmetic: Arithmetic,
    readonly budget: Budget,
  ) {}

  literal(node: Literal): Quantity {
    this.monitor.flags |= node.flags;
    return this.arithmetic.literal(node.re, node.im, node.reExact, node.imExact);
  }

  /** A number from a computation in doubles. One with few bits is taken to be exact. */
  number(re: number, im = 0): Quantity {
    const isShort = (x: number): boolean => Number.isSafeInteger(x) || Math.fround(x) === x;
    return this.arithmetic.literal(re, im, isShort(re), isShort(im));
  }

  modelled(op: UnaryName, at: Span): Unary {
    const { name, unary } = this.arithmetic;
    return unary[op] ?? fail(`${op} is not modelled in the ${name} arithmetic. Choose another.`, at);
  }

  computeUnary(op: UnaryName, z: Quantity, at: Span): Quantity {
    return this.modelled(op, at)(z, this.monitor);
  }

  computeBinary(op: BinaryName, z: Quantity, w: Quantity, _at: Span): Quantity {
    return this.arithmetic.binary[op](z, w, this.monitor);
  }

  /** Charges `start`, and gives the solver the means to charge for the rest. */
  meter(start: number): (operations: number) => void {
    const { spend } = this.budget;
    spend(start);
    return (operations) => spend(Math.ceil(operations * SOLVER_COSTS.operation));
  }

  private countTerm(at: Span): void {
    this.budget.spend(MEMORY_COST);
    if (++this.terms > MAX_FORMULA) fail(FORMULA_TOO_LONG, at);
  }

  unary(op: UnaryName, z: Scalar, at: Span): Scalar {
    if (z instanceof Term) {
      this.countTerm(at);
      const real = /^(re|im|abs|arg)$/.test(op) || (z.isReal && !/sqrt|ln|log|^a/.test(op));
      return new Term({ kind: 'unary', op, operand: z }, real);
    }
    this.budget.spend(unaryCost(op, z));
    this.lastLeft = z;
    return this.computeUnary(op, z, at);
  }

  binary(op: BinaryName, z: Scalar, w: Scalar, at: Span): Scalar {
    if (z instanceof Term || w instanceof Term) {
      this.countTerm(at);
      const keepsReal =
        op === 'pow' ? !(w instanceof Term) && Number.isInteger(w.re) : /add|sub|mul|div/.test(op);
      return new Term({ kind: 'binary', op, left: z, right: w }, keepsReal && isReal(z) && isReal(w));
    }
    this.budget.spend(binaryCost(op, z, w));
    this.lastLeft = z;
    this.lastRight = w;
    return this.computeBinary(op, z, w, at);
  }

  /** Computes and stores the elements of a stream. */
  stored<T>(value: T | Stream<T>): T | T[] {
    if (!(value instanceof Stream)) return value;
    this.budget.spend(ELEMENT_COST * value.length);
    const list: T[] = [];
    for (let k = 0; k < value.length; k++) list.push(value.at(k));
    return list;
  }

  zip<T>(a: Value, b: Value, at: Span, combine: (z: Scalar, w: Scalar) => T): T | T[] {
    return this.stored(zipped(a, b, at, combine));
  }

  each(op: BinaryName, a: Value, b: Value, at: Span): Value {
    return this.zip(a, b, at, (z, w) => this.binary(op, z, w, at));
  }

  /** One list of all the values. `value` is called as they are needed, so that too long a list stops early. */
  flatten<T>(items: readonly T[], value: (item: T) => Value, at: Span): Scalar[] {
    const all: Scalar[] = [];
    for (const item of items) {
      const next = value(item);
      if (all.length + (isList(next) ? next.length : 1) > MAX_LIST) fail(LIST_TOO_LONG, at);
      if (isList(next)) {
        this.budget.spend(next.length);
        for (const z of next) all.push(z);
      } else all.push(next);
    }
    return all;
  }

  real(value: Value, what: string, at: Span): number {
    if (isList(value) || value instanceof Term || value.im !== 0 || !Number.isFinite(value.re)) {
      fail(`${what} must be one finite real number.`, at);
    }
    return value.re;
  }

  polar(r: Scalar, angle: Scalar, degrees: boolean, at: Span): Scalar {
    const op = degrees ? 'polarDegrees' : 'polar';
    if (isReal(r) && isReal(angle)) return this.binary(op, r, angle, at);
    if (isReal(angle)) return this.binary('mul', r, this.binary(op, this.number(1), angle, at), at);
    const radians = degrees ? this.unary('degrees', angle, at) : angle;
    return this.binary(
      'mul',
      r,
      this.unary('exp', this.binary('mul', this.number(0, 1), radians, at), at),
      at,
    );
  }

  roots(z: Scalar, n: number, at: Span): Scalar[] {
    this.budget.spend(n * ROOT_COST);
    if (!(z instanceof Term)) return this.arithmetic.roots(z, n, this.monitor);
    const principal = this.binary('pow', z, this.number(1 / n), at);
    return this.roots(this.number(1), n, at).map((unit) => this.binary('mul', principal, unit, at));
  }

  /** Decimal steps are taken in whole numbers, so that 0.1 three times is 0.3. */
  range(first: number, last: number, step: number, at: Span): Scalar[] {
    const count = Math.floor((last - first) / step + 1e-9) + 1;
    if (!step || count < 1)
      fail('This step never gets from the start of the range to its end. Change its sign or size.', at);
    if (count > MAX_LIST) fail(LIST_TOO_LONG, at);
    this.budget.spend(count * ELEMENT_COST);
    let scale = 1;
    const isWhole = (x: number): boolean => Math.round(x * scale) / scale === x;
    while (scale < 1e9 && !(isWhole(first) && isWhole(step))) scale *= 10;
    const [start, stride] =
      scale < 1e9 ? [Math.round(first * scale), Math.round(step * scale)] : [first, step];
    if (scale === 1e9) scale = 1;
    const values: Scalar[] = [];
    for (let k = 0; k < count; k++) values.push(this.number((start + k * stride) / scale));
    return values;
  }
}
