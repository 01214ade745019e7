// The outlines of a measured value, in the numbers of the plane.
import type { Complex } from '../../complex/value';
import { clamped, isNought, widthOf, type Interval } from '../../measurement/interval';
import type { Measurement, Uncertainty } from '../../measurement/model';
import { polygonOf, regionOf } from '../../measurement/region';

const ELLIPSE_POINTS = 72;
/** An edge is bent in so many pieces. */
const EDGE_PIECES = 16;

/** One standard uncertainty all round. */
export function ellipseOf(z: Complex, { re, im, correlation }: Uncertainty): Complex[] {
  const rest = Math.sqrt(1 - correlation ** 2);
  return Array.from({ length: ELLIPSE_POINTS + 1 }, (_, k) => {
    const angle = (2 * Math.PI * k) / ELLIPSE_POINTS;
    return {
      re: z.re + re * Math.cos(angle),
      im: z.im + im * (correlation * Math.cos(angle) + rest * Math.sin(angle)),
    };
  });
}

function holdsOrigin(polygon: readonly Complex[]): boolean {
  return polygon.every((z, k) => {
    const w = polygon[(k + 1) % polygon.length]!;
    return z.re * w.im >= z.im * w.re;
  });
}

/** Whether the moduli all along an edge are within limits, but for rounding. */
function keepsTo(z: Complex, w: Complex, [least, most]: Interval): boolean {
  const [re, im] = [w.re - z.re, w.im - z.im];
  const t = Math.max(0, Math.min(1, -(z.re * re + z.im * im) / (re * re + im * im)));
  const slack = 1e-9 * Math.hypot(re, im);
  return (
    Math.hypot(z.re + t * re, z.im + t * im) >= least - slack &&
    Math.max(Math.hypot(z.re, z.im), Math.hypot(w.re, w.im)) <= most + slack
  );
}

/** Moves what lies outside the bounds of the modulus along its ray, which makes r∠θ a piece of a ring. */
function bent(polygon: readonly Complex[], [least, most]: Interval): Complex[] {
  const limits: Interval = [holdsOrigin(polygon) ? 0 : least, most];
  return polygon.flatMap((z, k) => {
    const w = polygon[(k + 1) % polygon.length]!;
    if (keepsTo(z, w, limits)) return z;
    return Array.from({ length: EDGE_PIECES }, (_, piece) => {
      const t = piece / EDGE_PIECES;
      const [re, im] = [z.re + t * (w.re - z.re), z.im + t * (w.im - z.im)];
      const size = Math.hypot(re, im);
      const factor = size ? clamped([size, size], limits)[0] / size : 1;
      return { re: re * factor, im: im * factor };
    });
  });
}

const regions = new WeakMap<Measurement, ReturnType<typeof regionOf>>();

/** The parts of the worst-case region that lie in a window. `steps` limits the work, which is done once for a value. */
export function regionOutlines(
  measurement: Measurement,
  across: Interval,
  up: Interval,
  steps: number,
): Complex[][] {
  const { model, bounds, uncertainty } = measurement;
  const within = (a: Interval, b: Interval): Interval => [Math.max(a[0], b[0]), Math.min(a[1], b[1])];
  // Across a cut the parts lie far apart, and the ± says more of their size than the bounds do.
  const size = Math.min(
    Math.max(widthOf(bounds.re), widthOf(bounds.im)),
    4 * Math.hypot(uncertainty.re, uncertainty.im),
  );
  if (!regions.has(measurement)) regions.set(measurement, regionOf(model, size, steps));
  return regions
    .get(measurement)!
    .map((reaches) => polygonOf(reaches, within(bounds.re, across), within(bounds.im, up)))
    .filter((polygon) => polygon.length > 2)
    .map((polygon) => bent(polygon, bounds.abs));
}

/** The axis that a value keeps to, if it does. */
export function axisOf({ bounds }: Measurement): keyof Complex | undefined {
  return isNought(bounds.im) ? 're' : isNought(bounds.re) ? 'im' : undefined;
}
