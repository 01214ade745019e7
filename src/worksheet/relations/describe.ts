import type { NumberStyle } from '../../complex/format';
import type { Complex } from '../../complex/value';
import type { Curve, Locus, Piece } from '../locus';
import { conicOf } from './algebra/conic';
import { identical } from './algebra/fraction';
import { analyse } from './analysis';
import { comparisonsOf } from './formulas';
import { passesThrough } from './geometry/carrier';
import { endsOf } from './geometry/curve';
import { advance, distance, heading, modulus } from './geometry/vector';
import { isShape, meetings, wasSearched, type Shape } from './support';
import { around, holds } from './verdict';
import {
  circleWords,
  conicEquation,
  curveEquation,
  greaterSide,
  lineWords,
  signOf,
} from './wording/cartesian';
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
    .map(([z, count]) => `${pointWords(z, style)} ${count === 2 ? 'twice' : `${count} times`}`);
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

/** The name of a region between two circles with one centre, or two half-lines with one end. */
function betweenWords(a: Curve, b: Curve, locus: Locus, style: NumberStyle): string | null {
  if (a.kind === 'circle' && b.kind === 'circle' && distance(a.center, b.center) <= NOISE * a.radius) {
    if (!holds(locus.condition, around(advance(a.center, heading(1), (a.radius + b.radius) / 2))))
      return null;
    const radii = [a.radius, b.radius].sort((p, q) => p - q).map((radius) => realWords(radius, style));
    return `annulus, centre ${pointWords(a.center, style)}, radii ${listWords(radii)}`;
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

function recognisedCurve(pieces: readonly Piece[], style: NumberStyle): Description {
  if (pieces.length > MOST_LISTED) return { summary: countedWords(pieces) };
  return {
    summary: pieces.map(({ curve }) => curveWords(curve, style)).join('; '),
    equation: pieces.map(({ curve }) => curveEquation(curve, style)).join(' or '),
  };
}

/** A locus that is a conic or part of one, or a region that one conic bounds. */
function conicDescription({ condition, mapping, extent }: Locus, style: NumberStyle): Description | null {
  if (mapping || condition.kind !== 'compare') return null;
  const analysis = analyse(condition);
  if (analysis.kind !== 'algebraic') return null;
  const [shape, ...others] = analysis.zeros.filter(isShape);
  if (shape?.kind !== 'curve') return null;
  const conic = conicOf(shape.polynomial);
  if (
    !conic ||
    !others.every((other) => other.kind === 'curve' && identical(other.polynomial, shape.polynomial))
  )
    return null;
  const meets = (cut: Shape): boolean => {
    const met = meetings(cut, shape);
    return cut.kind === 'curve' || !Array.isArray(met) || met.some((z) => passesThrough(cut, z));
  };
  const hasCuts = analysis.breaks.filter(isShape).some((cut) => extent === 'region' || meets(cut));
  const met = conic.samples.filter((z) => holds({ ...condition, op: '=' }, around(z, 4 * z.error))).length;
  const isWhole = !hasCuts && met === conic.samples.length;
  const part = isWhole ? '' : !hasCuts && conic.kind === 'hyperbola' ? 'one branch of the ' : 'part of the ';
  const name = `${part}${conic.kind}, ${conic.kind === 'parabola' ? 'vertex' : 'centre'} ${pointWords(conic.centre, style)}`;
  const equation = conicEquation(shape.polynomial, conic, style);
  if (extent === 'curve') return { summary: name, equation };
  if (hasCuts || condition.op === '!=') return null;
  const boundary = `boundary ${condition.op === '<' ? 'left out' : 'included'}`;
  if (conic.kind !== 'ellipse')
    return { summary: `region bounded by ${part ? '' : 'the '}${name}, ${boundary}`, equation };
  const inside = holds(
    condition,
    around(advance(conic.centre, heading(1), 1e-3 * distance(conic.centre, conic.samples[0]!))),
  );
  return {
    summary: `${inside ? 'inside' : 'outside'} of the ${name}, ${boundary}`,
    equation: equation.replace('=', signOf(!inside, condition.op === '<=')),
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
        return extent === 'curve' ? recognisedCurve(pieces, style) : recognisedRegion(locus, pieces, style);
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
