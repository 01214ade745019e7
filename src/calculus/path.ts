// A path of integration, and its geometry in doubles.
import type { Complex } from '../complex/value';
import type { Fact } from '../messages/fact';
import { EPS, size } from '../solver/algebra/ball';
import { advance, argument, distance, dot, heading, leftOf, towards, turn } from '../solver/geometry/vector';
import { heightAt, reversedBow, type Bow } from './bow';
import type { Num, Numbers } from './numbers';
import type { Box } from './singularities';

/**
 * A segment, an arc or a bow has a parameter from 0 to 1, and a ray one from 0 to ∞. The radius and the angles are real, and a
 * positive sweep is anticlockwise. A ray lies along the real direction ±1.
 */
export type Piece<N = Num> =
  | { readonly kind: 'segment'; readonly from: N; readonly to: N }
  | { readonly kind: 'arc'; readonly center: N; readonly radius: N; readonly start: N; readonly sweep: N }
  | { readonly kind: 'ray'; readonly from: N; readonly direction: 1 | -1; readonly isInward: boolean }
  | Bow<N>;

export interface Path {
  readonly pieces: readonly Piece[];
  readonly isClosed: boolean;
  /** It is the edge of a region that holds all that is far away. */
  readonly isOutside?: boolean;
  /** What is said of the sense that it was given. */
  readonly remarks?: readonly Fact[];
}

const TURN = 2 * Math.PI;

export function circleOf(center: Num, radius: Num, numbers: Numbers): PlainPiece {
  return { kind: 'arc', center, radius, start: numbers.ZERO, sweep: numbers.scale(numbers.PI, 2) };
}

export const isCircle = (piece: Piece<Complex>): boolean =>
  piece.kind === 'arc' && Math.abs(piece.sweep.re) > TURN - 1e-12;

export function segmentsThrough(points: readonly Num[]): Piece[] {
  return points.slice(1).map((to, k) => ({ kind: 'segment', from: points[k]!, to }));
}

export function reversedPiece(piece: Piece, numbers: Numbers): Piece {
  if (piece.kind === 'segment') return { ...piece, from: piece.to, to: piece.from };
  if (piece.kind === 'bow') return reversedBow(piece);
  if (piece.kind === 'ray') return { ...piece, isInward: !piece.isInward };
  return { ...piece, start: numbers.add(piece.start, piece.sweep), sweep: numbers.neg(piece.sweep) };
}

/** A piece that has a formula, and may have true numbers. */
export type PlainPiece = Exclude<Piece, { kind: 'bow' }>;

/** As `pointAt`, in the numbers of the calculus. */
export function placeOn(piece: PlainPiece, s: Num, n: Numbers): Num {
  if (piece.kind === 'ray') return n.add(piece.from, n.scale(s, piece.direction));
  if (piece.kind === 'segment') return n.add(n.mul(n.sub(n.ONE, s), piece.from), n.mul(s, piece.to));
  const angle = n.add(piece.start, n.mul(s, piece.sweep));
  return n.add(piece.center, n.mul(piece.radius, n.unary('exp', n.mul(n.I, angle))));
}

export function pointAt(piece: Piece<Complex>, s: number): Complex {
  if (piece.kind === 'ray') return { re: piece.from.re + piece.direction * s, im: piece.from.im };
  if (piece.kind === 'arc')
    return advance(piece.center, heading(piece.start.re + s * piece.sweep.re), piece.radius.re);
  const along = towards(piece.from, piece.to);
  const z = s < 0.5 ? advance(piece.from, along, s) : advance(piece.to, along, s - 1);
  return piece.kind === 'bow' ? advance(z, leftOf(along), heightAt(piece, s)[0]) : z;
}

/** dz/ds, in the sense in which the path runs. */
export function velocityAt(piece: Piece<Complex>, s: number): Complex {
  if (piece.kind === 'segment') return towards(piece.from, piece.to);
  if (piece.kind === 'bow') {
    const along = towards(piece.from, piece.to);
    return advance(along, leftOf(along), heightAt(piece, s)[1]);
  }
  if (piece.kind === 'ray') return { re: piece.isInward ? -piece.direction : piece.direction, im: 0 };
  const { re, im } = leftOf(heading(piece.start.re + s * piece.sweep.re));
  const speed = piece.radius.re * piece.sweep.re;
  return { re: re * speed, im: im * speed };
}

/** The size of the numbers that a point of the piece is computed from. */
export function extentOf(piece: Piece<Complex>): number {
  if (piece.kind === 'arc') return size(piece.center) + piece.radius.re;
  return size(piece.from) + (piece.kind === 'ray' ? 0 : size(piece.to));
}

/** How far a piece may lie from the curve that it stands for. */
export const offsetOf = (piece: Piece<Complex>): number => (piece.kind === 'bow' ? piece.offset : 0);

/** The parameter of the foot of the perpendicular from a point to a chord. */
function footOn(from: Complex, along: Complex, z: Complex): number {
  return dot(towards(from, z), along) / dot(along, along);
}

/** The parameters at which a piece passes through a point. A whole circle passes through its start twice. */
export function parametersAt(piece: Piece, z: Num): number[] {
  const doubt = piece.kind === 'bow' ? piece.offset + piece.from.error : 0;
  const slack = 4 * EPS * (extentOf(piece) + size(z)) + 2 * (z.error + doubt);
  const isAt = (s: number): boolean => distance(pointAt(piece, s), z) <= slack;
  const ends = (piece.kind === 'ray' ? [0] : [0, 1]).filter(isAt);
  if (ends.length) return ends;
  let s: number;
  if (piece.kind === 'arc') {
    const sense = Math.sign(piece.sweep.re);
    s = turn(sense * piece.start.re, sense * argument(towards(piece.center, z))) / Math.abs(piece.sweep.re);
  } else {
    const along = piece.kind === 'ray' ? { re: piece.direction, im: 0 } : towards(piece.from, piece.to);
    s = footOn(piece.from, along, z);
  }
  return s > 0 && (s < 1 || piece.kind === 'ray') && isAt(s) ? [s] : [];
}

/** Whether a point lies so near a corner of a traced curve that its side cannot be told. */
export const isInHaze = (piece: Piece<Complex>, z: Complex): boolean =>
  piece.kind === 'bow' && Math.min(distance(piece.from, z), distance(piece.to, z)) < piece.haze;

/** The angle through which a piece turns about a point that is not on it. */
function angleAbout(piece: Piece<Complex>, z: Complex): number {
  const angleAt = (s: number): number => argument(towards(z, pointAt(piece, s)));
  const shortest = (from: number, to: number): number => turn(from - Math.PI, to) - Math.PI;
  const [from, to] = [angleAt(0), angleAt(1)];
  if (piece.kind === 'bow') {
    // Each of its parts keeps to one side of the perpendicular.
    const middle = angleAt(Math.min(1, Math.max(0, footOn(piece.from, towards(piece.from, piece.to), z))));
    return shortest(from, middle) + shortest(middle, to);
  }
  if (piece.kind !== 'arc' || distance(piece.center, z) > piece.radius.re) return shortest(from, to);
  const sweep = piece.sweep.re;
  if (isCircle(piece)) return sweep;
  return sweep > 0 ? turn(from, to) : -turn(to, from);
}

/** How often a closed path runs anticlockwise round a point. */
export function windingAbout(pieces: readonly Piece<Complex>[], z: Complex): number {
  return Math.round(pieces.reduce((total, piece) => total + angleAbout(piece, z), 0) / TURN) + 0;
}

/** How far along a ray singular points are looked for, where they cannot all be had. */
const RAY_REACH = 40;

/** Points whose bounding box holds a piece. */
export function cornersOf(piece: Piece<Complex>, rayReach = RAY_REACH): Complex[] {
  if (piece.kind === 'bow') return [0, 0.25, 0.5, 0.75, 1].map((s) => pointAt(piece, s));
  if (piece.kind !== 'arc') return [piece.from, pointAt(piece, piece.kind === 'ray' ? rayReach : 1)];
  return [-1, 1].map((side) => advance(piece.center, { re: 1, im: 1 }, side * piece.radius.re));
}

export function boxOf(pieces: readonly Piece[]): Box {
  const corners = pieces.flatMap((piece) => cornersOf(piece));
  const edge = (pick: typeof Math.min): Complex => ({
    re: corners.reduce((x, { re }) => pick(x, re), corners[0]!.re),
    im: corners.reduce((y, { im }) => pick(y, im), corners[0]!.im),
  });
  const [low, high] = [edge(Math.min), edge(Math.max)];
  const margin = 0.0137 * (distance(low, high) || 1);
  return [advance(low, { re: 1, im: 1 }, -margin), advance(high, { re: 1, im: 1 }, margin)];
}
