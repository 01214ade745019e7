import { comparisonsOf, differenceOf } from '../../formula/compose';
import type { Condition } from '../../formula/formula';
import { ARITHMETICS } from '../../functions/arithmetics';
import { marginOf, type Margin } from '../numeric/margin';
import { residualOf } from '../numeric/newton';
import { startsFor } from '../numeric/survey';
import { factorsOf } from '../zeros/factors';

/** Functions that change sign across the edge of a region, or across the curves of a locus. */
export function levelsOf(condition: Condition, isRegion: boolean): Margin[] {
  if (isRegion) return [marginOf(condition)];
  const all = comparisonsOf(condition);
  const equations = all.filter(({ op }) => op === '=');
  // Orders alone can leave a curve too, as a square that is at most 0 does.
  return (equations.length ? equations : all)
    .flatMap((equation) => factorsOf(differenceOf(equation)))
    .map((factor) => {
      const f = residualOf(factor, ARITHMETICS.naive);
      // Where a real relation has no real value, as past the end of √x, its imaginary part would draw a second curve.
      const isReal = startsFor(condition).some((z) => f(z).im === 0);
      return (z) => {
        const { re, im } = f(z);
        return Number.isNaN(re + im) ? Infinity : isReal ? re : re + im;
      };
    });
}
