// The value and the derivative of an entire function together, by the textbook formulas.
import { UNWATCHED } from '../../complex/classroom/propagation';
import { bySquaring } from '../../complex/common';
import type { Complex } from '../../complex/value';
import type { Formula, Instruction } from '../../formula/formula';
import type { SpecialName } from '../../functions/definition';
import { FUNCTIONS } from '../../functions/table';
import { quotient } from '../algebra/aberth';
import { argument, modulus } from '../geometry/vector';
import { charge } from '../work';
import type { ENTIRE } from './numerator';

export interface Sample {
  readonly at: Complex;
  /** ln f, which is not finite at a zero and where f overflows. */
  readonly log: Complex;
  /** f′/f. */
  readonly rate: Complex;
  /** The derivative of each exponent in f, and of the operand of each sine and its like. */
  readonly innerRates: readonly Complex[];
}

export type Sampler = (z: Complex) => Sample;

type Jet = readonly [value: Complex, derivative: Complex];

const real = (re: number): Complex => ({ re, im: 0 });
const [ZERO, ONE] = [real(0), real(1)];
const plus = (a: Complex, b: Complex, k = 1): Complex => ({ re: a.re + k * b.re, im: a.im + k * b.im });

export const times = (a: Complex, b: Complex): Complex => ({
  re: a.re * b.re - a.im * b.im,
  im: a.re * b.im + a.im * b.re,
});

export const over = (a: Complex, b: Complex): Complex => quotient(a.re, a.im, b.re, b.im);

const logOf = (z: Complex): Complex => ({ re: Math.log(modulus(z)), im: argument(z) });

function exponential({ re, im }: Complex): Complex {
  const length = Math.exp(re);
  return { re: length * Math.cos(im), im: length * Math.sin(im) };
}

/** Sine and cosine with `sign` −1, and sinh and cosh with 1. */
function oddAndEven({ re, im }: Complex, sign: number): Jet {
  const [x, y] = sign > 0 ? [re, im] : [im, re];
  const [sinh, cosh, sin, cos] = [Math.sinh(x), Math.cosh(x), Math.sin(y), Math.cos(y)];
  const odd = sign > 0 ? { re: sinh * cos, im: cosh * sin } : { re: cosh * sin, im: sinh * cos };
  return [odd, { re: cosh * cos, im: sign * sinh * sin }];
}

/** The slope only guides a search, so a difference quotient will do. */
function special(name: SpecialName): (u: Complex) => Jet {
  const { cost, kernels } = FUNCTIONS.unary[name];
  const STEP = 1e-7;
  return (u) => {
    charge(cost / 16);
    const [value, next] = [u, plus(u, ONE, STEP)].map((z) => kernels.ieee!(z, UNWATCHED)) as [
      Complex,
      Complex,
    ];
    return [value, plus(ZERO, plus(next, value, -1), 1 / STEP)];
  };
}

const JETS: Readonly<Record<(typeof ENTIRE)[number], (u: Complex) => Jet>> = {
  neg: (u) => [plus(ZERO, u, -1), real(-1)],
  degrees: (u) => [plus(ZERO, u, Math.PI / 180), real(Math.PI / 180)],
  exp(u) {
    const value = exponential(u);
    return [value, value];
  },
  sin: (u) => oddAndEven(u, -1),
  cos(u) {
    const [sin, cos] = oddAndEven(u, -1);
    return [cos, plus(ZERO, sin, -1)];
  },
  sinh: (u) => oddAndEven(u, 1),
  cosh(u) {
    const [sinh, cosh] = oddAndEven(u, 1);
    return [cosh, sinh];
  },
  erf: special('erf'),
  zeta: special('zeta'),
};

/** One side of a power is a constant, and so is a divisor. */
function jetOf(step: Instruction, formula: Formula, jets: readonly Jet[], z: Complex): Jet {
  if (step.kind === 'variable') return [z, ONE];
  if (step.kind === 'constant') return [step.value, ZERO];
  if (step.kind === 'unary') {
    const [u, du] = jets[step.operand]!;
    // A numerator holds no other function.
    const [value, slope] = JETS[step.op as keyof typeof JETS](u);
    return [value, times(slope, du)];
  }
  const [[u, du], [v, dv]] = [jets[step.left]!, jets[step.right]!];
  if (step.op === 'mul') return [times(u, v), plus(times(du, v), times(u, dv))];
  if (step.op === 'div') return [over(u, v), over(du, v)];
  if (step.op !== 'pow') {
    const sign = step.op === 'sub' ? -1 : 1;
    return [plus(u, v, sign), plus(du, dv, sign)];
  }
  if (formula[step.right]!.kind !== 'constant') {
    const value = exponential(times(v, logOf(u)));
    return [value, times(value, times(dv, logOf(u)))];
  }
  if (!v.re) return [ONE, ZERO];
  const lower = v.re > 1 ? bySquaring(u, v.re - 1, times) : ONE;
  return [times(lower, u), times(times(v, lower), du)];
}

/** For an entire function that `numeratorOf` has written. */
export function samplerOf(formula: Formula): Sampler {
  const inner = formula.flatMap((step) => {
    if (step.kind === 'unary') return step.op === 'neg' ? [] : step.operand;
    return step.kind === 'binary' && step.op === 'pow' && formula[step.right]!.kind !== 'constant'
      ? step.right
      : [];
  });
  return (at) => {
    charge(4 + formula.length);
    const jets: Jet[] = [];
    for (const step of formula) jets.push(jetOf(step, formula, jets, at));
    const [value, derivative] = jets.at(-1)!;
    return {
      at,
      log: logOf(value),
      rate: over(derivative, value),
      innerRates: inner.map((k) => jets[k]![1]),
    };
  };
}
