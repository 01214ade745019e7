import type { Complex } from '../../complex/value';
import type { Formula } from '../../worksheet/formula';
import type { Locus, Piece } from '../../worksheet/locus';
import type { ImageJob } from '../fields/job';
import type { Stage } from '../layer';

export function segmentPiece(from: Complex, to: Complex): Piece {
  return {
    curve: { kind: 'segment', from: { at: from, included: true }, to: { at: to, included: true } },
    included: true,
  };
}

export function curvesJob(
  { frame, sheet }: Stage,
  source: ImageJob['source'],
  mappings: readonly Formula[],
): ImageJob {
  return { kind: 'image', frame, source, mappings, arithmetic: sheet.arithmetic };
}

/** The image of a locus's curves under a function, leaving aside any `mapping` of its own. */
export function imageJob(stage: Stage, { condition }: Locus, mapping: Formula): ImageJob {
  // An image keeps only the condition of its original, whose row may know the curves exactly.
  const original = stage.sheet.rows.find(({ locus }) => locus?.condition === condition && !locus.mapping);
  const pieces = original?.locus?.pieces;
  return curvesJob(stage, pieces?.length ? pieces : condition, [mapping]);
}
