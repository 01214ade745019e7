import type { Catalogue } from '../catalogue';

export const working: Catalogue['working'] = {
  onAxis: ({ isPositive, isReal }) =>
    `Le point est sur le demi-axe ${isReal ? 'réel' : 'imaginaire'} ${isPositive ? 'positif' : 'négatif'}.`,
  copyExact: ({ form }) => `Copier la valeur exacte sous ${form}`,
  quadrant: ({ quadrant }) =>
    [
      'Re est positive et Im est positive : premier quadrant.',
      'Re est négative et Im est positive : deuxième quadrant.',
      'Re est négative et Im est négative : troisième quadrant.',
      'Re est positive et Im est négative : quatrième quadrant.',
    ][quadrant]!,
  throughCentre: ({ point, centre, radius }) =>
    `Le cercle a pour centre ${centre} et pour rayon ${radius}. Son point le plus proche de ${point} et le plus éloigné sont alignés avec ce point et le centre.`,
  collect: 'On regroupe les parties réelles et les parties imaginaires.',
  multiplyOut: 'On développe.',
  squareOfI: 'On utilise i² = −1.',
  byConjugate: 'On multiplie en haut et en bas par le conjugué du dénominateur.',
  divideParts: 'On divise chaque partie.',
  multiplyPolar: 'On multiplie les modules et on ajoute les arguments.',
  dividePolar: 'On divise les modules et on soustrait les arguments.',
  wholeTurns: 'Un tour complet ne change rien.',
  toParts: 'On passe à la forme algébrique.',
  modulus: 'Le module de a + bi est √(a² + b²).',
  conjugate: 'Le conjugué est le symétrique par rapport à l’axe réel.',
  realPart: 'On prend la partie réelle.',
  imaginaryPart: 'On prend la partie imaginaire, sans le i.',
  deMoivre:
    'D’après la formule de Moivre, on élève le module à la puissance et on multiplie l’argument par l’exposant.',
  powersOfI: 'On utilise i⁴ = 1.',
  negativePower: 'Une puissance d’exposant négatif est un inverse.',
  complexPower: 'Une puissance est définie à l’aide du logarithme principal.',
  rootOfNegative: 'La racine d’un nombre négatif est un imaginaire pur.',
  squareRoot: 'On prend la racine du module et la moitié de l’argument.',
  euler: 'On utilise la formule d’Euler.',
  logarithm: 'Le logarithme principal est ln r + iθ.',
  nthRoots: ({ count }) =>
    `On prend la racine du module. On ajoute des tours complets à l’argument, puis on divise par ${count}.`,
  clearFractions: 'On multiplie les deux membres par les dénominateurs.',
  gather: 'On regroupe l’inconnue à gauche.',
  divideSides: 'On divise les deux membres par son coefficient.',
  bothRoots: 'On prend les deux racines carrées.',
  oneSide: 'On passe tout dans un même membre.',
  quadraticFormula: ({ a, b, c }) =>
    `On applique la formule du second degré, avec a = ${a}, b = ${b} et c = ${c}.`
      .replaceAll('-', '−')
      .replaceAll(' = ', '\u00a0=\u00a0'),
  writeInParts: 'On pose z = x + iy, puis on regroupe les parties réelles et les parties imaginaires.',
  equateParts: 'On identifie les parties réelles, puis les parties imaginaires.',
  gatherUnknowns: 'On regroupe les inconnues à gauche.',
  eliminate: ({ name }) => `On élimine ${name} de toutes les équations sauf une.`,
  solveEach: 'On isole une inconnue, puis on substitue.',
  factorise: 'On factorise.',
  zeroProduct: 'Un produit n’est nul que si l’un de ses facteurs est nul.',
  notFinite: 'Une valeur qui n’est pas finie n’a pas de conversion à détailler.',
  noSteps: 'Il n’y a pas d’étapes à afficher pour cette ligne.',
  onlyInClassroom: 'Les étapes sont exactes : elles ne s’affichent donc qu’en arithmétique Scolaire.',
  steps: 'Calcul détaillé',
  show: 'Détailler le calcul',
  toPolarForm: 'Vers la forme polaire',
  toRectangularForm: 'Vers la forme algébrique',
  angleOfZero: '0 n’a pas d’argument.',
};
