// The lines of a grid, as curves.
import { fromPolarDegrees } from '../../complex/polar';
import { ZERO, type Complex } from '../../complex/value';
import type { Piece } from '../../solver/locus';
import type { Grid } from '../job';

/** Gives the places of further lines beyond the last of a family; see `furtherLines`. */
type Extend = (start: number, step: number, pointsOn: (place: number) => Complex[]) => number[];

/** Upright lines and level ones, or circles and rays. */
type Families = readonly [first: readonly Piece[], second: readonly Piece[]];

export function segmentPiece(from: Complex, to: Complex): Piece {
  return {
    curve: { kind: 'segment', from: { at: from, included: true }, to: { at: to, included: true } },
    included: true,
  };
}

/** At each place, a line from each stop to the next. What is in view is a segment of its own, so that no search for it is needed. */
function linesThrough(
  places: readonly number[],
  wanted: readonly (number | undefined)[],
  at: (place: number, stop: number) => Complex,
): Piece[] {
  const stops = wanted.filter((stop) => stop !== undefined);
  return places.flatMap((place) =>
    stops.slice(1).map((to, k) => segmentPiece(at(place, stops[k]!), at(place, to))),
  );
}

function polarFamilies(
  { radii, rays, nearest, farthest, step }: Grid & { kind: 'polar' },
  extend: Extend,
): Families {
  const more = extend(radii.at(-1) ?? farthest, step, (radius) =>
    [10, 100, 190, 280].map((degrees) => fromPolarDegrees(radius, degrees)),
  );
  return [
    [...radii, ...more].map((radius) => ({
      curve: { kind: 'circle', center: ZERO, radius },
      included: true,
    })),
    linesThrough(rays, [nearest, farthest, more.at(-1)], (degrees, radius) =>
      radius ? fromPolarDegrees(radius, degrees) : ZERO,
    ),
  ];
}

function squareFamilies(grid: Grid & { kind: 'square' }, extend: Extend): Families {
  const { reals, imaginaries, left, right, bottom, top, step } = grid;
  const across = (from: number, to: number): number[] =>
    [0.47, 0, 0.2, 1].map((t) => from * (1 - t) + to * t);
  const beyond = (places: readonly number[], pointsOn: (place: number) => Complex[]): number[][] =>
    places.length ? [extend(places[0]!, -step, pointsOn), extend(places.at(-1)!, step, pointsOn)] : [];
  const [west = [], east = []] = beyond(reals, (re) => across(bottom, top).map((im) => ({ re, im })));
  const [south = [], north = []] = beyond(imaginaries, (im) => across(left, right).map((re) => ({ re, im })));
  return [
    linesThrough([...west, ...reals, ...east], [south.at(-1), bottom, top, north.at(-1)], (re, im) => ({
      re,
      im,
    })),
    linesThrough([...south, ...imaginaries, ...north], [west.at(-1), left, right, east.at(-1)], (im, re) => ({
      re,
      im,
    })),
  ];
}

/** The two families of a grid's lines, with as many more as `extend` asks for. */
export function familiesOf(grid: Grid, extend: Extend = () => []): Families {
  return grid.kind === 'polar' ? polarFamilies(grid, extend) : squareFamilies(grid, extend);
}
