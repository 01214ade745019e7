import type { Catalogue } from '../catalogue';
import { listed, plural } from './grammar';

const BOUNDARIES = { included: 'bord inclus', partly: 'bord en partie inclus', excluded: 'bord exclu' };
const SIDES = { left: 'à gauche', right: 'à droite', below: 'au-dessous', above: 'au-dessus' };
const CURVES = {
  circle: ['un cercle', '# cercles'],
  line: ['une droite', '# droites'],
  halfLine: ['une demi-droite', '# demi-droites'],
  segment: ['un segment', '# segments'],
  arc: ['un arc', '# arcs'],
} as const;
const PORTIONS = { branch: 'une branche', part: 'une partie' };
const EXTENTS = { curve: 'courbe', region: 'région' };

/** “de” and the definite article, before one of the names below. */
function ofThe(name: string): string {
  if (/^(arc|ellipse|hyperbole)/.test(name)) return `de l’${name}`;
  return /^(cercle|demi-cercle|segment)/.test(name) ? `du ${name}` : `de la ${name}`;
}

const ofConic = (portion: 'whole' | keyof typeof PORTIONS, conic: string): string =>
  portion === 'whole' ? ofThe(conic) : `d’${PORTIONS[portion]} ${ofThe(conic)}`;

export const loci: Catalogue['loci'] = {
  extremeUnbounded: 'non borné',
  extremeApproached: ({ places }) =>
    `approché sans être atteint, ${places.length ? `près de ${listed(places)}` : 'vers l’infini'}`,
  extremeAttained: ({ places, hasMore }) => `en ${listed(places)}${hasMore ? ', entre autres' : ''}`,
  noSolutions: 'aucune solution',
  noneFound: 'aucune solution trouvée',
  notSolved: 'non résolu',
  rounded: 'Description arrondie.',
  plane: 'le plan tout entier',
  solutions: ({ count, detail, searched }) =>
    (searched
      ? plural(count, '# solution trouvée', '# solutions trouvées')
      : plural(count, '# solution', '# solutions')) + (detail && ` (${detail})`),
  different: ({ count }) => plural(count, '# distincte', '# distinctes'),
  multiple: ({ point, count }) => (count === 2 ? `${point} est double` : `${point} de multiplicité ${count}`),
  points: ({ count }) => plural(count, '# point', '# points'),
  all: ({ items }) => listed(items),
  either: ({ equations }) => equations.join(' ou '),
  curves: ({ kind, count }) => plural(count, CURVES[kind][0], CURVES[kind][1]),
  circle: ({ centre, radius }) => `cercle de centre ${centre} et de rayon ${radius}`,
  line: ({ equation }) => `droite d’équation ${equation}`,
  halfLine: ({ from, angle }) => `demi-droite d’origine ${from} et d’angle ${angle}`,
  segment: ({ from, to }) => `segment d’extrémités ${from} et ${to}`,
  arc: ({ from, to, centre, radius, isHalf }) =>
    `${isHalf ? 'demi-cercle' : 'arc'} de ${from} à ${to} dans le sens direct, de centre ${centre} et de rayon ${radius}`,
  withoutEnds: ({ curve, count }) => `${curve}, ${plural(count, 'origine exclue', 'extrémités exclues')}`,
  withoutEnd: ({ curve, end }) => `${curve}, extrémité ${end} exclue`,
  bisector: ({ points, curve }) => `médiatrice du segment joignant ${points} : ${curve}`,
  allBut: ({ curve }) => `le plan privé ${ofThe(curve)}`,
  disc: ({ curve, inside, boundary }) =>
    `${inside ? 'intérieur' : 'extérieur'} ${ofThe(curve)}, ${BOUNDARIES[boundary]}`,
  halfPlane: ({ curve, side, boundary }) =>
    `demi-plan ${SIDES[side]} ${ofThe(curve)}, ${BOUNDARIES[boundary]}`,
  annulus: ({ centre, radii, boundary }) =>
    `couronne de centre ${centre} et de rayons ${listed(radii)}, ${BOUNDARIES[boundary]}`,
  strip: ({ lines, inside, boundary }) =>
    `${inside ? 'bande' : 'extérieur de la bande'} entre ${listed(lines)}, ${BOUNDARIES[boundary]}`,
  sector: ({ vertex, from, to, boundary }) =>
    `secteur angulaire de sommet ${vertex}, de ${from} à ${to} dans le sens direct, ${BOUNDARIES[boundary]}`,
  bounded: ({ curves, boundary }) => `région délimitée par ${curves}, ${BOUNDARIES[boundary]}`,
  parabola: ({ vertex, focus }) => `parabole de sommet ${vertex} et de foyer ${focus}`,
  centralConic: ({ kind, centre, foci }) =>
    `${kind === 'ellipse' ? 'ellipse' : 'hyperbole'} de centre ${centre} et de foyers ${listed(foci)}`,
  conic: ({ portion, conic }) => (portion === 'whole' ? conic : `${PORTIONS[portion]} ${ofThe(conic)}`),
  allButConic: ({ portion, conic }) => `le plan privé ${ofConic(portion, conic)}`,
  conicRegion: ({ portion, conic, side, boundary }) =>
    `${side ? { inside: 'intérieur', outside: 'extérieur' }[side] : 'région située d’un côté'} ${ofConic(portion, conic)}, ${BOUNDARIES[boundary]}`,
  traced: ({ extent, isImage }) => (isImage ? `image d’une ${EXTENTS[extent]}` : EXTENTS[extent]),
  lyingOn: ({ equation }) => `courbe contenue dans celle d’équation ${equation}`,
  without: ({ locus, points }) => `${locus}, sauf ${points}`,
  also: ({ locus, points }) => `${locus}, ainsi que ${points}`,
  verdict: ({ truth }) =>
    truth === 'maybe'
      ? 'z vérifie peut-être cette condition : cela dépend du ±'
      : truth
        ? 'z vérifie cette condition'
        : 'z ne vérifie pas cette condition',
  extreme: ({ end, measure }) => `${measure} ${end === 'least' ? 'minimal' : 'maximal'}`,
  unbounded: 'pas de borne',
  approached: 'approché, jamais atteint',
  at: ({ place }) => `en ${place}`,
  near: ({ place }) => `près de ${place}`,
};
