// Where a quadrature along a piece must stop and start again: at a branch cut, and round a narrow peak.
import type { Quantity } from '../complex/arithmetic';
import { partOf } from '../formula/compose';
import { compileFormula, type Formula } from '../formula/formula';
import { ARITHMETICS } from '../functions/arithmetics';
import { OPERATIONS } from '../functions/table';
import { EPS, quantityOf, size } from '../solver/algebra/ball';
import { distance } from '../solver/geometry/vector';
import { charge } from '../solver/work';
import { constantIn, cutsOf, isWholePower } from './formulas';
import { extentOf, isCircle, offsetOf, pointAt, velocityAt, type Piece } from './path';

/** A formula along a piece, with the rounding error of each value. */
export function along(formula: Formula, piece: Piece): (s: number) => Quantity {
  const doubles = formula.map((step) =>
    step.kind === 'constant' ? { ...step, value: quantityOf(constantIn(step)!) } : step,
  );
  const f = compileFormula(doubles, ARITHMETICS.classroom);
  const cost = formula.reduce(
    (sum, step) =>
      sum + ('op' in step ? 2 + OPERATIONS[isWholePower(step, formula) ? 'div' : step.op].cost : 0),
    8,
  );
  return (s) => {
    charge(cost / 5);
    const [{ re, im }, velocity] = [pointAt(piece, s), velocityAt(piece, s)];
    // The parameter is rounded too.
    const errorOf = (x: number, speed: number): number =>
      (EPS / 2) * (Math.abs(x) + Math.abs(s * speed)) + offsetOf(piece);
    return f({ re, im, reError: errorOf(re, velocity.re), imError: errorOf(im, velocity.im) });
  };
}

/** A ray's samples reach to 10¹². A whole circle's reach a little past its ends, where a cut may well lie. */
function samplesOf(piece: Piece, count: number): number[] {
  const shares = Array.from({ length: count + 1 }, (_, k) => k / count);
  if (piece.kind === 'ray') return shares.map((share) => Math.sinh(28 * share));
  return isCircle(piece) ? [-1e-9, ...shares.slice(1, -1), 1 - 1e-9] : shares;
}

/** Further out, the samples of a ray are too far apart to tell one change of sign from many. */
const NEAR_ON_RAY = 20;

export interface Crossing {
  readonly s: number;
  /** Whether the whole formula jumps there, as one with two cuts on top of each other may not. */
  readonly jumps: boolean;
}

/** Where a piece crosses the cuts of an elementary formula, and whether it runs along one. */
export function crossingsOf(
  formula: Formula,
  piece: Piece,
  count: number,
  /** Whether other pieces go on from its ends, so that a cut through one of them counts. */
  isJoined = false,
): { crossings: Crossing[]; isAlong: boolean } {
  const crossings: Crossing[] = [];
  let isAlong = false;
  const samples = samplesOf(piece, count);
  for (const { cut, operand } of cutsOf(formula)) {
    const [u, f] = [along(partOf(formula, operand), piece), along(formula, piece)];
    const values = samples.map(u);
    const isOnCut = (z: Quantity): boolean => !z[cut.across] && cut.holds(z[cut.along]);
    for (let k = 1; k < samples.length; k++) {
      const [before, after] = [values[k - 1]!, values[k]!];
      isAlong ||= isOnCut(before) && isOnCut(after);
      const isBelow = before[cut.across] < 0;
      if (isBelow === after[cut.across] < 0) continue;
      let [low, high] = [samples[k - 1]!, samples[k]!];
      for (let round = 0; round < 52; round++) {
        const middle = (low + high) / 2;
        if (u(middle)[cut.across] < 0 === isBelow) low = middle;
        else high = middle;
      }
      if (!cut.holds(u(high)[cut.along])) continue;
      const step = 1e-11 * Math.max(1, high);
      const [left, right] = [f(high - step), f(high + step)];
      const isInner =
        isJoined || isCircle(piece) || (high > step && (piece.kind === 'ray' || high < 1 - step));
      const jumps = isInner && distance(left, right) > 1e-4 * (size(left) + size(right));
      crossings.push({ s: high < -1e-14 ? high + 1 : Math.max(0, high), jumps });
    }
  }
  return { crossings, isAlong };
}

/** Where the operand of a modulus, a root or a logarithm is real along a piece and changes sign, as Re z may. */
export function kinksOf(formula: Formula, piece: Piece, count: number): number[] {
  const moduli = formula.flatMap((step) => (step.kind === 'unary' && step.op === 'abs' ? step.operand : []));
  const samples = samplesOf(piece, count).filter((s) => s >= 0 && s <= NEAR_ON_RAY);
  return [...moduli, ...cutsOf(formula).map(({ operand }) => operand)].flatMap((operand) => {
    const u = along(partOf(formula, operand), piece);
    const values = samples.map(u);
    return values.slice(1).flatMap((after, k) => {
      const before = values[k]!;
      if (before.im || after.im || before.re < 0 === after.re < 0) return [];
      let [low, high] = [samples[k]!, samples[k + 1]!];
      for (let round = 0; round < 52; round++) {
        const middle = (low + high) / 2;
        if (u(middle).re < 0 === before.re < 0) low = middle;
        else high = middle;
      }
      return before.re < 0 ? high : low;
    });
  });
}

/** An exponent that changes by more than this between two samples can hide a peak from the quadrature. */
const STEEP = 2;

/** Places that close in on each narrow peak of an exponential, as e^(−x²) has between −10⁶ and 10⁶. */
export function peaksOf(formula: Formula, piece: Piece, count: number): number[] {
  const samples = samplesOf(piece, count).filter((s) => s >= 0);
  return formula.flatMap((step) => {
    if (step.kind !== 'unary' || !['exp', 'cosh', 'sinh'].includes(step.op)) return [];
    const u = along(partOf(formula, step.operand), piece);
    const height = (s: number): number => (step.op === 'exp' ? u(s).re : -Math.abs(u(s).re));
    const heights = samples.map(height);
    return heights.flatMap((top, k) => {
      const sides = [heights[k - 1] ?? top, heights[k + 1] ?? top];
      const isLast = piece.kind === 'ray' && k === samples.length - 1;
      if (isLast || !(top >= Math.max(...sides) && top - Math.min(...sides) > STEEP)) return [];
      let [low, high] = [samples[k - 1] ?? samples[k]!, samples[k + 1] ?? samples[k]!];
      const width = high - low;
      for (let round = 0; round < 80; round++) {
        const [a, b] = [low + (high - low) / 3, high - (high - low) / 3];
        if (height(a) < height(b)) low = a;
        else high = b;
      }
      const summit = height(low);
      const places = [low];
      const isSteep = (reach: number): boolean =>
        summit - Math.min(height(low - reach), height(low + reach)) > STEEP;
      for (let reach = 16 * width; summit < 700 && isSteep(reach) && reach > 1e-15 * width; reach /= 4)
        places.push(low - reach, low + reach);
      return places;
    });
  });
}

/** How near to a place of a piece its parameter still tells points apart to eight digits. */
export function finestAt(piece: Piece, s: number): number {
  const speed = distance(pointAt(piece, s), pointAt(piece, s + 1e-3)) / 1e-3;
  const rounding = piece.kind === 'arc' || piece.kind === 'bow' ? extentOf(piece) : size(pointAt(piece, s));
  return 1e-7 * Math.max(s, rounding / speed);
}
