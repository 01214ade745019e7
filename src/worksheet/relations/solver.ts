import type { Arithmetic, Quantity } from '../../complex/arithmetic';
import { newMonitor, OVERFLOW } from '../../complex/monitor';
import { isFiniteValue } from '../../complex/value';
import { compileFormula, type Condition } from '../formula';
import type { Solver } from '../locus';
import { ballOf, exactly } from './algebra/ball';
import { asOneArgument } from './angles';
import { image } from './image';
import { nearest } from './nearest';
import { solve } from './solve';
import { answer } from './translation';
import { around, compares, decide, holds } from './verdict';
import { metered, withinAllowance } from './work';

/** Rounding noise is forgiven. Where the arithmetic overflows, its own results are compared as they are. */
function satisfies(condition: Condition, z: Quantity, arithmetic: Arithmetic): boolean {
  return decide(condition, (comparison) => {
    const monitor = newMonitor();
    const [left, right] = [comparison.left, comparison.right].map((side) => {
      const { re, im } = compileFormula(side, arithmetic)(z, monitor);
      return exactly(re, im);
    });
    if (!isFiniteValue(z) || monitor.flags & OVERFLOW) return compares(comparison.op, left!, right!);
    return holds(asOneArgument(comparison), around(z, ballOf(z).error));
  });
}

export const solver: Solver = {
  answer(question, evaluator) {
    return answer(this, question, evaluator);
  },
  solve: (condition, spend) => metered(spend, () => solve(condition)),
  image: (locus, mapping, spend) => metered(spend, () => image(locus, mapping)),
  satisfies,
  nearest: (locus, z, spend) =>
    spend ? metered(spend, () => nearest(locus, z)) : withinAllowance(() => nearest(locus, z)),
};
