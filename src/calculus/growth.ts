// How an integrand grows towards a point, which decides whether its integral converges there. Samples cannot tell.
import { partOf } from '../formula/compose';
import type { Formula, Instruction } from '../formula/formula';
import type { UnaryName } from '../functions/table';
import { constantIn } from './formulas';
import { Numbers, type Num } from './numbers';
import { expand } from './series';

/** It is like a multiple of t^power × |ln t|^logs as the distance t falls to 0, and its argument has a limit. */
export interface Growth {
  readonly power: number;
  readonly logs: number;
}

const STEADY: Growth = { power: 0, logs: 0 };
/** Exponents that are closer than this differ by rounding. */
const SAME = 1e-14;
/** Near 0 these are like their operands. */
const LIKE_OPERAND: readonly UnaryName[] = [
  'sin',
  'sinh',
  'asin',
  'asinh',
  'atan',
  'atanh',
  'erf',
  'lambertw',
];

const signOf = (x: number): number => (Math.abs(x) < SAME ? 0 : Math.sign(x));
/** Positive if the first outgrows the second. */
const compared = (a: Growth, b: Growth): number => signOf(b.power - a.power) || signOf(a.logs - b.logs);
const raised = ({ power, logs }: Growth, k: number): Growth => ({ power: k * power, logs: k * logs });
const product = (a: Growth, b: Growth): Growth => ({ power: a.power + b.power, logs: a.logs + b.logs });

function ofStep(
  step: Instruction,
  formula: Formula,
  known: readonly (Growth | undefined)[],
): Growth | undefined {
  if (step.kind === 'unary') {
    const u = known[step.operand];
    if (!u || step.op === 'abs' || step.op === 'conj') return u;
    if (step.op === 'ln') return signOf(u.power) ? { power: 0, logs: 1 } : undefined;
    if (compared(u, STEADY) >= 0) return undefined;
    return LIKE_OPERAND.includes(step.op) ? u : ['exp', 'cos', 'cosh'].includes(step.op) ? STEADY : undefined;
  }
  if (step.kind !== 'binary') return undefined;
  const [a, b, exponent] = [known[step.left], known[step.right], constantIn(formula[step.right])];
  if (step.op === 'pow') return a && exponent && !exponent.im ? raised(a, exponent.re) : undefined;
  if (!a || !b) return undefined;
  if (step.op === 'mul' || step.op === 'div') return product(a, raised(b, step.op === 'mul' ? 1 : -1));
  // Terms of one size may cancel.
  return compared(a, b) ? (compared(a, b) > 0 ? a : b) : undefined;
}

/** That of f dz, for an elementary formula. Towards ∞, t is 1/|z|. Undefined where its form does not show it. */
export function growthAt(formula: Formula, at: Num | 'infinity'): Growth | undefined {
  const numbers = new Numbers();
  const known: (Growth | undefined)[] = [];
  const bySeries = (index: number): Growth | undefined => {
    const series = expand(
      partOf(formula, index),
      { at },
      numbers,
      ({ terms, order }) => terms.length > 0 || order > 16,
    );
    return typeof series === 'object' && series.terms.length ? { power: series.order, logs: 0 } : undefined;
  };
  formula.forEach((step, index) => known.push(ofStep(step, formula, known) ?? bySeries(index)));
  const last = known.at(-1);
  return last && at === 'infinity' ? { ...last, power: last.power - 2 } : last;
}

export const converges = (growth: Growth): boolean => compared(growth, { power: -1, logs: -1 }) < 0;
