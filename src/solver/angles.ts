import { exactAngle } from '../complex/exact/multiples';
import { applying, comparisonsOf, differenceOf, fixed, joined } from '../formula/compose';
import type { Condition } from '../formula/formula';
import type { Fact } from '../messages/fact';
import { cis, exactly, NOUGHT, quantityOf } from './algebra/ball';
import { isAngleSum, readFormula, wholeWeights, type AngleSum } from './algebra/symbolic';
import { turn } from './geometry/vector';
import type { Comparison } from './verdict';
import { attempt, oncePerTask } from './work';

/** The difference of the sides of a comparison, when it is a sum of arguments. */
function anglesOf(comparison: Comparison): AngleSum | null {
  const formula = differenceOf(comparison);
  if (!formula.some((step) => step.kind === 'unary' && step.op === 'arg')) return null;
  return oncePerTask(formula, () =>
    attempt(() => {
      const { value, forks } = readFormula(formula);
      return isAngleSum(value) && !forks ? wholeWeights(value) : null;
    }),
  );
}

/**
 * Books read arg(z − a) − arg(z − b) = θ up to whole turns, as the arc arg((z − a)/(z − b)) = θ.
 * Principal values taken one by one would cut pieces out of it. This writes such a sum as one argument.
 */
export function asOneArgument(comparison: Comparison): Comparison {
  const angles = comparison.op === '=' && anglesOf(comparison);
  if (!angles || angles.terms.length < 2) return comparison;
  const formula = differenceOf(comparison);
  const product = angles.terms.reduce(
    (total, { operand, weight }) =>
      joined('mul', total, joined('pow', formula.slice(0, operand + 1), fixed(exactly(weight)))),
    fixed(quantityOf(cis(angles.offset))),
  );
  return { ...comparison, left: applying('arg', product), right: fixed(NOUGHT) };
}

/** What to say when the condition asks for an argument outside (−π, π]. */
export function principalRemarks(condition: Condition): Fact[] {
  for (const comparison of comparisonsOf(condition)) {
    const angles = anglesOf(comparison);
    const asked = angles?.terms.length === 1 ? -angles.offset.re * angles.terms[0]!.weight : 0;
    const isEquation = comparison.op === '=';
    if (!(Math.abs(asked) > Math.PI + 1e-14 || (isEquation && asked < 1e-14 - Math.PI))) continue;
    const principal = Math.PI - turn(0, Math.PI - asked);
    const [given, same] = [asked, principal].map((angle) => exactAngle(angle, 1e-14)?.replace('-', '−'));
    const advice: Fact[] =
      isEquation && given && same ? [{ code: 'sameDirection', given, principal: same }] : [];
    return [{ code: 'principalArgument' }, ...advice];
  }
  return [];
}
