import type { Complex } from '../../complex/value';
import { add, exactly, mul, realPart, sub } from '../../solver/algebra/ball';
import type { Conic } from '../../solver/algebra/conic';
import { coefficient, W, Z, type Polynomial } from '../../solver/algebra/polynomial';
import { endsOf } from '../../solver/geometry/curve';
import { advance, bearing, greaterSide, isVertical, leftOf, NOISE } from '../../solver/geometry/vector';
import type { Curve, CurveTerm, End } from '../../solver/locus';
import {
  cleanSum,
  commonDenominator,
  pointWords,
  realWords,
  sumWords,
  type Term,
  type WordStyle,
} from './numbers';

/** `isInW` writes an equation in w = u + iv, and not in z = x + iy. */
export type EquationStyle = WordStyle & { readonly isInW?: boolean };

const IN_W: Readonly<Record<string, string>> = { x: 'u', y: 'v', z: 'w' };

export const lettered = (symbols: string, { isInW }: EquationStyle): string =>
  isInW ? symbols.replace(/[xyz]/g, (letter) => IN_W[letter]!) : symbols;

export type Sign = '=' | '<' | '≤' | '>' | '≥';

function squareWords(symbol: string, centre: number, style: EquationStyle): string {
  const terms: Term[] = [
    [1, symbol],
    [-centre, ''],
  ];
  return centre ? `(${sumWords(terms, style)})²` : `${symbol}²`;
}

export function circleWords(center: Complex, radius: number, sign: Sign, style: EquationStyle): string {
  const inRange = radius > 1e-150 && radius < 1e150;
  const square = inRange ? realWords(radius ** 2, style) : `(${realWords(radius, style)})²`;
  return `${squareWords(lettered('x', style), center.re, style)} + ${squareWords(lettered('y', style), center.im, style)} ${sign} ${square}`;
}

export function lineWords(through: Complex, direction: Complex, sign: Sign, style: EquationStyle): string {
  if (isVertical(direction)) return `${lettered('x', style)} ${sign} ${realWords(through.re, style)}`;
  const slope = Math.abs(direction.im) <= NOISE ? 0 : direction.im / direction.re;
  const terms: Term[] = [
    [slope, lettered('x', style)],
    [cleanSum(through.im, -slope * through.re), ''],
  ];
  return `${lettered('y', style)} ${sign} ${sumWords(terms, style)}`;
}

export function polynomialWords(terms: readonly CurveTerm[], style: EquationStyle): string {
  const scale = commonDenominator(terms.map(({ coefficient }) => coefficient));
  const power = (symbol: string, n: number): string => (n ? symbol + ['', '²', '³', '⁴'][n - 1]! : '');
  const left = terms
    .filter(({ x, y }) => x + y)
    .map(({ coefficient, x, y }): Term => [
      scale * coefficient,
      lettered(power('x', x) + power('y', y), style),
    ]);
  const rest = terms.find(({ x, y }) => !x && !y)?.coefficient ?? 0;
  return `${sumWords(left, style)} = ${sumWords([[-scale * rest, '']], style)}`;
}

export const signOf = (greater: boolean, included: boolean): Sign =>
  greater ? (included ? '≥' : '>') : included ? '≤' : '<';

/** The line through an end, and the range of x (or of y, on a vertical line) from there on. */
function stretchWords(from: End, direction: Complex, to: End | undefined, style: EquationStyle): string {
  const part = isVertical(direction) ? 'im' : 're';
  const symbol = lettered(part === 'im' ? 'y' : 'x', style);
  const bound = (end: End): string => realWords(end.at[part], style);
  const line = lineWords(from.at, direction, '=', style);
  if (!to) return `${line}, ${symbol} ${signOf(direction[part] > 0, from.included)} ${bound(from)}`;
  const [low, high] = direction[part] > 0 ? [from, to] : [to, from];
  return `${line}, ${bound(low)} ${signOf(false, low.included)} ${symbol} ${signOf(false, high.included)} ${bound(high)}`;
}

export function curveEquation(curve: Curve, style: EquationStyle): string {
  switch (curve.kind) {
    case 'circle':
      return circleWords(curve.center, curve.radius, '=', style);
    case 'line':
      return lineWords(curve.through, curve.direction, '=', style);
    case 'halfLine':
      return stretchWords(curve.from, curve.direction, undefined, style);
    case 'segment':
      return stretchWords(curve.from, bearing(curve.from.at, curve.to.at), curve.to, style);
    case 'arc': {
      const circle = circleWords(curve.center, curve.radius, '=', style);
      const [open, other] = endsOf(curve).filter(({ included }) => !included);
      // An anticlockwise arc lies to the right of its chord.
      const chord = bearing(curve.from.at, curve.to.at);
      const { re, im } = advance(greaterSide(chord), leftOf(chord), 1);
      const side = lineWords(curve.from.at, chord, signOf(Math.hypot(re, im) < 1, !other), style);
      return (
        `${circle}, ${side}` +
        (open && !other ? `, ${lettered('z', style)} ≠ ${pointWords(open.at, style)}` : '')
      );
    }
  }
}

/** An equation, and whether its left side is the greater at a point. */
export interface ConicEquation {
  readonly text: string;
  readonly isGreaterAt: (z: Complex) => boolean;
}

/** The standard form where the axes of the conic are those of the plane, and the general form otherwise. */
export function conicEquation(p: Polynomial, { kind, centre }: Conic, style: EquationStyle): ConicEquation {
  const [square, linear, mixed] = [coefficient(p, 2 * Z), coefficient(p, Z), realPart(coefficient(p, Z + W))];
  const twice = mul(exactly(2), realPart(square));
  const [xx, xy, yy] = [add(mixed, twice).re, -4 * square.im, sub(mixed, twice).re];
  const [x, y, one] = [2 * linear.re, -2 * linear.im, coefficient(p, 0).re];
  const over = (divisor: number, terms: Term[]): string =>
    sumWords(
      terms.map(([k, symbols]) => [k / divisor, symbols]),
      style,
    );

  /** The left side less the right is p over `divisor`. */
  const equation = (text: string, divisor: number): ConicEquation => ({
    text: lettered(text, style),
    isGreaterAt: ({ re, im }) => ((xx * re + xy * im + x) * re + (yy * im + y) * im + one) / divisor > 0,
  });

  if (xy) {
    const terms: Term[] = [
      [xx, 'x²'],
      [xy, 'xy'],
      [yy, 'y²'],
      [x, 'x'],
      [y, 'y'],
    ];
    const first = xx || xy;
    const lead = first / commonDenominator([xx, xy, yy, x, y, one].map((k) => k / first));
    return equation(`${over(lead, terms)} = ${over(-lead, [[one, '']])}`, lead);
  }
  if (kind === 'parabola') {
    const [symbol, other, weight, slope, axis] = xx
      ? (['x', 'y', xx, y, centre.re] as const)
      : (['y', 'x', yy, x, centre.im] as const);
    const terms: Term[] = [
      [slope, other],
      [cleanSum(one, -weight * axis ** 2), ''],
    ];
    return equation(`${squareWords(symbol, axis, style)} = ${over(-weight, terms)}`, weight);
  }
  const level = xx * centre.re ** 2 + yy * centre.im ** 2 - one;
  const fraction = (symbol: string, at: number, below: number): string => {
    const words = realWords(Math.abs(below), style);
    return (
      squareWords(symbol, at, style) +
      (words === '1' ? '' : /^[\d.]+$/.test(words) ? `/${words}` : `/(${words})`)
    );
  };
  const [first, second] = [fraction('x', centre.re, level / xx), fraction('y', centre.im, level / yy)];
  if (kind === 'ellipse') return equation(`${first} + ${second} = 1`, level);
  return equation(level / xx > 0 ? `${first} − ${second} = 1` : `${second} − ${first} = 1`, level);
}
