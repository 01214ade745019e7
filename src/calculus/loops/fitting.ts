// Bows that follow the curve g = 0 to about thirteen digits, from a polygon on it. They end at its corners.
import type { Complex } from '../../complex/value';
import { EPS, size, type Ball } from '../../solver/algebra/ball';
import {
  advance,
  bearing,
  cross,
  distance,
  dot,
  heading,
  least,
  leftOf,
  towards,
} from '../../solver/geometry/vector';
import { apexOf, between, crossingNear } from '../../solver/measures/contour';
import type { Margin } from '../../solver/numeric/margin';
import { charge } from '../../solver/work';
import { NODES, seriesThrough, type Bow } from '../bow';
import { refuse } from '../refusal';
import { sidesBeyond } from './tip';

/** Vertices on the curve, with g negative on their left. */
export type Run = readonly (Complex & { readonly haze?: number })[];

/** Nearly all of the work on a curve is in plain doubles, which take this share of the time of the solver's numbers. */
export const PLAIN = 1 / 6;
const TOLERANCE = 1e-13;
/** The cosine of the greatest angle between a bow and its chord. */
const FLAT = 0.9;
/** As a share of the curve's size, a stretch that is cut no further. */
export const SHORTEST = 2e-7;
/** And the longest that may go unfollowed. */
const LONGEST_GAP = 1e-4;
/** In radians. A smooth curve turns by less and less at the vertices of a finer polygon. */
const LEAST_CORNER = 1e-3;

/** How closely a corner is placed. */
const finestAt = (z: Complex, scale: number): number => 64 * EPS * (size(z) + scale);
const ballAt = (z: Complex, scale: number): Ball => ({ re: z.re, im: z.im, error: finestAt(z, scale) });

export const lengthOf = (run: Run): number =>
  run.reduce((sum, z, k) => sum + distance(z, run[k - 1] ?? z), 0);

function turningAt(run: Run, k: number): number {
  const [before, after] = [towards(run[k - 1]!, run[k]!), towards(run[k]!, run[k + 1]!)];
  return Math.abs(Math.atan2(cross(before, after), dot(before, after)));
}

/** A straight piece where the curve was not followed. It may cut off the thin tip of a cusp, which is far longer. */
export function bridge(from: Complex, to: Complex, scale: number): Bow<Ball> {
  const offset = 2 * distance(from, to);
  const shortfall = offset > 1e-11 * scale ? Math.sqrt(offset * scale) : offset;
  return {
    kind: 'bow',
    from: ballAt(from, scale),
    to: ballAt(to, scale),
    heights: [],
    offset,
    haze: shortfall,
    shortfall,
    cutOff: (offset * shortfall) / scale,
  };
}

/** How far along the chord of a run each vertex lies, as a share. Undefined unless the run is flat. */
export function placesOn(run: Run): number[] | undefined {
  const [from, to] = [run[0]!, run.at(-1)!];
  const [length, along] = [distance(from, to), bearing(from, to)];
  const places = run.map((z) => dot(towards(from, z), along) / length);
  const isFlat = run
    .slice(1)
    .every((z, k) => (places[k + 1]! - places[k]!) * length >= FLAT * distance(run[k]!, z));
  return isFlat ? places : undefined;
}

/** `points` lie over the `NODES` of the chord. Undefined unless the series has settled. */
export function bowThrough(
  from: Run[number],
  to: Run[number],
  points: Run,
  scale: number,
): Bow<Ball> | undefined {
  const [length, along] = [distance(from, to), bearing(from, to)];
  const measured = points.map((z) => cross(along, towards(from, z)) / length);
  charge(100);
  const heights = seriesThrough(measured);
  const offset = length * heights.slice(-3).reduce((sum, c) => sum + Math.abs(c), 0);
  // A short bow encloses little with the curve, so it may lie further off, as it must where rounding blurs g.
  const allowed = TOLERANCE * scale * Math.max(1, (0.01 * scale) / length) + 8 * EPS * size(from);
  if (!(offset <= allowed)) return undefined;
  // Such a bow may have rounded off a corner.
  const isRough = offset > 1e-6 * length;
  return {
    kind: 'bow',
    from: ballAt(from, scale),
    to: ballAt(to, scale),
    heights,
    offset,
    haze: Math.max(from.haze ?? 0, to.haze ?? 0, isRough ? 2 * length : 0),
    shortfall: 4 * offset,
    cutOff: 0,
  };
}

function bowOver(g: Margin, run: Run, scale: number): Bow<Ball> | undefined {
  const [from, to, places] = [run[0]!, run.at(-1)!, placesOn(run)];
  if (!places) return undefined;
  const points: Complex[] = [];
  for (const s of NODES) {
    const k = places.findIndex((place) => place > s) - 1;
    const guess = between(run[k]!, run[k + 1]!, (s - places[k]!) / (places[k + 1]! - places[k]!));
    const z = crossingNear(g, guess, leftOf(bearing(to, from)), distance(run[k]!, run[k + 1]!));
    if (!z) return undefined;
    points.push(z);
  }
  return bowThrough(from, to, points, scale);
}

/** How far round a corner g is lost in rounding, which is far where the corner is a crossing. */
function hazeAt(g: Margin, corner: Complex, scale: number): number {
  const largest = (radius: number): number =>
    Math.max(
      ...[0, 1, 2, 3, 4]
        .map((k) => Math.abs(g(advance(corner, heading(1.26 * k), radius))))
        .filter(Number.isFinite),
    );
  const noise = 1e-13 * largest(0.1 * scale);
  let radius = finestAt(corner, scale);
  while (radius < 1e-3 * scale && largest(radius) < noise) radius *= 4;
  return 10 * radius;
}

/** The corner between the first and the last of three vertices, if there is one. */
function cornerAmong(g: Margin, three: Run, scale: number): Run[number] | undefined {
  let [a, m, b] = three as [Complex, Complex, Complex];
  const finest = finestAt(m, scale);
  for (let round = 0; round < 100 && lengthOf([a, m, b]) > finest; round++) {
    if (turningAt([a, m, b], 1) < LEAST_CORNER) return undefined;
    const [left, right] = [apexOf(g, [a, m]), apexOf(g, [m, b])];
    if (!left || !right) break;
    const five = [a, left, m, right, b];
    const k = least([1, 2, 3], (at) => -turningAt(five, at))!;
    [a, m, b] = [five[k - 1]!, five[k]!, five[k + 1]!];
  }
  return lengthOf([a, m, b]) < 10 * SHORTEST * scale ? { ...m, haze: hazeAt(g, m, scale) } : undefined;
}

/** Cuts a run at a corner where it bends most, or else near its middle. */
function halvesOf(g: Margin, run: Run, scale: number): Run[] {
  const inner = [...run.keys()].slice(1, -1);
  const sharpest = least(inner, (k) => -turningAt(run, k) / lengthOf(run.slice(k - 1, k + 2)))!;
  const corner = cornerAmong(g, run.slice(sharpest - 1, sharpest + 2), scale);
  // One that lies at an end has been found before.
  if (corner && [run[0]!, run.at(-1)!].every((end) => distance(end, corner) > SHORTEST * scale))
    return [
      [...run.slice(0, sharpest), corner],
      [corner, ...run.slice(sharpest + 1)],
    ];
  let rest = lengthOf(run) / 2;
  const middle = least(inner, (k) => Math.abs((rest -= distance(run[k - 1]!, run[k]!))))!;
  return [run.slice(0, middle + 1), run.slice(middle)];
}

const gapOver = (from: Complex, to: Complex, scale: number): Bow<Ball> =>
  distance(from, to) < LONGEST_GAP * scale ? bridge(from, to, scale) : refuse({ code: 'contourNotFollowed' });

/** `scale` is the size of the whole curve. `isSide` along a thin part that has been followed to its end. */
export function bowsAlong(g: Margin, run: Run, scale: number, isSide = false): Bow<Ball>[] {
  charge(20 + run.length);
  const [from, to, length] = [run[0]!, run.at(-1)!, lengthOf(run)];
  if (length < SHORTEST * scale) return length ? [bridge(from, to, scale)] : [];
  const bow = bowOver(g, run, scale);
  if (bow) return [bow];
  const inner = run.length > 2 ? run.slice(1, -1) : [apexOf(g, [from, to])].filter((z) => !!z);
  const along = (parts: readonly Run[]): Bow<Ball>[] =>
    parts.flatMap((part) => bowsAlong(g, part, scale, isSide));
  // Across a thin part the next vertex is no nearer to the ends than they are to each other.
  if (inner.length && lengthOf([from, ...inner, to]) < 2 * length)
    return along(halvesOf(g, [from, ...inner, to], scale));
  if (isSide) return [gapOver(from, to, scale)];
  const [out, back] = sidesBeyond(g, [from, to], scale);
  return [
    ...bowsAlong(g, out, scale, true),
    gapOver(out.at(-1)!, back[0]!, scale),
    ...bowsAlong(g, back, scale, true),
  ];
}
