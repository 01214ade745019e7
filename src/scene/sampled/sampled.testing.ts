import { encloses } from '../../sampler/curves/polyline';
import { toPixel, toPlane } from '../../view/frame';
import { evaluateSheet } from '../../worksheet/settle';
import { DEFAULT_SETTINGS } from '../settings';
import { drawnColours } from '../values/colours';
import { emptyDrawing } from '../layer';
import { sampledLayer, sampleNow } from './layer';

export function stageOf(
  text,
  { center = { re: 0, im: 0 }, span = 8, selected = null, side = 240, ...rest } = {},
) {
  const settings = { ...DEFAULT_SETTINGS, ...rest };
  const sheet = evaluateSheet(text, { arithmetic: settings.arithmetic });
  const mistake = sheet.rows.find((row) => row.error);
  if (mistake) throw new Error(`${mistake.source}: ${mistake.error.fact.code}`);
  const frame = { center, span, width: side, height: side, scale: settings.scale };
  return {
    sheet,
    frame,
    settings,
    colours: drawnColours(sheet.rows),
    selected,
    weight: 1,
    dark: false,
    thinning: true,
  };
}

export { emptyDrawing };

export const formulaOf = (expression) => stageOf(`f(z) = ${expression}`).sheet.rows[0].mapping;

/** What a layer draws, with its curves turned back into numbers of the plane. */
export function drawn(text, options, layerOf = sampledLayer) {
  const stage = stageOf(text, options);
  const drawing = emptyDrawing();
  const notices = new Map();
  layerOf(sampleNow, (index, notice) => notice && notices.set(index, notice))(stage, drawing);
  const valuesOf = (run) =>
    Array.from({ length: run.length / 2 }, (_, k) =>
      toPlane(stage.frame, { x: run[2 * k], y: run[2 * k + 1] }),
    );
  const curves = (dash) =>
    drawing.shapes
      .filter((shape) => shape.kind === 'path' && shape.stroke.dash === dash)
      .flatMap((shape) => shape.runs.map(valuesOf));
  return {
    ...drawing,
    stage,
    notices,
    solid: curves(undefined),
    dashed: curves('dashed'),
    dots: (hollow) =>
      drawing.shapes.flatMap((shape) =>
        shape.kind === 'dots' && shape.hollow === hollow ? valuesOf(shape.points) : [],
      ),
    shades: (re, im) =>
      drawing.ground.some(
        (shape) => shape.fill?.hatch !== undefined && encloses(shape.runs, toPixel(stage.frame, { re, im })),
      ),
  };
}

/** The vertices of some curves and the middles of their chords. */
export const pointsAlong = (curves) =>
  curves.flatMap((curve) =>
    curve.flatMap((z, k) =>
      k ? [{ re: z.re / 2 + curve[k - 1].re / 2, im: z.im / 2 + curve[k - 1].im / 2 }, z] : [z],
    ),
  );

export const worst = (curves, error) => Math.max(...pointsAlong(curves).map((z) => Math.abs(error(z))));

export const lengthOf = (curves, unit = 1) =>
  curves
    .flatMap((curve) => curve.slice(1).map((z, k) => Math.hypot(z.re - curve[k].re, z.im - curve[k].im)))
    .reduce((sum, length) => sum + length / unit, 0);
