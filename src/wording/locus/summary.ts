import type { NumberStyle } from '../../complex/format';
import type { Complex } from '../../complex/value';
import * as m from '../../messages';
import { describe, type Shape } from '../../solver/describe';
import { endsOf } from '../../solver/geometry/curve';
import { distance, isVertical, NOISE } from '../../solver/geometry/vector';
import { isPointSet, type Curve, type Locus } from '../../solver/locus';
import { generalWords } from '../system';
import {
  circleWords,
  curveEquation,
  lineWords,
  polynomialWords,
  signOf,
  type EquationStyle,
} from './cartesian';
import { conicSummary } from './conic';
import { directionWords, pointWords, realWords } from './numbers';

export interface Summary {
  readonly summary: string;
  /** In x and y, where z = x + iy. */
  readonly equation?: string;
  /** Says so if a number of a curve or a region is rounded in either. */
  readonly remark?: string;
}

/** More pieces or points than this are counted, not listed. */
const MOST_LISTED = 4;

function pointsWords(points: readonly Complex[], style: NumberStyle): string {
  return points.length > MOST_LISTED
    ? m.loci.points({ count: points.length })
    : m.loci.all({ items: points.map((z) => pointWords(z, style)) });
}

/** The solutions that count more than once. */
function repeatsWords(points: readonly Complex[], style: NumberStyle): string {
  const counts = new Map<string, [Complex, number]>();
  for (const z of points) counts.set(`${z.re} ${z.im}`, [z, (counts.get(`${z.re} ${z.im}`)?.[1] ?? 0) + 1]);
  const repeats = [...counts.values()].filter(([, count]) => count > 1);
  if (repeats.length > MOST_LISTED) return m.loci.different({ count: counts.size });
  return repeats.map(([z, count]) => m.loci.multiple({ point: pointWords(z, style), count })).join(', ');
}

function shapeWords(curve: Curve, style: NumberStyle): string {
  const at = (z: Complex): string => pointWords(z, style);
  switch (curve.kind) {
    case 'circle':
      return m.loci.circle({ centre: at(curve.center), radius: realWords(curve.radius, style) });
    case 'line':
      return m.loci.line({ equation: curveEquation(curve, style) });
    case 'halfLine':
      return m.loci.halfLine({ from: at(curve.from.at), angle: directionWords(curve.direction, style) });
    case 'segment':
      return m.loci.segment({ from: at(curve.from.at), to: at(curve.to.at) });
    case 'arc':
      return m.loci.arc({
        from: at(curve.from.at),
        to: at(curve.to.at),
        centre: at(curve.center),
        radius: realWords(curve.radius, style),
        isHalf: distance(curve.from.at, curve.to.at) / 2 >= curve.radius * (1 - NOISE),
      });
  }
}

function curveWords(piece: Curve, style: NumberStyle): string {
  const ends = endsOf(piece);
  const open = ends.filter(({ included }) => !included);
  const curve = shapeWords(piece, style);
  if (!open[0]) return curve;
  return open.length === ends.length
    ? m.loci.withoutEnds({ curve, count: open.length })
    : m.loci.withoutEnd({ curve, end: pointWords(open[0].at, style) });
}

function countedWords(curves: readonly Curve[]): string {
  const kinds = curves.map(({ kind }) => kind);
  const items = [...new Set(kinds)].map((kind) =>
    m.loci.curves({ kind, count: kinds.filter((other) => other === kind).length }),
  );
  return m.loci.all({ items });
}

function sideSummary(
  { curve: edge, greater, boundary }: Extract<Shape, { code: 'side' }>,
  style: NumberStyle,
): Summary {
  const sign = signOf(greater, boundary === 'included');
  const curve = shapeWords(edge, style);
  if (edge.kind === 'circle') {
    const equation = circleWords(edge.center, edge.radius, sign, style);
    return { summary: m.loci.disc({ curve, inside: !greater, boundary }), equation };
  }
  const side = isVertical(edge.direction) ? (greater ? 'right' : 'left') : greater ? 'above' : 'below';
  return {
    summary: m.loci.halfPlane({ curve, side, boundary }),
    equation: lineWords(edge.through, edge.direction, sign, style),
  };
}

function summaryOf(shape: Shape, style: NumberStyle): Summary | string {
  const equationOf = (curve: Curve): string => curveEquation(curve, style);
  switch (shape.code) {
    case 'noSolutions':
    case 'noneFound':
    case 'notSolved':
    case 'plane':
      return m.loci[shape.code];
    case 'solutions':
      return m.loci.solutions({
        count: shape.points.length,
        detail: repeatsWords(shape.points, style),
        searched: shape.searched,
      });
    case 'imagePoints':
      return m.loci.points(shape);
    case 'curves':
      if (shape.curves.length > MOST_LISTED) return countedWords(shape.curves);
      return {
        summary: shape.curves.map((curve) => curveWords(curve, style)).join('; '),
        equation: m.loci.either({ equations: shape.curves.map(equationOf) }),
      };
    case 'bisector':
      return {
        summary: m.loci.bisector({
          points: pointsWords(shape.of, style),
          curve: shapeWords(shape.line, style),
        }),
        equation: equationOf(shape.line),
      };
    case 'allBut':
      return m.loci.allBut({ curve: shapeWords(shape.curve, style) });
    case 'side':
      return sideSummary(shape, style);
    case 'annulus':
      return m.loci.annulus({
        ...shape,
        centre: pointWords(shape.centre, style),
        radii: shape.radii.map((radius) => realWords(radius, style)),
      });
    case 'strip':
      return m.loci.strip({ ...shape, lines: shape.lines.map(equationOf) });
    case 'sector':
      return m.loci.sector({
        ...shape,
        vertex: pointWords(shape.vertex, style),
        from: directionWords(shape.from, style),
        to: directionWords(shape.to, style),
      });
    case 'bounded':
      return m.loci.bounded({ ...shape, curves: countedWords(shape.curves) });
    case 'conic':
    case 'allButConic':
    case 'conicRegion':
      return conicSummary(shape, style);
    case 'traced':
      return m.loci.traced(shape);
  }
}

/** A locus in the words of a textbook. Its remarks are not part of them. */
export function describeLocus(locus: Locus, numbers: NumberStyle): Summary {
  const rounded: string[] = [];
  const style: EquationStyle = { ...numbers, isInW: locus.isInW, rounded };
  if (locus.general) return { summary: generalWords(locus.general.texts, [locus.general.counter]) };
  const { shape, without, also } = describe(locus);
  const equation = locus.liesOn && polynomialWords(locus.liesOn, style);
  const worded = equation ? { summary: m.loci.lyingOn({ equation }), equation } : summaryOf(shape, style);
  const whole = typeof worded === 'string' ? { summary: worded } : worded;
  let { summary } = whole;
  if (without.length) summary = m.loci.without({ locus: summary, points: pointsWords(without, style) });
  if (also.length) summary = m.loci.also({ locus: summary, points: pointsWords(also, style) });
  // Not all that was worded is kept. Single solutions are given in full as the row's values.
  const isRounded =
    !isPointSet(locus) && rounded.some((text) => summary.includes(text) || whole.equation?.includes(text));
  return { ...whole, summary, ...(isRounded && { remark: m.loci.rounded }) };
}
