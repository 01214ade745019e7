import type { Locus } from '../locus';
import { extremesAmong, type Extremes } from './extrema/range';
import { recognisedExtremes } from './extrema/recognised';
import { tracedExtremes } from './extrema/traced';

const known = new WeakMap<Locus, Extremes | null>();

function findExtremes(locus: Locus): Extremes | null {
  if (locus.extent === 'empty' || locus.extent === 'unknown') return null;
  if (locus.extent === 'points')
    return extremesAmong(
      locus.points.map((at) => ({ at, included: true })),
      !!locus.remark,
    );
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
