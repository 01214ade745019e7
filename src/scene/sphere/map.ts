// Loci and images are drawn by the plane's own layers on a flat map of the whole sphere, which is then wrapped
// round it. The map does not depend on how the sphere is turned, so turning it samples nothing anew.
import { ZERO } from '../../complex/value';
import type { Run } from '../../sampler/job';
import { rimRadius, type Frame } from '../../view/frame';
import { DEGREE, seenAt, vectorAt, type Globe, type Seen } from '../../view/globe';
import type { DotsShape, PathShape, Pixel } from '../../view/shapes';
import type { Drawing, Label } from '../layer';
import { createCache } from '../memoize';
import { drawLines, emptyDepths, projected, type Depths, type Line } from './projection';

const SIDE = 1000;

/**
 * 0 is at its middle and ∞ all round its rim, and latitudes are evenly spaced. Its span is how far
 * solutions that repeat without end are shown: beyond that they are at the pole.
 */
export const MAP: Frame = { center: ZERO, span: 200, width: SIDE, height: SIDE, scale: 'log', isMap: true };

const RIM = rimRadius(MAP);
/** A chord of the map is no great circle, so one that is longer than this many pixels is divided. */
const LONGEST_CHORD = 12;
/** A ring along the rim must keep its sense round the pole. */
const HIGHEST = 89.95;

function degreesAt(x: number, y: number): Line[number] {
  const [right, up] = [x - SIDE / 2, SIDE / 2 - y];
  const latitude = (180 * Math.sqrt(right * right + up * up)) / RIM - 90;
  return [Math.atan2(up, right) / DEGREE, Math.min(HIGHEST, latitude)];
}

function lineOf(run: Run, closed = false): Line {
  const line = [degreesAt(run[0]!, run[1]!)];
  for (let k = 2; k < run.length + (closed ? 2 : 0); k += 2) {
    const [x, y] = [run[k - 2]!, run[k - 1]!];
    const [dx, dy] = [run[k % run.length]! - x, run[(k + 1) % run.length]! - y];
    const count = Math.ceil(Math.sqrt(dx * dx + dy * dy) / LONGEST_CHORD);
    for (let step = 1; step <= count; step++)
      line.push(degreesAt(x + (dx * step) / count, y + (dy * step) / count));
  }
  return line;
}

/** d3 takes the right of a ring for its inside. The map is the sphere's mirror image, so there it is the left. */
function ringOf(run: Run): Line {
  let area = 0;
  for (let k = 0, last = run.length - 2; k < run.length; last = k, k += 2)
    area += run[last]! * run[k + 1]! - run[k]! * run[last + 1]!;
  const ring = lineOf(run, true);
  return area < 0 ? ring : ring.reverse();
}

function wrappedPath(globe: Globe, { runs, closed, stroke, fill }: PathShape): Depths {
  const depths = emptyDepths();
  if (fill) {
    const coordinates = runs.filter(({ length }) => length >= 6).map((run) => [ringOf(run)]);
    const near = projected(globe, 'near', { type: 'MultiPolygon', coordinates });
    const far = projected(globe, 'far', { type: 'MultiPolygon', coordinates });
    if (near.length) depths.ground.push({ kind: 'path', runs: near, closed: true, fill });
    const tint = { ink: fill.ink, opacity: fill.opacity / 2 };
    if (far.length) depths.far.push({ kind: 'path', runs: far, closed: true, fill: tint });
  }
  if (!stroke) return depths;
  const lines = runs.map((run) => lineOf(run, closed));
  drawLines(globe, depths, lines, stroke);
  return depths;
}

const cachedPath = createCache<Depths>();
const cachedRun = createCache<Run[]>();

function wrapPath(globe: Globe, depths: Depths, path: PathShape): void {
  const wrapped = cachedPath(path, [globe], () => wrappedPath(globe, path));
  for (const depth of ['far', 'ground', 'near'] as const) depths[depth].push(...wrapped[depth]);
}

const seenOn = (globe: Globe, { x, y }: Pixel): Seen => seenAt(globe, vectorAt(...degreesAt(x, y)));

function wrapDots(globe: Globe, depths: Depths, dots: DotsShape): void {
  const points: number[] = [];
  for (let k = 0; k < dots.points.length; k += 2) {
    const { x, y, depth } = seenOn(globe, { x: dots.points[k]!, y: dots.points[k + 1]! });
    if (depth >= 0) points.push(x, y);
  }
  depths.near.push({ ...dots, points });
}

/** What the near side shows of some curves of the map. */
export function nearRuns(globe: Globe, runs: readonly Run[]): Run[] {
  return runs.flatMap((run) =>
    cachedRun(run, [globe], () => projected(globe, 'near', { type: 'LineString', coordinates: lineOf(run) })),
  );
}

/** The labels of a drawing on the map that lie on the near side. */
export function wrappedLabels(globe: Globe, { labels }: Drawing): Label[] {
  return labels.flatMap((label) => {
    const anchor = seenOn(globe, label.anchor);
    return anchor.depth < 0 ? [] : { ...label, anchor, elsewhere: undefined };
  });
}

/** Wraps the paths and dots of a drawing on the map round the sphere. */
export function wrap(globe: Globe, depths: Depths, { ground, shapes }: Drawing): void {
  for (const shape of [...ground, ...shapes]) {
    if (shape.kind === 'path') wrapPath(globe, depths, shape);
    if (shape.kind === 'dots') wrapDots(globe, depths, shape);
  }
}
