import type { NumberStyle } from '../../complex/format';
import type { Complex } from '../../complex/value';
import type { Curve, Locus, Piece } from '../locus';
import { analyse } from './analysis';
import { comparisonsOf } from './formulas';
import { endsOf } from './geometry/curve';
import { advance, bearing, cross, distance, dot, heading, modulus } from './geometry/vector';
import { wasSearched } from './support';
import { around, holds } from './verdict';
import { circleWords, curveEquation, greaterSide, lineWords, signOf } from './wording/cartesian';
import { conicDescription } from './wording/conic';
import { directionWords, listWords, NOISE, pointWords, realWords } from './wording/numbers';

export interface Description {
  readonly summary: string;
  /** In x and y, where z = x + iy. */
  readonly equation?: string;
}

/** More pieces or points than this are counted, not listed. */
const MOST_LISTED = 4;

function pointsWords(points: readonly Complex[], style: NumberStyle): string {
  return points.length > MOST_LISTED
    ? `${points.length} points`
    : listWords(points.map((z) => pointWords(z, style)));
}

function solutionsWords(points: readonly Complex[], style: NumberStyle): string {
  const counts = new Map<string, [Complex, number]>();
  for (const z of points) counts.set(`${z.re} ${z.im}`, [z, (counts.get(`${z.re} ${z.im}`)?.[1] ?? 0) + 1]);
  const repeats = [...counts.values()]
    .filter(([, count]) => count > 1)
    .map(([z, count]) => `${pointWords(z, style)} ${count === 2 ? 'twice' : `with multiplicity ${count}`}`);
  const total = points.length === 1 ? '1 solution' : `${points.length} solutions`;
  if (repeats.length > MOST_LISTED) return `${total} (${counts.size} different)`;
  return repeats.length ? `${total} (${repeats.join(', ')})` : total;
}

function shapeWords(curve: Curve, style: NumberStyle): string {
  const at = (z: Complex): string => pointWords(z, style);
  switch (curve.kind) {
    case 'circle':
      return `circle, centre ${at(curve.center)}, radius ${realWords(curve.radius, style)}`;
    case 'line':
      return `line ${curveEquation(curve, style)}`;
    case 'halfLine':
      return `half-line from ${at(curve.from.at)} at ${directionWords(curve.direction, style)}`;
    case 'segment':
      return `segment from ${at(curve.from.at)} to ${at(curve.to.at)}`;
    case 'arc': {
      const isHalf = distance(curve.from.at, curve.to.at) / 2 >= curve.radius * (1 - NOISE);
      const circle = `centre ${at(curve.center)}, radius ${realWords(curve.radius, style)}`;
      return `${isHalf ? 'semicircle' : 'arc'} anticlockwise from ${at(curve.from.at)} to ${at(curve.to.at)}, ${circle}`;
    }
  }
}

function curveWords(curve: Curve, style: NumberStyle): string {
  const ends = endsOf(curve);
  const open = ends.filter(({ included }) => !included);
  if (!open.length) return shapeWords(curve, style);
  const which = open.length === 2 ? 'ends' : ends.length === 1 ? 'end' : pointWords(open[0]!.at, style);
  return `${shapeWords(curve, style)}, ${which} left out`;
}

function countedWords(pieces: readonly Piece[]): string {
  const names = pieces.map(({ curve }) => (curve.kind === 'halfLine' ? 'half-line' : curve.kind));
  const counted = [...new Set(names)].map((name) => {
    const count = names.filter((other) => other === name).length;
    return count > 1 ? `${count} ${name}s` : `${name === 'arc' ? 'an' : 'a'} ${name}`;
  });
  return listWords(counted);
}

function boundaryWords(pieces: readonly Piece[]): string {
  const included = pieces.filter((piece) => piece.included).length;
  return `boundary ${included === pieces.length ? 'included' : included ? 'partly included' : 'left out'}`;
}

/** Which side of one whole circle or line the region is. */
function sideOf({ curve, included }: Piece, locus: Locus, style: NumberStyle): Description | null {
  if (curve.kind !== 'circle' && curve.kind !== 'line') return null;
  const [greater, lesser] = (
    curve.kind === 'circle'
      ? [1.618, 0.618].map((k) => advance(curve.center, heading(1), k * curve.radius))
      : [0.618, -0.618].map((k) =>
          advance(curve.through, greaterSide(curve.direction), k * (modulus(curve.through) || 1)),
        )
  ).map((z) => holds(locus.condition, around(z)));
  if (greater === lesser) return { summary: `everything but the ${shapeWords(curve, style)}` };
  const sign = signOf(!!greater, included);
  const boundary = boundaryWords([{ curve, included }]);
  if (curve.kind === 'circle') {
    const summary = `${greater ? 'outside' : 'inside'} of the ${shapeWords(curve, style)}, ${boundary}`;
    return { summary, equation: circleWords(curve.center, curve.radius, sign, style) };
  }
  const equation = lineWords(curve.through, curve.direction, sign, style);
  const side = (equation.startsWith('x') ? ['left of', 'right of'] : ['below', 'above'])[Number(greater)];
  return { summary: `half-plane ${side} the ${shapeWords(curve, style)}, ${boundary}`, equation };
}

/** The name of a region between two circles with one centre, two parallel lines, or two half-lines with one end. */
function betweenWords(a: Curve, b: Curve, locus: Locus, style: NumberStyle): string | null {
  if (a.kind === 'circle' && b.kind === 'circle' && distance(a.center, b.center) <= NOISE * a.radius) {
    if (!holds(locus.condition, around(advance(a.center, heading(1), (a.radius + b.radius) / 2))))
      return null;
    const radii = [a.radius, b.radius].sort((p, q) => p - q).map((radius) => realWords(radius, style));
    return `annulus, centre ${pointWords(a.center, style)}, radii ${listWords(radii)}`;
  }
  if (a.kind === 'line' && b.kind === 'line' && Math.abs(cross(a.direction, b.direction)) <= NOISE) {
    const middle = advance(a.through, bearing(a.through, b.through), distance(a.through, b.through) / 2);
    const edges = listWords([a, b].map((line) => curveEquation(line, style)));
    return `${holds(locus.condition, around(middle)) ? 'strip' : 'outside of the strip'} between ${edges}`;
  }
  if (a.kind !== 'halfLine' || b.kind !== 'halfLine' || distance(a.from.at, b.from.at)) return null;
  const justPast = ({ direction: { re, im } }: typeof a): boolean =>
    holds(
      locus.condition,
      around(advance(a.from.at, heading(Math.atan2(im, re) + 1e-6), 1 + modulus(a.from.at))),
    );
  if (justPast(a) === justPast(b)) return null;
  const [first, second] = (justPast(a) ? [a, b] : [b, a]).map(({ direction }) =>
    directionWords(direction, style),
  );
  return `sector with vertex ${pointWords(a.from.at, style)}, anticlockwise from ${first} to ${second}`;
}

function recognisedRegion(locus: Locus, pieces: readonly Piece[], style: NumberStyle): Description {
  const [first, second] = pieces;
  const side = first && !second && sideOf(first, locus, style);
  const between = pieces.length === 2 && betweenWords(first!.curve, second!.curve, locus, style);
  return (
    side || { summary: `${between || `region bounded by ${countedWords(pieces)}`}, ${boundaryWords(pieces)}` }
  );
}

function bisects(curve: Curve, a: Complex, b: Complex): boolean {
  if (curve.kind !== 'line' || Math.abs(dot(curve.direction, bearing(a, b))) > NOISE) return false;
  const [first, second] = [distance(curve.through, a), distance(curve.through, b)];
  return Math.abs(first - second) <= NOISE * first;
}

function recognisedCurve({ anchors = [] }: Locus, pieces: readonly Piece[], style: NumberStyle): Description {
  const [a, b] = anchors;
  const isBisector = a && b && pieces.length === 1 && bisects(pieces[0]!.curve, a, b);
  const lead = isBisector ? `perpendicular bisector of ${pointsWords(anchors, style)}, the ` : '';
  if (pieces.length > MOST_LISTED) return { summary: countedWords(pieces) };
  return {
    summary: lead + pieces.map(({ curve }) => curveWords(curve, style)).join('; '),
    equation: pieces.map(({ curve }) => curveEquation(curve, style)).join(' or '),
  };
}

function bodyOf(locus: Locus, style: NumberStyle): Description {
  const { extent, pieces } = locus;
  switch (extent) {
    case 'empty':
      return { summary: 'no solutions' };
    case 'unknown': {
      const refused = comparisonsOf(locus.condition).some((part) => analyse(part).kind === 'refused');
      return { summary: refused ? 'not solved' : 'no solutions found' };
    }
    case 'points':
      return { summary: solutionsWords(locus.points, style) + (wasSearched(locus) ? ' found' : '') };
    case 'plane':
      return { summary: 'the whole plane' };
    case 'curve':
    case 'region':
      if (pieces)
        return extent === 'curve'
          ? recognisedCurve(locus, pieces, style)
          : recognisedRegion(locus, pieces, style);
      return conicDescription(locus, style) ?? { summary: locus.mapping ? `image of a ${extent}` : extent };
  }
}

/** A locus in the words of a textbook. Its `remark` is not part of them. */
export function describeLocus(locus: Locus, style: NumberStyle): Description {
  const body = bodyOf(locus, style);
  const holes = locus.holes.length ? `, without ${pointsWords(locus.holes, style)}` : '';
  const extra =
    locus.extent !== 'points' && locus.points.length ? `; also ${pointsWords(locus.points, style)}` : '';
  return { ...body, summary: body.summary + holes + extra };
}
