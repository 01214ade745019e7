// The names of loci, and what is said of their extremes. Numbers and equations come already written.
import { section } from '../locale';
import { listed, plural } from './grammar';

type Boundary = { boundary: 'included' | 'partly' | 'excluded' };
type Circle = { centre: string; radius: string };
type Ends = { from: string; to: string };
type Curve = { curve: string };
type Conic = { portion: 'whole' | 'branch' | 'part'; conic: string };

const BOUNDARIES = {
  included: 'boundary included',
  partly: 'boundary partly included',
  excluded: 'boundary left out',
};
const PORTIONS = { whole: '', branch: 'one branch of the ', part: 'part of the ' };
const SIDES = { left: 'left of', right: 'right of', below: 'below', above: 'above' };
const CURVES = {
  circle: ['a circle', '# circles'],
  line: ['a line', '# lines'],
  halfLine: ['a half-line', '# half-lines'],
  segment: ['a segment', '# segments'],
  arc: ['an arc', '# arcs'],
} as const;

export const loci = section('loci', {
  extremeUnbounded: 'unbounded',
  extremeApproached: ({ places }: { places: readonly string[] }) =>
    places.length
      ? `approached, not attained, near ${listed(places)}`
      : 'approached, not attained, towards infinity',
  extremeAttained: ({ places, hasMore }: { places: readonly string[]; hasMore: boolean }) =>
    `at ${listed(places)}${hasMore ? ', among other places' : ''}`,
  noSolutions: 'no solutions',
  noneFound: 'no solutions found',
  notSolved: 'not solved',
  rounded: 'The description is rounded.',
  plane: 'the whole plane',
  solutions: ({ count, detail, searched }: { count: number; detail: string; searched: boolean }) =>
    plural(count, '# solution', '# solutions') + (detail && ` (${detail})`) + (searched ? ' found' : ''),
  different: ({ count }: { count: number }) => `${count} different`,
  multiple: ({ point, count }: { point: string; count: number }) =>
    count === 2 ? `${point} twice` : `${point} with multiplicity ${count}`,
  points: ({ count }: { count: number }) => plural(count, '# point', '# points'),
  all: ({ items }: { items: readonly string[] }) => listed(items),
  either: ({ equations }: { equations: readonly string[] }) => equations.join(' or '),
  curves: ({ kind, count }: { kind: keyof typeof CURVES; count: number }) =>
    plural(count, CURVES[kind][0], CURVES[kind][1]),
  circle: ({ centre, radius }: Circle) => `circle, centre ${centre}, radius ${radius}`,
  line: ({ equation }: { equation: string }) => `line ${equation}`,
  halfLine: ({ from, angle }: { from: string; angle: string }) => `half-line from ${from} at ${angle}`,
  segment: ({ from, to }: Ends) => `segment from ${from} to ${to}`,
  arc: ({ from, to, centre, radius, isHalf }: Ends & Circle & { isHalf: boolean }) =>
    `${isHalf ? 'semicircle' : 'arc'} anticlockwise from ${from} to ${to}, centre ${centre}, radius ${radius}`,
  withoutEnds: ({ curve, count }: Curve & { count: number }) =>
    `${curve}, ${plural(count, 'end', 'ends')} left out`,
  withoutEnd: ({ curve, end }: Curve & { end: string }) => `${curve}, ${end} left out`,
  bisector: ({ points, curve }: Curve & { points: string }) =>
    `perpendicular bisector of ${points}, the ${curve}`,
  allBut: ({ curve }: Curve) => `everything but the ${curve}`,
  disc: ({ curve, inside, boundary }: Curve & Boundary & { inside: boolean }) =>
    `${inside ? 'inside' : 'outside'} of the ${curve}, ${BOUNDARIES[boundary]}`,
  halfPlane: ({ curve, side, boundary }: Curve & Boundary & { side: keyof typeof SIDES }) =>
    `half-plane ${SIDES[side]} the ${curve}, ${BOUNDARIES[boundary]}`,
  annulus: ({ centre, radii, boundary }: Boundary & { centre: string; radii: readonly string[] }) =>
    `annulus, centre ${centre}, radii ${listed(radii)}, ${BOUNDARIES[boundary]}`,
  strip: ({ lines, inside, boundary }: Boundary & { lines: readonly string[]; inside: boolean }) =>
    `${inside ? 'strip' : 'outside of the strip'} between ${listed(lines)}, ${BOUNDARIES[boundary]}`,
  sector: ({ vertex, from, to, boundary }: Boundary & Ends & { vertex: string }) =>
    `sector with vertex ${vertex}, anticlockwise from ${from} to ${to}, ${BOUNDARIES[boundary]}`,
  bounded: ({ curves, boundary }: Boundary & { curves: string }) =>
    `region bounded by ${curves}, ${BOUNDARIES[boundary]}`,
  parabola: ({ vertex, focus }: { vertex: string; focus: string }) =>
    `parabola, vertex ${vertex}, focus ${focus}`,
  centralConic: ({
    kind,
    centre,
    foci,
  }: {
    kind: 'ellipse' | 'hyperbola';
    centre: string;
    foci: readonly string[];
  }) => `${kind}, centre ${centre}, foci ${listed(foci)}`,
  conic: ({ portion, conic }: Conic) => PORTIONS[portion] + conic,
  allButConic: ({ portion, conic }: Conic) => `everything but ${PORTIONS[portion] || 'the '}${conic}`,
  conicRegion: ({
    portion,
    conic,
    side,
    boundary,
  }: Conic & Boundary & { side: 'inside' | 'outside' | null }) =>
    `${side ? `${side} of` : 'region bounded by'} ${PORTIONS[portion] || 'the '}${conic}, ${BOUNDARIES[boundary]}`,
  traced: ({ extent, isImage }: { extent: 'curve' | 'region'; isImage: boolean }) =>
    isImage ? `image of a ${extent}` : extent,
  lyingOn: ({ equation }: { equation: string }) => `curve that lies on ${equation}`,
  without: ({ locus, points }: { locus: string; points: string }) => `${locus}, without ${points}`,
  also: ({ locus, points }: { locus: string; points: string }) => `${locus}; also ${points}`,
  verdict: ({ truth }: { truth: boolean | 'maybe' }) =>
    truth === 'maybe'
      ? 'maybe z satisfies this: it depends on the ±'
      : truth
        ? 'z satisfies this'
        : 'z does not satisfy this',

  extreme: ({ end, measure }: { end: 'least' | 'greatest'; measure: string }) => `${end} ${measure}`,
  unbounded: 'there is no bound',
  approached: 'approached, never reached',
  at: ({ place }: { place: string }) => `at ${place}`,
  near: ({ place }: { place: string }) => `near ${place}`,
});
