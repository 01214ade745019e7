import type { Complex } from '../../complex/value';
import type { Condition, Formula } from '../../formula/formula';
import type { Run } from '../../sampler/job';
import type { GeneralSolution, Locus } from '../../solver/locus';
import { isInside, toPixel, type Frame } from '../../view/frame';
import type { Fill, Ink, Stroke } from '../../view/shapes';
import { createCache, memoize, type Cache } from '../memoize';
import { enclose } from './enclose';
import { imageJob } from './image-job';
import { leftOutEnds, visiblePart, type Visible } from './pieces';
import { repeatsNear } from './repeats';
import type { Sketch } from './sketch';

/** Hatch angles in degrees, handed to regions in turn; neighbours in the list cross clearly, and none lies along the grid. */
const HATCHES = [45, 135, 15, 105, 75, 165, 30, 120];
const SHADE = 0.11;

/** `order` counts the regions before this one. */
export function regionFill(ink: Ink, order: number): Fill {
  return { ink, opacity: SHADE, hatch: HATCHES[order % HATCHES.length]! };
}

function hasInequality(condition: Condition): boolean {
  return condition.kind === 'compare' ? condition.op !== '=' : condition.parts.some(hasInequality);
}

/** Whether there may be more to a locus than isolated solutions, which are drawn as the row's values. */
export function hasExtent({ extent }: Locus): boolean {
  return extent !== 'empty' && extent !== 'points';
}

export function hasArea({ extent, condition, mapping }: Locus): boolean {
  if (mapping) return extent === 'region';
  return extent === 'region' || extent === 'plane' || (extent === 'unknown' && hasInequality(condition));
}

/** A locus of which the solver found nothing is traced too, since the view may lie beyond its search. */
export function isTraced({ extent, pieces, mapping }: Locus): boolean {
  return Boolean(mapping) || (extent !== 'plane' && !pieces?.length);
}

function addDots(
  { stage, drawing, ink }: Sketch,
  values: readonly Complex[],
  radius: number,
  hollow: boolean,
): void {
  const points = values
    .map((value) => toPixel(stage.frame, value))
    .filter((pixel) => isInside(stage.frame, pixel, 8))
    .flatMap(({ x, y }) => [x, y]);
  if (points.length)
    drawing.shapes.push({ kind: 'dots', points, radius: radius * stage.weight, ink, hollow });
}

/** What a book marks beside a locus: centres, and the two points that distances are taken from. */
function addLandmarks(sketch: Sketch, { pieces, anchors = [] }: Locus): void {
  const { stage, drawing, ink } = sketch;
  const [from, to] = anchors.map((at) => ({ at, included: true }));
  if (from && to) {
    const stroke: Stroke = { ink, width: 1.25 * stage.weight, dash: 'dotted' };
    drawing.shapes.push(...visiblePart(stage.frame, { kind: 'segment', from, to }, stroke).shapes);
  }
  const centres = (pieces ?? []).flatMap(({ curve }) => ('center' in curve ? [curve.center] : []));
  addDots(sketch, [...centres, ...anchors], 3, false);
}

/** The image of a locus under a function, leaving aside any `mapping` of its own. */
export function drawImage(sketch: Sketch, locus: Locus, mapping: Formula, order: number): void {
  const tracing = sketch.trace('image', imageJob(sketch.stage, locus, mapping));
  sketch.addCurves(tracing);
  if (!tracing?.area.length) return;
  sketch.drawing.ground.push({
    kind: 'path',
    runs: tracing.area,
    closed: true,
    fill: regionFill(sketch.ink, order),
  });
  sketch.covers = true;
}

/** The solutions in view of an equation that has a general solution. Those of its list are drawn as its values too. */
export function drawRepeats(sketch: Sketch, general: GeneralSolution): void {
  addDots(sketch, repeatsNear(sketch.stage.frame, general), 4.5, false);
}

interface KnownPart extends Visible {
  /** The area that they enclose, where that is the region. */
  readonly rings: readonly Run[] | null;
}

/** The recognised curves of a locus. */
function knownPartOf(sketch: Sketch, locus: Locus): KnownPart {
  const { frame } = sketch.stage;
  const parts = (locus.pieces ?? []).map(({ curve, included }) =>
    visiblePart(frame, curve, sketch.stroke(included)),
  );
  const runs = parts.flatMap((part) => part.runs);
  const rings = hasArea(locus) && !isTraced(locus) ? enclose(frame, locus, runs) : null;
  return { shapes: parts.flatMap((part) => part.shapes), runs, rings };
}

/** A locus may be in two panes at once. */
const cacheIn = memoize<Frame, Cache<KnownPart>>(createCache);

/** Draws a curve or a region. `order` counts the regions before it. */
export function drawLocus(sketch: Sketch, locus: Locus, order: number): void {
  const { stage, drawing, ink } = sketch;
  const { frame } = stage;
  const { condition, mapping } = locus;
  // The row already says so when no solution was found.
  sketch.covers =
    (locus.extent === 'unknown' && locus.remarks.length > 0) ||
    locus.points.some((point) => isInside(frame, toPixel(frame, point)));
  if (mapping) return drawImage(sketch, locus, mapping, order);

  const pieces = locus.pieces ?? [];
  const known = cacheIn(frame)(locus, [ink, sketch.stroke().width], () => knownPartOf(sketch, locus));
  drawing.shapes.push(...known.shapes);
  sketch.runs.push(...known.runs);

  const boundary = isTraced(locus);
  let { rings } = known;
  const area = hasArea(locus) && !rings;
  if (boundary || area) {
    const tracing = sketch.trace('locus', { kind: 'locus', frame, condition, boundary, area });
    if (boundary) sketch.addCurves(tracing);
    if (area) rings = tracing?.area ?? null;
  }
  if (rings?.length) {
    drawing.ground.push({ kind: 'path', runs: rings, closed: true, fill: regionFill(ink, order) });
    sketch.covers = true;
  }

  addDots(sketch, [...pieces.flatMap(({ curve }) => leftOutEnds(curve)), ...locus.holes], 4.5, true);
  if (sketch.selected) addLandmarks(sketch, locus);
}
