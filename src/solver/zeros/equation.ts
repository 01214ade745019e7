// One equation that algebra cannot solve as a whole.
import { differenceOf } from '../../formula/compose';
import type { Formula } from '../../formula/formula';
import { distinct } from '../algebra/ball';
import { analyse } from '../analysis';
import { reversed } from '../geometry/vector';
import { isInside, REACHES, search, supportFrom, workLimit, type Findings } from '../numeric/search';
import type { Numerics } from '../numeric/numerics';
import { solutionsAmong, type Root } from '../points';
import { NOTHING, supportOf, union, type Support } from '../support';
import { around, type Comparison } from '../verdict';
import { charge } from '../work';
import { factorsOf } from './factors';
import { zerosWithin } from './locate';
import { numeratorOf } from './numerator';
import { domainOf, equationOfZeros, withoutTangents } from './parts';
import { zerosAcrossCut } from './unwinding';

/** Tried in turn where the first square holds too many zeros, or values that overflow. */
const NARROWER = [5, 2, 1, 0.1];

/** Counts and finds the zeros where a factor is meromorphic or has one straight cut, and leaves the rest to Newton's method. */
function findingsOf(
  factor: Formula,
  isSolution: (z: Root) => boolean,
  isSpent: () => boolean,
): Findings | 'curve' {
  const numerator = numeratorOf(factor);
  const counted = (reach: number): Findings | null => {
    // The margin is for zeros on the edge.
    const corner = { re: 1.0001 * reach, im: 1.0001 * reach };
    const zeros = numerator?.isEntire
      ? zerosWithin(numerator.formula, reversed(corner), corner, isSpent)
      : zerosAcrossCut(factor, reach, isSpent);
    if (!zeros) return null;
    const isListed = (z: Root): boolean => isInside(z, reach + z.error) && isSolution(z);
    const points = zeros.points.filter(isListed);
    return {
      points,
      reach,
      missing: zeros.missing,
      mayBeJoined: zeros.joined.some(isListed),
      hasBranchPoint: !numerator?.isEntire,
      isCutShort: zeros.missing > 0 && isSpent(),
    };
  };
  const uncounted = (reaches: readonly number[]): Findings | 'curve' => {
    // Newton's method overlooks a zero beside a pole, so it runs on the numerator.
    const found = search([equationOfZeros(numerator?.formula ?? factor)], reaches, isSpent);
    return found === 'curve' ? found : { ...found, points: found.points.filter(isSolution) };
  };
  const isEmpty = ({ points, missing }: Findings): boolean => !points.length && !missing;
  let found: Findings | null = null;
  for (const [index, reach] of REACHES.entries()) {
    const wider = counted(reach);
    if (wider && !isEmpty(wider)) return wider;
    if (!wider) {
      for (const narrower of index ? [reach / 2, reach / 5] : NARROWER) {
        const inner = counted(narrower);
        if (!inner) continue;
        if (isEmpty(inner)) break;
        const rest = uncounted([reach]);
        const outer = rest === 'curve' ? [] : rest.points.filter((z) => !isInside(z, narrower + z.error));
        return { ...inner, points: [...inner.points, ...outer] };
      }
      return found && isSpent() ? found : uncounted(REACHES.slice(index));
    }
    found = wider;
  }
  return found!;
}

/** What holds the solutions. Its factors are solved one by one, by algebra where that can. */
export function solvedByFactors(equation: Comparison, numerics: Numerics): Support {
  const formula = withoutTangents(differenceOf(equation));
  const isDefined = domainOf(formula);
  const isSolution = (z: Root): boolean => isDefined(around(z, z.error));
  const isSpent = workLimit();
  const findings: Findings[] = [];
  let support = NOTHING;
  for (const factor of factorsOf(formula)) {
    const part = equationOfZeros(factor);
    if (analyse(part).kind !== 'opaque') {
      const solved = supportOf(part, numerics);
      support = union(support, { ...solved, points: solutionsAmong(solved.points, part).filter(isSolution) });
      continue;
    }
    const found = findingsOf(factor, isSolution, isSpent);
    if (found === 'curve') support = union(support, supportFrom(found, part));
    else findings.push(found);
  }
  if (findings.length > 0) {
    const all: Findings = {
      points: findings.flatMap(({ points }) => points),
      reach: Math.min(...findings.map(({ reach }) => reach)),
      missing: findings.every(({ missing }) => missing !== undefined)
        ? findings.reduce((sum, { missing = 0 }) => sum + missing, 0)
        : undefined,
      mayBeJoined: findings.some(({ mayBeJoined }) => mayBeJoined),
      hasBranchPoint: findings.some(({ hasBranchPoint }) => hasBranchPoint),
      isCutShort: findings.some(({ isCutShort }) => isCutShort),
    };
    support = union(support, supportFrom(all, equation, support.points.length > 0));
  }
  charge(support.points.length ** 2 / 16);
  return { ...support, points: distinct(support.points).map((z): Root => ({ ...z, solves: equation })) };
}
