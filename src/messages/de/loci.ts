import type { Catalogue } from '../catalogue';
import { listed, plural } from './grammar';

const BOUNDARIES = { included: 'mit Rand', partly: 'mit einem Teil des Randes', excluded: 'ohne Rand' };
const PORTIONS = { branch: 'Ast', part: 'Teil' };
const SIDES = { left: 'links', right: 'rechts', below: 'unterhalb', above: 'oberhalb' };
const CURVES = {
  circle: ['ein Kreis', '# Kreise'],
  line: ['eine Gerade', '# Geraden'],
  halfLine: ['eine Halbgerade', '# Halbgeraden'],
  segment: ['eine Strecke', '# Strecken'],
  arc: ['ein Kreisbogen', '# Kreisbögen'],
} as const;

/** The nouns with which the name of a curve begins, where “der” before them does not make the genitive. */
const GENITIVES: Readonly<Record<string, string>> = {
  Kreis: 'des Kreises',
  Halbkreis: 'des Halbkreises',
  Kreisbogen: 'des Kreisbogens',
  Gerade: 'der Geraden',
  Halbgerade: 'der Halbgeraden',
  Ast: 'eines Astes',
  Teil: 'eines Teils',
};

const genitive = (curve: string): string => curve.replace(/^\S+/, (noun) => GENITIVES[noun] ?? `der ${noun}`);
const portionOf = (portion: 'whole' | 'branch' | 'part', conic: string): string =>
  portion === 'whole' ? conic : `${PORTIONS[portion]} ${genitive(conic)}`;

export const loci: Catalogue['loci'] = {
  extremeUnbounded: 'unbeschränkt',
  extremeApproached: ({ places }) =>
    places.length
      ? `nahe ${listed(places)} angenähert, aber nicht angenommen`
      : 'im Unendlichen angenähert, aber nicht angenommen',
  extremeAttained: ({ places, hasMore }) => `${hasMore ? 'unter anderem ' : ''}bei ${listed(places)}`,
  noSolutions: 'keine Lösungen',
  noneFound: 'keine Lösungen gefunden',
  notSolved: 'nicht gelöst',
  rounded: 'Angaben gerundet.',
  plane: 'die ganze Ebene',
  solutions: ({ count, detail, searched }) =>
    plural(count, '# Lösung', '# Lösungen') + (detail && ` (${detail})`) + (searched ? ' gefunden' : ''),
  different: ({ count }) => `${count} verschiedene`,
  multiple: ({ point, count }) => (count === 2 ? `${point} doppelt` : `${point} mit Vielfachheit ${count}`),
  points: ({ count }) => plural(count, '# Punkt', '# Punkte'),
  all: ({ items }) => listed(items),
  either: ({ equations }) => equations.join(' oder '),
  curves: ({ kind, count }) => plural(count, CURVES[kind][0], CURVES[kind][1]),
  circle: ({ centre, radius }) => `Kreis um ${centre} mit Radius ${radius}`,
  line: ({ equation }) => `Gerade ${equation}`,
  halfLine: ({ from, angle }) => `Halbgerade von ${from} aus im Winkel ${angle}`,
  segment: ({ from, to }) => `Strecke von ${from} bis ${to}`,
  arc: ({ from, to, centre, radius, isHalf }) =>
    `${isHalf ? 'Halbkreis' : 'Kreisbogen'} um ${centre} mit Radius ${radius}, gegen den Uhrzeigersinn von ${from} bis ${to}`,
  withoutEnds: ({ curve, count }) => `${curve}, ohne ${plural(count, 'Endpunkt', 'Endpunkte')}`,
  withoutEnd: ({ curve, end }) => `${curve}, ohne ${end}`,
  bisector: ({ points, curve }) => `Mittelsenkrechte von ${points}, die ${curve}`,
  allBut: ({ curve }) => `alles mit Ausnahme ${genitive(curve)}`,
  disc: ({ curve, inside, boundary }) =>
    `${inside ? 'Inneres' : 'Äußeres'} ${genitive(curve)}, ${BOUNDARIES[boundary]}`,
  halfPlane: ({ curve, side, boundary }) =>
    `Halbebene ${SIDES[side]} ${genitive(curve)}, ${BOUNDARIES[boundary]}`,
  annulus: ({ centre, radii, boundary }) =>
    `Kreisring um ${centre} mit den Radien ${listed(radii)}, ${BOUNDARIES[boundary]}`,
  strip: ({ lines, inside, boundary }) =>
    `${inside ? 'Streifen' : 'Äußeres des Streifens'} zwischen ${listed(lines)}, ${BOUNDARIES[boundary]}`,
  sector: ({ vertex, from, to, boundary }) =>
    `Winkelfeld mit Scheitel ${vertex}, gegen den Uhrzeigersinn von ${from} bis ${to}, ${BOUNDARIES[boundary]}`,
  bounded: ({ curves, boundary }) =>
    `Bereich, begrenzt durch ${curves.replaceAll('ein ', 'einen ')}, ${BOUNDARIES[boundary]}`,
  parabola: ({ vertex, focus }) => `Parabel mit Scheitel ${vertex} und Brennpunkt ${focus}`,
  centralConic: ({ kind, centre, foci }) =>
    `${kind === 'ellipse' ? 'Ellipse' : 'Hyperbel'} mit Mittelpunkt ${centre} und den Brennpunkten ${listed(foci)}`,
  conic: ({ portion, conic }) => portionOf(portion, conic),
  allButConic: ({ portion, conic }) => `alles mit Ausnahme ${genitive(portionOf(portion, conic))}`,
  conicRegion: ({ portion, conic, side, boundary }) =>
    (side
      ? `${side === 'inside' ? 'Inneres' : 'Äußeres'} ${genitive(portionOf(portion, conic))}`
      : `Bereich, begrenzt durch ${portion === 'whole' ? 'die' : 'einen'} ${portionOf(portion, conic)}`) +
    `, ${BOUNDARIES[boundary]}`,
  traced: ({ extent, isImage }) =>
    (isImage
      ? { curve: 'Bild einer Kurve', region: 'Bild eines Bereichs' }
      : { curve: 'Kurve', region: 'Bereich' })[extent],
  lyingOn: ({ equation }) => `Kurve, enthalten in ${equation}`,
  without: ({ locus, points }) => `${locus}, ohne ${points}`,
  also: ({ locus, points }) => `${locus}; außerdem ${points}`,
  verdict: ({ truth }) =>
    truth === 'maybe'
      ? 'vielleicht erfüllt z dies: Es hängt vom ± ab'
      : truth
        ? 'z erfüllt dies'
        : 'z erfüllt dies nicht',

  extreme: ({ end, measure }) => `${end === 'least' ? 'kleinstes' : 'größtes'} ${measure}`,
  unbounded: 'es gibt keine Schranke',
  approached: 'angenähert, nie erreicht',
  at: ({ place }) => `bei ${place}`,
  near: ({ place }) => `nahe ${place}`,
};
