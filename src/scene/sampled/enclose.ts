import { isFiniteValue } from '../../complex/value';
import type { Condition } from '../../formula/formula';
import { encloses } from '../../sampler/curves/polyline';
import type { Run } from '../../sampler/job';
import { worstCostOf } from '../../sampler/loci/relation';
import { scatterX, scatterY } from '../../sampler/sweep';
import { size, sub, type Ball } from '../../solver/algebra/ball';
import type { Locus } from '../../solver/locus';
import { around, compares, decide, valueOver } from '../../solver/verdict';
import { isInside, logRadius, toPlane, type Frame } from '../../view/frame';
import type { Pixel } from '../../view/shapes';
import { MARGIN } from './pieces';

/** Ends of runs this close, in pixels, are one corner. */
const MEETING = 0.75;
/** Of at most so many scattered probes, so many must give a clear answer before the rest are spared. */
const [MOST_SCATTERED, CLEAR_SCATTERED] = [40, 4];
/** How far beside the boundary it is probed, in pixels. */
const BESIDE = 1.5;
/** Probes are evaluated on the main thread, so a costlier condition is left to the sampler. */
const MAX_PROBE_COST = 3e4;
const MAX_EXPONENT = 1024;

const firstOf = (run: Run): Pixel => ({ x: run[0]!, y: run[1]! });
const lastOf = (run: Run): Pixel => ({ x: run[run.length - 2]!, y: run[run.length - 1]! });
const meets = (a: Pixel, b: Pixel): boolean => Math.hypot(a.x - b.x, a.y - b.y) < MEETING;

function reversed(run: Run): number[] {
  const back: number[] = [];
  for (let k = run.length - 2; k >= 0; k -= 2) back.push(run[k]!, run[k + 1]!);
  return back;
}

/** An arc around everything that the plane shows, from one angle on the screen to another. */
function surround(frame: Frame, from: number, to: number): number[] {
  const isLog = frame.scale === 'log';
  const radius = isLog
    ? logRadius(frame, MAX_EXPONENT)
    : Math.hypot(frame.width, frame.height) * 0.6 + 2 * MARGIN;
  const chords = isLog ? 120 : 12;
  return Array.from({ length: chords + 1 }, (_, k) => from + ((to - from) * k) / chords).flatMap((angle) => [
    frame.width / 2 + radius * Math.cos(angle),
    frame.height / 2 + radius * Math.sin(angle),
  ]);
}

/** Joins runs end to end, and closes those that leave the plane around its outside. Null if an end is loose. */
function ringsOf(frame: Frame, runs: readonly Run[]): Run[] | null {
  const angleOf = ({ x, y }: Pixel): number => Math.atan2(y - frame.height / 2, x - frame.width / 2);
  const leaves = (end: Pixel): boolean =>
    frame.scale === 'log'
      ? Math.hypot(end.x - frame.width / 2, end.y - frame.height / 2) > logRadius(frame, MAX_EXPONENT) - 2
      : !isInside(frame, end, MARGIN - 0.01);
  const unused = [...runs];
  const extend = (chain: number[]): number[] => {
    while (!leaves(lastOf(chain))) {
      const end = lastOf(chain);
      const at = unused.findIndex((run) => meets(end, firstOf(run)) || meets(end, lastOf(run)));
      const [next] = at < 0 ? [] : unused.splice(at, 1);
      if (!next) break;
      chain = chain.concat(meets(end, firstOf(next)) ? Array.from(next) : reversed(next));
    }
    return chain;
  };
  const rings: Run[] = [];
  for (let run; (run = unused.pop());) {
    const chain = extend(reversed(extend(Array.from(run))));
    const [first, last] = [firstOf(chain), lastOf(chain)];
    if (meets(first, last)) rings.push(chain);
    else if (leaves(first) && leaves(last))
      rings.push(chain.concat(surround(frame, angleOf(last), angleOf(first))));
    else return null;
  }
  return rings;
}

/** Places all over the plane. */
function* scatteredOver(frame: Frame): Generator<Pixel> {
  for (let k = 1; k <= MOST_SCATTERED; k++) {
    // Far from modulus 1, rounding often hides which side of a line a point is on.
    const radius =
      frame.scale === 'log' && k & 1 && logRadius(frame, (k & 2 ? 1 : -1) * (frame.isMap ? 2 : 24));
    yield radius
      ? { x: frame.width / 2 + radius * Math.cos(k), y: frame.height / 2 + radius * Math.sin(k) }
      : { x: scatterX(k) * frame.width, y: scatterY(k) * frame.height };
  }
}

/** Both sides of the middle of a run. */
function beside(run: Run): Pixel[] {
  const k = 2 * Math.floor((run.length - 2) / 4);
  const [dx, dy] = [run[k + 2]! - run[k]!, run[k + 3]! - run[k + 1]!];
  return [BESIDE, -BESIDE].map((side) => ({
    x: run[k]! + dx / 2 + (side * dy) / Math.hypot(dx, dy),
    y: run[k + 1]! + dy / 2 - (side * dx) / Math.hypot(dx, dy),
  }));
}

/** Whether a condition holds at a point. Undefined where rounding or overflow may have decided it. */
function clearlyHolds(condition: Condition, z: Ball): boolean | undefined {
  let isClear = true;
  const truth = decide(condition, ({ op, left, right }) => {
    const sides = [valueOver(left, z), valueOver(right, z)] as const;
    const gap = sub(...sides);
    isClear &&= isFiniteValue(gap) && size(gap) > 2 * gap.error;
    return compares(op, ...sides);
  });
  return isClear ? truth : undefined;
}

/**
 * The area of a region whose boundary is known, without sampling it, so that its shading never lags.
 * By the even-odd rule the boundary encloses either the region or the rest of the plane; a few probes tell
 * which. Null when they say neither, as when the region also ends at a branch cut.
 */
export function enclose(
  frame: Frame,
  { condition, extent }: Locus,
  boundary: readonly Run[],
): readonly Run[] | null {
  const everything = (): Run => surround(frame, 0, 2 * Math.PI);
  if (extent === 'plane') return [everything()];
  const rings = ringsOf(frame, boundary);
  if (!rings || worstCostOf(condition) > MAX_PROBE_COST) return null;
  const verdicts = new Set<boolean>();
  const tells = (probe: Pixel): boolean => {
    const truth = isInside(frame, probe) ? clearlyHolds(condition, around(toPlane(frame, probe))) : undefined;
    if (truth !== undefined) verdicts.add(truth === encloses(rings, probe));
    return truth !== undefined;
  };
  boundary.flatMap(beside).forEach(tells);
  let wanted = CLEAR_SCATTERED;
  for (const probe of scatteredOver(frame)) if (tells(probe) && --wanted === 0) break;
  if (verdicts.size !== 1) return null;
  return verdicts.has(true) ? rings : [...rings, everything()];
}
