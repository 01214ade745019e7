import { inRange, showReal } from '../../complex/format';
import { argument, fromPolar, modulus } from '../../complex/polar';
import { isFiniteValue, ONE, ZERO, type Complex } from '../../complex/value';
import { shorterSide } from '../../view/frame';
import { angleText } from '../../wording/angle-text';
import type { Operation } from '../../worksheet/row';
import { ROOMY, type Pen } from './pen';

type Construction = (pen: Pen, result: Complex, z: Complex, w: Complex) => void;

/** The radii, in pixels, of the arcs of the operands' angles. The result's own arc lies outside them. */
const INNER = 30;
const OUTER = 46;
/** The least radius of an arc that has its size written on it. It lies outside the result's arc and label. */
const MEASURED = 116;
/** Between two arcs over the same angles. */
const STEP = 16;
const MOST_TURNS = 24;
const MOST_SPOKES = 16;

const sum: Construction = (pen, result, z, w) => {
  pen.shade([ZERO, z, result, w], 0.08);
  pen.of(z).arrow(w, result, 'dashed');
  pen.of(w).arrow(z, result, 'dashed');
};

const difference: Construction = (pen, result, z, w) => {
  pen.shade([ZERO, w, z, result], 0.06);
  pen.arrow(w, z, 'dashed', 2.25);
  pen.of(w).line([z, result], 'dotted');
};

/** 0, 1, z and 0, w, zw are similar: multiplying by w turns and stretches the one into the other. */
function similarTriangles(pen: Pen, z: Complex, w: Complex, product: Complex): void {
  pen.shade([ZERO, ONE, z], 0.16);
  pen.shade([ZERO, w, product], 0.16);
  pen.line([ZERO, ONE, z], undefined, 1);
  pen.line([w, product], undefined, 1);
  pen.dots([ONE], false, 3);
}

/** The radius for measured arcs that keeps them off the tips of these arrows, or 0 if the figure is too small for any. */
function clearRadius(pen: Pen, ...tips: Complex[]): number {
  const lengths = tips.map((z) => pen.length(z));
  if (Math.max(...lengths) < ROOMY) return 0;
  const { frame, weight } = pen.stage;
  // A label stands outside its arc, so the middle of the two is what must be clear.
  const room = (radius: number): number =>
    Math.min(38, ...lengths.map((length) => Math.abs(length - radius - STEP)));
  let best = MEASURED;
  for (let radius = best; radius * weight < 0.47 * shorterSide(frame); radius += STEP)
    if (room(radius) > room(best)) best = radius;
  return best;
}

/** An operand's angle as a turn from `start`, forwards or back, with its size. */
function turn(pen: Pen, z: Complex, radius: number, start = 0, sign = 1): void {
  const { settings } = pen.stage;
  const angle = sign * inRange(argument(z), settings.range);
  const own = pen.of(z);
  own.angle(start, angle, radius, angleText(angle, settings));
  own.arm(start + angle, radius);
}

const product: Construction = (pen, result, z, w) => {
  similarTriangles(pen.of(z), z, w, result);
  // The measures of the factors do not add up to a product that has overflowed.
  const radius = isFiniteValue(result) && clearRadius(pen, z, w, result);
  if (!radius) return;
  pen.of(w).angle(0, argument(w), INNER);
  turn(pen, z, radius);
  // A turn back would retrace the first arc.
  turn(pen, w, radius + (argument(z) * argument(w) < 0 ? STEP : 0), argument(z));
  for (const factor of [z, w])
    pen.of(factor).labelAlong(ZERO, factor, showReal(modulus(factor), pen.stage.settings.digits), 1, true);
};

const quotient: Construction = (pen, result, z, w) => {
  similarTriangles(pen.of(w), w, result, z);
  const radius = clearRadius(pen, z, w, result);
  if (!radius) return;
  pen.of(w).angle(0, argument(w), INNER);
  turn(pen, z, radius + STEP);
  turn(pen, w, radius, argument(z), -1);
};

const mirror: Construction = (pen, result, z) => {
  const foot = { re: z.re, im: 0 };
  pen.of(z).shade([ZERO, foot, z], 0.1);
  pen.shade([ZERO, foot, result], 0.1);
  pen.line([z, result], 'dashed');
  pen.of(z).angle(0, argument(z), OUTER);
};

const halfTurn: Construction = (pen, _, z) => {
  pen.circle(ZERO, modulus(z), 'dotted');
  pen.of(z).angle(argument(z), Math.PI, INNER);
};

/** 1/z is z inverted in the unit circle, then mirrored. The tangent from the outer point shows the inversion. */
const inversion: Construction = (pen, result, z) => {
  const inverted = { re: result.re, im: -result.im };
  const [inner, outer] = modulus(z) < 1 ? [z, inverted] : [inverted, z];
  const touch = fromPolar(1, argument(z) + Math.acos(Math.min(1, modulus(inner))));
  const guide = pen.inked('muted');
  guide.circle(ZERO, 1, undefined, 0.05);
  guide.line([ZERO, outer, touch, inner], 'dotted');
  pen.line([inverted, result], 'dashed');
  pen.dots([inverted], true);
  pen.of(z).angle(0, argument(z), INNER);
};

/** The path of z^(tw) as t goes from 0 to 1, with a dot at each whole power. */
const spiral: Construction = (pen, _, z, w) => {
  const [growth, angle] = [Math.log(modulus(z)), argument(z)];
  const logarithm = { re: w.re * growth - w.im * angle, im: w.re * angle + w.im * growth };
  const at = (t: number): Complex => fromPolar(Math.exp(t * logarithm.re), t * logarithm.im);
  const turns = Math.abs(logarithm.im) / (2 * Math.PI);
  if (!Number.isFinite(turns + logarithm.re)) return;
  const reach = Math.min(1, MOST_TURNS / turns);
  const count = Math.ceil(64 + 90 * turns * reach);
  pen.line(
    Array.from({ length: count + 1 }, (_, k) => at((k / count) * reach)),
    'dashed',
  );
  const whole = w.im === 0 ? Math.min(64, Math.ceil(Math.abs(w.re * reach))) : 1;
  const powers = Array.from({ length: whole }, (_, k) => at(k === 0 ? 0 : k / Math.abs(w.re)));
  if (whole <= MOST_SPOKES) for (const power of powers) pen.inked('muted').line([ZERO, power], 'dotted', 1);
  pen.dots(powers);
};

const squareRoot: Construction = (pen, result, z) => {
  spiral(pen, z, result, { re: 2, im: 0 });
  pen.dots([{ re: -result.re, im: -result.im }], true);
  const radius = clearRadius(pen, z, result);
  if (radius) turn(pen, z, radius);
};

/** The real part sets the radius, and the imaginary part the angle. */
const exponential: Construction = (pen, result, z) => {
  pen.circle(ZERO, modulus(result), 'dashed');
  pen.of(z).line([z, { re: z.re, im: 0 }], 'dashed');
  pen.of(z).angle(0, Math.max(-2 * Math.PI, Math.min(2 * Math.PI, z.im)), INNER);
};

const CONSTRUCTIONS: Partial<Record<Operation['op'], Construction>> = {
  add: sum,
  sub: difference,
  mul: product,
  div: quotient,
  conj: mirror,
  neg: halfTurn,
  inverse: inversion,
  pow: spiral,
  sqrt: squareRoot,
  exp: exponential,
  ln: (pen, result, z) => exponential(pen.of(z), z, result, ZERO),
  abs: (pen, _, z) => pen.circle(ZERO, modulus(z), 'dashed'),
};

/** The geometry of an operation, and an arrow for each operand that has no row of its own. */
export function drawOperation(pen: Pen, { op, operands }: Operation, result: Complex): void {
  const construct = CONSTRUCTIONS[op];
  const [z = ZERO, w = ZERO] = operands;
  if (!construct) return;
  construct(pen, result, z, w);
  for (const operand of op === 'pow' ? [z] : operands) {
    if (pen.of(operand).ink === 'muted') pen.inked('muted').arrow(ZERO, operand);
  }
}
