// The points of a locus that a search for an optimum visits.
import { isFiniteValue, ZERO, type Complex } from '../../complex/value';
import { differenceOf } from '../../formula/compose';
import { boundsOf } from '../bounds';
import { cornerWitnesses } from '../extrema/witnesses';
import { pointAt } from '../geometry/carrier';
import { endsOf, nearestOn } from '../geometry/curve';
import { pathOf, placeOn, type Path } from '../geometry/path';
import { advance, distance, heading, modulus } from '../geometry/vector';
import type { Locus } from '../locus';
import { marginOf } from '../numeric/margin';
import { converge, residualOf } from '../numeric/newton';
import { startsFor, stationsOf, type Station } from '../numeric/survey';
import { around, decide, holds, valueOver } from '../verdict';

const GRID = [0, 1, 2, 3, 4, 5, 6, 7].map((k) => (k + 0.4371) / 8);
const DIRECTIONS = Array.from({ length: 12 }, (_, k) => heading((k * Math.PI) / 6 + 0.02));

export class Domain {
  readonly paths: readonly Path[];
  readonly stations: readonly Station[];
  /** Ends, corners, single points and left-out points. */
  readonly vertices: readonly Complex[];
  readonly isInside: (z: Complex) => boolean;

  /** `unit` is the size of the figure, and `reach` how far out its features may lie. */
  constructor(
    private readonly locus: Locus,
    readonly unit: number,
    readonly reach: number,
    private readonly seeds: readonly Complex[],
  ) {
    const { condition, pieces, points, holes, extent } = locus;
    const margin = marginOf(condition);
    this.isInside = (z) => extent === 'plane' || (extent === 'region' && margin(z) < 0);
    this.paths = pieces?.map(({ curve }) => pathOf(curve)) ?? [];
    this.stations = pieces ? [] : [...stationsOf(condition, seeds)];
    const corners = pieces?.flatMap(({ curve }) => endsOf(curve)) ?? cornerWitnesses(condition);
    this.vertices = [...points, ...holes, ...corners.map(({ at }) => at)];
  }

  /** How far a point that a search found may lie from the true one. */
  errorAt(z: Complex): number {
    return (this.locus.pieces ? 1e-14 : 1e-11) * (this.unit + modulus(z));
  }

  includes(z: Complex): boolean {
    return holds(this.locus.condition, around(z, this.errorAt(z)));
  }

  /** Parameters in order, closer together beside each seed, and wider apart on the way to infinity. */
  samplesOf(path: Path, count: number): number[] {
    const { from, to, carrier } = path;
    const shares = Array.from({ length: count + 1 }, (_, k) => k / count);
    const widest = Math.asinh((1e6 * this.reach) / this.unit);
    const middle = from === 0 ? 0 : placeOn(path, ZERO);
    const spread =
      to < Infinity
        ? shares.map((share) => from + share * (to - from))
        : shares.flatMap((share) =>
            [1, -1].map((side) => middle + side * this.unit * Math.sinh(widest * share ** 2)),
          );
    const step = carrier.kind === 'circle' ? 1 : this.unit;
    const beside = this.seeds.flatMap((seed) =>
      [-1e-2, -1e-4, 1e-4, 1e-2].map((k) => placeOn(path, seed) + k * step),
    );
    return [...new Set([...spread, ...beside])].filter((t) => t >= from && t <= to).sort((a, b) => a - b);
  }

  /** Points from which to search the inside of a region. */
  starts(): Complex[] {
    if (this.locus.extent !== 'region' && this.locus.extent !== 'plane') return [];
    const bounds = boundsOf(this.locus);
    const across = (part: 're' | 'im'): number[] => {
      const [low, high] = [Math.min, Math.max].map((pick) => pick(...bounds.map((z) => z[part])));
      return bounds.length ? GRID.map((share) => low! + share * (high! - low!)) : [];
    };
    const beside = [...this.seeds, ...this.vertices].flatMap((z) =>
      [0, 4, 8].map((k) => advance(z, DIRECTIONS[k]!, 1e-2 * this.unit)),
    );
    const grid = across('re').flatMap((re) => across('im').map((im) => ({ re, im })));
    return [...grid, ...beside, ...startsFor(this.locus.condition)].filter(this.isInside);
  }

  /** Points of the locus or of its boundary that lie about `radius` from `centre`. */
  ring(centre: Complex, radius: number): Complex[] {
    const spokes = DIRECTIONS.map((way) => advance(centre, way, radius));
    const projections = [...new Set(this.stations.map(({ project }) => project))];
    const onCurves = spokes.flatMap((z) => [
      ...(this.locus.pieces ?? []).map(({ curve }) => nearestOn(curve, z)),
      ...projections.flatMap((project) => project(z) ?? []),
    ]);
    const isAround = (z: Complex): boolean => Math.abs(Math.log2(distance(z, centre) / radius)) < 2;
    return [...spokes.filter(this.isInside), ...onCurves.filter(isAround)];
  }

  /** As `ring` round 0, for a curve such as y = e^x that goes on where a term of its relation has underflowed. */
  ringPastUnderflow(radius: number): Complex[] {
    const { unit, locus } = this;
    const holdsAt = (z: Complex): boolean =>
      decide(locus.condition, (part) => {
        const difference = differenceOf(part);
        if (isFiniteValue(valueOver(difference, around(z)))) return holds(part, around(z), true);
        const { re, im } = residualOf(difference)(z);
        return !im && (part.op === '=' ? Math.abs(re) : re) <= 1e-12 * unit;
      });
    return [...new Set(this.stations.map(({ residual }) => residual))]
      .flatMap((f) =>
        DIRECTIONS.flatMap((way) => converge([f], advance(ZERO, way, radius), unit, 4 * radius) ?? []),
      )
      .filter((z) => modulus(z) > radius / 4 && holdsAt(z));
  }

  /** A few points of the locus in general position. */
  probes(): Complex[] {
    const onPaths = this.paths.flatMap(({ carrier, from, to }) =>
      [0.13, 0.44, 0.79].map((share) =>
        pointAt(carrier, Math.max(from, -this.unit) + share * Math.min(to - from, 7 * this.unit + 7)),
      ),
    );
    const inside = startsFor(this.locus.condition).filter(this.isInside);
    const traced = this.stations.map(({ at }) => at);
    return [...this.locus.points, ...onPaths, ...traced.slice(0, 8), ...inside.slice(0, 8)].filter((z) =>
      this.includes(z),
    );
  }
}
