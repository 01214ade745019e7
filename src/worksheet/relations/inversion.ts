import type { UnaryName } from '../../complex/arithmetic';
import type { Formula } from '../formula';
import { denoise, exactly, NOUGHT, quantityOf } from './algebra/ball';
import { applying, fixed, joined } from './formulas';
import { valueOver, type Comparison } from './verdict';

// prettier-ignore
const INVERSES: Partial<Record<UnaryName, UnaryName>> = {
  ln: 'exp', asin: 'sin', acos: 'cos', atan: 'tan', asinh: 'sinh', acosh: 'cosh', atanh: 'tanh',
};

/** From g(u) = c, for a function g with a single-valued inverse, follows u = g⁻¹(c). */
export function inverted(side: Formula, other: Formula): Comparison | null {
  const last = side.at(-1)!;
  if (other.some(({ kind }) => kind === 'variable')) return null;
  const solved = (operand: number, value: Formula): Comparison => {
    const right = fixed(quantityOf(denoise(valueOver(value, NOUGHT))));
    return { kind: 'compare', op: '=', left: side.slice(0, operand + 1), right };
  };
  if (last.kind === 'unary') {
    const inverse = INVERSES[last.op];
    if (last.op === 'log10') return solved(last.operand, joined('pow', fixed(exactly(10)), other));
    return inverse ? solved(last.operand, applying(inverse, other)) : null;
  }
  if (last.kind !== 'binary' || last.op !== 'pow') return null;
  const exponent = side[last.right]!;
  const n = exponent.kind === 'constant' && !exponent.value.im ? 1 / exponent.value.re : NaN;
  const isRoot = Math.abs(n) > 1 && Math.abs(n - Math.round(n)) < 1e-14;
  return isRoot ? solved(last.left, joined('pow', other, fixed(exactly(Math.round(n))))) : null;
}
