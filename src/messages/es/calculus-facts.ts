import type { Catalogue } from '../catalogue';
import { withDecimalMark } from '../locale';
import { grouped, listed, plural } from './grammar';

type Directions = { directions: readonly string[]; values: readonly string[] };

const along = ({ directions, values }: Directions): string =>
  `${values[0]} desde la dirección ${directions[0]}, pero a ${values[1]} desde la dirección ${directions[1]}`;
const trusted = (digits: number): string =>
  digits
    ? plural(digits, 'solo es fiable en torno a # cifra', 'solo son fiables unas # cifras')
    : 'ninguna de sus cifras es fiable';
const WANTED = { zeros: 'ceros', poles: 'polos' };

function powerOfTen(error: number): string {
  const exponent = Math.ceil(Math.log10(Math.max(error, 1e-300)));
  return `10${String(exponent).replace(/./g, (sign) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(sign)] ?? '⁻')}`;
}

export const calculusFacts: Catalogue['calculusFacts'] = {
  integralWithoutPath: 'Una integral necesita sus límites o su camino: ∫_0^1 x dx, o ∮_(|z|=1) dz/z.',
  integralWithoutDifferential:
    'Una integral necesita su diferencial. Termínala con dz, o con d y otra letra.',
  differentialNotAFactor:
    'El diferencial debe ser un factor de todo el integrando. Ponlo al final: ∫_0^1 (x + 1) dx.',
  otherDifferential: 'Solo se admiten dz y |dz|. Para el conjugado de dz, parametriza el camino.',

  calculusInVariable:
    'Esto se calcula con números y no puede depender de una incógnita ni de la variable de un lugar geométrico. Dale un valor a esa letra.',
  calculusNotFinite: 'Aquí hay un número infinito o NaN. Este cálculo necesita números finitos.',
  calculusTooLong: ({ count }) => `Este cálculo admite fórmulas de hasta ${grouped(count)} pasos.`,
  notAnalytic: ({ name }) =>
    `Esta función usa ${name}, que no es analítica. Los órdenes y los residuos son propios de las funciones analíticas.`,
  numerical: ({ error }) => `Calculado numéricamente, con un error estimado menor que ${powerOfTen(error)}.`,

  notDifferentiable: ({ at, ...rest }) =>
    `La función no es derivable en ${at}: su cociente incremental tiende a ${along(rest)}.`,
  quotientGrows: ({ at }) => `La función no es derivable en ${at}: su cociente incremental crece sin límite.`,
  noDerivativeFormula: ({ name }) =>
    `La función usa ${name}, que no es derivable, así que su derivada no tiene fórmula. Pide la primera derivada en un punto.`,
  derivativeOnlyAtPoints: ({ name }) => `La derivada de ${name} no tiene fórmula aquí. Pídela en un punto.`,
  derivativeOnCut: ({ at }) =>
    `${at} está en un corte de rama o en un punto de ramificación, donde el valor principal no es derivable.`,
  derivativeWithoutValue: ({ at }) => `La función no está definida en ${at}, así que no es derivable ahí.`,
  derivativeUndecided: ({ at }) => `No se ha podido decidir si la función es derivable en ${at}.`,

  residueOnCut: ({ at }) =>
    `${at} está en un corte de rama o en un punto de ramificación. Solo una singularidad aislada tiene residuo.`,
  notIsolated: ({ at }) =>
    `Solo una singularidad aislada tiene residuo, y no se ha podido demostrar que ${at} lo sea.`,
  noPoleThere: 'La función no tiene ningún polo ahí.',
  zeroEverywhere: 'Esta función vale 0 en todas partes, así que sus ceros no se pueden enumerar.',
  badReach: ({ most }) =>
    `El segundo argumento es un camino cerrado, o hasta qué distancia de 0 buscar: un número real mayor que 0, hasta ${grouped(most)}.`,
  tooManyPoints: ({ count }) => `Hay más de ${grouped(count)}, contados con sus órdenes.`,
  countedInSquare: ({ wanted, reach }) => {
    const bound = withDecimalMark(`${reach}`);
    return `Figuran todos los ${WANTED[wanted]} con |Re z| ≤ ${bound} y |Im z| ≤ ${bound}, contados por el principio del argumento. Puede haber otros fuera.`;
  },
  notCounted: ({ wanted }) =>
    `Estos ${WANTED[wanted]} salen de una búsqueda numérica y no se han podido contar: puede haber otros.`,
  notListed: ({ kind, places }) =>
    ({
      essential: `La singularidad en ${listed(places)} es esencial, no un polo.`,
      branch: `Un punto de un corte de rama no tiene orden, así que la lista omite ${listed(places)}.`,
      unknown: `No se ha podido decidir cómo es la función en ${listed(places)}.`,
    })[kind],

  noLimit: (directions) => `No existe el límite: la función tiende a ${along(directions)}.`,
  limitNotFound:
    'No se ha encontrado el límite: los valores no se estabilizan hasta donde se pueden calcular.',
  limitAtPole: ({ order }) => `El límite es ∞: la función tiene ahí un polo de orden ${order}.`,
  grows: 'La función crece sin límite.',
  seemsToGrow:
    'La función no deja de crecer hasta donde se puede calcular, así que se supone que el límite es infinito.',
  limitAlongRays: ({ count }) =>
    `El límite es el mismo a lo largo de ${count} semirrectas: es un indicio, no una demostración.`,

  notAContour:
    'Esto no es un camino. Indica un lugar geométrico cerrado, un arco, la región que rodea un camino, un segment(a, b), un polígono o una lista de puntos.',
  contourNotFollowed:
    'No se ha podido seguir toda esta curva. Puede que una parte sea demasiado fina o pequeña, o que no tenga fin.',
  contourEndless:
    'Esto no es un camino: se va al infinito, así que no encierra nada ni tiene un sentido propio.',
  contourOpen:
    'Esto no es un camino: la curva tiene extremos sueltos, así que nada indica su sentido. Usa segment(a, b) o una lista de puntos, o parametrízala.',
  contourOfImage:
    'El borde de la imagen de una región no tiene por qué ser la imagen de su borde. Transforma la curva cerrada en su lugar.',
  contourMeetsItself: ({ at }) =>
    `Esta curva se cruza o se toca a sí misma en ${at}, así que no hay una sola forma de recorrerla. Da una región, con < en vez de =: su borde tiene un sentido.`,
  severalLoops: ({ count }) =>
    `El lugar tiene ${count} lazos. Cada uno se recorre con el interior a la izquierda: en sentido antihorario, pero en sentido horario alrededor de un agujero.`,
  contourTooLong: ({ count }) => `Un camino puede tener hasta ${grouped(count)} vértices.`,
  notClosed: 'Este camino no es cerrado. Para integrar a lo largo de un camino abierto escribe ∫.',
  infiniteBound: 'Un extremo infinito debe ser ∞ o −∞, en el eje real, y distinto del otro extremo.',
  poleOnPath: ({ at }) => `El polo en ${at} está sobre el camino, así que la integral diverge.`,
  poleAtCorner: ({ at }) =>
    `El polo en ${at} está sobre el camino, o demasiado cerca de una de sus esquinas para saber de qué lado.`,
  divergesAt: ({ at }) => `La integral diverge en ${at}.`,
  divergesAtInfinity: 'La integral diverge: el integrando no decrece lo bastante deprisa hacia ∞.',
  seemsToDiverge: ({ at }) =>
    `La integral parece divergir en ${at}: sus partes no decrecen hasta donde se pueden calcular. Es un indicio, no una demostración.`,
  convergesSlowly: ({ at }) =>
    `La integral converge en ${at}, pero demasiado despacio para calcular su valor en doble precisión.`,
  unsettled: ({ at }) =>
    `La integral no se estabiliza cerca de ${at}. Puede que diverja ahí, o que oscile demasiado deprisa para seguirla.`,
  noPrincipalValue:
    'El valor principal solo se calcula sobre la recta real, para funciones racionales por senos, cosenos o e^(ix).',
  crossesCut: ({ places }) =>
    `El camino cruza un corte de rama en ${listed(places)}, donde el integrando da un salto. Esta es la integral de sus valores principales.`,
  alongCut: 'El camino va por un corte de rama, y ahí toma los valores principales.',

  specialOutOfRange: ({ name, range, digits }) =>
    `${name} tiene 12 cifras correctas donde ${range}. Esto queda fuera y, según una estimación del error, ${trusted(digits)}.`,
  specialNearZero: ({ name, digits }) =>
    `${name} vale aquí tan poco, frente a los términos con que se calcula, que ${trusted(digits)}.`,
  specialNotComputed: ({ name, range }) =>
    `${name} no se calcula tan lejos, así que es NaN. Tiene 12 cifras correctas donde ${range}.`,
};
