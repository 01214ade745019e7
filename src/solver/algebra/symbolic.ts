import { isZero } from '../../complex/value';
import type { Formula } from '../../formula/formula';
import type { BinaryName, UnaryName } from '../../functions/table';
import { BEYOND_ALGEBRA, charge } from '../work';
import { abs, add, ballOf, cis, div, exactly, mul, NOUGHT, UNIT, type Ball } from './ball';
import {
  constant,
  expand,
  fractionOf,
  identical,
  imaginaryPartOf,
  mirrored,
  negated,
  product,
  realPartOf,
  toPower,
  total,
  type Fraction,
} from './fraction';
import {
  byPowers,
  conjugate,
  horner,
  isInZAlone,
  minus,
  monomial,
  plus,
  RADICALS,
  times,
  Z,
  type Polynomial,
} from './polynomial';

/** offset + Σ weight · arg(of), where `of` is the value of the instruction numbered `operand`. */
export interface AngleSum {
  readonly terms: readonly { readonly operand: number; readonly of: Fraction; readonly weight: number }[];
  readonly offset: Ball;
}

export type Expression = Fraction | AngleSum;

/** A further variable, which stands for the modulus or the square root of a polynomial. */
export interface Radical {
  readonly kind: 'modulus' | 'root';
  readonly of: Polynomial;
}

/** What is learnt while a formula is read as algebra. */
export interface Reading {
  readonly radicals: Radical[];
  /** The formula is continuous, and keeps to one branch, away from the zeros and poles of these. */
  readonly breaks: (() => Fraction)[];
  /** The modulus of a real expression is the expression or its negative: one bit chooses for each. */
  readonly signs: number;
  forks: number;
}

export const isAngleSum = (value: Expression): value is AngleSum => 'terms' in value;

function algebraic(value: Expression): Fraction {
  if (isAngleSum(value)) throw BEYOND_ALGEBRA;
  return value;
}

function realConstant(value: Expression): Ball {
  const { scale, factors } = algebraic(value);
  if (factors.length || scale.im) throw BEYOND_ALGEBRA;
  return scale;
}

/** Conjugation treats radicals as real, which a square root need not be. */
function conjugable(f: Fraction, { radicals }: Reading): Fraction {
  const root = RADICALS[radicals.findIndex(({ kind }) => kind === 'root')] ?? Infinity;
  if (f.factors.some(({ base }) => Math.max(...base.keys()) >= root)) throw BEYOND_ALGEBRA;
  return f;
}

function radical(kind: Radical['kind'], of: Polynomial, { radicals }: Reading): Fraction {
  const known = radicals.findIndex((other) => other.kind === kind && identical(other.of, of));
  const variable = RADICALS[known < 0 ? radicals.push({ kind, of }) - 1 : known];
  if (!variable) throw BEYOND_ALGEBRA;
  return fractionOf(monomial(variable));
}

function multiple(value: Expression, factor: Fraction): Expression {
  if (!isAngleSum(value)) return product(value, factor);
  const k = realConstant(factor);
  return {
    terms: value.terms.map((term) => ({ ...term, weight: term.weight * k.re })),
    offset: mul(value.offset, k),
  };
}

const opposite = (value: Expression): Expression =>
  isAngleSum(value) ? multiple(value, constant(exactly(-1))) : negated(value);

function sum(a: Expression, b: Expression): Expression {
  if (!isAngleSum(a) && !isAngleSum(b)) return total(a, b);
  const angles = (value: Expression): AngleSum =>
    isAngleSum(value) ? value : { terms: [], offset: realConstant(value) };
  const [p, q] = [angles(a), angles(b)];
  if (p.terms.length + q.terms.length > 16) throw BEYOND_ALGEBRA;
  return { terms: [...p.terms, ...q.terms], offset: add(p.offset, q.offset) };
}

/** The same sum with whole weights. It is 0 where the original is. */
export function wholeWeights({ terms, offset }: AngleSum): AngleSum {
  const unit = Math.min(...terms.map(({ weight }) => Math.abs(weight)));
  const whole = terms.map((term) => ({ ...term, weight: Math.round(term.weight / unit) }));
  if (!whole.every(({ weight }, k) => Math.abs(weight - terms[k]!.weight / unit) < 1e-14))
    throw BEYOND_ALGEBRA;
  return { terms: whole, offset: div(offset, ballOf({ re: unit, im: 0 })) };
}

/** A fraction that is 0 wherever the expression is. */
export function vanishing(value: Expression): Fraction {
  if (!isAngleSum(value)) return value;
  const { terms, offset } = wholeWeights(value);
  return imaginaryPartOf(
    terms.reduce((f, { of, weight }) => product(f, toPower(of, weight)), constant(cis(offset))),
  );
}

export function isReal(value: Expression, reading: Reading): boolean {
  if (isAngleSum(value)) return true;
  // A polynomial in z alone, such as z − a, is real only if it is constant.
  const { factors } = value;
  if (factors.length > 0 && factors.every(({ base, exponent }) => exponent > 0 && isInZAlone(base)))
    return false;
  return isZero(imaginaryPartOf(conjugable(value, reading)).scale);
}

function modulus(value: Expression, reading: Reading): Expression {
  reading.breaks.push(() => vanishing(value));
  if (isReal(value, reading)) return (reading.signs >> reading.forks++) & 1 ? opposite(value) : value;
  const { scale, factors } = algebraic(value);
  return factors.reduce(
    (f, { base, exponent }) => product(f, toPower(radical('modulus', base, reading), exponent)),
    constant(abs(scale)),
  );
}

function squareRoot(f: Fraction, reading: Reading): Fraction {
  const cut = imaginaryPartOf(conjugable(f, reading));
  reading.breaks.push(
    () => f,
    () => cut,
  );
  // √(p/q) = ±√(pq)/q, and both signs are kept when the radical is eliminated.
  const below = expand(f, -1);
  return product(radical('root', times(expand(f), below), reading), toPower(fractionOf(below), -1));
}

function unary(op: UnaryName, value: Expression, operand: number, reading: Reading): Expression {
  if (op === 'neg') return opposite(value);
  if (op === 'abs') return modulus(value, reading);
  const f = conjugable(algebraic(value), reading);
  switch (op) {
    case 'conj':
      return mirrored(f);
    case 're':
      return realPartOf(f);
    case 'im':
      return imaginaryPartOf(f);
    case 'sqrt':
      return squareRoot(f, reading);
    case 'arg':
      reading.breaks.push(
        () => f,
        () => imaginaryPartOf(f),
      );
      return { terms: [{ operand, of: f, weight: 1 }], offset: NOUGHT };
    default:
      throw BEYOND_ALGEBRA;
  }
}

function raise(f: Fraction, exponent: number, reading: Reading): Fraction {
  if (exponent === 0.5) return squareRoot(f, reading);
  if (!Number.isSafeInteger(exponent)) throw BEYOND_ALGEBRA;
  if (exponent < 0) reading.breaks.push(() => f);
  return toPower(f, exponent);
}

function binary(op: BinaryName, a: Expression, b: Expression, reading: Reading): Expression {
  switch (op) {
    case 'add':
      return sum(a, b);
    case 'sub':
      return sum(a, opposite(b));
    case 'mul':
      return isAngleSum(b) ? multiple(b, algebraic(a)) : multiple(a, b);
    case 'div':
      return multiple(a, raise(algebraic(b), -1, reading));
    case 'pow':
      return raise(algebraic(a), realConstant(b).re, reading);
    default:
      throw BEYOND_ALGEBRA;
  }
}

/** Algebra is done in the variable t, where z = origin + unit · t. */
export interface Chart {
  readonly origin: Ball;
  readonly unit: Ball;
}

const PLAIN: Chart = { origin: NOUGHT, unit: UNIT };

/** Reads a formula as algebra in the variable of a chart and its conjugate. */
export function readFormula(
  formula: Formula,
  { origin, unit } = PLAIN,
  signs = 0,
): Reading & { value: Expression } {
  const reading: Reading = { radicals: [], breaks: [], signs, forks: 0 };
  const values: Expression[] = [];
  charge(10 * formula.length);
  for (const step of formula) {
    if (step.kind === 'variable') values.push(fractionOf(plus(monomial(Z, unit), monomial(0, origin))));
    else if (step.kind === 'constant') values.push(constant(ballOf(step.value)));
    else if (step.kind === 'unary') values.push(unary(step.op, values[step.operand]!, step.operand, reading));
    else values.push(binary(step.op, values[step.left]!, values[step.right]!, reading));
  }
  return { ...reading, value: values.at(-1)! };
}

/** A polynomial in z and w alone that is 0 wherever p is: a + b√s becomes a² − b²s, last radical first. */
export function withoutRadicals(p: Polynomial, radicals: readonly Radical[]): Polynomial {
  return radicals.reduceRight((q, { kind, of }, index) => {
    const parts = byPowers(q, RADICALS[index]!);
    if (parts.length === 1) return q;
    const square = kind === 'root' ? of : times(of, conjugate(of));
    const [a, b] = [0, 1].map((parity) =>
      horner(
        parts.filter((_, k) => k % 2 === parity),
        square,
      ),
    );
    if (!b!.size) return a!;
    return a!.size ? minus(times(a!, a!), times(times(b!, b!), square)) : times(b!, square);
  }, p);
}
