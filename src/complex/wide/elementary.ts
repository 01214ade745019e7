import {
  difference,
  multiple,
  narrow,
  negative,
  powerOfTwo,
  product,
  productError,
  quotient,
  squareRoot,
  sum,
  UNIT,
  wide,
  type Wide,
} from './real';

// Real functions to about 90 bits, from their series, so that every engine gives the same doubles.

export const NOUGHT = wide(0);
export const HALF_PI = wide(Math.PI / 2, 6.123233995736766e-17);
/** What `HALF_PI` leaves out. */
const HALF_PI_REST = -1.4973849048591698e-33;
const LN2 = wide(Math.LN2, 2.3190468138462996e-17);

/** Σ tᵏ/divisor(k). The terms from the eighth on are too small to need more than a double. */
function series(length: number, divisor: (k: number) => Wide): (t: Wide) => Wide {
  const coefficients = Array.from({ length }, (_, k) => quotient(UNIT, divisor(k))).reverse();
  const small = coefficients.splice(0, length - 7);
  return (t) => {
    // Horner's rule, spelt out in doubles: this loop is most of the time of every function.
    const x = narrow(t);
    const xTail = t.exponent ? 0 : t.lo;
    let hi = 0;
    let lo = 0;
    for (const coefficient of small) hi = hi * x + coefficient.hi;
    for (const coefficient of coefficients) {
      const term = hi * x;
      const next = coefficient.hi + term;
      lo = coefficient.hi - next + term + (productError(hi, x, term) + hi * xTail + lo * x + coefficient.lo);
      hi = next;
    }
    return wide(hi, lo);
  };
}

function factorial(n: number): Wide {
  return n ? multiple(factorial(n - 1), n) : UNIT;
}

const sinhOverX = series(13, (k) => factorial(2 * k + 1));
const atanhOverX = series(19, (k) => wide(2 * k + 1));

/** cosh x and sinh x, or cos x and sin x when `circular`, for |x| ≤ π/4. */
function evenAndOdd(x: Wide, circular: boolean): [Wide, Wide] {
  const square = (y: Wide): Wide => product(y, circular ? negative(y) : y);
  const odd = product(x, sinhOverX(square(x)));
  return [squareRoot(sum(UNIT, square(odd))), odd];
}

/** Past this, eˣ times any product of a few doubles is still out of range. */
const LARGEST_EXPONENT = 1e4;

export function exponential(x: Wide): Wide {
  const rough = narrow(x);
  if (Math.abs(rough) > LARGEST_EXPONENT) return powerOfTwo(Math.sign(rough) * 2 * LARGEST_EXPONENT);
  const doublings = Math.round(rough / Math.LN2);
  return product(sum(...evenAndOdd(difference(x, multiple(LN2, doublings)), false)), powerOfTwo(doublings));
}

export function coshAndSinh(x: number): [Wide, Wide] {
  if (Math.abs(x) < 0.5) return evenAndOdd(wide(x), false);
  const rising = multiple(exponential(wide(x)), 0.5);
  const falling = quotient(wide(0.25), rising);
  return [sum(rising, falling), difference(rising, falling)];
}

/** ln x for x > 0. Near 1 the digits are in `excess`, which is x − 1. */
export function logarithm(x: Wide, excess: Wide): Wide {
  const doublings = Math.round(Math.log2(x.hi)) + x.exponent;
  const rest = doublings ? difference(product(x, powerOfTwo(-doublings)), UNIT) : excess;
  const t = quotient(rest, sum(rest, wide(2)));
  return sum(multiple(LN2, doublings), multiple(product(t, atanhOverX(product(t, t))), 2));
}

export function logOfOnePlus(x: Wide): Wide {
  return logarithm(sum(UNIT, x), x);
}

/** Up to here three doubles of π/2 reduce an angle; beyond, the engine does it. */
const LARGEST_REDUCED = 1e12;

/** The cosine and sine of some right angles plus some radians. Whole right angles are exact. */
export function cosAndSin(radians: Wide, rightAngles = NOUGHT): [Wide, Wide] {
  let quadrant = 0;
  if (rightAngles.hi) {
    // A count too great for a double is a multiple of 4.
    const turns = sum(
      wide(narrow(rightAngles) % 4 || 0),
      wide(narrow(wide(rightAngles.lo, 0, rightAngles.exponent)) % 4 || 0),
    );
    quadrant = Math.round(narrow(turns));
    radians = sum(radians, product(difference(turns, wide(quadrant)), HALF_PI));
  }
  const rough = narrow(radians);
  if (Math.abs(rough) > LARGEST_REDUCED) {
    const head = Number.isFinite(rough) ? rough : 0;
    const tail = head && narrow(difference(radians, wide(head)));
    const [c, s] = [wide(Math.cos(head)), wide(Math.sin(head))];
    const [u, v] = cosAndSin(wide(tail), wide(quadrant));
    return [difference(product(c, u), product(s, v)), sum(product(s, u), product(c, v))];
  }
  const count = Math.round(rough / HALF_PI.hi);
  if (count) {
    for (const piece of [HALF_PI.hi, HALF_PI.lo, HALF_PI_REST])
      radians = sum(radians, multiple(wide(piece), -count));
  }
  const [cos, sin] = evenAndOdd(radians, true);
  // Subtracting from +0 keeps an exact zero positive, as in cos 90°.
  const minusSin = difference(NOUGHT, sin);
  quadrant = (quadrant + count) & 3;
  if (quadrant < 2) return quadrant ? [minusSin, cos] : [cos, sin];
  return quadrant === 2 ? [negative(cos), minusSin] : [sum(NOUGHT, sin), negative(cos)];
}

/** The angle of x + yi as right angles, which are exact on the axes and diagonals, plus radians. */
export function splitAngle(x: Wide, y: Wide): { rightAngles: number; radians: Wide } {
  const side = 1 / y.hi < 0 ? -1 : 1;
  const slope = y.hi ? (x.hi ? quotient(y, x) : null) : NOUGHT;
  const steepness = slope ? Math.abs(narrow(slope)) : Infinity;
  const left = 1 / x.hi < 0;
  if (steepness === 1 && !slope?.lo) return { rightAngles: side * (left ? 1.5 : 0.5), radians: NOUGHT };
  const steep = !slope || steepness > 1;
  const tangent = steep ? negative(quotient(x, y)) : y.hi ? slope : y;
  // One step of Newton's method from the engine's arctangent.
  const guess = wide(Math.atan(narrow(tangent)));
  const [cos, sin] = evenAndOdd(guess, true);
  const radians = tangent.hi ? sum(guess, product(cos, difference(product(tangent, cos), sin))) : tangent;
  return { rightAngles: side * (steep ? 1 : left ? 2 : 0), radians };
}

export function angleOf(x: Wide, y: Wide): Wide {
  const { rightAngles, radians } = splitAngle(x, y);
  return sum(multiple(HALF_PI, rightAngles), radians);
}
