import type { Catalogue } from '../catalogue';
import { withDecimalMark } from '../locale';
import { grouped, listed, plural } from './grammar';

type Directions = { directions: readonly string[]; values: readonly string[] };

const WANTED = { zeros: 'zéros', poles: 'pôles' };

const along = ({ directions, values }: Directions): string =>
  `${values[0]} selon la direction ${directions[0]}, mais vers ${values[1]} selon la direction ${directions[1]}`;
const reliable = (digits: number): string =>
  digits
    ? `environ ${plural(digits, '# chiffre est fiable', '# chiffres sont fiables')}`
    : 'aucun chiffre n’est fiable';

function powerOfTen(error: number): string {
  const exponent = Math.ceil(Math.log10(Math.max(error, 1e-300)));
  return `10${String(exponent).replace(/./g, (sign) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(sign)] ?? '⁻')}`;
}

export const calculusFacts: Catalogue['calculusFacts'] = {
  integralWithoutPath: 'Il faut à une intégrale ses bornes ou son chemin : ∫_0^1 x dx, ou ∮_(|z|=1) dz/z.',
  integralWithoutDifferential:
    'Il manque la différentielle. Terminez l’intégrale par dz, ou par d et une autre lettre.',
  differentialNotAFactor:
    'La différentielle doit être en facteur de toute l’expression à intégrer. Placez-la à la fin : ∫_0^1 (x + 1) dx.',
  otherDifferential: 'Seuls dz et |dz| sont reconnus. Pour le conjugué de dz, paramétrez le chemin.',
  calculusInVariable:
    'Ce calcul porte sur des nombres et ne peut dépendre ni d’une inconnue ni de la variable d’un ensemble de points. Donnez une valeur à cette lettre.',
  calculusNotFinite: 'Un des nombres est infini ou NaN. Ce calcul demande des nombres finis.',
  calculusTooLong: ({ count }) => `Ce calcul accepte des formules de ${grouped(count)} étapes au plus.`,
  notAnalytic: ({ name }) =>
    `Cette fonction utilise ${name}, qui n’est pas holomorphe. Ordres et résidus ne concernent que les fonctions holomorphes.`,
  numerical: ({ error }) => `Calcul numérique, avec une erreur estimée à moins de ${powerOfTen(error)}.`,
  notDifferentiable: ({ at, ...rest }) =>
    `La fonction n’est pas dérivable en ${at} : son taux d’accroissement tend vers ${along(rest)}.`,
  quotientGrows: ({ at }) =>
    `La fonction n’est pas dérivable en ${at} : son taux d’accroissement n’est pas borné.`,
  noDerivativeFormula: ({ name }) =>
    `La fonction utilise ${name}, qui n’est pas dérivable : sa dérivée n’a donc pas de formule. Demandez la dérivée première en un point.`,
  derivativeOnlyAtPoints: ({ name }) =>
    `La dérivée de ${name} n’a pas de formule ici. Demandez-la en un point.`,
  derivativeOnCut: ({ at }) =>
    `${at} est sur une coupure ou en un point de branchement, où la détermination principale n’est pas dérivable.`,
  derivativeWithoutValue: ({ at }) =>
    `La fonction n’est pas définie en ${at}, elle n’y est donc pas dérivable.`,
  derivativeUndecided: ({ at }) =>
    `Il n’a pas été possible de décider si la fonction est dérivable en ${at}.`,
  residueOnCut: ({ at }) =>
    `${at} est sur une coupure ou en un point de branchement. Seule une singularité isolée a un résidu.`,
  notIsolated: ({ at }) =>
    `Seule une singularité isolée a un résidu, et il n’a pas pu être établi que ${at} en est une.`,
  noPoleThere: 'La fonction n’a pas de pôle en ce point.',
  zeroEverywhere: 'Cette fonction est nulle partout : ses zéros ne peuvent pas être énumérés.',
  badReach: ({ most }) =>
    `Le second argument est un chemin fermé, ou la distance à 0 jusqu’où chercher : un réel strictement positif, au plus ${grouped(most)}.`,
  tooManyPoints: ({ count }) => `Il y en a plus de ${grouped(count)}, comptés avec leur ordre.`,
  countedInSquare: ({ wanted, reach }) => {
    const bound = withDecimalMark(String(reach));
    return `Tous les ${WANTED[wanted]} tels que |Re z| ≤ ${bound} et |Im z| ≤ ${bound} sont donnés, d’après le principe de l’argument. Il peut y en avoir d’autres au-delà.`;
  },
  notCounted: ({ wanted }) =>
    `Ces ${WANTED[wanted]} viennent d’une recherche numérique et n’ont pas pu être comptés : il peut y en avoir d’autres.`,
  notListed: ({ kind, places }) =>
    ({
      essential: `La singularité en ${listed(places)} est essentielle : ce n’est pas un pôle.`,
      branch: `Un point d’une coupure n’a pas d’ordre : la liste omet donc ${listed(places)}.`,
      unknown: `La nature de la fonction en ${listed(places)} n’a pas pu être déterminée.`,
    })[kind],
  noLimit: (directions) => `Il n’y a pas de limite : la fonction tend vers ${along(directions)}.`,
  limitNotFound:
    'Aucune limite n’a été trouvée : aussi loin qu’on peut les calculer, les valeurs ne se stabilisent pas.',
  limitAtPole: ({ order }) => `La limite est ∞ : la fonction a un pôle d’ordre ${order} en ce point.`,
  grows: 'La fonction croît sans borne.',
  seemsToGrow:
    'La fonction croît régulièrement aussi loin qu’on peut la calculer : la limite est donc supposée infinie.',
  limitAlongRays: ({ count }) =>
    `La limite est la même le long de ${count} demi-droites : c’est un indice, pas une preuve.`,
  notAContour:
    'Ce n’est pas un chemin. Donnez une courbe fermée, un arc, la région qu’entoure un chemin, un segment(a, b), un polygone ou une liste de points.',
  contourNotFollowed:
    'Cette courbe n’a pas pu être suivie en entier. Une partie est peut-être trop fine ou trop petite, ou elle est sans fin.',
  contourEndless:
    'Ce n’est pas un chemin : la courbe part à l’infini, donc elle n’entoure rien et n’a pas de sens propre.',
  contourOpen:
    'Ce n’est pas un chemin : la courbe a des extrémités libres, donc rien n’indique son sens. Utilisez segment(a, b) ou une liste de points, ou paramétrez-la.',
  contourOfImage:
    'Le bord de l’image d’une région n’est pas forcément l’image de son bord. Prenez plutôt l’image de la courbe fermée.',
  contourMeetsItself: ({ at }) =>
    `Cette courbe se croise ou se touche en ${at} : il n’y a pas une seule façon d’en faire le tour. Donnez plutôt une région, avec < au lieu de = : son bord a un sens.`,
  severalLoops: ({ count }) =>
    `Le lieu a ${count} boucles. Chacune est parcourue avec l’intérieur à gauche : dans le sens direct, mais dans le sens horaire autour d’un trou.`,
  contourTooLong: ({ count }) => `Un chemin peut avoir ${grouped(count)} sommets au plus.`,
  notClosed: 'Ce chemin n’est pas fermé. Pour intégrer le long d’un chemin ouvert, écrivez ∫.',
  infiniteBound: 'Une borne infinie doit être ∞ ou −∞, sur l’axe réel, et différer de l’autre borne.',
  poleOnPath: ({ at }) => `Le pôle en ${at} est sur le chemin, donc l’intégrale diverge.`,
  poleAtCorner: ({ at }) =>
    `Le pôle en ${at} est sur le chemin, ou trop près d’un de ses coins pour savoir de quel côté.`,
  divergesAt: ({ at }) => `L’intégrale diverge en ${at}.`,
  divergesAtInfinity: 'L’intégrale diverge : la fonction ne décroît pas assez vite vers ∞.',
  seemsToDiverge: ({ at }) =>
    `L’intégrale semble diverger en ${at} : ses parties ne décroissent pas, aussi loin qu’on puisse les calculer. C’est un indice, pas une preuve.`,
  convergesSlowly: ({ at }) =>
    `L’intégrale converge en ${at}, mais trop lentement pour calculer sa valeur en double précision.`,
  unsettled: ({ at }) =>
    `L’intégrale ne se stabilise pas près de ${at}. Elle y diverge peut-être, ou oscille trop vite pour être suivie.`,
  noPrincipalValue:
    'Une valeur principale n’est calculée que sur la droite réelle, pour une fonction rationnelle multipliée par des sinus, des cosinus ou e^(ix).',
  crossesCut: ({ places }) =>
    `Le chemin traverse une coupure en ${listed(places)}, où la fonction fait un saut. Ceci est l’intégrale de sa détermination principale.`,
  alongCut: 'Le chemin longe une coupure et y prend la détermination principale.',
  specialOutOfRange: ({ name, range, digits }) =>
    `${name} a 12 chiffres exacts dans le domaine ${range}. Ce point est en dehors et, d’après une estimation de l’erreur, ${reliable(digits)}.`,
  specialNearZero: ({ name, digits }) =>
    `La valeur de ${name} est ici très petite devant les termes qui servent à la calculer : ${reliable(digits)}.`,
  specialNotComputed: ({ name, range }) =>
    `La fonction ${name} n’est pas calculée aussi loin et vaut donc NaN. Elle a 12 chiffres exacts dans le domaine ${range}.`,
};
