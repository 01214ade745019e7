import { pointAt, type Piece } from '../../calculus/path';
import { isFiniteValue, type Complex } from '../../complex/value';
import { directionBetween } from '../../view/clip';
import { degreesOf, toSphere, type Globe } from '../../view/globe';
import { figureOf, type Figure } from '../../worksheet/row';
import type { Stage } from '../layer';
import { drawLines, type Depths, type Line } from './projection';

/** A figure of more corners shows only them. */
const MOST_CORNERS = 500;
const CHORDS_IN_ARC = 96;
const CHORDS_IN_BOW = 6;
/** The end of a ray this long is at the pole. */
const RAY_LENGTH = 1e9;
const STEPS_IN_HALF_TURN = 64;

/** A segment is an arc of a circle through ∞. Even steps along that arc go by the tangent on the plane. */
export function segmentOnSphere(from: Complex, to: Complex): Line {
  const { re, im } = directionBetween(from, to);
  const nearer = Math.hypot(from.re, from.im) < Math.hypot(to.re, to.im) ? from : to;
  const offset = re * nearer.im - im * nearer.re;
  const scale = Math.hypot(1, offset);
  const [first, last] = [from, to].map((z) => Math.atan((z.re * re + z.im * im) / scale));
  const count = Math.ceil((Math.abs(last! - first!) / Math.PI) * STEPS_IN_HALF_TURN);
  const between = Array.from({ length: count - 1 }, (_, k) => {
    const along = scale * Math.tan(first! + ((last! - first!) * (k + 1)) / count);
    return { re: along * re - offset * im, im: along * im + offset * re };
  });
  return [from, ...between, to].flatMap((z) => {
    const point = toSphere(z);
    return point ? [degreesOf(point)] : [];
  });
}

/** A piece of a path of integration, as short chords. */
function pieceOnSphere(piece: Piece<Complex>): Line {
  const count = piece.kind === 'arc' ? CHORDS_IN_ARC : piece.kind === 'bow' ? CHORDS_IN_BOW : 1;
  const at = (k: number): Complex => pointAt(piece, ((piece.kind === 'ray' ? RAY_LENGTH : 1) * k) / count);
  return Array.from({ length: count }, (_, k) => segmentOnSphere(at(k), at(k + 1))).flat();
}

function cornersOf({ kind, points }: Figure): readonly Complex[] {
  if (points.length > MOST_CORNERS) return [];
  return kind === 'polygon' || kind === 'roots' ? [...points, ...points.slice(0, 1)] : points;
}

/** The sides of segments, polygons, angles and orbits, and paths of integration. Their measures belong to the plane. */
export function drawFigures({ sheet, colours, weight }: Stage, globe: Globe, depths: Depths): void {
  sheet.rows.forEach((row, index) => {
    const [figure, ink] = [figureOf(row), colours[index]];
    if (!ink) return;
    for (const finding of row.findings ?? [])
      if (finding.kind === 'integral')
        drawLines(globe, depths, finding.pieces.map(pieceOnSphere), { ink, width: 2 * weight });
    if (!figure) return;
    const sides = [figure, ...(figure.others ?? [])]
      .map(cornersOf)
      .flatMap((corners) =>
        corners
          .slice(1)
          .flatMap((to, k) =>
            isFiniteValue(to) && isFiniteValue(corners[k]!) ? [segmentOnSphere(corners[k]!, to)] : [],
          ),
      );
    const { kind } = figure;
    const dash =
      kind === 'distance' ? 'dashed' : kind === 'midpoint' || kind === 'angle' ? 'dotted' : undefined;
    drawLines(globe, depths, sides, { ink, width: (kind === 'orbit' ? 1 : 1.75) * weight, dash });
  });
}
