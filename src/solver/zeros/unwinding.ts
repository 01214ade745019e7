// With u = az + b = e^w, the logarithm, the roots and the powers of u are entire in w, so their zeros can be located.
import { isFiniteValue, isZero, ZERO, type Complex } from '../../complex/value';
import { partOf } from '../../formula/compose';
import type { Formula, Instruction } from '../../formula/formula';
import { denoise, EPS, exactly, size, type Ball } from '../algebra/ball';
import { advance, distance, heading, modulus, reversed, towards } from '../geometry/vector';
import { shortened } from '../numeric/search';
import { around, holds, valueOver } from '../verdict';
import { zerosWithin, type Zeros } from './locate';
import { numeratorOf } from './numerator';
import { equationOfZeros, Writer } from './parts';
import { over } from './sample';

/** The logarithm of the least distance from the branch point. Nearer, z differs from it only in its last digits. */
const NEAREST = -28;

/** The index of the operand round whose zero a step has a branch cut. */
function branchOperand(step: Instruction, formula: Formula): number | undefined {
  if (step.kind === 'unary')
    return step.op === 'ln' || step.op === 'log10' || step.op === 'sqrt' ? step.operand : undefined;
  if (step.kind !== 'binary' || step.op !== 'pow' || formula[step.left]!.kind === 'constant')
    return undefined;
  const exponent = formula[step.right]!;
  return exponent.kind === 'constant' && !exponent.value.im && Number.isInteger(exponent.value.re)
    ? undefined
    : step.left;
}

const isOnCut = ({ im, error }: Ball): boolean => Math.abs(Math.abs(im) - Math.PI) <= 8 * error;

function isLinear(formula: Formula): boolean {
  const isFixed = (index: number): boolean => formula[index]!.kind === 'constant';
  return formula.every((step) => {
    if (step.kind !== 'binary') return step.kind !== 'unary' || step.op === 'neg';
    if (step.op === 'mul') return isFixed(step.left) || isFixed(step.right);
    return step.op === 'add' || step.op === 'sub' || (step.op === 'div' && isFixed(step.right));
  });
}

/** The formula in w, where step `u` is az + b. Any other cut stays, and then it has no entire numerator. */
function unwound(formula: Formula, u: number, a: Complex, b: Complex): Formula {
  const writer = new Writer();
  const constant = (value: Complex): number => writer.add({ kind: 'constant', value });
  const w = writer.add({ kind: 'variable' });
  const power = (exponent: number): number => writer.unary('exp', writer.binary('mul', exponent, w));
  const places: number[] = [];
  const write = (step: Instruction): number => {
    if (step.kind === 'constant') return writer.add(step);
    if (step.kind === 'variable')
      return writer.binary('div', writer.binary('sub', writer.unary('exp', w), constant(b)), constant(a));
    const isCut = branchOperand(step, formula) === u;
    if (step.kind === 'binary')
      return isCut
        ? power(places[step.right]!)
        : writer.binary(step.op, places[step.left]!, places[step.right]!);
    if (!isCut) return writer.unary(step.op, places[step.operand]!);
    if (step.op === 'sqrt') return power(constant(exactly(0.5)));
    return step.op === 'ln' ? w : writer.binary('div', w, constant(exactly(Math.LN10)));
  };
  for (const step of formula) places.push(write(step));
  return partOf(writer.steps, places.at(-1)!);
}

/** A zero in w, as a value of z. */
function wound(formula: Formula, w: Ball, a: Complex, b: Complex): Ball {
  // The cut itself belongs to the upper side.
  const u = advance(ZERO, isOnCut(w) ? exactly(-1) : heading(w.im), Math.exp(w.re));
  const error = ((w.error + 4 * EPS * (1 + size(w))) * size(u) + 2 * EPS * size(b)) / modulus(a);
  const z = { ...over(towards(b, u), a), error };
  const short = shortened(z);
  return distance(short, z) <= error && holds(equationOfZeros(formula), around(short)) ? short : denoise(z);
}

/**
 * The zeros in a square and some outside it, for a formula with one straight branch cut. Those that all but lie on the
 * branch point are not counted. Null for any other formula.
 */
export function zerosAcrossCut(formula: Formula, reach: number, isSpent: () => boolean): Zeros | null {
  const u = formula.map((step) => branchOperand(step, formula)).find((operand) => operand !== undefined);
  if (u === undefined) return null;
  const operand = partOf(formula, u);
  const [b = ZERO, next = ZERO] = [0, 1].map((x) => valueOver(operand, exactly(x)));
  const a = towards(b, next);
  const numerator =
    isLinear(operand) && isFiniteValue(a) && !isZero(a) ? numeratorOf(unwound(formula, u, a, b)) : null;
  if (!numerator?.isEntire) return null;
  const low = { re: NEAREST + Math.log(modulus(a)), im: -Math.PI - 0.01 };
  const high = { re: Math.log(modulus(b) + 1.001 * Math.SQRT2 * reach * modulus(a)), im: Math.PI + 0.0123 };
  const zeros = zerosWithin(numerator.formula, low, high, isSpent);
  if (!zeros) return null;
  const inZ = (points: readonly Ball[]): Ball[] =>
    points
      .filter((w) => (isOnCut(w) ? w.im > 0 : Math.abs(w.im) < Math.PI))
      .map((w) => wound(formula, w, a, b));
  const branchPoint = denoise({ ...over(reversed(b), a), error: 2 * EPS * size(over(b, a)) });
  const atBranchPoint = holds(equationOfZeros(formula), branchPoint) ? [branchPoint] : [];
  return {
    points: [...inZ(zeros.points), ...atBranchPoint],
    joined: inZ(zeros.joined),
    missing: zeros.missing,
  };
}
