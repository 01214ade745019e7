// What is said of unknowns, of equations that are solved together, and of formulas at their solutions.
import { section } from '../locale';
import { grouped, listed, plural } from './grammar';

type Names = { names: readonly string[] };

export const unknowns = section('unknowns', {
  // What a row of conditions comes to
  declared: 'a declaration of unknowns',
  inParts: 'written in its real and imaginary parts',
  solvedWith: ({ row }: { row: number }) => `solved together with row ${row}`,
  solutionCount: ({ count, complete }: { count: number; complete: boolean }) =>
    (count ? plural(count, '# solution', '# solutions') : 'no solutions') + (complete ? '' : ' found'),
  noSolution: 'no solutions',
  contradictory: 'no solutions: the conditions contradict each other',
  tooFewEquations: ({ names }: Names) =>
    `infinitely many solutions: too few equations to fix ${listed(names)}`,
  forWholeNumbers: ({ counters }: { counters: readonly string[] }) =>
    counters.length > 1 ? `for any integers ${listed(counters)}` : `for any integer ${counters[0]}`,
  alternatives: ({ solutions }: { solutions: readonly string[] }) => solutions.join(' or '),
  generalSolution: ({ solutions, range }: { solutions: string; range: string }) => `${solutions}, ${range}`,
  solutionsAre: ({ count, solutions }: { count: string; solutions: string }) => `${count}: ${solutions}`,
  rootsAre: ({ name }: { name: string }) => `The equation in ${name} then has these roots:`,
  withRoots: ({ solution, roots }: { solution: string; roots: readonly string[] }) =>
    `${solution}; the roots are ${listed(roots)}`,

  // Mistakes
  undefinedAndUnfixed: ({ undefinedName, names }: Names & { undefinedName: string }) =>
    `${undefinedName} There are too few equations to find ${listed(names)}.`,
  notFixed: ({ names }: Names) =>
    `This has no one value: there are too few equations to fix ${listed(names)}. Add a condition.`,
  noCommonSolution: ({ rows, complete }: { rows: readonly string[]; complete: boolean }) =>
    (rows.length > 1
      ? complete
        ? `Rows ${listed(rows)} contradict each other: they have no common solution`
        : `No common solution of rows ${listed(rows)} was found`
      : complete
        ? `Row ${rows[0]} has no solution`
        : `No solution of row ${rows[0]} was found`) + ', so this has no value.',
  conditionHasMistake: ({ row }: { row: number }) =>
    `This depends on the condition in row ${row}, which has a mistake. Mend that line.`,
  gathersInfinitelyMany: 'The solutions are infinitely many, so they cannot be added, multiplied or counted.',
  tooManyUnknowns: ({ count, most }: { count: number; most: number }) =>
    `These equations have ${count} unknowns. At most ${most} complex ones are solved together.`,
  tooManyQuestions: ({ most }: { most: number }) =>
    `At most ${most} lines may ask about unknowns or be their conditions, and this worksheet has more.`,
  wholeUnfixed:
    'Integers are picked from the real solutions, and these are infinitely many. Add an equation.',
  tooManySolutions: ({ most }: { most: number }) =>
    `A formula is worked out at ${grouped(most)} solutions at most, and these conditions have more.`,
  tooMuchToSolve:
    'These equations are past the budget of work. It suffices for linear ones in 20 unknowns, and polynomial ones of low degree in 4.',

  // Hints, and the buttons that mend an undefined letter
  takenReal: ({ names }: Names) => `${listed(names)} ${names.length > 1 ? 'are' : 'is'} taken to be real.`,
  takenComplex: ({ name }: { name: string }) => `${name} is taken to be complex.`,
  currentsAsProducts: ({ text }: { text: string }) =>
    `${text} is read as a multiple of i. An unknown current needs a capital.`,
  doubleSlash: 'Here // divides. For impedances in parallel:',
  pointsAsProduct: ({ text }: { text: string }) =>
    `${text} is read as a product. For the figure of these points write:`,
  variesOverLocus:
    'This takes many values, which are drawn. Put min or max before it for the least or the greatest.',
  makeSlider: 'Make it a slider',
  makePoint: 'Make it a point',

  // Remarks
  systemSearched:
    'Algebra could not solve these, so they were searched numerically: there may be other solutions.',
  systemIntegersTried: ({ reach }: { reach: number }) =>
    `Each integer from −${reach} to ${reach} was tried. There may be other solutions beyond them.`,
  systemOverBudget:
    'Exact solutions are past the budget of work, so these were searched numerically: there may be others.',
  roundedCoefficients: 'The coefficients were rounded to doubles, so the solutions are approximate.',
  nearZeroOnly: 'The solutions repeat without end. Only those within three periods of 0 are used.',
  listedOfGeneral: ({ reach }: { reach: number }) =>
    `Searched numerically where |Re z| ≤ ${reach} and |Im z| ≤ ${reach} for the values that are listed. The general solution holds them all.`,
  otherValuesPossible: 'The conditions may allow other values too.',
  sameAtSamples: ({ count }: { count: number }) =>
    `This is numerical, and not proved: it is what the formula gave at each of ${count} solutions that were tried.`,
  wholeUnlisted: 'Other integers may be solutions too.',
  trueOfSome: 'It is true of some of the solutions, but not of all.',
});
