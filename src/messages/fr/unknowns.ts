import type { Catalogue } from '../catalogue';
import { withDecimalMark } from '../locale';
import { grouped, listed, plural } from './grammar';

export const unknowns: Catalogue['unknowns'] = {
  declared: 'une déclaration d’inconnues',
  inParts: 'écriture en parties réelle et imaginaire',
  solvedWith: ({ row }) => `résolue avec la ligne ${row}`,
  solutionCount: ({ count, complete }) =>
    (count ? plural(count, '# solution', '# solutions') : 'aucune solution') +
    (complete ? '' : plural(count, ' trouvée', ' trouvées')),
  noSolution: 'aucune solution',
  contradictory: 'aucune solution : les conditions se contredisent',
  tooFewEquations: ({ names }) =>
    `une infinité de solutions : trop peu d’équations pour déterminer ${listed(names)}`,
  forWholeNumbers: ({ counters }) =>
    counters.length > 1
      ? `pour tous entiers relatifs ${listed(counters)}`
      : `pour tout entier relatif ${counters[0]}`,
  alternatives: ({ solutions }) => solutions.join(' ou '),
  generalSolution: ({ solutions, range }) => `${solutions}, ${range}`,
  solutionsAre: ({ count, solutions }) => `${count} : ${solutions}`,
  rootsAre: ({ name }) => `L’équation en ${name} a alors pour racines :`,
  withRoots: ({ solution, roots }) => `${solution} ; les racines sont ${listed(roots)}`,
  undefinedAndUnfixed: ({ undefinedName, names }) =>
    `${undefinedName} Il y a trop peu d’équations pour trouver ${listed(names)}.`,
  notFixed: ({ names }) =>
    `Cette expression n’a pas de valeur unique : il y a trop peu d’équations pour déterminer ${listed(names)}. Ajoutez une condition.`,
  noCommonSolution: ({ rows, complete }) =>
    (rows.length > 1
      ? complete
        ? `Les lignes ${listed(rows)} se contredisent : elles n’ont pas de solution commune`
        : `Aucune solution commune aux lignes ${listed(rows)} n’a été trouvée`
      : complete
        ? `La ligne ${rows[0]} n’a pas de solution`
        : `Aucune solution de la ligne ${rows[0]} n’a été trouvée`) +
    ', donc cette expression n’a pas de valeur.',
  conditionHasMistake: ({ row }) =>
    `Cette expression dépend de la condition de la ligne ${row}, qui contient une erreur. Corrigez cette ligne.`,
  gathersInfinitelyMany:
    'Il y a une infinité de solutions : on ne peut ni les additionner, ni les multiplier, ni les compter.',
  tooManyUnknowns: ({ count, most }) =>
    `Ces équations ont ${count} inconnues. Un système peut avoir au plus ${most} inconnues complexes.`,
  tooManyQuestions: ({ most }) =>
    `Au plus ${most} lignes peuvent porter sur des inconnues ou en être les conditions, et cette feuille en a davantage.`,
  wholeUnfixed:
    'Les entiers sont choisis parmi les solutions réelles, or il y en a une infinité. Ajoutez une équation.',
  tooManySolutions: ({ most }) =>
    `Une formule est calculée pour ${grouped(most)} solutions au plus, et ces conditions en ont davantage.`,
  tooMuchToSolve:
    'Ces équations dépassent le budget de calcul. Il suffit pour des équations linéaires à 20 inconnues, et polynomiales de bas degré à 4 inconnues.',
  takenReal: ({ names }) => `On suppose ${listed(names)} ${names.length > 1 ? 'réels' : 'réel'}.`,
  takenComplex: ({ name }) => `On suppose ${name} complexe.`,
  currentsAsProducts: ({ text }) =>
    `${text} est lu comme un multiple de i. Un courant inconnu prend une majuscule.`,
  doubleSlash: 'Ici, // divise. Pour des impédances en parallèle :',
  pointsAsProduct: ({ text }) =>
    `${text} est lu comme un produit. Pour la figure formée par ces points, écrivez :`,
  variesOverLocus:
    'Cette expression prend de nombreuses valeurs, qui sont tracées. Faites-la précéder de min ou de max pour la plus petite ou la plus grande.',
  makeSlider: 'En faire un curseur',
  makePoint: 'En faire un point',
  systemSearched:
    'L’algèbre n’a pas permis de résoudre ce système, d’où une recherche numérique : il peut y avoir d’autres solutions.',
  systemIntegersTried: ({ reach }) =>
    `Chaque entier de −${reach} à ${reach} a été essayé. Au-delà, il peut y avoir d’autres solutions.`,
  systemOverBudget:
    'Les solutions exactes dépassent le budget de calcul, d’où une recherche numérique : il peut y en avoir d’autres.',
  roundedCoefficients: 'Les coefficients ont été arrondis en doubles : les solutions sont donc approchées.',
  nearZeroOnly:
    'Les solutions se répètent sans fin. Seules celles qui sont à trois périodes de 0 au plus sont utilisées.',
  listedOfGeneral: ({ reach }) => {
    const bound = withDecimalMark(String(reach));
    return `Les valeurs données ont été cherchées numériquement pour |Re z| ≤ ${bound} et |Im z| ≤ ${bound}. La solution générale les contient toutes.`;
  },
  otherValuesPossible: 'Les conditions permettent peut-être d’autres valeurs.',
  sameAtSamples: ({ count }) =>
    `Ce résultat est numérique et non démontré : c’est ce que la formule a donné pour chacune des ${count} solutions essayées.`,
  wholeUnlisted: 'D’autres entiers sont peut-être aussi solutions.',
  trueOfSome: 'C’est vrai pour certaines solutions, mais pas pour toutes.',
};
