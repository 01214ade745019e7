// Draws the ± of measured values: the worst case dashed and shaded, the combined ellipse solid, and any cloud.
import { isFiniteValue, type Complex } from '../../complex/value';
import { CLOUD_SIZE, cloudOf } from '../../measurement/cloud';
import { clamped, widthOf, type Interval } from '../../measurement/interval';
import type { Measurement } from '../../measurement/model';
import * as m from '../../messages';
import { lengthOf } from '../../view/camera';
import { toPixels, toPlane, type Frame } from '../../view/frame';
import type { Shape } from '../../view/shapes';
import type { Row } from '../../worksheet/row';
import { Pen } from '../constructions/pen';
import { emptyDrawing, type Drawing, type Stage } from '../layer';
import { createCache, memoize, type Cache } from '../memoize';
import { plottedValues, shownName } from '../values/plotted';
import { followed, hasInside } from './bending';
import { axisOf, ellipseOf, regionOutlines } from './outlines';

/** Of one row. */
const MOST_DRAWN = 200;
/** Steps of interval arithmetic for the regions of one row. */
const REGION_STEPS = 12_000;
/** In pixels: how far a bar on an axis stands out from it. */
const BAR = { worst: 8, combined: 4 };
/** The logarithmic view shows every magnitude, so an outline is cut off only where its sides would overflow. */
const EVERYWHERE: Interval = [-1e307, 1e307];

/** The plane, with a margin in which the cut-off edges of a region are not seen. */
function windowOf(frame: Frame): Record<keyof Complex, Interval> {
  if (frame.scale === 'log') return { re: EVERYWHERE, im: EVERYWHERE };
  const [low, high] = [
    toPlane(frame, { x: -40, y: frame.height + 40 }),
    toPlane(frame, { x: frame.width + 40, y: -40 }),
  ];
  return { re: [low.re, high.re], im: [low.im, high.im] };
}

function barOf({ stage }: Pen, axis: keyof Complex, ends: Interval, pixels: number): Complex[] {
  const { frame, weight } = stage;
  const [from, to] = clamped(ends, windowOf(frame)[axis]);
  const at = (along: number, side: number): Complex => {
    const off = side * (frame.scale === 'log' ? 0 : lengthOf(frame, pixels * weight));
    return axis === 're' ? { re: along, im: off } : { re: off, im: along };
  };
  return [at(from, -1), at(to, -1), at(to, 1), at(from, 1)];
}

function drawMeasurement(pen: Pen, z: Complex, measurement: Measurement, steps: number): void {
  const { bounds, uncertainty } = measurement;
  const { frame } = pen.stage;
  const isLinear = frame.scale === 'linear';
  const size = Math.max(widthOf(bounds.re), widthOf(bounds.im), uncertainty.re, uncertainty.im);
  if (isLinear && toPixels(frame, size) < 1) return;
  const [axis, { re, im }] = [axisOf(measurement), windowOf(frame)];
  const draw = (corners: Complex[], isWorst: boolean): void => {
    const outline = isLinear ? corners : followed(frame, corners);
    // Where lengths in pixels differ from place to place, a bar is a thick line.
    const width = axis && !isLinear ? BAR.combined : 1;
    if (isWorst && (isLinear || hasInside(frame, outline))) pen.shade(outline, 0.14);
    pen.line([...outline, outline[0]!], isWorst ? 'dashed' : undefined, width * (isWorst ? 1.25 : 1.75));
  };
  if (axis) draw(barOf(pen, axis, bounds[axis], BAR.worst), true);
  else for (const outline of regionOutlines(measurement, re, im, steps)) draw(outline, true);
  if (!isFiniteValue(z) || !(uncertainty.re + uncertainty.im < Infinity)) return;
  const bar =
    axis && barOf(pen, axis, [z[axis] - uncertainty[axis], z[axis] + uncertainty[axis]], BAR.combined);
  draw(bar ?? ellipseOf(z, uncertainty), false);
}

const cacheIn = memoize<Frame, Cache<readonly Shape[]>>(createCache);

function shapesOf(
  { stage, ink }: Pen,
  z: Complex,
  measurement: Measurement,
  steps: number,
): readonly Shape[] {
  return cacheIn(stage.frame)(measurement, [stage.weight, ink], () => {
    const drawing = emptyDrawing();
    drawMeasurement(new Pen(stage, drawing, ink), z, measurement, steps);
    return drawing.shapes;
  });
}

const clouds = new WeakMap<Measurement, readonly Complex[]>();

/** The values of a list share the points of one cloud. */
export function cloudIn({ values }: Row, measurement: Measurement): readonly Complex[] {
  if (!clouds.has(measurement))
    clouds.set(
      measurement,
      cloudOf(measurement.model, Math.ceil(CLOUD_SIZE / Math.min(values.length, MOST_DRAWN))),
    );
  return clouds.get(measurement)!;
}

function drawMaybe(pen: Pen, row: Row): void {
  if (row.kind === 'truth' && row.sides) {
    const [left, right] = row.sides;
    pen.line(row.sides, 'dotted', 2);
    pen.label(
      { re: left.re / 2 + right.re / 2, im: left.im / 2 + right.im / 2 },
      m.uncertainty.maybe,
      -Math.PI / 2,
    );
  } else if (row.kind === 'locus') {
    const { sheet, colours } = pen.stage;
    const index = sheet.names.get('z') ?? -1;
    const z = colours[index] && sheet.rows[index]!.values[0];
    const name = row.locus.extent === 'region' ? shownName(row.name ?? '') : '';
    if (z) pen.label(z, m.uncertainty.maybeIn({ name }), -Math.PI / 2);
  }
}

/** `report` is told of a row whose ± is not all drawn. */
export function drawUncertainties(
  stage: Stage,
  drawing: Drawing,
  report?: (index: number, notice: string) => void,
): void {
  stage.sheet.rows.forEach((row, index) => {
    const ink = stage.colours[index];
    const isMaybe = 'truth' in row && row.truth === 'maybe';
    if (!ink || !(row.isMeasured || isMaybe)) return;
    const pen = new Pen(stage, drawing, ink);
    if (isMaybe) drawMaybe(pen, row);
    if (!plottedValues(row).length) return;
    const drawn = row.values.slice(0, MOST_DRAWN);
    if (row.values.length > MOST_DRAWN) report?.(index, m.uncertainty.tooManyDrawn({ count: MOST_DRAWN }));
    for (const z of drawn) {
      if (!z.measurement) continue;
      if (row.tags.includes('cloud')) pen.dots(cloudIn(row, z.measurement), false, 1);
      drawing.shapes.push(...shapesOf(pen, z, z.measurement, REGION_STEPS / drawn.length));
    }
  });
}
