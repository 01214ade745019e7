// A locus that is known only by its relation, such as an ellipse, as strands of bows.
import { ZERO, type Complex } from '../../complex/value';
import { comparisonsOf, differenceOf } from '../../formula/compose';
import type { Condition, Formula } from '../../formula/formula';
import { ARITHMETICS } from '../../functions/arithmetics';
import { ballOf } from '../../solver/algebra/ball';
import { advance, cross, distance, heading, modulus, towards } from '../../solver/geometry/vector';
import { boxRound, polygonIn, type Box } from '../../solver/measures/chords';
import { apexOf, type Chord } from '../../solver/measures/contour';
import { levelsOf } from '../../solver/measures/levels';
import type { Margin } from '../../solver/numeric/margin';
import { startsFor, stationsFrom, unitOf, type Station } from '../../solver/numeric/survey';
import { around, holds } from '../../solver/verdict';
import { charge, discounted, tally } from '../../solver/work';
import { elementary } from '../formulas';
import { Numbers } from '../numbers';
import { parametersAt, type Piece } from '../path';
import { refuse } from '../refusal';
import { candidatesOf, squareAround } from '../singularities';
import { bowsAlong, lengthOf, PLAIN, type Run } from './fitting';

const FINENESS = { cells: 16, mostQuartered: 1200, repairs: 12 };
/** How often the box is made three times as wide while the curve leaves it. */
const MOST_WIDENINGS = 6;
const MOST_REMEMBERED = 8;

const WAYS = [0, 1, 2, 3, 4].map((k) => heading(1.26 * k + 0.3));

/** The zeros of the relation's moduli and divisors, round which its small loops lie. */
function centresOf(condition: Condition): Complex[] {
  const numbers = new Numbers();
  const inBalls = (formula: Formula): Formula =>
    formula.map((step) => (step.kind === 'constant' ? { ...step, value: ballOf(step.value) } : step));
  return comparisonsOf(condition).flatMap(
    (part) =>
      candidatesOf(elementary(inBalls(differenceOf(part)), numbers), squareAround(ZERO, 10), numbers).points,
  );
}

/** Chords that follow one another. A closed run ends where it starts, at its longest chord, which is far from any corner. */
function runsOf(chords: readonly Chord[]): Run[] {
  charge(4 * chords.length);
  const next = new Map(chords);
  const ends = new Set(next.values());
  const longestFirst = chords.toSorted((a, b) => distance(...b) - distance(...a)).map(([from]) => from);
  return [...longestFirst.filter((z) => !ends.has(z)), ...longestFirst].flatMap((start) => {
    const run = [start];
    for (let z = start, to; (to = next.get(z)); z = to) {
      next.delete(z);
      if (distance(z, to)) run.push(to);
    }
    return run.length > 1 ? [run] : [];
  });
}

/** The parts of chords over which the curve belongs to the locus. */
function keptOf(g: Margin, chords: readonly Chord[], holdsAt: (z: Complex) => boolean): Chord[] {
  const kept = new Set([...new Set(chords.flat())].filter(holdsAt));
  return chords.flatMap((chord): Chord[] => {
    const isFirst = kept.has(chord[0]);
    if (isFirst === kept.has(chord[1])) return isFirst ? [chord] : [];
    let [from, to] = chord;
    for (let round = 0, middle; round < 44 && (middle = apexOf(g, [from, to])); round++)
      [from, to] = holdsAt(middle) === isFirst ? [middle, to] : [from, middle];
    return [isFirst ? [chord[0], from] : [to, chord[1]]];
  });
}

/** Twice the area of a closed run over its length. */
function widthOf(run: Run): number {
  const spokes = run.map((z) => towards(run[0]!, z));
  const area = spokes.reduce((sum, z, k) => sum + cross(spokes[k - 1] ?? z, z), 0);
  return run[0] === run.at(-1) ? Math.abs(area) / lengthOf(run) : lengthOf(run);
}

/** Whether a curve of the locus passes through a station, which may also be a point alone or lie inside a region. */
function isOnCurve(
  { at, project }: Station,
  levels: readonly Margin[],
  isRegion: boolean,
  scale: number,
): boolean {
  const parts = (g: Margin, radius: number): boolean =>
    new Set(WAYS.map((way) => g(advance(at, way, radius)) < 0)).size > 1;
  if (levels.some((g) => parts(g, 1e-7 * scale) || parts(g, 1e-11 * scale))) return true;
  const steps = isRegion
    ? []
    : WAYS.map((way) => distance(project(advance(at, way, 1e-2 * scale)) ?? at, at));
  return steps.some((step) => step > 5e-3 * scale && step < 2e-2 * scale);
}

/** Points of the locus, from starts ever further out until those lead to nothing new. */
function stationsOn(condition: Condition, centres: readonly Complex[]): Station[] {
  const seeds = centres.flatMap((z) =>
    [1e-2, 1e-6].map((share, k) => advance(z, WAYS[k]!, share * unitOf(condition))),
  );
  const stations = [...stationsFrom(condition, [...seeds, ...startsFor(condition)], ARITHMETICS.naive)];
  const horizon = 1e4 * unitOf(condition);
  for (let reach = 0; ;) {
    const furthest = Math.max(0, ...stations.map(({ at }) => modulus(at)));
    if (furthest > horizon) refuse({ code: 'contourEndless' });
    if (furthest <= 1.5 * reach) return stations;
    reach = furthest;
    // A periodic locus goes on along an axis, as a rule.
    const starts = [2, 50].flatMap((radius) =>
      [0, 1, 2, 3].map((k) => advance({ re: 0.1, im: 0.1 }, heading((k * Math.PI) / 2), radius * reach)),
    );
    stations.push(
      ...stationsFrom(
        condition,
        [...starts, ...WAYS.map((way) => advance(ZERO, way, 4 * reach))],
        ARITHMETICS.naive,
      ),
    );
  }
}

const isWellInside = ({ low, high }: Box, z: Complex): boolean =>
  (['re', 'im'] as const).every(
    (part) => Math.min(z[part] - low[part], high[part] - z[part]) > 1e-6 * (high[part] - low[part]),
  );

/** The chords of each level, in a box that holds them all, and the size of what they cover. */
function chordsOf(
  levels: readonly Margin[],
  seeds: readonly Complex[],
  holdsAt: ((z: Complex) => boolean) | undefined,
): { chords: (readonly Chord[])[]; scale: number } {
  const sizeOf = ({ low, high }: Box): number => distance(low, high);
  const spread = 1e-4 * (sizeOf(boxRound(seeds, 0)) || modulus(seeds[0]!) || 1);
  let points = [...seeds, ...WAYS.map((way) => advance(seeds[0]!, way, spread))];
  for (let round = 0; round <= MOST_WIDENINGS; round++) {
    // The room is also for a loop to which no start has led.
    const box = boxRound(points, 1);
    const chords = levels.map((g) => {
      const all = polygonIn(g, box, { ...FINENESS, seeds }).chords;
      return holdsAt ? keptOf(g, all, holdsAt) : all;
    });
    const vertices = chords.flat(2);
    points = [...points, ...vertices];
    if (vertices.every((z) => isWellInside(box, z))) return { chords, scale: sizeOf(boxRound(points, 0)) };
  }
  return refuse({ code: 'contourEndless' });
}

function isBeside(pieces: readonly Piece[], z: Complex, within: number): boolean {
  charge(8 * pieces.length);
  return pieces.some((piece) => parametersAt(piece, { ...z, error: within / 2 }).length > 0);
}

function fitted(g: Margin, runs: readonly Run[], scale: number): Piece[][] {
  const strands: Piece[][] = [];
  for (const run of runs.toSorted((a, b) => lengthOf(b) - lengthOf(a))) {
    // The grid breaks a thin part into crumbs, which have been followed from the largest.
    const isCrumb = widthOf(run) < 3e-7 * scale;
    const probes = [1, 2, 3].map((k) => run[Math.floor((k * run.length) / 4)]!);
    if (probes.every((z) => isBeside(strands.flat(), z, (isCrumb ? 1e-3 : 1e-9) * scale))) continue;
    if (isCrumb) refuse({ code: 'contourNotFollowed' });
    strands.push(bowsAlong(g, run, Math.min(scale, lengthOf(run))));
  }
  return strands;
}

function strandsOf(condition: Condition, isRegion: boolean): Piece[][] {
  const centres = centresOf(condition);
  const stations = stationsOn(condition, centres);
  if (!stations.length) refuse({ code: 'contourNotFollowed' });
  const levels = levelsOf(condition, isRegion);
  const seeds = stations.map(({ at }) => at);
  const reach = Math.max(...seeds.map(modulus));
  const holdsAt = (z: Complex): boolean => holds(condition, around(z, 1e-14 * reach), true);
  const { chords, scale } = chordsOf(levels, seeds, isRegion ? undefined : holdsAt);
  const strands = levels.flatMap((g, k) => fitted(g, runsOf(chords[k]!), scale));
  const pieces = strands.flat();
  const isMissed = (station: Station): boolean =>
    !isBeside(pieces, station.at, 2e-5 * scale) && isOnCurve(station, levels, isRegion, scale);
  // A loop that is too small for any start to reach still parts its centre from what is around it.
  const isRinged = (z: Complex): boolean =>
    levels.some(
      (g) => Number.isFinite(g(z)) && WAYS.every((way) => g(z) * g(advance(z, way, 1e-3 * scale)) < 0),
    ) && !isBeside(pieces, z, 2e-3 * scale);
  const isWhole = pieces.length > 0 && !stations.some(isMissed) && !centres.some(isRinged);
  return isWhole ? strands : refuse({ code: 'contourNotFollowed' });
}

/** A drag of a pole leaves the curve as it is. A curve that is remembered is charged all the same. */
const remembered = new Map<string, { readonly strands: Piece[][]; readonly work: number }>();

/** The edge of a region has the region on its left. */
export function tracedStrands(condition: Condition, isRegion: boolean): readonly (readonly Piece[])[] {
  const key = JSON.stringify([condition, isRegion]);
  const known = remembered.get(key);
  if (known) {
    charge(known.work);
    return known.strands;
  }
  const work = tally();
  const strands = discounted(PLAIN, () => strandsOf(condition, isRegion));
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(key, { strands, work: work() });
  return strands;
}
