import type { Catalogue } from '../catalogue';
import { grouped, listed, plural } from './grammar';
import { withComma } from './shared';

export const unknowns: Catalogue['unknowns'] = {
  declared: 'eine Festlegung von Unbekannten',
  inParts: 'in Real- und Imaginärteil zerlegt',
  solvedWith: ({ row }) => `zusammen mit Zeile ${row} gelöst`,
  solutionCount: ({ count, complete }) =>
    (count ? plural(count, '# Lösung', '# Lösungen') : 'keine Lösungen') + (complete ? '' : ' gefunden'),
  noSolution: 'keine Lösungen',
  contradictory: 'keine Lösungen: Die Bedingungen widersprechen einander',
  tooFewEquations: ({ names }) =>
    `unendlich viele Lösungen: zu wenige Gleichungen, um ${listed(names)} festzulegen`,
  forWholeNumbers: ({ counters }) =>
    counters.length > 1 ? `für alle ganzen Zahlen ${listed(counters)}` : `für jede ganze Zahl ${counters[0]}`,
  alternatives: ({ solutions }) => solutions.join(' oder '),
  generalSolution: ({ solutions, range }) => `${solutions} ${range}`,
  solutionsAre: ({ count, solutions }) => `${count}: ${solutions}`,
  rootsAre: ({ name }) => `Die Gleichung in ${name} hat dann diese Lösungen:`,
  withRoots: ({ solution, roots }) => `${solution}; die Lösungen der Gleichung sind ${listed(roots)}`,

  undefinedAndUnfixed: ({ undefinedName, names }) =>
    `${undefinedName} Es gibt zu wenige Gleichungen, um ${listed(names)} zu bestimmen.`,
  notFixed: ({ names }) =>
    `Dies hat keinen eindeutigen Wert: Es gibt zu wenige Gleichungen, um ${listed(names)} festzulegen. Eine Bedingung ergänzen.`,
  noCommonSolution: ({ rows, complete }) =>
    (rows.length > 1
      ? complete
        ? `Die Zeilen ${listed(rows)} widersprechen einander: Sie haben keine gemeinsame Lösung`
        : `Für die Zeilen ${listed(rows)} wurde keine gemeinsame Lösung gefunden`
      : complete
        ? `Zeile ${rows[0]} hat keine Lösung`
        : `Für Zeile ${rows[0]} wurde keine Lösung gefunden`) + ', daher hat dies keinen Wert.',
  conditionHasMistake: ({ row }) =>
    `Dies hängt von der Bedingung in Zeile ${row} ab, die einen Fehler enthält. Zuerst jene Zeile berichtigen.`,
  gathersInfinitelyMany:
    'Es gibt unendlich viele Lösungen. Sie lassen sich daher nicht addieren, multiplizieren oder zählen.',
  tooManyUnknowns: ({ count, most }) =>
    `Diese Gleichungen haben ${count} Unbekannte. Gemeinsam wird nach höchstens ${most} komplexen aufgelöst.`,
  tooManyQuestions: ({ most }) =>
    `Höchstens ${most} Zeilen dürfen nach Unbekannten fragen oder deren Bedingungen sein. Dieses Arbeitsblatt hat mehr.`,
  wholeUnfixed:
    'Ganze Zahlen werden aus den reellen Lösungen ausgewählt, und davon gibt es unendlich viele. Eine Gleichung ergänzen.',
  tooManySolutions: ({ most }) =>
    `Eine Formel wird für höchstens ${grouped(most)} Lösungen berechnet, und diese Bedingungen haben mehr.`,
  tooMuchToSolve:
    'Diese Gleichungen überschreiten das Rechenbudget. Es reicht für lineare mit 20 Unbekannten und für Polynomgleichungen niedrigen Grades mit 4.',

  takenReal: ({ names }) => `${listed(names)} ${names.length > 1 ? 'werden' : 'wird'} als reell angenommen.`,
  takenComplex: ({ name }) => `${name} wird als komplex angenommen.`,
  currentsAsProducts: ({ text }) =>
    `${text} wird als Vielfaches von i gelesen. Ein unbekannter Strom braucht einen Großbuchstaben.`,
  doubleSlash: 'Hier dividiert //. Für parallele Impedanzen:',
  pointsAsProduct: ({ text }) => `${text} wird als Produkt gelesen. Für die Figur aus diesen Punkten:`,
  variesOverLocus:
    'Dies nimmt viele Werte an, die gezeichnet werden. Mit min oder max davor erhält man den kleinsten oder größten.',
  makeSlider: 'Als Schieberegler',
  makePoint: 'Als Punkt',

  systemSearched:
    'Algebraisch ließ sich dies nicht lösen, daher wurde numerisch gesucht: Es kann weitere Lösungen geben.',
  systemIntegersTried: ({ reach }) =>
    `Jede ganze Zahl von −${reach} bis ${reach} wurde geprüft. Darüber hinaus kann es weitere Lösungen geben.`,
  systemOverBudget:
    'Exakte Lösungen überschreiten das Rechenbudget, daher wurde numerisch gesucht: Es kann weitere geben.',
  roundedCoefficients:
    'Die Koeffizienten wurden auf Double-Zahlen gerundet, daher sind die Lösungen Näherungen.',
  nearZeroOnly:
    'Die Lösungen wiederholen sich endlos. Verwendet werden nur die, die höchstens drei Perioden von 0 entfernt sind.',
  listedOfGeneral: ({ reach }) =>
    `Die aufgeführten Werte wurden für |Re z| ≤ ${withComma(reach)} und |Im z| ≤ ${withComma(reach)} numerisch gesucht. Die allgemeine Lösung umfasst alle.`,
  otherValuesPossible: 'Die Bedingungen lassen vielleicht auch andere Werte zu.',
  sameAtSamples: ({ count }) =>
    `Dies ist numerisch und nicht bewiesen: Die Formel ergab es bei jeder der ${count} erprobten Lösungen.`,
  wholeUnlisted: 'Auch andere ganze Zahlen können Lösungen sein.',
  trueOfSome: 'Es gilt für einige der Lösungen, aber nicht für alle.',
};
