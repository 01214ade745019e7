// The area and the length of a locus that is not made of circles and lines.
import { ZERO, type Complex } from '../../complex/value';
import { cornerWitnesses, outerWitnesses } from '../extrema/witnesses';
import { advance, distance, heading, modulus } from '../geometry/vector';
import type { Locus } from '../locus';
import { minimise, stationsFrom, stationsOf, unitOf } from '../numeric/survey';
import { around, holds } from '../verdict';
import { boxRound, CELLS, polygonIn } from './chords';
import { totalsOf } from './contour';
import { levelsOf } from './levels';

export type Traced =
  { readonly value: number; readonly error: number } | 'infinite' | 'endless' | 'open' | 'unresolved';

const COMPASS = [0, 1, 2, 3].map((k) => heading((k * Math.PI) / 2));

/** The area of a region or of what one equation encloses, or the length of a curve or a boundary. */
export function tracedMeasure({ condition, extent }: Locus, quantity: 'area' | 'length'): Traced {
  const [unit, isRegion] = [unitOf(condition), extent === 'region'];
  const stations = [...stationsOf(condition)];
  const outermost = COMPASS.flatMap((way) => minimise(stations, (z) => way.re * z.re + way.im * z.im));
  const landmarks = [...outermost, ...[...stations, ...cornerWitnesses(condition)].map(({ at }) => at)];
  const reach = Math.max(...landmarks.map(modulus));
  if (!(reach > 0)) return 'unresolved';
  // A periodic locus goes on along an axis, as a rule.
  const onAxes = [2, 50].flatMap((k) => COMPASS.map((way) => advance({ re: 0.1, im: 0.1 }, way, k * reach)));
  const outer = [
    ...outerWitnesses(condition, reach, unit),
    ...[...stationsFrom(condition, onAxes)].map(({ at }) => at),
  ];
  if (reach > 1e4 * unit || outer.some((z) => modulus(z) > 1.01 * reach)) {
    const far = COMPASS.map((_, k) => advance(ZERO, heading(1.57 * k + 0.3), 1e4 * unit));
    const isEndless = Math.max(reach, ...outer.map(modulus)) > 1e4 * unit;
    if (!isEndless) return 'unresolved';
    if (quantity === 'area' && isRegion && far.some((z) => holds(condition, around(z)))) return 'infinite';
    return isRegion || quantity === 'length' ? 'endless' : 'open';
  }

  const levels = levelsOf(condition, isRegion);
  const isOnCurve = (z: Complex): boolean => holds(condition, around(z, 1e-12 * reach));
  const box = boxRound(landmarks, 0.07);
  const cell = distance(box.low, box.high) / CELLS;
  const total = { value: 0, error: 0 };
  let unseen = [...outermost, ...stations.map(({ at }) => at)];
  for (const g of levels) {
    const { chords, isCut, isOutside } = polygonIn(g, box);
    if (isRegion && isCut) return 'unresolved';
    if (quantity === 'area' && isRegion && isOutside) return 'infinite';
    const isEnclosing = !isCut && levels.length === 1 && chords.every(([z]) => isRegion || isOnCurve(z));
    if (quantity === 'area' && !isEnclosing) return 'open';
    const { area, length, error } = totalsOf(g, chords, cell, (z) => isRegion || isOnCurve(z));
    total.value += quantity === 'area' ? Math.abs(area) : length;
    total.error += quantity === 'area' ? error * cell : error;
    unseen = unseen.filter((z) => chords.every(([from]) => distance(from, z) > 1.5 * cell));
  }
  // A part that is too fine for the grid would be missing from the sum.

  return unseen.length > 0 || !(total.error < 1e-3 * total.value) ? 'unresolved' : total;
}
