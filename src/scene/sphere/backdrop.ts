// The bare sphere with its graticule, in the plane of its equator.
import { geoCircle } from 'd3-geo';
import { showComplex } from '../../complex/format';
import type { Complex } from '../../complex/value';
import { DEGREE, degreesOf, pointUnder, seenAt, toSphere, type Globe, type Vector } from '../../view/globe';
import type { Shape, Stroke, TextShape } from '../../view/shapes';
import { TICK_SIZE } from '../grid/axes';
import type { Stage } from '../layer';
import { createCache } from '../memoize';
import { drawLines, emptyDepths, projected, type Line } from './projection';
import { spaceLine } from './space';

/** The moduli of the parallels. They lie evenly about the equator, as z and 1/z do. */
const PARALLELS = [0.2, 0.5, 2, 5];
const UNITS: readonly Complex[] = [
  { re: 1, im: 0 },
  { re: 0, im: 1 },
  { re: -1, im: 0 },
  { re: 0, im: -1 },
];
/** How far the plane is drawn from 0, and the step of its grid. */
const PLANE_REACH = 1.95;
const PLANE_STEP = 0.5;
/** A sphere with a smaller radius in pixels has no room for the numbers of its parallels. */
const ROOMY = 85;
const SHADES = 9;

const around = <Point>(at: (degrees: number) => Point): Point[] =>
  Array.from({ length: 121 }, (_, k) => at(3 * k));
const parallel = (modulus: number): Line =>
  around((longitude) => [longitude, (2 * Math.atan(modulus)) / DEGREE - 90]);
const meridian = (longitude: number): Line => Array.from({ length: 61 }, (_, k) => [longitude, 3 * k - 90]);

const GRATICULE: Line[] = [
  ...[30, 60, 120, 150].flatMap((longitude) => [meridian(longitude), meridian(-longitude)]),
  ...PARALLELS.map(parallel),
];
/** The unit circle and the two axes. */
const GREAT_CIRCLES: Line[] = [parallel(1), ...[0, 90, 180, -90].map(meridian)];

function circleInPlane(globe: Globe, radius: number): number[] {
  return around((degrees) =>
    seenAt(globe, [radius * Math.cos(degrees * DEGREE), radius * Math.sin(degrees * DEGREE), 0]),
  ).flatMap(({ x, y }) => [x, y]);
}

/** The part outside the sphere of a line of the plane's grid, level or else upright. */
function gridLine(offset: number, isLevel: boolean): [Vector, Vector][] {
  const at = (along: number): Vector => (isLevel ? [along, offset, 0] : [offset, along, 0]);
  const [inner, outer] = [1, PLANE_REACH].map((radius) => Math.sqrt(Math.max(0, radius ** 2 - offset ** 2)));
  return [1, -1].map((sign) => [at(sign * inner!), at(sign * outer!)]);
}

function planeShapes({ weight }: Stage, globe: Globe): Shape[] {
  const seen = (offsets: readonly number[]): number[][] =>
    offsets
      .flatMap((offset) => [...gridLine(offset, true), ...gridLine(offset, false)])
      .flatMap(([from, to]) => spaceLine(globe, from, to).open);
  const offsets = Array.from(
    { length: Math.floor(PLANE_REACH / PLANE_STEP) },
    (_, k) => (k + 1) * PLANE_STEP,
  );
  const rim = circleInPlane(globe, PLANE_REACH);
  return [
    {
      kind: 'path',
      runs: [rim, circleInPlane(globe, 1)],
      closed: true,
      fill: { ink: 'axis', opacity: 0.06 },
    },
    {
      kind: 'path',
      runs: seen(offsets.flatMap((offset) => [offset, -offset])),
      stroke: { ink: 'axis', width: 1, opacity: 0.14 },
    },
    { kind: 'path', runs: seen([0]), stroke: { ink: 'axis', width: weight, opacity: 0.8 } },
  ];
}

/** Light from the upper left, in a few steps, which any painter can draw: caps of light, or of shadow on white paper. */
function shading({ dark }: Stage, globe: Globe): Shape[] {
  const { middle, radius } = globe;
  const lit = pointUnder(globe, { x: middle.x - 0.35 * radius, y: middle.y - 0.42 * radius });
  const center = degreesOf(dark ? lit : [-lit[0], -lit[1], -lit[2]]);
  return Array.from({ length: SHADES }, (_, k) => {
    const reach = 112 - (k * 84) / (SHADES - 1);
    const cap = geoCircle()
      .center(center)
      .radius(dark ? reach : 180 - reach)
      .precision(4)();
    const fill = { ink: 'axis', opacity: 0.02 } as const;
    return { kind: 'path', runs: projected(globe, 'near', cap), closed: true, fill };
  });
}

/** The four units, and the parallels where they cross the axis that most faces the reader. */
function ticksOf({ settings, weight }: Stage, globe: Globe): TextShape[] {
  const size = TICK_SIZE * weight;
  const seen = (z: Complex): ReturnType<typeof seenAt> => seenAt(globe, toSphere(z)!);
  const facing = UNITS.reduce((best, unit) => (seen(unit).depth > seen(best).depth ? unit : best));
  const multiples = (globe.radius > ROOMY * weight ? PARALLELS : []).map((modulus) => ({
    re: modulus * facing.re,
    im: modulus * facing.im,
  }));
  const text = { kind: 'text', ink: 'muted', face: 'plain', halo: true } as const;
  const numbers = [...UNITS, ...multiples].flatMap((z, k): TextShape[] => {
    const { x, y, depth } = seen(z);
    const isUnit = k < UNITS.length;
    if (depth < (isUnit ? -0.4 : 0.3)) return [];
    const at = { x: x + 0.4 * size, y: y - 0.75 * size };
    return [{ ...text, at, text: showComplex(z, settings), size: size * (isUnit ? 1.2 : 1), align: 'left' }];
  });
  const names = ['Re', 'Im'].flatMap((name, k): TextShape[] => {
    const { re, im } = UNITS[k]!;
    return [PLANE_REACH, 1.6, 1.4, 1.2]
      .map((reach) => seenAt(globe, [reach * re, reach * im, 0]))
      .filter(({ x, y }) => Math.min(x, y, 2 * globe.middle.x - x, 2 * globe.middle.y - y) > 1.5 * size)
      .filter(({ x, y }) => Math.hypot(x - globe.middle.x, y - globe.middle.y) > globe.radius + size)
      .slice(0, 1)
      .map(({ x, y }) => ({
        ...text,
        at: { x, y: y - size },
        text: name,
        size: 1.15 * size,
        align: 'center',
      }));
  });
  return [...numbers, ...names];
}

export interface SphereBackdrop {
  readonly shapes: readonly Shape[];
  readonly ticks: readonly TextShape[];
}

function draw(stage: Stage, globe: Globe): SphereBackdrop {
  const { weight, settings } = stage;
  const depths = emptyDepths();
  const axis: Stroke = { ink: 'axis', width: 1.25 * weight };
  if (settings.grid !== 'none') drawLines(globe, depths, GRATICULE, { ink: 'axis', width: 1, opacity: 0.28 });
  drawLines(globe, depths, GREAT_CIRCLES, { ...axis, opacity: 0.9 });
  const outline: Shape = {
    kind: 'arc',
    center: globe.middle,
    radius: globe.radius,
    start: 0,
    sweep: 2 * Math.PI,
    stroke: axis,
  };
  return {
    shapes: [...shading(stage, globe), ...depths.far, ...planeShapes(stage, globe), ...depths.near, outline],
    ticks: ticksOf(stage, globe),
  };
}

const cached = createCache<SphereBackdrop>();

/** The drag of a point leaves the backdrop as it is. */
export function sphereBackdrop(stage: Stage, globe: Globe): SphereBackdrop {
  return cached(globe, [stage.settings, stage.weight, stage.dark], () => draw(stage, globe));
}
