// The worst case as a shape: for each side of a cut, a convex polygon that surely holds every result.
import type { Complex } from '../complex/value';
import { halves, Program, widestVariable, withSide, type Cell } from './cell';
import * as I from './interval';
import type { Interval } from './interval';
import type { Model } from './model';

/** A polygon has a side across each of these directions. The axes are among them, so a rectangle is itself. */
const DIRECTIONS: readonly Complex[] = Array.from({ length: 48 }, (_, k) => {
  const [cos, sin] = [Math.cos((k * Math.PI) / 24), Math.sin((k * Math.PI) / 24)];
  return k % 12 ? { re: cos, im: sin } : { re: Math.round(cos), im: Math.round(sin) };
});
const MOST_CELLS = 40;
/** A piece is left alone once it overstates its reach by less than this share of the whole region. */
const TOLERANCE = 0.01;

interface Piece {
  readonly cell: Cell;
  /** How far it reaches in each direction. */
  readonly reaches: readonly number[];
  /** By how much it may overstate that, since it is not linear. */
  readonly excess: number;
  readonly parts: () => Cell[];
}

const widened = ([low, high]: Interval, by: number): Interval => [low - by, high + by];

/** How far a rectangle reaches in a direction. */
function reachOf(x: Interval, y: Interval, { re, im }: Complex): number {
  return (re && re * x[re > 0 ? 1 : 0]) + (im && im * y[im > 0 ? 1 : 0]);
}

function pieceOf(program: Program, { re, im }: Model, cell: Cell): Piece[] {
  const { box, sides } = cell;
  const run = program.run(cell);
  if (run.isEmpty) return [];
  const { ranges } = run.isPartial ? program.run(cell, true) : run;
  const centre = program.run({ box: program.point(box.map(I.middleOf)), sides }).ranges;
  const [byRe, byIm] = [program.slopes(run, sides, re), program.slopes(run, sides, im)];
  // Over the box, each variable moves the value along a segment, give or take a rectangle.
  const segments: Complex[] = [];
  let [across, up] = [centre[re]!, centre[im]!];
  box.forEach((range, k) => {
    const [half, x, y] = [I.widthOf(range) / 2, byRe[k]!, byIm[k]!];
    segments.push({ re: half * I.middleOf(x), im: half * I.middleOf(y) });
    across = widened(across, (half * I.widthOf(x)) / 2);
    up = widened(up, (half * I.widthOf(y)) / 2);
  });
  const reaches = DIRECTIONS.map((d) => {
    let meanValue = reachOf(across, up, d);
    for (const segment of segments) meanValue += Math.abs(segment.re * d.re + segment.im * d.im);
    const plain = reachOf(ranges[re]!, ranges[im]!, d);
    // An infinite slope makes the first NaN.
    return meanValue < plain ? meanValue : plain;
  });
  const spreads = box.map((_, k): Interval => [0, I.widthOf(byRe[k]!) + I.widthOf(byIm[k]!) || 0]);
  const excess = box.reduce((total, range, k) => total + I.widthOf(range) * spreads[k]![1], 0);
  const parts = (): Cell[] => {
    if (run.cuts.length) return withSide(program, cell, run.cuts);
    const variable = widestVariable(program, cell, run.isPartial ? byIm : spreads);
    return variable === undefined ? [] : halves(cell, variable);
  };
  return [{ cell, reaches, excess, parts }];
}

/** What is left of a convex polygon where z·d ≤ reach. */
function clipped(polygon: Complex[], d: Complex, reach: number): Complex[] {
  const beyond = (z: Complex): number => z.re * d.re + z.im * d.im - reach;
  if (!polygon.some((z) => beyond(z) > 0)) return polygon;
  return polygon.flatMap((z, k) => {
    const w = polygon[(k + 1) % polygon.length]!;
    const [p, q] = [beyond(z), beyond(w)];
    const t = p / (p - q);
    const crossing = { re: z.re + t * (w.re - z.re), im: z.im + t * (w.im - z.im) };
    return [...(p > 0 ? [] : [z]), ...((p > 0 && q < 0) || (p < 0 && q > 0) ? [crossing] : [])];
  });
}

/** For each convex part of the region, how far it reaches in each direction. `size` is about its width, and `steps` limits the work. */
export function regionOf(model: Model, size: number, steps: number): (readonly number[])[] {
  const program = new Program(model.steps);
  let pieces = pieceOf(program, model, program.whole);
  for (let count = 1; count < MOST_CELLS && program.work < steps; count++) {
    const worst = pieces.reduce((a, b) => (b.excess > a.excess ? b : a));
    const parts = worst.excess < TOLERANCE * size ? [] : worst.parts();
    if (!parts.length) break;
    pieces = pieces
      .filter((piece) => piece !== worst)
      .concat(parts.flatMap((cell) => pieceOf(program, model, cell)));
  }
  const cuts = [...new Set(pieces.flatMap(({ cell }) => [...cell.sides.keys()]))];
  const groups = new Map<string, readonly number[]>();
  for (const { cell, reaches } of pieces) {
    const key = cuts.map((cut) => cell.sides.get(cut)).join();
    groups.set(key, groups.get(key)?.map((reach, k) => Math.max(reach, reaches[k]!)) ?? reaches);
  }
  return [...groups.values()];
}

/** The part of a rectangle that a convex part of a region covers. */
export function polygonOf(
  reaches: readonly number[],
  [left, right]: Interval,
  [bottom, top]: Interval,
): Complex[] {
  if (!(left <= right && bottom <= top)) return [];
  const corners = [
    { re: left, im: bottom },
    { re: right, im: bottom },
    { re: right, im: top },
    { re: left, im: top },
  ];
  // A region as thin as a line would be lost to rounding.
  const margin = 1e-14 * Math.max(-left, right, -bottom, top);
  return DIRECTIONS.reduce((polygon, d, k) => clipped(polygon, d, reaches[k]! + margin), corners);
}
