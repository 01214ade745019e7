import { modulus } from '../../complex/polar';
import type { Formula } from '../../formula/formula';
import { familiesOf } from '../../sampler/curves/grid-lines';
import type { Grid } from '../../sampler/job';
import { toPixels, type Frame } from '../../view/frame';
import type { Colour, Stroke } from '../../view/shapes';
import { RAY_DEGREES } from '../grid/polar';
import { multiple, multiplesBetween, rangeOf, stepsOf } from '../grid/steps';
import type { Drawing, Stage } from '../layer';
import { createCache } from '../memoize';
import { rowColours } from '../values/colours';
import { curvesJob } from './image-job';
import { visiblePart } from './pieces';
import type { Sketch } from './sketch';

/** The powers of ten at which the logarithmic view has its circles. */
const DECADES = [-300, -200, -100, 0, 100, 200, 300];

/** Lines that are closer than this merge into a solid colour wherever a function shrinks the plane. */
const CLOSEST_PIXELS = 22;

/** The hue of the second family, for each colour of the function's row. Each pair survives colour blindness. */
const PARTNERS: Readonly<Record<Colour, Colour>> = {
  blue: 'red',
  orange: 'teal',
  green: 'purple',
  purple: 'brown',
  red: 'teal',
  teal: 'red',
  brown: 'teal',
  grey: 'brown',
};

const RAYS = Array.from({ length: 360 / RAY_DEGREES }, (_, k) => k * RAY_DEGREES);

function gridIn(frame: Frame, isPolar: boolean, weight: number): Grid {
  if (frame.scale === 'log') {
    const radii = DECADES.map((decade) => 10 ** decade);
    return { kind: 'polar', radii, rays: RAYS, nearest: 0, farthest: 1e308, step: 0 };
  }
  const [left, right] = rangeOf(frame, 're');
  const [bottom, top] = rangeOf(frame, 'im');
  const { major, minor } = stepsOf(frame, weight);
  const chosen = toPixels(frame, multiple(minor, 1n)) < CLOSEST_PIXELS * weight ? major : minor;
  const step = multiple(chosen, 1n);
  const between = (low: number, high: number): number[] =>
    multiplesBetween(chosen, low, high).map(({ value }) => value);
  if (!isPolar) {
    const [reals, imaginaries] = [between(left, right), between(bottom, top)];
    return { kind: 'square', reals, imaginaries, left, right, bottom, top, step };
  }
  const nearest = modulus({ re: Math.max(0, left, -right), im: Math.max(0, bottom, -top) });
  const corner = modulus({ re: Math.max(-left, right), im: Math.max(-bottom, top) });
  const farthest = Math.min(Number.MAX_VALUE, corner);
  return {
    kind: 'polar',
    radii: between(nearest, farthest).filter(Boolean),
    rays: RAYS,
    nearest,
    farthest,
    step,
  };
}

const cachedGrid = createCache<Grid>();

/** The grid that a frame shows. */
function gridOf({ settings: { grid }, weight }: Stage, frame: Frame): Grid {
  return cachedGrid(frame, [grid, weight], () => gridIn(frame, grid === 'polar', weight));
}

/**
 * The strokes of the two families for the function of a row. They differ in strength too, for print. Without a GPU
 * so many curves take five times as long to paint once they are wider than a pixel.
 */
function strokesOf({ sheet, weight }: Stage, index: number): [Stroke, Stroke] {
  const ink = rowColours(sheet.rows)[index] ?? 'blue';
  const width = weight < 1.5 ? 1 : weight;
  return [
    { ink, width, opacity: 1 },
    { ink: PARTNERS[ink], width, opacity: 0.7 },
  ];
}

/** Draws the image of the grid that `source` shows. */
export function drawGridImage(sketch: Sketch, mapping: Formula, source: Frame): void {
  const { stage, index } = sketch;
  const grid = gridOf(stage, source);
  strokesOf(stage, index).forEach((stroke, family) => {
    const job = curvesJob(stage, { kind: 'family', grid, family }, [mapping]);
    sketch.addCurves(sketch.trace(`grid ${family}`, job), stroke);
  });
}

/** Draws the grid that the function of a row maps, in the hues of its image. */
export function drawGridSource(stage: Stage, { shapes }: Drawing, index: number): void {
  const families = familiesOf(gridOf(stage, stage.frame));
  strokesOf(stage, index).forEach((stroke, k) => {
    const runs = families[k]!.flatMap(({ curve }) => visiblePart(stage.frame, curve, stroke).runs);
    shapes.push({ kind: 'path', runs, stroke: { ...stroke, opacity: 0.55 * stroke.opacity! } });
  });
}
