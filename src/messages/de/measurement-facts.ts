import type { Catalogue } from '../catalogue';

const MISLEADS = 'daher führt das kombinierte ± in die Irre. Maßgeblich ist der ungünstigste Fall.';

export const measurementFacts: Catalogue['measurementFacts'] = {
  takesNoMeasurement:
    'Hier ist kein Messwert möglich, sein ± ginge verloren. Stattdessen eine einfache Zahl schreiben.',
  functionTakesNoMeasurement: ({ name }) =>
    `${name} kann diesen Messwert nicht verarbeiten, sein ± ginge verloren. Stattdessen eine einfache Zahl schreiben.`,
  equationTakesNoMeasurement:
    'Eine Gleichung mit einem Messwert lässt sich nicht lösen. Als Formel geschrieben, etwa roots(a, 2), trägt die Lösung das ± mit.',
  measuredArguments:
    'Man schreibt measured(Wert, ±), etwa measured(8.31, 0.05), oder measured(L) für eine Liste L mit mindestens zwei Messungen.',
  negativeUncertainty: 'Ein ± kann nicht negativ sein. Seine Größe angeben, mindestens 0.',
  nanUncertainty: 'Ein ± kann nicht NaN sein. Seine Größe angeben, mindestens 0.',
  infiniteUncertainty: 'Ein ± kann weder unendlich sein noch über die größte Double-Zahl hinausreichen.',
  unmeasurableValue: 'Ein Messwert muss eine endliche Zahl sein.',
  complexPercentage: 'Ein Prozentsatz muss eine reelle Zahl sein.',
  percentageOfMeasurement:
    'Hier wird ein Prozentsatz von etwas genommen, das schon ein Messwert ist. Jeden in Klammern setzen: (100 ± 5%) + (200 ± 5%).',
  misplacedUnit: ({ name }) =>
    `${name} ist nicht definiert. Als Einheit kann es nur am Ende einer Zeile stehen, die eine Zahl oder Liste benennt: x = 4.7 ${name}.`,
  unitWithoutSpace: ({ name }) =>
    `${name} ist nicht definiert. Ist es eine Einheit, gehört ein Leerzeichen davor: U = 230 ${name}.`,

  twoValues: 'Dies ist eine Liste aus zwei Werten, der Summe und der Differenz. Für einen Wert mit Toleranz:',

  measuredPole: `Innerhalb des ± kann eine Polstelle liegen: Das Ergebnis ist dort unbeschränkt, ${MISLEADS}`,
  measuredCut: `Das ± reicht über einen Verzweigungsschnitt oder Verzweigungspunkt, ${MISLEADS}`,
  measuredJump: `Das Ergebnis springt innerhalb des ±, ${MISLEADS}`,
  measuredCurved: `Das Ergebnis ist innerhalb des ± alles andere als linear, wie nahe einer Polstelle oder bei Steigung 0, ${MISLEADS}`,
  measuredNearZero:
    'Das Ergebnis kommt innerhalb des ± nahe an 0, daher führt das kombinierte ± von Betrag und Winkel in die Irre.',
  looseBounds: 'Die Schranken für den ungünstigsten Fall gelten, können aber viel weiter sein als nötig.',
  verdictTie: 'Wo beide Seiten bis auf Rundung übereinstimmen, gelten sie als gleich.',
  verdictSampled: 'Beide Seiten stimmten bei jeder erprobten Eingabe bis auf Rundung überein.',
  verdictUndecided:
    'Die Suche endete an ihrer Grenze. Dieses „vielleicht“ kann also in Wirklichkeit „wahr“ oder „falsch“ sein.',
  locusWithoutUncertainty: 'Dies wird nur für die Messwerte selbst gezeichnet und beschrieben, ohne ihr ±.',
  measuredNotPictured:
    'Was von einem Messwert abhängt, wird nicht gefärbt, abgebildet oder als Kurve gezeichnet.',
  measuredInClassroom: 'Eine Zeile mit einem Messwert wird in der Arithmetik „Schule“ berechnet.',
};
