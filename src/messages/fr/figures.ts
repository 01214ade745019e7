import type { Catalogue } from '../catalogue';
import { plural } from './grammar';

const OBSTACLES = {
  endless: 'Cet ensemble s’étend à l’infini, il n’est donc pas mesuré.',
  open: 'Cette courbe n’est pas une seule boucle fermée. Pour une aire, décrivez la région par une inéquation.',
  unresolved: 'Cet ensemble est trop fin ou trop compliqué pour être mesuré.',
  image: 'Cette image n’a pas d’équation et ne peut donc pas être mesurée.',
  noCentre: 'Seuls un cercle, une ellipse, une hyperbole ou une de leurs parties ont un centre.',
  noRadius: 'Seuls un cercle ou une partie de cercle ont un rayon.',
};

export const figureFacts: Catalogue['figureFacts'] = {
  notMeasured: ({ obstacle }) => OBSTACLES[obstacle],
  nothingToMeasure:
    'Il faut ici un ensemble de points ou un polygone, comme dans area(|z| ≤ 2) ou area(polygon(0, 1, i)).',
  lengthOfList:
    'length mesure un ensemble de points, un segment ou un polygone. Pour le nombre de valeurs d’une liste, écrivez count.',
  sidesCross:
    'Les côtés de ce polygone se rencontrent : son aire n’est pas bien définie. Donnez ses sommets dans l’ordre.',
  severalFigures: 'Il y a une figure pour chaque solution. Ajoutez une condition qui n’en laisse qu’une.',
  notOnOneCircle: 'Il faut au moins trois points situés sur un même cercle.',
  cornersInTurn: 'Les solutions sont reliées dans l’ordre où elles entourent leur centre.',
  infiniteMeasure: ({ isArea }) =>
    isArea
      ? 'La région n’est pas bornée : son aire est infinie.'
      : 'L’ensemble n’est pas borné : sa longueur est infinie.',
  tracedMeasure: ({ digits }) =>
    `Mesure numérique le long de la courbe tracée, avec environ ${plural(digits, '# chiffre exact', '# chiffres exacts')}.`,
  extremeInFormula:
    'Un minimum ou un maximum demande sa propre ligne, en z. Ses conditions sont les autres lignes : |z - 3| = 1; max |z|.',
  extremeOfList:
    'Un minimum ou un maximum sur un ensemble de points porte sur une seule formule, pas sur une liste.',
  extremeOfSeveral:
    'Un minimum ou un maximum se cherche sur une inconnue complexe, ou deux réelles. Avec deux inconnues complexes, il doit s’agir d’une distance, comme |z - w|, l’une d’elles étant sur un cercle ou un disque.',
  extremeBesideUnknown:
    'Hors du minimum ou du maximum, l’inconnue n’a pas de valeur unique. Placez-la entièrement à l’intérieur, ou retirez-la.',
  extremeNotReal: ({ at }) =>
    `Cette expression n’est pas réelle en ${at}, et les nombres complexes ne sont pas ordonnés. Prenez son module, ou une de ses parties.`,
  extremeUndefined:
    'Aucun point n’a été trouvé où les conditions soient vérifiées et cette expression définie.',
  extremeUnsettled:
    'La recherche est allée très loin sans se stabiliser : aucun minimum ni maximum n’est connu.',
  unbounded: ({ isGreatest }) =>
    isGreatest
      ? 'L’expression n’est pas majorée, il n’y a donc pas de maximum.'
      : 'L’expression n’est pas minorée, il n’y a donc pas de minimum.',
  notAttained: ({ isGreatest }) =>
    `La borne est approchée sans être atteinte : il n’y a pas de ${isGreatest ? 'maximum' : 'minimum'}.`,
  placesSearched: 'Il peut y avoir d’autres points.',
  mayBeApproached:
    'En virgule flottante, on ne peut pas savoir si cette borne est atteinte ou seulement approchée.',
  oneOfManyPlaces: 'C’est un point parmi une infinité.',
  foundNumerically: 'Ce résultat est calculé numériquement.',
  usesNumerical: ({ name }) => `Ce résultat utilise ${name}, dont le calcul est numérique.`,
};
