import type { Quantity, Unary, UnaryName } from '../arithmetic';
import { complex } from '../common';
import { ieee } from '../ieee/ieee';
import { rounded, special } from '../ieee/outcome';
import type { Monitor } from '../monitor';
import { directionOfDegrees, modulus } from '../polar';
import { type Complex, isZero, ONE, stateOf, ZERO } from '../value';
import { quotient, type Wide } from '../wide/real';
import { type Bounds, boundsOf, isExact, quantity, roundingOf, settled, size, spread } from './noise';

/** For the slopes, whose flags are nobody's concern. */
export const UNWATCHED: Monitor = { flags: 0, steps: null };

/** 1/z, roughly. */
export function reciprocal(z: Complex): Complex {
  const scale = size(z);
  const a = z.re / scale;
  const b = z.im / scale;
  const norm = a * a + b * b;
  return complex(a / norm / scale, -b / norm / scale);
}

const { mul, add, sub } = ieee.binary;
const { sqrt } = ieee.unary;

/** cosh and sinh of x + yi, but for the signs of their parts, to the few digits that a slope needs. */
const roughCosh = (x: number, y: number): Complex =>
  complex(Math.cosh(x) * Math.cos(y), Math.sinh(x) * Math.sin(y));
const roughSinh = (x: number, y: number): Complex =>
  complex(Math.sinh(x) * Math.cos(y), Math.cosh(x) * Math.sin(y));

const onePlusSquare = (z: Complex): Complex => add(ONE, mul(z, z, UNWATCHED), UNWATCHED);
const oneMinusSquare = (z: Complex): Complex => sub(ONE, mul(z, z, UNWATCHED), UNWATCHED);
const inverseRoot = (z: Complex): Complex => reciprocal(sqrt(z, UNWATCHED));
const scaled = (z: Complex, factor: number): Complex => complex(z.re * factor, z.im * factor);

/** The derivative at z, where the function has the value f. The signs of its parts do not matter. */
type Slope = (z: Complex, f: Complex) => Complex;

/** Gives a zero part the sign that makes a function continuous anticlockwise round its branch points. */
type Side = (z: Complex) => Complex;

const unsigned: Side = (z) => complex(z.re + 0, z.im + 0);
const realCuts: Side = (z) => complex(z.re, z.im === 0 ? (z.re > 0 ? -0 : 0) : z.im);
const imaginaryCuts: Side = (z) => complex(z.re === 0 ? (z.im < 0 ? -0 : 0) : z.re, z.im);

function analytic(name: UnaryName, ulps: number, slopeAt: Slope, side = unsigned): Unary {
  const f = ieee.unary[name];
  return (z, monitor) => {
    const earlier = monitor.flags;
    const result = f(side(z), monitor);
    const exact = isExact(z);
    const slope = exact ? ZERO : slopeAt(z, result);
    // The size of the operand counts up to 1, or sin(1e23) would be noise; and less where the function is flat.
    const scale = Math.max(size(result), Math.min(size(slope), 1) * Math.min(size(z), 1));
    return settled(
      monitor,
      result,
      spread(slope, boundsOf(z)),
      roundingOf(result, ulps, exact),
      scale,
      earlier,
    );
  };
}

/** An infinite result is still 0 in a part where its direction is. */
export function alongDirection(result: Complex, direction: Complex): Quantity {
  return quantity(direction.re === 0 ? 0 : result.re, direction.im === 0 ? 0 : result.im, 0, 0);
}

/** A function that grows exponentially with one part of z, and turns with the other. */
function growing(part: 're' | 'im', f: Unary): Unary {
  return (z, monitor) => {
    const result = f(z, monitor);
    if (stateOf(result) !== 'infinite') return result;
    return alongDirection(result, f({ ...z, [part]: Math.sign(z[part]), [`${part}Error`]: 0 }, UNWATCHED));
  };
}

const sin = growing(
  'im',
  analytic('sin', 2, (z) => roughCosh(z.im, z.re)),
);
const cos = growing(
  'im',
  analytic('cos', 2, (z) => {
    const { re, im } = roughSinh(z.im, z.re);
    return complex(im, re);
  }),
);
const cosh = growing(
  're',
  analytic('cosh', 2, (z) => roughSinh(z.re, z.im)),
);

/** A quotient is infinite where its denominator is 0, as at tan 90°. */
function tangent(f: Unary, denominator: Unary, pole: Complex): Unary {
  return (z, monitor) => {
    const result = f(z, monitor);
    const isModest = size(result) < 1e6 && !isZero(result);
    if (isModest || !isZero(denominator(z, UNWATCHED))) return result;
    return special(monitor, pole.re, pole.im, z);
  };
}

const tan = tangent(
  analytic('tan', 1, (_, f) => onePlusSquare(f)),
  cos,
  complex(Infinity, 0),
);

const toRadians = analytic('degrees', 0.5, () => complex(Math.PI / 180, 0));

const degrees: Unary = (z, monitor) => {
  const radians = toRadians(z, monitor);
  return isExact(z) && z.im === 0 && Number.isFinite(z.re) ? { ...radians, degrees: z.re } : radians;
};

/** Takes an angle from its degrees where they are known, since these reduce exactly. `ratio` is null at a pole. */
function ofDegrees(name: UnaryName, ratio: (x: Wide, y: Wide) => Wide | null, f: Unary): Unary {
  return (z, monitor) => {
    const exact = z.degrees === undefined ? null : ratio(...directionOfDegrees(z.degrees));
    if (!exact) return f(z, monitor);
    const result = complex(rounded(monitor, `${name} ${z.degrees}°`, exact), 0);
    return settled(monitor, result, ZERO, roundingOf(result, 0.5, true), 0);
  };
}

/** The bounds along z and across it, in that order. */
function radialBounds(z: Quantity): Bounds {
  const r = modulus(z);
  return spread(complex(z.re / r, z.im / r), boundsOf(z));
}

function realValued(name: 'abs' | 'arg', ulps: number, bound: (z: Quantity) => number): Unary {
  return (z, monitor) => {
    const result = ieee.unary[name](unsigned(z), monitor);
    const exact = isExact(z);
    return settled(
      monitor,
      result,
      complex(exact ? 0 : bound(z), 0),
      roundingOf(result, ulps, exact),
      size(result),
    );
  };
}

function rearranged(name: UnaryName, move: (bounds: Bounds) => Bounds = (bounds) => bounds): Unary {
  return (z, monitor) => {
    const { re, im } = ieee.unary[name](z, monitor);
    const bounds = move(boundsOf(z));
    return quantity(re, im, bounds.re, bounds.im);
  };
}

const roundedModulus = realValued('abs', 0.5, (z) => radialBounds(z).re);
const modulusOnAxis = realValued('abs', 0, (z) => radialBounds(z).re);

export const FUNCTIONS: Record<UnaryName, Unary> = {
  neg: rearranged('neg'),
  conj: rearranged('conj'),
  re: rearranged('re', ({ re }) => complex(re, 0)),
  im: rearranged('im', ({ im }) => complex(im, 0)),
  abs: (z, monitor) => (z.re && z.im ? roundedModulus : modulusOnAxis)(z, monitor),
  arg: realValued('arg', 1, (z) => radialBounds(z).im / modulus(z)),
  sqrt: analytic('sqrt', 1.5, (_, f) => scaled(reciprocal(f), 0.5)),
  exp: growing(
    're',
    analytic('exp', 3, (_, f) => f),
  ),
  ln: analytic('ln', 1, reciprocal),
  log10: analytic('log10', 0.5, (z) => scaled(reciprocal(z), Math.LOG10E)),
  degrees,
  sin: ofDegrees('sin', (_, y) => y, sin),
  cos: ofDegrees('cos', (x) => x, cos),
  tan: ofDegrees('tan', (x, y) => (x.hi ? quotient(y, x) : null), tan),
  sinh: growing(
    're',
    analytic('sinh', 2, (z) => roughCosh(z.re, z.im)),
  ),
  cosh,
  tanh: tangent(
    analytic('tanh', 1, (_, f) => oneMinusSquare(f)),
    cosh,
    complex(0, Infinity),
  ),
  asin: analytic('asin', 0.5, (z) => inverseRoot(oneMinusSquare(z)), realCuts),
  acos: analytic('acos', 0.5, (z) => inverseRoot(oneMinusSquare(z)), realCuts),
  atan: analytic('atan', 0.5, (z) => reciprocal(onePlusSquare(z)), imaginaryCuts),
  asinh: analytic('asinh', 0.5, (z) => inverseRoot(onePlusSquare(z)), imaginaryCuts),
  acosh: analytic('acosh', 0.5, (z) => inverseRoot(scaled(oneMinusSquare(z), -1))),
  atanh: analytic('atanh', 0.5, (z) => reciprocal(oneMinusSquare(z)), realCuts),
};
