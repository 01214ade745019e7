import type { Complex } from '../../complex/value';
import type { Piece } from '../../solver/locus';
import type { Curves } from '../job';

function segmentPiece(from: Complex, to: Complex): Piece {
  return {
    curve: { kind: 'segment', from: { at: from, included: true }, to: { at: to, included: true } },
    included: true,
  };
}

export function piecesOf(curves: Curves): readonly Piece[] {
  if (!(curves instanceof Float64Array)) return curves;
  const pointAt = (k: number): Complex => ({ re: curves[k]!, im: curves[k + 1]! });
  return Array.from({ length: curves.length / 4 }, (_, k) =>
    segmentPiece(pointAt(4 * k), pointAt(4 * k + 2)),
  );
}
