import type { Complex } from '../../complex/value';
import type { Formula } from '../../formula/formula';
import type { ImageJob } from '../../sampler/job';
import { endsOf } from '../../solver/geometry/curve';
import { distance } from '../../solver/geometry/vector';
import type { Locus, Piece } from '../../solver/locus';
import type { Stage } from '../layer';

export function curvesJob(
  { frame, sheet }: Stage,
  source: ImageJob['source'],
  mappings: readonly Formula[],
): ImageJob {
  return { kind: 'image', frame, source, mappings, arithmetic: sheet.arithmetic };
}

/** The middle and the size of some curves, or undefined where they have none to go by. */
function placeOf(pieces: readonly Piece[]): { center: Complex; size: number } | undefined {
  const points = pieces.flatMap(({ curve }) => [
    ...endsOf(curve).map(({ at }) => at),
    ...('radius' in curve
      ? [-1, 1].map((side) => ({ ...curve.center, re: curve.center.re + side * curve.radius }))
      : []),
  ]);
  const mean = (part: keyof Complex): number => points.reduce((sum, z) => sum + z[part] / points.length, 0);
  const center = { re: mean('re'), im: mean('im') };
  const size = Math.max(0, ...points.map((z) => distance(z, center)));
  return size > 0 ? { center, size } : undefined;
}

/** The image of a locus under a function, leaving aside any `mapping` of its own. */
export function imageJob(
  stage: Stage,
  { condition, extent, pieces, original }: Locus,
  mapping: Formula,
): ImageJob {
  const curves = original ?? pieces ?? [];
  const job = curvesJob(stage, curves.length ? curves : condition, [mapping]);
  return extent === 'region' || extent === 'plane'
    ? { ...job, region: { condition, ...placeOf(curves) } }
    : job;
}
