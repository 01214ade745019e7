// How far beyond the view the lines of a grid must go, so that their image leaves no hole. There is a hole wherever
// the far parts of the plane are all sent to one place: by 1/z to 0, or by e^z, from the far left, to 0.
import { bisector } from 'd3-array';
import { isFiniteValue, type Complex } from '../../complex/value';
import { compileFormula } from '../../formula/formula';
import { ARITHMETICS } from '../../functions/arithmetics';
import { isInside, rimRadius, toPixel, type Frame } from '../../view/frame';
import { toSphere } from '../../view/globe';
import { pixelsBetween } from '../../view/placement';
import type { ImageJob } from '../job';

/** A hole is closed when it is this many pixels across. */
const CLOSED = 3;
/** Each further line is this many times as far from the last as that was from the one before. */
const GROWTH = 1.35;
const MOST_LINES = 28;
/** The search cannot pause, so a longer formula keeps to the view. */
const LONGEST_FORMULA = 150;

/** The pixels between two images. On the sphere, all that is far out lies together. */
function gap(frame: Frame, a: Complex, b: Complex): number {
  if (!frame.isMap) return pixelsBetween(toPixel(frame, a), toPixel(frame, b));
  const [p, q] = [toSphere(a), toSphere(b)];
  return p && q ? (Math.hypot(...p.map((part, k) => part - q[k]!)) * rimRadius(frame)) / Math.PI : NaN;
}

/**
 * Where to put further lines beyond the last of a family, which is at `start` and has a `step` that points outwards.
 * `pointsOn` gives a few points of the line at a place. None, unless their images close in on a point in view.
 */
export function furtherLines(
  { frame, mappings: [mapping = []], arithmetic }: ImageJob,
  start: number,
  step: number,
  pointsOn: (place: number) => Complex[],
): number[] {
  if (!step || mapping.length > LONGEST_FORMULA) return [];
  const f = compileFormula(mapping, ARITHMETICS[arithmetic]);
  const places = Array.from(
    { length: MOST_LINES },
    (_, k) => start + (step * GROWTH * (GROWTH ** (k + 1) - 1)) / (GROWTH - 1),
  );
  const limit = f(pointsOn(places.at(-1)!)[0]!);
  if (!(frame.isMap || (isFiniteValue(limit) && isInside(frame, toPixel(frame, limit))))) return [];
  const isClosed = (place: number): boolean =>
    pointsOn(place).every((z) => gap(frame, f(z), limit) <= CLOSED / 2);
  if (isClosed(start) || !isClosed(places.at(-1)!)) return [];
  const first = bisector<number, number>((place) => Number(isClosed(place))).left(places, 1);
  return places.slice(0, first + 1);
}
