import { ZERO } from '../../complex/value';
import * as m from '../../messages';
import type { Sampler } from '../../sampler/job';
import { isInside, type Frame } from '../../view/frame';
import { DEGREE, seenAt, toSphere, type Globe, type GlobeFrame } from '../../view/globe';
import { stepFrom } from '../../view/placement';
import type { Box, Picture, Shape } from '../../view/shapes';
import { placeLabels } from '../labels/labels';
import { emptyDrawing, type Label, type Layer, type Stage } from '../layer';
import { createCache } from '../memoize';
import { drawCurves, drawRasters, type Report } from '../sampled/layer';
import { addNames, type Named } from '../sampled/locus-label';
import { Sketch } from '../sampled/sketch';
import { drawUncertainties } from '../uncertainty/layer';
import { drawTray } from '../values/tray-layer';
import { trayOf } from '../values/tray';
import { sphereBackdrop } from './backdrop';
import { globeIn } from './camera';
import { drawFigures } from './figures';
import { MAP, nearRuns, wrap, wrappedLabels } from './map';
import { emptyDepths, type Depths } from './projection';
import { drawSelected } from './selected';
import { drawValues } from './values';

/** The stage of the sphere's pane. Its frame gives only the size; `plane` is the frame whose grid is mapped. */
export interface SphereStage extends Stage {
  readonly globe: Globe;
  readonly plane: Frame;
}

const cachedGlobe = createCache<Globe>();

export function sphereStage(source: Stage, size: Pick<Frame, 'width' | 'height'>): SphereStage {
  const { width, height } = size;
  const frame: Frame = { center: ZERO, span: 1, width, height, scale: 'linear' };
  const globe = cachedGlobe(source.settings, [width, height], () => globeIn(size, source.settings));
  return { ...source, frame, globe, plane: source.frame };
}

/** A raster has square pixels and reaches past the outline, so paper is laid round the sphere. */
function mount({ frame: { width, height }, globe: { middle, radius } }: SphereStage): Shape {
  const outline = Array.from({ length: 180 }, (_, k) => [
    middle.x + radius * Math.cos(2 * k * DEGREE),
    middle.y + radius * Math.sin(2 * k * DEGREE),
  ]).flat();
  const pane = [0, 0, width, 0, width, height, 0, height];
  return { kind: 'path', runs: [pane, outline], closed: true, fill: { ink: 'paper', opacity: 1 } };
}

/**
 * Everything on the sphere that may need the sampler, for a `SphereStage`. Rasters are sampled as the sphere is
 * seen, pixel by pixel, and go to `ground`. Curves are sampled on the map.
 */
export function sphereLayer(sample: Sampler, report: Report = () => {}): Layer {
  return (given, drawing) => {
    // The sampling queue hands on the stage that it was given.
    const stage = given as SphereStage;
    const { globe, plane, settings } = stage;
    const frame: GlobeFrame = { ...stage.frame, globe };
    drawRasters({ ...stage, frame }, drawing, sample);
    if (drawing.ground.length) drawing.ground.push(mount(stage));

    const flat = emptyDrawing();
    const map: Stage = { ...stage, frame: MAP, settings: { ...settings, panes: 1 } };
    const depths = emptyDepths();
    const curves = drawCurves(map, flat, sample, report, plane);
    drawUncertainties(map, flat, report);
    wrap(globe, depths, flat);
    drawing.labels.push(...wrappedLabels(globe, flat));
    // A coloured sphere is not of glass.
    const far = drawing.ground.length ? [] : depths.far;
    drawing.shapes.push(...far, ...depths.ground, ...depths.near);
    if (!curves.some(([, name]) => name)) return;
    const seen = curves.map(([{ index, ink, runs }, name]): Named => {
      const sketch = new Sketch(stage, drawing, sample, index, ink);
      for (const run of nearRuns(globe, runs)) sketch.runs.push(run);
      return [sketch, name];
    });
    addNames({ ...stage, colours: [] }, seen);
  };
}

function drawPoles({ globe, frame, weight }: SphereStage, { near }: Depths): Label[] {
  return (['∞', '0'] as const).flatMap((text, k): Label[] => {
    const at = seenAt(globe, [0, 0, k ? -1 : 1]);
    if (!isInside(frame, at)) return [];
    const ink = at.depth < 0 ? 'muted' : 'text';
    near.push({ kind: 'dots', points: [at.x, at.y], radius: (at.depth < 0 ? 2 : 3) * weight, ink });
    const towards = at.y <= globe.middle.y ? 1.9 : -1.9;
    return [
      {
        anchor: stepFrom(at, towards, k ? 0 : 4 * weight),
        towards,
        text,
        ink,
        face: 'plain',
        scale: k ? 1.2 : 1.7,
      },
    ];
  });
}

/** The whole picture of the sphere. `sampled` is a `sphereLayer`. */
export function spherePicture(stage: SphereStage, sampled: Layer, covered: readonly Box[] = []): Picture {
  const { globe, frame } = stage;
  const drawing = emptyDrawing();
  sampled(stage, drawing);
  const depths = emptyDepths();
  const notes: Label[] = [];
  drawFigures(stage, globe, depths);
  drawSelected(stage, globe, depths, notes);
  const poles = drawPoles(stage, depths);
  const labels = [...poles, ...drawValues(stage, globe, depths), ...drawing.labels, ...notes];
  const shapes = [...depths.far, ...drawing.shapes, ...depths.near];
  const unplaced = trayOf(stage, (z) => !toSphere(z));
  // It leaves a line or two below it for the pane's note, and stands above buttons that reach its side of the pane.
  const inTheWay = covered.filter(({ x, y }) => x < frame.width / 2 && y > frame.height / 2);
  const height = Math.min(frame.height - 24, ...inTheWay.map(({ y }) => y));
  drawTray({ ...stage, frame: { ...frame, height } }, shapes, m.sphere.tray, unplaced);
  const backdrop = sphereBackdrop(stage, globe);
  const texts = placeLabels(stage, { ...drawing, shapes, labels }, { ...backdrop, axes: [] }, covered);
  return {
    width: frame.width,
    height: frame.height,
    shapes: drawing.ground.concat(backdrop.shapes, shapes, texts),
  };
}
