// From pixels and keys to places on the sphere, and back.
import { isFiniteValue, ZERO, type Complex } from '../../complex/value';
import type { Notation, Place } from '../../language/notation';
import { middleOf } from '../../view/camera';
import { shorterSide, toPlane, type Frame } from '../../view/frame';
import {
  degreesOf,
  fromSphere,
  pointUnder,
  seenAt,
  toSphere,
  vectorAt,
  type Globe,
  type Seen,
  type Vector,
} from '../../view/globe';
import type { Pixel } from '../../view/shapes';
import { pointOf, valueOf, type Row } from '../../worksheet/row';
import type { Stage } from '../layer';
import type { Nudge } from '../placing/nudge';
import { inNotation, rectangular, roundTo } from '../placing/place';
import { placeAt, type Snapping } from '../placing/snap';
import type { SphereStage } from './picture';

/** The north pole attracts within this many pixels along the surface; with snapping off, within one. */
const POLE_PULL = 8;
const KEY_DEGREES = 5;
const INFINITY: Place = rectangular({ re: Infinity, im: 0 });

/** Where a value is seen. A NaN that can be dragged waits by the tray, as on the plane. */
export function sphereHandle({ globe, frame }: SphereStage, z: Complex): Seen {
  const point = toSphere(z);
  return point ? seenAt(globe, point) : { x: 22, y: frame.height - 16, depth: 1 };
}

/** A plane with a dot wherever the sphere shows a value, so that the plane's gestures find what is pointed at. */
export function flattened(stage: SphereStage): Stage {
  const flatten = (row: Row): Row => ({
    ...row,
    tags: ['dot'],
    values: row.values.map((z) =>
      valueOf(toSphere(z) || pointOf(row) ? toPlane(stage.frame, sphereHandle(stage, z)) : z),
    ),
  });
  return { ...stage, sheet: { ...stage.sheet, rows: stage.sheet.rows.map(flatten) } };
}

/** The length on the plane, at z, of one pixel along the surface of the sphere. */
function grainAt({ radius }: Globe, z: Complex): number {
  return (1 + z.re ** 2 + z.im ** 2) / (2 * radius);
}

/**
 * The place to write for a point that is dragged to a pixel, on the near `side` (1) or the far one (−1). It snaps as
 * on a plane that is magnified as the sphere is there.
 */
export function placeOnSphere(globe: Globe, snapping: Snapping, pixel: Pixel, side: number): Place {
  const point = pointUnder(globe, pixel, side);
  const pull = snapping.grid === 'none' ? 1 : POLE_PULL;
  const isAtPole = Math.hypot(point[0], point[1]) * globe.radius <= pull;
  if (isAtPole && !snapping.hold) return point[2] > 0 ? INFINITY : rectangular(ZERO);
  const under = fromSphere(point);
  const center = isFiniteValue(under) ? under : { re: 2 * globe.radius, im: 0 };
  const span = grainAt(globe, center) * shorterSide(snapping.frame);
  const frame: Frame = { ...snapping.frame, center, span, scale: 'linear' };
  return placeAt({ ...snapping, frame }, middleOf(frame));
}

/** Up and down lead along the meridian to ∞ and to 0, and from a pole towards the reader; left and right go round. */
export function nudgedOnSphere(globe: Globe, notation: Notation, z: Complex, nudge: Nudge): Place {
  const point: Vector = toSphere(z) ?? globe.near;
  const [longitude, latitude] = degreesOf(point);
  const step = KEY_DEGREES * nudge.size;
  const reached = latitude + nudge.im * step;
  if (Math.abs(reached) > 90 - step / 2) return reached > 0 ? INFINITY : rectangular(ZERO);
  const from = Math.abs(latitude) === 90 ? globe.turn : longitude;
  const next = fromSphere(vectorAt(from + nudge.re * step, reached));
  const grain = (Math.hypot(next.re, next.im) * nudge.size) / 200;
  return inNotation(
    rectangular({ re: roundTo(next.re, grain), im: roundTo(next.im, grain) }),
    notation,
    grain,
  );
}
