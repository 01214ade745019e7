import { isZero } from '../../complex/value';
import type { Locus } from '../locus';
import { rangeOf, type Extremes } from './extrema/range';
import { recognisedExtremes } from './extrema/recognised';
import { tracedExtremes } from './extrema/traced';
import { argument, modulus } from './geometry/vector';
import { SEARCHED } from './support';

function extremesOfPoints({ points, remark }: Locus): Extremes | null {
  const candidates = points.map((at) => ({ at, included: true }));
  const moduli = rangeOf(candidates, modulus);
  const angles = rangeOf(
    candidates.filter(({ at }) => !isZero(at)),
    argument,
  );
  return moduli
    ? { modulus: moduli, ...(angles && { argument: angles }), numerical: !!remark?.includes(SEARCHED) }
    : null;
}

const known = new WeakMap<Locus, Extremes | null>();

function findExtremes(locus: Locus): Extremes | null {
  if (locus.extent === 'empty' || locus.extent === 'unknown') return null;
  if (locus.extent === 'points') return extremesOfPoints(locus);
  if (locus.pieces)
    return recognisedExtremes(
      locus,
      locus.pieces.map(({ curve }) => curve),
    );
  return tracedExtremes(locus);
}

/** The least and greatest |z| and arg z on a locus or region; null when no point of it is known. */
export function extremesOf(locus: Locus): Extremes | null {
  if (!known.has(locus)) known.set(locus, findExtremes(locus));
  return known.get(locus) ?? null;
}
