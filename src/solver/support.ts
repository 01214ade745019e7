import { differenceOf } from '../formula/compose';
import type { Condition } from '../formula/formula';
import type { Fact } from '../messages/fact';
import { coincide, size, type Ball } from './algebra/ball';
import { resultant, type Polynomial } from './algebra/polynomial';
import { zerosInZ, type Component } from './algebra/zero-set';
import { analyse } from './analysis';
import { crossings, equationOf, sameCarrier } from './geometry/carrier';
import type { Numerics } from './numeric/numerics';
import { startsFor } from './numeric/survey';
import { around, holds, valueOver, type Comparison } from './verdict';
import { attempt, charge } from './work';
import { numeratorOf } from './zeros/numerator';
import { withoutTangents } from './zeros/parts';

export type Shape = Exclude<Component, { kind: 'point' }>;

/** A curve on which an equation may hold. Its shape is null when only the equation describes it. */
interface Strand {
  readonly equation: Comparison;
  readonly shape: Shape | null;
}

/** A set that holds all the solutions of a condition, or all that a search found. */
export interface Support {
  /** A multiple root stands once for each time that it counts. */
  readonly points: readonly Ball[];
  readonly strands: readonly Strand[];
  readonly area: boolean;
  /** Why solutions may be missing. */
  readonly doubts: readonly Fact[];
}

export const NOTHING: Support = { points: [], strands: [], area: false, doubts: [] };

export const isShape = (component: Component): component is Shape => component.kind !== 'point';

export const pointsAmong = (components: readonly Component[]): Ball[] =>
  components.flatMap((component) => (component.kind === 'point' ? [component.at] : []));

/** Points that include those where two shapes meet; `same` if they are one, and null if algebra cannot tell. */
export function meetings(a: Shape, b: Shape): Ball[] | 'same' | null {
  charge(10);
  if (a.kind !== 'curve' && b.kind !== 'curve') return sameCarrier(a, b) ? 'same' : crossings(a, b);
  const polynomial = (shape: Shape): Polynomial =>
    shape.kind === 'curve' ? shape.polynomial : equationOf(shape);
  return attempt(() => {
    const eliminant = resultant(polynomial(a), polynomial(b));
    return eliminant.size ? zerosInZ(eliminant) : null;
  });
}

/** Each point as often as the list that has it most. */
function unite(a: readonly Ball[], b: readonly Ball[]): Ball[] {
  charge(a.length * b.length);
  const unmatched = [...a];
  const isNew = (z: Ball): boolean => {
    const index = unmatched.findIndex((other) => coincide(z, other));
    if (index >= 0) unmatched.splice(index, 1);
    return index < 0;
  };
  return [...a, ...b.filter(isNew)];
}

/** For points that have no multiplicity. */
const once = (points: readonly Ball[]): Ball[] => points.reduce<Ball[]>((kept, z) => unite(kept, [z]), []);

export function union(a: Support, b: Support): Support {
  return {
    points: unite(a.points, b.points),
    strands: [...a.strands, ...b.strands],
    area: a.area || b.area,
    doubts: [...a.doubts, ...b.doubts],
  };
}

function common(a: Strand, b: Strand, numerics: Numerics): Support {
  const met = a.shape && b.shape && meetings(a.shape, b.shape);
  if (met === 'same') return { ...NOTHING, strands: [a] };
  return met ? { ...NOTHING, points: once(met) } : numerics.searched([a.equation, b.equation]);
}

function intersection(a: Support, b: Support, numerics: Numerics): Support {
  const finite = [a, b].filter(({ area, strands }) => !area && !strands.length);
  if (finite.length) return finite.find(({ doubts }) => !doubts.length) ?? finite[0]!;
  const kept = [...(b.area ? a.strands : []), ...(a.area ? b.strands : [])];
  const crossed =
    a.area || b.area ? [] : a.strands.flatMap((p) => b.strands.map((q) => common(p, q, numerics)));
  return crossed.reduce(union, { ...union(a, b), strands: kept, area: a.area && b.area });
}

/** Whether an equation seems to hold on an area. */
function holdsAtRandom(equation: Comparison): boolean {
  const [difference, starts] = [differenceOf(equation), startsFor(equation).map((z) => around(z))];
  const failing = starts.filter((z) => !holds(equation, z));
  if (starts.length - failing.length <= 5) return false;
  // Meromorphic sides are equal everywhere or at single points, however near they come, as tanh z and tanh 2z do.
  const differs = (z: Ball): boolean => {
    const value = valueOver(difference, z);
    return size(value) > 1e3 * value.error;
  };
  return !(numeratorOf(withoutTangents(difference))?.isEntire && failing.some(differs));
}

function supportOfComparison(comparison: Comparison, numerics: Numerics): Support {
  const analysis = analyse(comparison);
  switch (analysis.kind) {
    case 'roots':
      return {
        ...NOTHING,
        points: analysis.roots,
        doubts: analysis.lost ? [{ code: 'rootsLost', count: analysis.lost }] : [],
      };
    case 'refused':
      return { ...NOTHING, doubts: [analysis.reason] };
    case 'algebraic': {
      const { zeros, area } = analysis;
      const strands = area ? [] : zeros.filter(isShape).map((shape) => ({ equation: comparison, shape }));
      return { ...NOTHING, points: once(pointsAmong(zeros)), strands, area };
    }
    case 'opaque': {
      return comparison.op !== '=' || holdsAtRandom(comparison)
        ? { ...NOTHING, area: true }
        : numerics.searched([comparison]);
    }
  }
}

export function supportOf(condition: Condition, numerics: Numerics): Support {
  if (condition.kind === 'compare') return supportOfComparison(condition, numerics);
  return condition.parts
    .map((part) => supportOf(part, numerics))
    .reduce((a, b) => (condition.kind === 'and' ? intersection(a, b, numerics) : union(a, b)));
}
