import { isCircle, pointAt, type Piece } from '../../calculus/path';
import type { Complex } from '../../complex/value';
import { size } from '../../solver/algebra/ball';
import { distance } from '../../solver/geometry/vector';
import { isInside, toPixel } from '../../view/frame';
import { bearing, pixelsBetween, stepFrom } from '../../view/placement';
import type { Pen } from '../constructions/pen';
import type { Drawing, Stage } from '../layer';

/** Of the whole path, and at least of each piece that is not straight. */
const [SAMPLES, LEAST_ON_CURVE] = [192, 16];
/** In pixels: between arrowheads, and the length of one's barbs. */
const [SPACING, BARB] = [170, 10];

/** Points along a piece, in the sense in which it runs. A ray ends past the edge of the view. */
function pointsOf(pen: Pen, piece: Piece<Complex>, count: number): Complex[] {
  const { center, span, width, height } = pen.stage.frame;
  const reach =
    piece.kind === 'ray' ? Math.abs(center.re - piece.from.re) + (span * width) / Math.min(width, height) : 1;
  const points = Array.from({ length: count + 1 }, (_, k) => pointAt(piece, (reach * k) / count));
  return piece.kind === 'ray' && piece.isInward ? points.reverse() : points;
}

/** The lines through the pieces, each as long as they follow one another. */
function linesOf(pen: Pen, pieces: readonly Piece<Complex>[]): Complex[][] {
  const lines: Complex[][] = [];
  for (const piece of pieces) {
    const points = pointsOf(
      pen,
      piece,
      Math.max(piece.kind === 'segment' ? 1 : LEAST_ON_CURVE, Math.ceil(SAMPLES / pieces.length)),
    );
    const line = lines.at(-1);
    if (line && distance(line.at(-1)!, points[0]!) <= 1e-9 * size(points[1]!)) line.push(...points.slice(1));
    else lines.push(points);
  }
  return lines;
}

/** Arrowheads along the part of a line that is in view. */
function arrowsAlong({ frame, weight }: Stage, line: readonly Complex[], fewest: number): number[][] {
  const pixels = line.map((z) => toPixel(frame, z));
  const steps = pixels.slice(1).flatMap((to, k) => {
    const from = pixels[k]!;
    return isInside(frame, from) && isInside(frame, to) ? { from, to, length: pixelsBetween(from, to) } : [];
  });
  const total = steps.reduce((sum, { length }) => sum + length, 0);
  const spacing = total / Math.max(fewest, Math.round(total / (SPACING * weight)));
  const runs: number[][] = [];
  let due = 0.55 * spacing;
  for (const { from, to, length } of total > 3 * BARB ? steps : []) {
    if ((due -= length) > 0) continue;
    due += spacing;
    const barbs = [-0.5, 0.5].map((turn) => stepFrom(to, bearing(from, to) + turn, -BARB * weight));
    runs.push([barbs[0]!, to, barbs[1]!].flatMap(({ x, y }) => [x, y]));
  }
  return runs;
}

/** A path, with arrowheads that show its sense. */
export function drawContour(pen: Pen, drawing: Drawing, pieces: readonly Piece<Complex>[]): void {
  const { frame, weight } = pen.stage;
  const circles = pieces.filter((piece) => isCircle(piece) && frame.scale === 'linear');
  for (const piece of circles) if (piece.kind === 'arc') pen.circle(piece.center, piece.radius.re);
  const lines = linesOf(
    pen,
    pieces.filter((piece) => !circles.includes(piece)),
  );
  for (const line of lines) pen.line(line, undefined, 2);
  const fewest = pieces.length === 1 && pieces[0]!.kind === 'segment' ? 1 : 2;
  const runs = [...lines, ...linesOf(pen, circles)].flatMap((line) => arrowsAlong(pen.stage, line, fewest));
  // The outline in the colour of the paper keeps them visible on a coloured plane.
  for (const [ink, width] of [
    ['paper', 5],
    [pen.ink, 2.5],
  ] as const)
    drawing.shapes.push({ kind: 'path', runs, stroke: { ink, width: width * weight } });
}
