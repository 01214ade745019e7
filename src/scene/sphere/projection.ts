// Lines and areas in degrees of longitude and latitude, cut at the horizon and turned into pixels by d3-geo.
import { geoOrthographic, geoStream, type GeoGeometryObjects, type GeoProjection } from 'd3-geo';
import type { Globe } from '../../view/globe';
import type { Shape, Stroke } from '../../view/shapes';
import { memoize } from '../memoize';

export type Line = [longitude: number, latitude: number][];

/** Lines come in steps of a few degrees, so d3 need not refine them. */
function sideOf({ middle, radius, turn, tilt }: Globe, isFar: boolean): GeoProjection {
  return geoOrthographic()
    .rotate(isFar ? [180 - turn, tilt] : [-turn, -tilt])
    .reflectX(isFar)
    .scale(radius)
    .translate([middle.x, middle.y])
    .precision(0);
}

const sidesOf = memoize((globe: Globe) => ({ near: sideOf(globe, false), far: sideOf(globe, true) }));

export function projected(globe: Globe, side: 'near' | 'far', geometry: GeoGeometryObjects): number[][] {
  const runs: number[][] = [];
  let run: number[] = [];
  const sink = {
    point: (x: number, y: number) => void run.push(x, y),
    lineStart: () => void runs.push((run = [])),
    lineEnd() {},
    polygonStart() {},
    polygonEnd() {},
  };
  geoStream(geometry, sidesOf(globe)[side].stream(sink));
  return runs.filter(({ length }) => length > 2);
}

/** The shapes of a picture of the sphere, in three depths. */
export interface Depths {
  readonly far: Shape[];
  readonly ground: Shape[];
  readonly near: Shape[];
}

export const emptyDepths = (): Depths => ({ far: [], ground: [], near: [] });

const FAR_OPACITY = 0.32;

export function faint(stroke: Stroke): Stroke {
  return { ...stroke, width: Math.max(1, stroke.width * 0.7), opacity: (stroke.opacity ?? 1) * FAR_OPACITY };
}

/** The sphere is of glass: what runs round its far side shows faintly. */
export function drawLines(globe: Globe, depths: Depths, lines: Line[], stroke: Stroke): void {
  const geometry: GeoGeometryObjects = { type: 'MultiLineString', coordinates: lines };
  const [near, far] = [projected(globe, 'near', geometry), projected(globe, 'far', geometry)];
  if (near.length) depths.near.push({ kind: 'path', runs: near, stroke });
  if (far.length) depths.far.push({ kind: 'path', runs: far, stroke: faint(stroke) });
}
