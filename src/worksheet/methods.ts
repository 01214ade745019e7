import { methodsWith } from '../solver/methods';
import { NUMERICS, type Numerics } from '../solver/numeric/numerics';
import { carriedOver, isOnlyTraced } from '../solver/solve';
import { advised } from './advice';
import './calculus/install';
import type { SheetMethods } from './evaluation/methods';
import { defer } from './evaluation/pass';
import { solveLine } from './evaluation/relation';
import { measuringWith } from './figures/measuring';
import { QUICK, THOROUGH } from './uncertainty/methods';
import { withUnknowns } from './unknowns/link';

function sheetMethodsWith(numerics: Numerics): SheetMethods {
  return {
    ...methodsWith(numerics),
    solveLine,
    withMeasures: measuringWith(numerics),
    withUnknowns,
    advised,
  };
}

export const ALL_METHODS: SheetMethods = { ...sheetMethodsWith(NUMERICS), uncertainty: THOROUGH };

/** What is quick enough for a pointer's event: no search, and no tracing. */
export const ALGEBRA: SheetMethods = {
  ...sheetMethodsWith({ searched: defer, traced: defer, measured: defer }),
  uncertainty: QUICK,
  carryingOver: (last) =>
    last?.kind === 'locus' && !last.isMeasured && isOnlyTraced(last.locus)
      ? { ...ALGEBRA, solve: (condition) => carriedOver(last.locus, condition), image: defer }
      : undefined,
};
