import { fromPolarDegrees, modulus } from '../../complex/polar';
import { ZERO, type Complex } from '../../complex/value';
import type { Formula } from '../../formula/formula';
import { piecesOf } from '../../sampler/curves/segments';
import type { Curves } from '../../sampler/job';
import { toPixels, type Frame } from '../../view/frame';
import type { Colour, Stroke } from '../../view/shapes';
import { RAY_DEGREES } from '../grid/polar';
import { multiple, multiplesBetween, rangeOf, stepsOf } from '../grid/steps';
import type { Drawing, Stage } from '../layer';
import { rowColours } from '../values/colours';
import { furtherLines } from './grid-reach';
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

/** Upright lines and level ones, or circles and rays. */
type Families = readonly [first: Curves, second: Curves];

/** Gives the places of further lines beyond the last of a family; see `furtherLines`. */
type Extend = (start: number, step: number, pointsOn: (place: number) => Complex[]) => number[];

/** At each place, a line from each stop to the next. What is in view is a segment of its own, so that no search for it is needed. */
function linesThrough(
  places: readonly number[],
  wanted: readonly (number | undefined)[],
  at: (place: number, stop: number) => Complex,
): Float64Array {
  const stops = wanted.filter((stop) => stop !== undefined);
  const numbers: number[] = [];
  for (const place of places)
    for (let k = 1; k < stops.length; k++) {
      const [from, to] = [at(place, stops[k - 1]!), at(place, stops[k]!)];
      numbers.push(from.re, from.im, to.re, to.im);
    }
  return new Float64Array(numbers);
}

function polarFamilies(radii: readonly number[], stops: readonly (number | undefined)[]): Families {
  const rays = Array.from({ length: 360 / RAY_DEGREES }, (_, k) => k * RAY_DEGREES);
  return [
    radii.map((radius) => ({ curve: { kind: 'circle', center: ZERO, radius }, included: true })),
    linesThrough(rays, stops, (degrees, radius) => (radius ? fromPolarDegrees(radius, degrees) : ZERO)),
  ];
}

/** The two families of grid lines that a frame shows, with as many more as `extend` asks for. */
function familiesOf({ settings, weight }: Stage, frame: Frame, extend: Extend = () => []): Families {
  if (frame.scale === 'log')
    return polarFamilies(
      DECADES.map((decade) => 10 ** decade),
      [0, 1e308],
    );
  const [left, right] = rangeOf(frame, 're');
  const [bottom, top] = rangeOf(frame, 'im');
  const { major, minor } = stepsOf(frame, weight);
  const step = toPixels(frame, multiple(minor, 1n)) < CLOSEST_PIXELS * weight ? major : minor;
  const length = multiple(step, 1n);
  const between = (low: number, high: number): number[] =>
    multiplesBetween(step, low, high).map(({ value }) => value);
  if (settings.grid === 'polar') {
    const nearest = modulus({ re: Math.max(0, left, -right), im: Math.max(0, bottom, -top) });
    const corner = modulus({ re: Math.max(-left, right), im: Math.max(-bottom, top) });
    const farthest = Math.min(Number.MAX_VALUE, corner);
    const radii = between(nearest, farthest).filter(Boolean);
    const more = extend(radii.at(-1) ?? farthest, length, (radius) =>
      [10, 100, 190, 280].map((degrees) => fromPolarDegrees(radius, degrees)),
    );
    return polarFamilies([...radii, ...more], [nearest, farthest, more.at(-1)]);
  }
  const across = (from: number, to: number): number[] =>
    [0.47, 0, 0.2, 1].map((t) => from * (1 - t) + to * t);
  const beyond = (places: number[], pointsOn: (place: number) => Complex[]): number[][] =>
    places.length ? [extend(places[0]!, -length, pointsOn), extend(places.at(-1)!, length, pointsOn)] : [];
  const [reals, imaginaries] = [between(left, right), between(bottom, top)];
  const [west = [], east = []] = beyond(reals, (re) => across(bottom, top).map((im) => ({ re, im })));
  const [south = [], north = []] = beyond(imaginaries, (im) => across(left, right).map((re) => ({ re, im })));
  return [
    linesThrough([...west, ...reals, ...east], [south.at(-1), bottom, top, north.at(-1)], (re, im) => ({
      re,
      im,
    })),
    linesThrough([...south, ...imaginaries, ...north], [west.at(-1), left, right, east.at(-1)], (im, re) => ({
      re,
      im,
    })),
  ];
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
  const families = familiesOf(stage, source, (...line) => furtherLines(stage, mapping, ...line));
  strokesOf(stage, index).forEach((stroke, k) =>
    sketch.addCurves(sketch.trace(`grid ${k}`, curvesJob(stage, families[k]!, [mapping])), stroke),
  );
}

/** Draws the grid that the function of a row maps, in the hues of its image. */
export function drawGridSource(stage: Stage, { shapes }: Drawing, index: number): void {
  const families = familiesOf(stage, stage.frame);
  strokesOf(stage, index).forEach((stroke, k) => {
    const runs = piecesOf(families[k]!).flatMap(({ curve }) => visiblePart(stage.frame, curve, stroke).runs);
    shapes.push({ kind: 'path', runs, stroke: { ...stroke, opacity: 0.55 * stroke.opacity! } });
  });
}
