import type { Complex } from '../../complex/value';
import type { Condition } from '../../worksheet/formula';
import type { Locus } from '../../worksheet/locus';
import { imageJob } from '../curves/image-job';
import type { Run } from '../fields/job';
import { isInside, toPixel } from '../frame';
import type { Pixel } from '../shapes';
import { enclose } from './enclose';
import { leftOutEnds, visiblePart } from './pieces';
import { addTracing, strokeOf, type Pen, type Seen } from './pen';

/** Hatch angles in degrees, handed to regions in turn; neighbours in the list cross clearly. */
const HATCHES = [45, 135, 0, 90, 22, 112, 68, 158];
const SHADE = 0.11;

function hasInequality(condition: Condition): boolean {
  return condition.kind === 'compare' ? condition.op !== '=' : condition.parts.some(hasInequality);
}

export function hasArea({ extent, condition, mapping }: Locus): boolean {
  if (mapping) return false;
  return extent === 'region' || extent === 'plane' || (extent === 'unknown' && hasInequality(condition));
}

function addDots({ stage, drawing, ink }: Pen, values: readonly Complex[], radius: number, hollow: boolean): void {
  const points = values
    .map((value) => toPixel(stage.frame, value))
    .filter((pixel) => isInside(stage.frame, pixel, 8))
    .flatMap(({ x, y }: Pixel) => [x, y]);
  if (points.length) drawing.shapes.push({ kind: 'dots', points, radius: radius * stage.weight, ink, hollow });
}

/** Draws a curve or a region; isolated solutions are the row's values. `order` counts the regions before it. */
export function drawLocus(pen: Pen, locus: Locus, order: number): Seen {
  const { stage, drawing, ink } = pen;
  const { frame } = stage;
  const { condition, mapping, extent } = locus;
  if (mapping) return addTracing(pen, pen.trace('locus', imageJob(stage, locus, mapping)));

  const pieces = locus.pieces ?? [];
  const parts = pieces.map(({ curve, included }) => visiblePart(frame, curve, strokeOf(pen, included)));
  const exactRuns = parts.flatMap(({ runs }) => runs);
  // An empty list is no boundary only if the solver knew the extent.
  const boundary = extent !== 'plane' && (locus.pieces === null || (extent === 'unknown' && !pieces.length));
  const exactArea = hasArea(locus) && !boundary ? enclose(frame, condition, exactRuns) : null;
  const area = hasArea(locus) && !exactArea;
  const tracing = boundary || area ? pen.trace('locus', { kind: 'locus', frame, condition, boundary, area }) : null;

  const rings: readonly Run[] = exactArea ?? (area && tracing ? tracing.area : []);
  if (rings.length) {
    const fill = { ink, opacity: SHADE, hatch: HATCHES[order % HATCHES.length]! };
    drawing.ground.push({ kind: 'path', runs: rings, closed: true, fill });
  }
  const traced = addTracing(pen, tracing && (boundary ? tracing : { ...tracing, solid: [], dashed: [] }));
  drawing.shapes.push(...parts.flatMap(({ shapes }) => shapes));
  addDots(pen, [...pieces.flatMap(({ curve }) => leftOutEnds(curve)), ...locus.holes], 4.5, true);
  const centres = pieces.flatMap(({ curve }) => (pen.selected && 'center' in curve ? [curve.center] : []));
  addDots(pen, centres, 2.5, false);

  const hasPoint = locus.points.some((point) => isInside(frame, toPixel(frame, point)));
  return {
    runs: [...exactRuns, ...traced.runs],
    doubt: traced.doubt,
    covers: rings.length > 0 || hasPoint,
    known: traced.known || !(boundary || area),
  };
}
