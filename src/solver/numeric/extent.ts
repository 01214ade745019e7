// Whether the solutions of a condition fill an area, form a curve, or are single points. The form of the relation
// does not tell: y ≥ x² and y ≤ 0 is one point, and (x² + 4y² − 4)² ≤ 0 a curve.
import type { Complex } from '../../complex/value';
import { comparisonsOf, rewritten } from '../../formula/compose';
import type { Condition } from '../../formula/formula';
import { size, type Ball } from '../algebra/ball';
import { analyse } from '../analysis';
import { advance, distance, heading } from '../geometry/vector';
import { solutionsAmong } from '../points';
import { pointsAmong } from '../support';
import { around, holds } from '../verdict';
import { charge } from '../work';
import { junctionsOf } from './junctions';
import { converge, tangentAt, type Residual } from './newton';
import type { Numerics } from './numerics';
import { stationsOf, unitOf, type Station } from './survey';

export type Extent =
  | { readonly kind: 'region' }
  /** `points` are those that stand alone, as far as they were looked for. */
  | { readonly kind: 'curve'; readonly points: readonly Ball[] }
  | { readonly kind: 'points'; readonly points: readonly Ball[]; readonly isCertain: boolean };

const DIRECTIONS = [0, 1, 2, 3, 4, 5, 6, 7].map((k) => heading(0.8 * k + 0.3));

class Survey {
  private readonly unit: number;
  private readonly strict: Condition;

  constructor(private readonly condition: Condition) {
    this.unit = unitOf(condition);
    this.strict = rewritten(condition, (part) => (part.op === '<=' ? { ...part, op: '<' } : part));
  }

  /** A length over which curves that only touch at z part by more than rounding. */
  stride(z: Complex): number {
    return 1e-2 * Math.min(this.unit, 1 + size(z));
  }

  holdsAt(z: Complex, closed = false): boolean {
    return holds(this.condition, around(z, 1e-14 * (size(z) + this.stride(z))), closed);
  }

  /** Very near to z, sides that rounding cannot tell apart prove nothing, so there the order must be strict. */
  hasAreaBeside(z: Complex, stride: number): boolean {
    return [1e-1, 1e-4, 1e-7].some((share, k) =>
      DIRECTIONS.some((way) =>
        holds(k ? this.strict : this.condition, around(advance(z, way, share * stride))),
      ),
    );
  }

  continuesFrom({ at, unit, residual, project }: Station): boolean {
    // The shorter step is for a small loop.
    return [this.stride(at), this.stride(at) / 30].some((stride) => {
      const next = project(advance(at, tangentAt(residual, at, unit), stride));
      return !!next && distance(next, at) > stride / 2 && this.holdsAt(next);
    });
  }

  /** Points of the curves, about `radius` from a junction, that are solutions or border on them. */
  *neighbours(junction: Complex, radius: number, curves: readonly Residual[]): Generator<Complex> {
    for (const curve of curves)
      for (const way of DIRECTIONS) {
        const isAway = (z: Complex): boolean => distance(z, junction) > 4 * radius;
        const z = converge([curve], advance(junction, way, radius), radius, Infinity, isAway);
        if (z && distance(z, junction) > radius / 4 && this.holdsAt(z, true)) yield z;
      }
  }
}

/** Newton's method is thrown off by a pole, so it reaches a small loop round one only from inside. */
function besidePoles(condition: Condition): Complex[] {
  return comparisonsOf(condition)
    .map(analyse)
    .flatMap((analysis) => (analysis.kind === 'algebraic' ? pointsAmong(analysis.breaks) : []))
    .slice(0, 4)
    .map((z) => advance(z, DIRECTIONS[0]!, 1e-6 * (1 + size(z))));
}

/** For a condition that holds at none of the survey's starts. `area` if its form allows it an area. */
export function extentOf(condition: Condition, area: boolean, numerics: Numerics): Extent {
  const survey = new Survey(condition);
  let onCurves: Complex[] = [];
  for (const station of stationsOf(condition, besidePoles(condition))) {
    const { at } = station;
    if (area && survey.hasAreaBeside(at, survey.stride(at))) return { kind: 'region' };
    if (!survey.holdsAt(at)) continue;
    if (!area && survey.continuesFrom(station)) return { kind: 'curve', points: [] };
    onCurves.push(at);
  }

  // Whatever is left is small or thin, and so ends at a junction.
  const { curves, points, isCertain } = junctionsOf(condition, numerics);
  const alone: Ball[] = [];
  let hasCurve = false;
  for (const junction of points) {
    charge(points.length + onCurves.length);
    const gaps = points.map((other) => distance(other, junction) || Infinity);
    const radius = Math.min(survey.stride(junction), 0.3 * Math.min(...gaps));
    onCurves = onCurves.filter((z) => distance(z, junction) > radius);
    if (!holds(condition, around(junction, junction.error), true)) continue;
    if (area && survey.hasAreaBeside(junction, radius)) return { kind: 'region' };
    let isEnd = false;
    for (const z of survey.neighbours(junction, radius, curves)) {
      if (area && survey.hasAreaBeside(z, radius)) return { kind: 'region' };
      isEnd ||= survey.holdsAt(z);
    }
    hasCurve ||= isEnd;
    if (!isEnd) alone.push(junction);
  }
  const solutions = solutionsAmong(alone, condition);
  return hasCurve || (curves.length > 0 && onCurves.length > 0)
    ? { kind: 'curve', points: solutions }
    : { kind: 'points', points: solutions, isCertain };
}
