import type { Catalogue } from '../catalogue';
import { listed, plural } from './grammar';

const BOUNDARIES = { included: 'con el borde', partly: 'con parte del borde', excluded: 'sin el borde' };
const PORTIONS = { whole: '', branch: 'una rama de la ', part: 'parte de la ' };
const SIDES = { left: 'a la izquierda', right: 'a la derecha', below: 'por debajo', above: 'por encima' };
const CURVES = {
  circle: ['una circunferencia', '# circunferencias'],
  line: ['una recta', '# rectas'],
  halfLine: ['una semirrecta', '# semirrectas'],
  segment: ['un segmento', '# segmentos'],
  arc: ['un arco', '# arcos'],
} as const;

const the = (curve: string): string => `${/^(arco|segmento)/.test(curve) ? 'el' : 'la'} ${curve}`;

export const loci: Catalogue['loci'] = {
  extremeUnbounded: 'no acotado',
  extremeApproached: ({ places }) =>
    places.length
      ? `se acerca sin alcanzarlo, junto a ${listed(places)}`
      : 'se acerca sin alcanzarlo, hacia el infinito',
  extremeAttained: ({ places, hasMore }) => `en ${listed(places)}${hasMore ? ', entre otros puntos' : ''}`,
  noSolutions: 'sin solución',
  noneFound: 'no se han encontrado soluciones',
  notSolved: 'sin resolver',
  rounded: 'Descripción redondeada.',
  plane: 'todo el plano',
  solutions: ({ count, detail, searched }) =>
    (searched
      ? plural(count, '# solución encontrada', '# soluciones encontradas')
      : plural(count, '# solución', '# soluciones')) + (detail && ` (${detail})`),
  different: ({ count }) => plural(count, '# distinta', '# distintas'),
  multiple: ({ point, count }) => (count === 2 ? `${point} es doble` : `${point} con multiplicidad ${count}`),
  points: ({ count }) => plural(count, '# punto', '# puntos'),
  all: ({ items }) => listed(items),
  either: ({ equations }) => equations.join(' o '),
  curves: ({ kind, count }) => plural(count, CURVES[kind][0], CURVES[kind][1]),
  circle: ({ centre, radius }) => `circunferencia de centro ${centre} y radio ${radius}`,
  line: ({ equation }) => `recta ${equation}`,
  halfLine: ({ from, angle }) => `semirrecta de origen ${from} y ángulo ${angle}`,
  segment: ({ from, to }) => `segmento de ${from} a ${to}`,
  arc: ({ from, to, centre, radius, isHalf }) =>
    `${isHalf ? 'semicircunferencia' : 'arco'} de ${from} a ${to} en sentido antihorario, de centro ${centre} y radio ${radius}`,
  withoutEnds: ({ curve, count }) => `${curve}, sin ${plural(count, 'el extremo', 'los extremos')}`,
  withoutEnd: ({ curve, end }) => `${curve}, sin el extremo ${end}`,
  bisector: ({ points, curve }) => `mediatriz del segmento que une ${points}: ${the(curve)}`,
  allBut: ({ curve }) => `todo el plano salvo ${the(curve)}`,
  disc: ({ curve, inside, boundary }) =>
    `${inside ? 'interior' : 'exterior'} de la ${curve}, ${BOUNDARIES[boundary]}`,
  halfPlane: ({ curve, side, boundary }) =>
    `semiplano ${SIDES[side]} de la ${curve}, ${BOUNDARIES[boundary]}`,
  annulus: ({ centre, radii, boundary }) =>
    `corona circular de centro ${centre} y radios ${listed(radii)}, ${BOUNDARIES[boundary]}`,
  strip: ({ lines, inside, boundary }) =>
    `${inside ? 'franja' : 'exterior de la franja'} entre dos rectas (${lines.join('; ')}), ${BOUNDARIES[boundary]}`,
  sector: ({ vertex, from, to, boundary }) =>
    `sector de vértice ${vertex}, de ${from} a ${to} en sentido antihorario, ${BOUNDARIES[boundary]}`,
  bounded: ({ curves, boundary }) => `región limitada por ${curves}, ${BOUNDARIES[boundary]}`,
  parabola: ({ vertex, focus }) => `parábola de vértice ${vertex} y foco ${focus}`,
  centralConic: ({ kind, centre, foci }) =>
    `${kind === 'ellipse' ? 'elipse' : 'hipérbola'} de centro ${centre} y focos ${listed(foci)}`,
  conic: ({ portion, conic }) => PORTIONS[portion] + conic,
  allButConic: ({ portion, conic }) => `todo el plano salvo ${PORTIONS[portion] || 'la '}${conic}`,
  conicRegion: ({ portion, conic, side, boundary }) =>
    `${side ? { inside: 'interior de', outside: 'exterior de' }[side] : 'región limitada por'} ${PORTIONS[portion] || 'la '}${conic}, ${BOUNDARIES[boundary]}`,
  traced: ({ extent, isImage }) =>
    (isImage ? 'imagen de una ' : '') + (extent === 'curve' ? 'curva' : 'región'),
  lyingOn: ({ equation }) => `curva contenida en ${equation}`,
  without: ({ locus, points }) => `${locus}, excepto ${points}`,
  also: ({ locus, points }) => `${locus}; también ${points}`,
  verdict: ({ truth }) =>
    truth === 'maybe' ? 'quizá z lo cumpla: depende del ±' : truth ? 'z lo cumple' : 'z no lo cumple',

  extreme: ({ end, measure }) => `${measure} ${end === 'least' ? 'mínimo' : 'máximo'}`,
  unbounded: 'no hay cota',
  approached: 'se acerca, pero no se alcanza',
  at: ({ place }) => `en ${place}`,
  near: ({ place }) => `cerca de ${place}`,
};
