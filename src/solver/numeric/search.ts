import type { Complex } from '../../complex/value';
import { differenceOf } from '../../formula/compose';
import { ARITHMETICS } from '../../functions/arithmetics';
import type { Fact } from '../../messages/fact';
import { denoise, EPS, exactly, size, tidy, type Ball } from '../algebra/ball';
import { advance, distance, heading, least, reversed, towards } from '../geometry/vector';
import { NOTHING, type Support } from '../support';
import { around, holds, valueOver, type Comparison } from '../verdict';
import { tally } from '../work';
import { centreOfMultipleRoot, converge, residualOf, type Residual } from './newton';
import { turningPointNear } from './touching';

/** The isolated solutions that were found with |Re z| and |Im z| up to `reach`. */
export interface Findings {
  readonly points: readonly Ball[];
  readonly reach: number;
  /** Where the solutions were counted: how many at most were not found. */
  readonly missing?: number;
  /** Those that all but lie on a branch point were not counted. */
  readonly hasBranchPoint?: boolean;
  /** A multiple zero was found, which may be several that rounding errors join. */
  readonly mayBeJoined?: boolean;
  /** True when the search ran out of work before its last start. */
  readonly isCutShort?: boolean;
}

/** A wider square is searched only when the narrower holds nothing. */
export const REACHES = [10, 100, 1000];

const MOST_FOLLOWED = 200;

/** 2,000,000 steps of the worksheet's budget, after which the search says what it has found. */
const MOST_WORK = 165_000;

/** Starts a count of work, and tells whether it has passed the limit of a search. */
export function workLimit(): () => boolean {
  const work = tally();
  return () => work() > MOST_WORK;
}

/** `hasOthers` when algebra has found solutions too. */
export function supportFrom(found: Findings | 'curve', equation: Comparison, hasOthers = false): Support {
  if (found === 'curve') return { ...NOTHING, strands: [{ equation, shape: null }] };
  const { points, reach, missing, hasBranchPoint, mayBeJoined, isCutShort } = found;
  const doubts: Fact[] = [{ code: 'searched', reach, found: hasOthers || points.length > 0, missing }];
  if (hasBranchPoint && missing !== undefined) doubts.push({ code: 'besideBranchPoint' });
  if (mayBeJoined) doubts.push({ code: 'joinedByRounding' });
  if (isCutShort) doubts.push({ code: 'searchCutShort' });
  return { ...NOTHING, points, doubts };
}

export const isInside = ({ re, im }: Complex, reach: number): boolean =>
  Math.max(Math.abs(re), Math.abs(im)) <= reach;

/** Starts are spread evenly over the square and again over its middle, each with no symmetry. */
function startsWithin(reach: number): Complex[] {
  const spread = (count: number, half: number): Complex[] =>
    Array.from({ length: count }, (_, k) => ({
      re: (((0.52 + k * 0.7548776662) % 1) * 2 - 1) * half,
      im: (((0.53 + k * 0.569840291) % 1) * 2 - 1) * half,
    }));
  return [...spread(40, reach / 5), ...spread(reach === REACHES[0] ? 200 : 40, reach)];
}

/** Where a side only tends to the other, as tan z does to i, they are equal to rounding over a whole area. */
function isFlat(equation: Comparison, z: Complex): boolean {
  const formula = differenceOf(equation);
  return [0.5, 2.6, 4.7].every((angle) => {
    const value = valueOver(formula, around(advance(z, heading(angle), 0.1 + 1e-3 * size(z))));
    return size(value) < 1e3 * value.error;
  });
}

export const shortened = ({ re, im }: Complex): Ball =>
  exactly(Math.round(re * 1e4) / 1e4 + 0, Math.round(im * 1e4) / 1e4 + 0);

/** The best form of a point near a solution, or null if there is no solution there. */
function settle(equations: readonly Comparison[], system: readonly Residual[], z: Complex): Ball | null {
  const solves = (at: Ball): boolean => equations.every((equation) => holds(equation, around(at, at.error)));
  let centre = system.length === 1 ? centreOfMultipleRoot(system[0]!, z, 0.1) : null;
  for (let round = 0; round < 2; round++) centre &&= centreOfMultipleRoot(system[0]!, centre, 0.1);
  const multiple = centre && tidy(denoise({ ...centre, error: 16 * EPS * (1 + size(z)) }));
  // Curves that touch fix their common point to half the digits only, so a short one is preferred.
  const short = shortened(z);
  const isClose = (at: Ball): boolean => distance(at, z) < 1e-6;
  const root =
    multiple && (isClose(multiple) || solves(multiple))
      ? [multiple].find(solves)
      : [short, denoise({ ...z, error: 4 * EPS * size(z) })].filter(isClose).find(solves);
  return root && !equations.some((equation) => isFlat(equation, root)) ? root : null;
}

/** A solution near z at which the sides of one equation touch without crossing. */
function touching(equation: Comparison, f: Residual, z: Complex): Ball | null {
  const turning = turningPointNear(f, z);
  if (!turning) return null;
  // The value hardly depends on the place there, so the error of the place excuses no miss.
  const root = [denoise(turning), { ...shortened(turning), error: turning.error }, turning].find(
    (at) => distance(at, turning) <= 2 * turning.error && holds(equation, around(at)),
  );
  return root && !isFlat(equation, root) ? root : null;
}

/** Looks for the common solutions of some equations by Newton's method. */
export function search(
  equations: readonly Comparison[],
  reaches: readonly number[],
  isSpent: () => boolean,
): Findings | 'curve' {
  const system = equations.map((equation) => residualOf(differenceOf(equation)));
  // The textbook formulas are many times quicker, and good enough to come close.
  const rough = equations.map((equation) => residualOf(differenceOf(equation), ARITHMETICS.naive));
  const hasIsolatedZeros = system.some(({ isAnalytic }) => isAnalytic);
  const mayTouch = !hasIsolatedZeros && system.length === 1;
  for (const reach of reaches) {
    const points: Ball[] = [];
    const isNew = (z: Complex): boolean =>
      points.every((known) => distance(known, z) > 1e-6 * (1 + size(z)) + 4 * known.error);
    // Most starts lead to a root that is known. Near a double root each step only halves the distance.
    const isKnown = (z: Complex, step: number): boolean => {
      const within = step < 0.02 ? 2 * step : step / 3;
      return step < 0.3 && points.some(({ re, im }) => Math.abs(re - z.re) + Math.abs(im - z.im) < within);
    };
    const solveFrom = (start: Complex, givesUp?: typeof isKnown): Ball | null => {
      let [last, hasTried] = [Infinity, !mayTouch];
      let touched: Ball | null = null;
      // Towards a point where the sides only touch, each step is a fixed share of the one before.
      const stops = (z: Complex, step: number): boolean => {
        if (givesUp?.(z, step)) return true;
        const isSlow = step < 3e-3 && step > 0.3 * last;
        last = step;
        if (hasTried || !isSlow) return false;
        hasTried = true;
        return !!(touched = touching(equations[0]!, rough[0]!, z));
      };
      const close = converge(rough, start, 1, 2 * reach, stops);
      if (touched) return isNew(touched) ? touched : null;
      if (!close || !isInside(close, 1.001 * reach) || !isNew(close)) return null;
      const z = converge(system, close, 1, 2 * reach);
      const root = z && isNew(z) ? settle(equations, system, z) : null;
      return root && isNew(root) ? root : null;
    };
    const starts = startsWithin(reach).reverse();
    for (let start; (start = starts.pop());) {
      if (isSpent()) return { points, reach, isCutShort: true };
      const root = solveFrom(start, isKnown);
      if (!root || !isInside(root, reach)) continue;
      // The solutions of a periodic equation are evenly spaced, and many equations are odd, even or real.
      const neighbour = least(points, (known) => distance(known, root));
      const spaced = neighbour
        ? [2, 1 / 3, 1 / 2, -1].map((k) => advance(root, towards(root, neighbour), k))
        : [];
      points.push(root);
      const guesses = [...spaced, reversed(root), { re: root.re, im: -root.im }];
      if (points.length < MOST_FOLLOWED)
        starts.push(...guesses.filter((z) => isInside(z, reach) && isNew(z)));
      if (hasIsolatedZeros) continue;
      // Near a curve of solutions, each nearby start leads to another.
      const step = 1e-3 * (1 + size(root));
      const others = [1, 2.2, 4.1].map((angle) => solveFrom(advance(root, heading(angle), step)));
      const near = others.filter((other) => other && distance(other, root) < 1.5 * step);
      if (near.some((a) => near.some((b) => distance(a!, b!) > step / 20))) return 'curve';
    }
    if (points.length) return { points, reach };
  }
  return { points: [], reach: reaches.at(-1)! };
}
