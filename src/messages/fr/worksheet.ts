import type { Catalogue } from '../catalogue';
import { withDecimalMark } from '../locale';
import { grouped, plural } from './grammar';

const ROLES = {
  keyword: 'un mot du langage',
  constant: 'une constante prédéfinie',
  function: 'une fonction prédéfinie',
};
const QUANTITIES = {
  range: 'Chaque borne d’une plage, comme son pas,',
  slider: 'Chaque borne d’un curseur, comme son pas,',
  sliderValue: 'La valeur d’un curseur',
  count: 'Le nombre d’éléments',
  sweep: 'Chaque fréquence et chaque impédance d’un balayage',
};
const PARTS = { real: 'partie réelle', imaginary: 'partie imaginaire' };
const DECIMAL_POINT = 'Entre parenthèses, écrivez les décimaux avec un point';
const TOO_LARGE = 'a dépassé le plus grand double, environ 1,8×10³⁰⁸';
const TOO_SMALL = 'a chuté sous le plus petit double, environ 5×10⁻³²⁴, et a donné 0';

export const worksheet: Catalogue['worksheet'] = {
  numbers: ({ text }) => text.replace(/(\d)\.(?=\d)/g, '$1,'),
  strayBracket: ({ text }) => `Ce signe ${text} ne ferme rien. Supprimez-le, ou ajoutez le signe ouvrant.`,
  unclosedBracket: ({ opener, closer }) =>
    `Ce signe ${opener} n’est pas refermé. Ajoutez ${closer} à l’endroit voulu.`,
  strayComma:
    'Une virgule demande des parenthèses ou des crochets : (3, 4) est un couple et [3, 4] une liste. Une ligne se termine par ;',
  strayRange: 'Une plage se place dans une liste, [0..5], ou après « in » : t = 1 in 0..5.',
  straySign: ({ text }) =>
    `« ${text} » ne peut pas figurer ici. Supprimez-le, ou remplacez-le par un opérateur comme + ou *.`,
  pairSize: 'Un couple a deux éléments : (re, im). Pour une liste, écrivez [a, b, c].',
  missingOperator: ({ text }) =>
    `Il manque un opérateur avant ${text}. Ajoutez * ou +, ou supprimez l’espace.`,
  missingAtEnd: 'Il manque quelque chose à la fin. Ajoutez un nombre ou un nom.',
  missingAfter: ({ text }) => `Il manque quelque chose après « ${text} ». Ajoutez un nombre ou un nom.`,
  missingBefore: ({ text }) => `Il manque quelque chose avant « ${text} ». Ajoutez un nombre ou un nom.`,
  missingArgument: ({ name }) => `${name} est une fonction et demande un argument : ${name}(z).`,
  listIndex: 'Seule une liste a des indices. Pour un produit, écrivez * ici.',
  sumWithoutLimits: 'Une somme ou un produit demande ses deux bornes : Σ_(k=1)^10 k^2.',
  pairAsAngle: `Un angle est un seul nombre. ${DECIMAL_POINT} : 2.5.`,
  ambiguousComma: ({ text, whole, decimal }) =>
    `${text} est ambigu : ce peut être ${whole} ou ${decimal}. Écrivez celui que vous voulez.`,
  tooManyCommas: ({ text }) =>
    `${text} a trop de virgules pour un nombre. Écrivez une liste entre crochets : [1, 2, 3].`,
  fractionalExponent: 'L’exposant doit être entier. Pour une autre puissance de dix, écrivez 10^0.5.',
  unknownInverse: 'Cette fonction réciproque n’est pas connue. Pour un inverse, écrivez 1/f(z).',
  orbitWithoutFunction:
    'Une orbite commence par une fonction : définissez f(z) = z^2 + 1, puis écrivez orbit(f, 0, 10).',
  argumentCount: ({ name, parameters, given, hasComma }) =>
    `${name} prend ${plural(parameters.length, '# argument', '# arguments')}, et non ${given} : écrivez ${name}(${parameters.join(', ')}).` +
    (hasComma ? ` ${DECIMAL_POINT} : 2.5.` : ''),
  toleranceParameter: 'tolérance',
  vertexParameter: 'sommet',
  sliderWithoutRange: 'Un curseur demande une plage : t = 0.5 in 0..1.',
  onWithoutLocus: '« on » demande le nom d’un ensemble de points : C: |z| = 2, puis p = 2i on C.',
  reservedName: ({ name, role }) =>
    `${name} est ${ROLES[role]}, qu’on ne peut pas redéfinir. Choisissez un autre nom.`,
  repeatedParameter: 'Donnez un nom différent à chaque paramètre.',
  wrongCase: ({ name, other }) =>
    `${name} n’est pas défini. Les majuscules comptent : vouliez-vous dire ${other} ?`,
  undefinedZ:
    'z n’est pas défini. Ajoutez un point, z = 1 + i, ou écrivez une relation, |z| = 2, ou une fonction, f(z) = z^2.',
  instructionWord: ({ name }) =>
    `Retirez « ${name} ». Une ligne ne contient que les mathématiques : une formule est calculée, une relation est résolue et tracée.`,
  formInWords: ({ name }) =>
    `Retirez « ${name} ». L’onglet Formes donne toutes les formes, et @polar en fin de ligne donne ici la forme polaire.`,
  notRearranged: ({ name }) =>
    `Retirez « ${name} ». Les nombres sont calculés, mais une formule en z n’est pas transformée. Pour ses racines, et donc ses facteurs, terminez-la par = 0.`,
  recurrence:
    'Écrivez la récurrence comme une orbite : orbit(iz + 1, 2, 10) part de 2 et applique dix fois iz + 1.',
  barInWords: 'Écrivez le conjugué de z sous la forme conj(z) ou z*.',
  argumentAfterOf: 'À la place de « of », mettez l’argument entre parenthèses : abs(3 + 4i).',
  wordsInEnglish: ({ name }) =>
    `« ${name} » n’est pas compris. Dans toutes les langues, une ligne emploie les mots and, or, is real et is imaginary.`,
  colonForDivision: 'Pour diviser, écrivez / à la place des deux-points.',
  partAfterDot: ({ name }) => `À la place de « ${name} », écrivez une fonction : re(z), im(z) ou conj(z).`,
  sumWithoutIndex: 'Écrivez la somme avec son indice et son terme général : sum_(k=1)^100 i^k.',
  naturalNumbers: 'Indiquez que c’est un entier, et donnez sa plus petite valeur : n ∈ ℤ, n ≥ 1.',
  mappingArrow: 'Écrivez la fonction avec son argument entre parenthèses : f(z) = z^2.',
  unknownFunction: ({ name }) =>
    `${name} n’est pas une fonction connue. Vérifiez l’orthographe, ou définissez-la sur sa propre ligne : ${name}(z) = …`,
  misspeltFunction: ({ name, nearest }) =>
    `${name} n’est pas une fonction connue. Le nom connu le plus proche est ${nearest}.`,
  undefinedName: ({ name }) =>
    `${name} n’est pas défini. Vérifiez l’orthographe, ou définissez-le sur sa propre ligne : ${name} = 1 + i.`,
  definedTwice: ({ name }) =>
    `${name} est déjà défini plus haut. Choisissez un autre nom, ou comparez avec ==.`,
  circular: ({ name, through, isFunction }) =>
    `La définition de ${name} dépend d’elle-même${through ? `, par l’intermédiaire de ${through}` : ''}. ` +
    (isFunction ? 'Pour itérer une fonction, utilisez orbit.' : 'Rompez cette boucle.'),
  usesMistake: ({ name }) =>
    `Cette expression utilise ${name}, dont la ligne contient une erreur. Corrigez cette ligne.`,
  notModelled: ({ name, arithmetic }) =>
    `${name} n’est pas modélisé dans l’arithmétique ${arithmetic}. Choisissez-en une autre.`,
  notOneReal: ({ quantity }) => `${QUANTITIES[quantity]} doit être un seul nombre réel fini.`,
  badCount: ({ least }) => `Le nombre d’éléments doit être un entier supérieur ou égal à ${least}.`,
  notWhole: ({ least }) => `Il faut ici un entier supérieur ou égal à ${least}.`,
  endlessRange: 'Ce pas ne mène jamais du début de la plage à sa fin. Changez son signe ou sa taille.',
  unequalLists: ({ left, right }) =>
    `Ces listes ont des longueurs différentes, ${left} et ${right}. Donnez-leur la même longueur.`,
  emptyList: 'Cette liste est vide.',
  noSuchItem: ({ count }) =>
    `Cette liste n’a ${count === 1 ? 'qu’une valeur' : `que ${plural(count, '# valeur', '# valeurs')}`}.`,
  listForNumber: ({ name }) => `${name} demande ici un seul nombre, pas une liste.`,
  truthForNumber: ({ name }) =>
    `${name} est vrai ou faux, ce n’est pas un nombre. Combinez-le avec « and » ou « or ».`,
  locusForNumber: ({ name }) =>
    `${name} est un ensemble de points, pas un nombre. Combinez-le avec « and » ou « or ».`,
  comparisonForNumber: 'Une comparaison n’est pas un nombre. Écrivez-la sur sa propre ligne.',
  nearForNumber: 'near est vrai ou faux, ce n’est pas un nombre. Écrivez-le sur sa propre ligne.',
  notAClaim:
    '« and » et « or » relient des comparaisons ou des ensembles de points, comme |z| < 2 and Re z > 0.',
  complexPair: `Les éléments d’un couple (re, im) doivent être réels. ${DECIMAL_POINT} : 1.5.`,
  complexAngle: 'Un angle doit être réel. Pour en mesurer un, écrivez arg z ou angle(a, b, c).',
  complexOrder: 'Les nombres complexes ne sont pas ordonnés. Comparez des réels, comme |z| ou Re z.',
  badTolerance: 'La tolérance doit être un réel positif ou nul.',
  notALength:
    'Un rayon est un réel positif ou nul. Pour le cercle passant par b, écrivez circle(a, |b - a|).',
  lineThroughOnePoint: 'Une droite demande deux points distincts.',
  shapeForNumber:
    'C’est un ensemble de points, pas un nombre. Écrivez-le sur sa propre ligne, avec un nom : C: circle(0, 1).',
  armOnVertex: 'Il n’y a pas d’angle tant qu’un point est confondu avec le sommet.',
  badSweep:
    'Écrivez sweep(valeurs, fréquences), ou, avec une impédance de référence, sweep(valeurs, fréquences, 75).',
  tooFewVertices: 'Un polygone demande ses sommets : polygon(a, b, c).',
  relationAsFunction: 'Une fonction donne un nombre. Pour une relation, omettez le nom : |z| < 1.',
  notANumberToAttach: 'Seul un nombre peut précéder « in » ou « on ».',
  notALocus: ({ name }) => `${name} n’est pas un ensemble de points. Nommez-en un, comme dans C: |z| = 2.`,
  listAttached: 'On ne peut attacher qu’un seul nombre à un ensemble de points, pas une liste.',
  sliderOrder: 'Un curseur va d’un nombre à un nombre plus grand : 0..1.',
  sliderStep: 'Le pas d’un curseur doit être strictement positif.',
  stepsInRelation: ({ name }) =>
    `Une relation où ${name} porte sur une inconnue n’est pas résolue. Écrivez un encadrement, comme 2 ≤ |z| < 3 pour floor |z| = 2.`,
  relationListSize: 'Dans une relation, une liste peut avoir de 1 à 200 valeurs.',
  imageWithoutEquation:
    'Cette image n’a pas d’équation et ne peut donc pas être combinée à un autre ensemble de points.',
  imageAsList: 'L’image d’un ensemble de points doit être une seule valeur, pas une liste.',
  imageOfSeveral:
    'Une expression ne peut transformer qu’un seul ensemble de points. Pour en combiner, écrivez C ∩ D, C ∪ D ou C ∖ D.',
  notAName: ({ text }) =>
    `« ${text} » n’est pas un nom. Un nom est une lettre, suivie de lettres ou de chiffres.`,
  reservedValue: ({ name, role }) => `${name} est ${ROLES[role]} et ne peut pas recevoir de valeur.`,
  emptyValue: ({ name }) => `La valeur de ${name} est vide.`,
  severalLinesAsValue: ({ name }) =>
    `La valeur de ${name} doit tenir sur une ligne, sans point-virgule ni saut de ligne.`,
  angleInRadians: ({ text }) => `L’angle ${text} est en radians. Ajoutez ° pour des degrés.`,
  angleToSpace: ({ text }) => `Toute l’expression ${text} est lue comme l’angle. Une espace le termine.`,
  wholeAngle: ({ text }) => `Toute l’expression ${text} est lue comme l’angle.`,
  readAs: ({ text }) => `Ceci est lu comme ${text}.`,
  bracketsAsProduct:
    'Les crochets sont lus comme un produit. Pour une valeur de la liste, écrivez item(L, k).',
  starAsProduct: 'L’astérisque est lu comme un produit, pas comme le conjugué.',
  lessThanAsComparison: 'Ceci est lu comme une comparaison. La forme polaire s’écrit avec ∠.',
  exponentNotE: ({ text, value }) =>
    `${text} est lu comme ${withDecimalMark(String(value))}, sans la constante e.`,
  realParts: ({ re, im }) =>
    `On suppose ${re} et ${im} réels. Une solution s’affiche sous la forme ${re} + ${im}i.`,
  unitAsName: ({ name }) => `${name} est lu comme un nom, pas comme une unité.`,
  dropUnit: ({ name }) => `Sans ${name}`,
  unknownTag: ({ text, tags }) =>
    `@${text} n’est pas une balise connue. Les balises sont : @${tags.join(', @')}.`,
  severalDefinitions: 'Chaque définition demande sa propre ligne.',
  splitLine: 'Séparer',
  definesName: ({ name }) => `Cette ligne définit le nom ${name}.`,
  definesConstantFunction: ({ name }) =>
    `${name} n’est pas une fonction connue : cette ligne la définit donc, comme une constante.`,
  takesOver: ({ name }) => `${name} a un sens prédéfini. Cette ligne lui en donne un autre.`,
  asEquation: 'Résoudre l’équation',
  principalRoot: ({ real }) =>
    `C’est la racine principale d’un nombre négatif qui est prise. La racine réelle donne ${real}.`,
  argumentOfZero: 'L’argument de 0 n’est pas défini. Par convention, il compte pour 0.',
  pairedLists: ({ name }) =>
    `${name} prend la liste en bloc et associe ses éléments à ceux de sa propre liste.`,
  nothingToAttachTo: ({ name }) => `Aucun point de ${name} n’a été trouvé : celui-ci reste donc où il est.`,
  searched: ({ reach, found, missing }) => {
    const bound = withDecimalMark(String(reach));
    return (
      `Recherche numérique pour |Re z| ≤ ${bound} et |Im z| ≤ ${bound} : ` +
      (missing
        ? `il y manque peut-être ${plural(missing, '# solution', 'jusqu’à # solutions')}, et il peut y en avoir d’autres au-delà.`
        : !found
          ? 'aucune solution n’a été trouvée.'
          : missing === 0
            ? 'toutes les solutions de ce domaine ont été trouvées. Il peut y en avoir d’autres au-delà.'
            : 'il peut y avoir d’autres solutions.')
    );
  },
  searchCutShort: 'La recherche s’est arrêtée à sa limite de calcul.',
  besideBranchPoint: 'Celles qui sont à moins de 10⁻¹² du point de branchement ne sont pas comptées.',
  joinedByRounding: 'Des solutions si proches que les arrondis masquent leur écart comptent pour une.',
  hiddenByRounding:
    'Les arrondis peuvent cacher des solutions : cela dépend de plus de chiffres que n’en a la double précision.',
  degreeTooHigh: ({ degree }) =>
    `Les équations sont résolues jusqu’au degré ${degree}, et celle-ci est de degré supérieur.`,
  rootsLost: ({ count }) => `Les erreurs d’arrondi masquent ${count} des racines.`,
  holesSearched:
    'Les points exclus ont été trouvés par une recherche près de 0 : il peut y en avoir d’autres.',
  heldEverywhere: 'La relation est vérifiée en tous les points essayés.',
  onlyPointsTraced:
    'Une recherche numérique n’a trouvé que des points isolés : il peut y avoir d’autres solutions.',
  nothingTraced: 'Une recherche numérique n’a trouvé ni courbe ni région de solutions.',
  wholeTurns: 'Les sommes d’arguments sont comparées modulo 2π.',
  principalArgument: 'arg est l’argument principal, qui appartient à ]−π ; π].',
  sameDirection: ({ given, principal }) => `La direction ${given} y correspond à ${principal}.`,
  usesIncomplete: ({ name }) =>
    `Seules les solutions trouvées pour ${name} sont utilisées : il peut y en avoir d’autres.`,
  overflowGaveZero: `Une étape intermédiaire ${TOO_LARGE}, et cet ∞ a ensuite donné 0, comme 1/∞.`,
  resultUnderflowed: `Le résultat, ou une étape intermédiaire, ${TOO_SMALL}.`,
  partUnderflowed: `Une partie, ou une étape intermédiaire, ${TOO_SMALL}.`,
  orbitOverflowed: ({ step }) => `À l’étape ${step}, l’orbite ${TOO_LARGE}.`,
  numberOverflowed: 'Ce nombre dépasse le plus grand double, environ 1,8×10³⁰⁸, et vaut donc ∞.',
  overflowGaveNaN: `Une étape ${TOO_LARGE}, puis une forme comme ∞ − ∞ ou ∞/∞ a donné NaN.`,
  resultOverflowed: `Le résultat ${TOO_LARGE}, et est devenu ∞.`,
  stepOverflowed: `Le résultat, ou une étape intermédiaire, ${TOO_LARGE}, et a donné ∞.`,
  zeroOverZero: '0/0 n’a pas de valeur et donne donc NaN.',
  underflowMetPole:
    'Une étape a chuté sous le plus petit double et a donné 0, puis a rencontré une division ou un logarithme.',
  logarithmOfZero: 'Le logarithme de 0 est −∞.',
  dividesByZero: 'Il y a une division par zéro.',
  meetsPole: 'Il y a une division par zéro, ou un pôle d’une fonction.',
  formWithoutValue: 'Une forme indéterminée, comme ∞ − ∞, 0 × ∞ ou 0/0, a donné NaN.',
  inherited: ({ state, name, cause }) =>
    `La valeur ${state} vient de ${name}` + (cause ? ` : ${cause[0]!.toLowerCase()}${cause.slice(1)}` : '.'),
  pointAtInfinity: 'Ce point est au-delà du plus grand double, en ∞.',
  writtenSo: ({ state }) => `Le résultat est ${state} parce qu’un de ses nombres est écrit ainsi.`,
  trueValue: ({ parts, polar, place }) =>
    `${place ? `La valeur ${place} est en réalité` : 'La vraie valeur est'} ${parts}${polar && `, soit ${polar}`}.`,
  lostAngle: ({ angle }) => `L’argument est perdu en doubles. Il vaut en réalité ${angle}.`,
  trueVerdict: ({ truth }) =>
    `Cette comparaison porte sur des doubles. Pour les vraies valeurs, elle est ${truth ? 'vraie' : 'fausse'}.`,
  trulyUndefined:
    'Il n’y a pas de vraie valeur : une étape divise par 0 exactement, ou rencontre un pôle. Voici ce que donnent les doubles.',
  exactOverBudget: ({ isPartial }) =>
    `La réponse exacte dépasse le budget de calcul : ${isPartial ? 'certaines valeurs sont donc calculées' : 'le résultat est donc calculé'} en doubles.`,
  exactUndecided: ({ isPartial }) =>
    `Les 3 700 chiffres que permet le budget ne suffisent pas à trancher : ${isPartial ? 'certaines valeurs sont donc calculées' : 'le résultat est donc calculé'} en doubles.`,
  exactElements: ({ count }) =>
    `Au-delà des ${grouped(count)} premières valeurs d’une liste, le calcul se fait en doubles.`,
  formTooLong: 'Toute forme exacte de ce résultat est trop longue pour le budget de calcul.',
  specialPart: ({ part }) => `${PARTS[part]} (cas particulier)`,
  denoisedPart: ({ part }) => `${PARTS[part]} sans son bruit d’arrondi`,
  scaledPart: ({ part, factor }) => `${PARTS[part]} × ${factor}`,
  inStage: ({ stage, step }) => `${stage} : ${step}`,
  sumStage: 'somme',
  differenceStage: 'différence',
  productStage: 'produit',
  quotientStage: 'quotient',
  reciprocalStage: 'inverse',
  timesStage: ({ factor }) => `fois ${factor}`,
};
