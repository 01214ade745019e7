import type { Catalogue } from '../catalogue';

export const working: Catalogue['working'] = {
  onAxis: ({ isPositive, isReal }) =>
    `Die Zahl liegt auf der ${isPositive ? 'positiven' : 'negativen'} ${isReal ? 'reellen' : 'imaginären'} Achse.`,
  copyExact: ({ form }) => `Exakt kopieren als ${form}`,
  quadrant: ({ quadrant }) =>
    [
      'Re ist positiv und Im ist positiv: erster Quadrant.',
      'Re ist negativ und Im ist positiv: zweiter Quadrant.',
      'Re ist negativ und Im ist negativ: dritter Quadrant.',
      'Re ist positiv und Im ist negativ: vierter Quadrant.',
    ][quadrant]!,
  throughCentre: ({ point, centre, radius }) =>
    `Der Kreis hat den Mittelpunkt ${centre} und den Radius ${radius}. Von ${point} aus liegen sein nächster und sein fernster Punkt auf der Geraden durch den Mittelpunkt.`,
  collect: 'Realteile und Imaginärteile zusammenfassen.',
  multiplyOut: 'Ausmultiplizieren.',
  squareOfI: 'i² = −1 verwenden.',
  byConjugate: 'Mit dem konjugiert komplexen Nenner erweitern.',
  divideParts: 'Real- und Imaginärteil einzeln dividieren.',
  multiplyPolar: 'Die Beträge multiplizieren und die Argumente addieren.',
  dividePolar: 'Die Beträge dividieren und die Argumente subtrahieren.',
  wholeTurns: 'Eine volle Drehung ändert nichts.',
  toParts: 'In kartesischer Form schreiben.',
  modulus: 'Der Betrag von a + bi ist √(a² + b²).',
  conjugate: 'Die konjugiert komplexe Zahl ist das Spiegelbild an der reellen Achse.',
  realPart: 'Den Realteil ablesen.',
  imaginaryPart: 'Den Imaginärteil ablesen, ohne das i.',
  deMoivre:
    'Nach dem Satz von de Moivre den Betrag potenzieren und das Argument mit dem Exponenten multiplizieren.',
  powersOfI: 'i⁴ = 1 verwenden.',
  negativePower: 'Ein negativer Exponent bedeutet den Kehrwert.',
  complexPower: 'Eine Potenz ist über den Hauptwert des Logarithmus definiert.',
  rootOfNegative: 'Die Wurzel aus einer negativen Zahl ist ein Vielfaches von i.',
  squareRoot: 'Die Wurzel aus dem Betrag ziehen und das Argument halbieren.',
  euler: 'Die Eulersche Formel anwenden.',
  logarithm: 'Der Hauptwert des Logarithmus ist ln r + iθ.',
  nthRoots: ({ count }) =>
    `Die Wurzel aus dem Betrag ziehen. Zum Argument volle Drehungen addieren und durch ${count} teilen.`,
  clearFractions: 'Beide Seiten mit den Nennern multiplizieren.',
  gather: 'Die Unbekannte auf die linke Seite bringen.',
  divideSides: 'Beide Seiten durch ihren Koeffizienten teilen.',
  bothRoots: 'Beide Quadratwurzeln bilden.',
  oneSide: 'Alles auf eine Seite bringen.',
  quadraticFormula: ({ a, b, c }) =>
    `Die Lösungsformel mit a = ${a}, b = ${b} und c = ${c} anwenden.`
      .replaceAll('-', '−')
      .replaceAll(' = ', '\u00a0=\u00a0'),
  writeInParts: 'z = x + iy einsetzen und nach Real- und Imaginärteil ordnen.',
  equateParts: 'Die Realteile gleichsetzen, dann die Imaginärteile.',
  gatherUnknowns: 'Die Unbekannten auf die linke Seite bringen.',
  eliminate: ({ name }) => `${name} aus allen Gleichungen bis auf eine eliminieren.`,
  solveEach: 'Nach einer Unbekannten auflösen und einsetzen.',
  factorise: 'Faktorisieren.',
  zeroProduct: 'Ein Produkt ist nur dann 0, wenn ein Faktor 0 ist.',
  notFinite: 'Ein Wert, der nicht endlich ist, lässt sich nicht umrechnen.',
  noSteps: 'Für diese Zeile gibt es keine Rechenschritte.',
  onlyInClassroom: 'Die Schritte sind exakt und werden daher nur in der Arithmetik „Schule“ gezeigt.',
  steps: 'Rechenweg',
  show: 'Rechenweg zeigen',
  toPolarForm: 'In Polarform',
  toRectangularForm: 'In kartesische Form',
  angleOfZero: 'Der Winkel von 0 ist nicht definiert.',
};
