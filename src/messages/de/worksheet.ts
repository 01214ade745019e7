import type { Catalogue } from '../catalogue';
import { grouped, plural } from './grammar';
import { arithmeticName, withComma } from './shared';

const ROLES = {
  keyword: 'ein Schlüsselwort',
  constant: 'eine eingebaute Konstante',
  function: 'eine eingebaute Funktion',
};
const QUANTITIES = {
  range: 'Jede Grenze und die Schrittweite eines Laufbereichs',
  slider: 'Jede Grenze und die Schrittweite eines Schiebereglers',
  sliderValue: 'Der Wert eines Schiebereglers',
  count: 'Die Anzahl',
  sweep: 'Jede Frequenz und jede Impedanz eines Frequenzgangs',
};
const PARTS = { real: 'Realteil', imaginary: 'Imaginärteil' };
const DECIMAL_POINT = 'In Klammern schreibt man Dezimalzahlen mit Punkt';
const TOO_LARGE = 'überstieg die größte Double-Zahl, etwa 1,8×10³⁰⁸';
const TOO_SMALL = 'fiel unter die kleinste Double-Zahl, etwa 5×10⁻³²⁴, und wurde zu 0';

export const worksheet: Catalogue['worksheet'] = {
  numbers: ({ text }) => text.replace(/(\d)\.(?=\d)/g, '$1,'),

  strayBracket: ({ text }) =>
    `Das Zeichen ${text} schließt keine Klammer. Es entfernen oder die öffnende Klammer ergänzen.`,
  unclosedBracket: ({ opener, closer }) =>
    `Die Klammer ${opener} wird nicht geschlossen. An ihrem Ende ${closer} ergänzen.`,
  strayComma: 'Ein Komma braucht Klammern: (3, 4) ist ein Paar und [3, 4] eine Liste. Eine Zeile endet mit ;',
  strayRange: 'Ein Laufbereich steht in einer Liste, [0..5], oder nach „in“: t = 1 in 0..5.',
  straySign: ({ text }) =>
    `„${text}“ kann hier nicht stehen. Es entfernen oder durch ein Rechenzeichen wie + oder * ersetzen.`,
  pairSize: 'Ein Paar hat zwei Teile: (re, im). Eine Liste schreibt man [a, b, c].',
  missingOperator: ({ text }) =>
    `Vor ${text} fehlt ein Rechenzeichen. Dort * oder + einfügen oder das Leerzeichen entfernen.`,
  missingAtEnd: 'Am Ende fehlt etwas. Dort eine Zahl oder einen Namen ergänzen.',
  missingAfter: ({ text }) => `Nach „${text}“ fehlt etwas. Dort eine Zahl oder einen Namen ergänzen.`,
  missingBefore: ({ text }) => `Vor „${text}“ fehlt etwas. Dort eine Zahl oder einen Namen ergänzen.`,
  missingArgument: ({ name }) => `${name} ist eine Funktion und braucht ein Argument: ${name}(z).`,
  listIndex: 'Nur eine Liste hat einen Index. Für ein Produkt hier * schreiben.',
  sumWithoutLimits: 'Eine Summe oder ein Produkt braucht beide Grenzen: Σ_(k=1)^10 k^2.',
  pairAsAngle: `Ein Winkel ist eine einzelne Zahl. ${DECIMAL_POINT}: 2.5.`,
  ambiguousComma: ({ text, whole, decimal }) =>
    `${text} ist mehrdeutig: Es kann ${whole} oder die Dezimalzahl ${decimal} sein. Bitte die gemeinte Schreibweise verwenden.`,
  tooManyCommas: ({ text }) =>
    `${text} hat zu viele Kommas für eine Zahl. Eine Liste steht in eckigen Klammern: [1, 2, 3].`,
  fractionalExponent:
    'Ein Exponent muss hier eine ganze Zahl sein. Andere Zehnerpotenzen schreibt man wie 10^0.5.',
  unknownInverse: 'Diese Umkehrfunktion ist nicht bekannt. Den Kehrwert schreibt man 1/f(z).',
  orbitWithoutFunction:
    'Eine Bahn beginnt mit einer Funktion: erst f(z) = z^2 + 1 definieren, dann orbit(f, 0, 10) schreiben.',
  argumentCount: ({ name, parameters, given, hasComma }) =>
    `${name} erwartet ${plural(parameters.length, '# Argument', '# Argumente')}, nicht ${given}: ${name}(${parameters.join(', ')}).` +
    (hasComma ? ` ${DECIMAL_POINT}: 2.5.` : ''),
  toleranceParameter: 'Toleranz',
  vertexParameter: 'Scheitel',
  sliderWithoutRange: 'Ein Schieberegler braucht ein Intervall: t = 0.5 in 0..1.',
  onWithoutLocus: '„on“ braucht den Namen einer Ortskurve: C: |z| = 2, dann p = 2i on C.',
  reservedName: ({ name, role }) =>
    `${name} ist ${ROLES[role]} und lässt sich nicht neu definieren. Einen anderen Namen wählen.`,
  repeatedParameter: 'Jeder Parameter braucht einen eigenen Namen.',

  wrongCase: ({ name, other }) =>
    `${name} ist nicht definiert. Groß- und Kleinschreibung zählt: Ist ${other} gemeint?`,
  undefinedZ:
    'z ist nicht definiert. Einen Punkt ergänzen, z = 1 + i, oder eine Gleichung schreiben, |z| = 2, oder eine Funktion, f(z) = z^2.',
  instructionWord: ({ name }) =>
    `„${name}“ weglassen. Eine Zeile enthält nur die Mathematik: Ein Term wird berechnet, eine Gleichung gelöst und gezeichnet.`,
  formInWords: ({ name }) =>
    `„${name}“ weglassen. Der Reiter Form zeigt jede Form, und @polar am Zeilenende zeigt hier die Polarform.`,
  notRearranged: ({ name }) =>
    `„${name}“ weglassen. Zahlen werden berechnet, aber ein Term in z wird nicht umgeformt. Für seine Nullstellen, und damit seine Faktoren, = 0 anhängen.`,
  recurrence:
    'Eine Rekursion als Orbit schreiben: orbit(iz + 1, 2, 10) beginnt bei 2 und wendet iz + 1 zehnmal an.',
  barInWords: 'Die Konjugierte von z als conj(z) oder z* schreiben.',
  argumentAfterOf: 'Statt „of“ das Argument in Klammern setzen: abs(3 + 4i).',
  wordsInEnglish: ({ name }) =>
    `„${name}“ wird nicht verstanden. In jeder Sprache verwendet eine Zeile die Wörter and, or, is real und is imaginary.`,
  colonForDivision: 'Zum Dividieren / statt des Doppelpunkts schreiben.',
  partAfterDot: ({ name }) => `Statt „${name}“ eine Funktion schreiben: re(z), im(z) oder conj(z).`,
  sumWithoutIndex: 'Eine Summe mit Laufindex und allgemeinem Glied schreiben: sum_(k=1)^100 i^k.',
  naturalNumbers: 'Als ganze Zahl angeben, mit dem kleinsten Wert: n ∈ ℤ, n ≥ 1.',
  mappingArrow: 'Eine Funktion mit ihrem Argument in Klammern schreiben: f(z) = z^2.',
  unknownFunction: ({ name }) =>
    `${name} ist keine bekannte Funktion. Die Schreibweise prüfen oder sie in einer eigenen Zeile definieren: ${name}(z) = …`,
  misspeltFunction: ({ name, nearest }) =>
    `${name} ist keine bekannte Funktion. Der ähnlichste bekannte Name ist ${nearest}.`,
  undefinedName: ({ name }) =>
    `${name} ist nicht definiert. Die Schreibweise prüfen oder es in einer eigenen Zeile definieren: ${name} = 1 + i.`,
  definedTwice: ({ name }) =>
    `${name} ist schon in einer früheren Zeile definiert. Einen anderen Namen wählen oder mit == vergleichen.`,
  circular: ({ name, through, isFunction }) =>
    `${name} ist${through ? ` über ${through}` : ''} durch sich selbst definiert. ` +
    (isFunction ? 'Eine Funktion wiederholt man mit orbit.' : 'Diesen Zirkelbezug auflösen.'),
  usesMistake: ({ name }) =>
    `Dies verwendet ${name}, dessen Zeile einen Fehler enthält. Zuerst jene Zeile berichtigen.`,

  notModelled: ({ name, arithmetic }) =>
    `${name} ist in der Arithmetik „${arithmeticName(arithmetic)}“ nicht nachgebildet. Eine andere wählen.`,
  notOneReal: ({ quantity }) => `${QUANTITIES[quantity]} muss eine einzelne endliche reelle Zahl sein.`,
  badCount: ({ least }) => `Die Anzahl muss eine ganze Zahl sein, mindestens ${least}.`,
  notWhole: ({ least }) => `Dies muss eine ganze Zahl sein, mindestens ${least}.`,
  endlessRange:
    'Diese Schrittweite führt nie vom Anfang des Laufbereichs zu seinem Ende. Ihr Vorzeichen oder ihre Größe ändern.',
  unequalLists: ({ left, right }) =>
    `Diese Listen haben verschiedene Längen, ${left} und ${right}. Sie müssen gleich lang sein.`,
  emptyList: 'Diese Liste hat keine Werte.',
  noSuchItem: ({ count }) => `Diese Liste hat nur ${plural(count, '# Wert', '# Werte')}.`,
  listForNumber: ({ name }) => `${name} braucht hier eine einzelne Zahl, keine Liste.`,
  truthForNumber: ({ name }) =>
    `${name} ist wahr oder falsch, keine Zahl. Es lässt sich mit „and“ oder „or“ verknüpfen.`,
  locusForNumber: ({ name }) =>
    `${name} ist eine Ortskurve, keine Zahl. Sie lässt sich mit „and“ oder „or“ verknüpfen.`,
  comparisonForNumber: 'Ein Vergleich ist keine Zahl. Er braucht eine eigene Zeile.',
  nearForNumber: 'near ist wahr oder falsch, keine Zahl. Es braucht eine eigene Zeile.',
  notAClaim: '„and“ und „or“ verknüpfen Vergleiche oder Ortskurven, etwa |z| < 2 and Re z > 0.',
  complexPair: `Die Teile eines Paares (re, im) müssen reell sein. ${DECIMAL_POINT}: 1.5.`,
  complexAngle: 'Ein Winkel muss reell sein. Man misst ihn mit arg z oder angle(a, b, c).',
  complexOrder:
    'Komplexe Zahlen lassen sich nicht anordnen. Vergleichen kann man reelle, etwa |z| oder Re z.',
  badTolerance: 'Die Toleranz muss eine reelle Zahl sein, mindestens 0.',
  notALength:
    'Ein Radius ist eine reelle Zahl, mindestens 0. Den Kreis durch b schreibt man circle(a, |b - a|).',
  lineThroughOnePoint: 'Eine Gerade braucht zwei verschiedene Punkte.',
  shapeForNumber:
    'Dies ist eine Ortskurve, keine Zahl. Sie braucht eine eigene Zeile mit Namen: C: circle(0, 1).',
  armOnVertex: 'Solange ein Punkt auf dem Scheitel liegt, gibt es keinen Winkel.',
  badSweep: 'Man schreibt sweep(Werte, Frequenzen), oder mit Bezugsimpedanz sweep(Werte, Frequenzen, 75).',
  tooFewVertices: 'Ein Vieleck braucht seine Ecken: polygon(a, b, c).',
  relationAsFunction:
    'Eine Funktion liefert eine Zahl. Für eine Gleichung oder Ungleichung den Namen weglassen: |z| < 1.',
  notANumberToAttach: 'Vor „in“ oder „on“ kann nur eine Zahl stehen.',
  notALocus: ({ name }) => `${name} ist keine Ortskurve. Man benennt eine so: C: |z| = 2.`,
  listAttached: 'An eine Ortskurve lässt sich nur eine einzelne Zahl heften, keine Liste.',
  sliderOrder: 'Ein Schieberegler läuft von einer kleineren zu einer größeren Zahl: 0..1.',
  sliderStep: 'Die Schrittweite eines Schiebereglers muss größer als 0 sein.',
  stepsInRelation: ({ name }) =>
    `Eine Bedingung mit ${name} einer Unbekannten wird nicht gelöst. Stattdessen die Grenzen schreiben, etwa 2 ≤ |z| < 3 für floor |z| = 2.`,
  relationListSize: 'Eine Liste in einer Gleichung oder Ungleichung darf 1 bis 200 Werte haben.',
  imageWithoutEquation:
    'Dieses Bild hat keine Gleichung und lässt sich daher nicht mit einer anderen Ortskurve verknüpfen.',
  imageAsList: 'Das Bild einer Ortskurve muss ein einzelner Wert sein, keine Liste.',
  imageOfSeveral:
    'Ein Term kann nur eine Ortskurve abbilden. Ortskurven verknüpft man mit C ∩ D, C ∪ D oder C ∖ D.',

  notAName: ({ text }) =>
    `„${text}“ ist kein Name. Ein Name ist ein Buchstabe, gefolgt von Buchstaben oder Ziffern.`,
  reservedValue: ({ name, role }) => `${name} ist ${ROLES[role]} und kann keinen Wert erhalten.`,
  emptyValue: ({ name }) => `Der Wert für ${name} ist leer.`,
  severalLinesAsValue: ({ name }) =>
    `Der Wert für ${name} muss eine einzige Zeile sein, ohne ; und ohne Zeilenumbruch.`,

  angleInRadians: ({ text }) => `Der Winkel ${text} ist im Bogenmaß. Für Grad ° anhängen.`,
  angleToSpace: ({ text }) => `${text} wird als Ganzes als Winkel gelesen. Ein Leerzeichen beendet ihn.`,
  wholeAngle: ({ text }) => `${text} wird als Ganzes als Winkel gelesen.`,
  readAs: ({ text }) => `Dies wird als ${text} gelesen.`,
  bracketsAsProduct:
    'Die eckigen Klammern werden als Produkt gelesen. Einen Wert der Liste liefert item(L, k).',
  starAsProduct: 'Der Stern wird als Produkt gelesen, nicht als Konjugation.',
  lessThanAsComparison: 'Dies wird als Vergleich gelesen. Die Polarform schreibt man mit ∠.',
  exponentNotE: ({ text, value }) =>
    `${text} wird als ${withComma(value)} gelesen, nicht mit der Konstanten e.`,
  realParts: ({ re, im }) =>
    `${re} und ${im} werden als reell angenommen. Eine Lösung wird als ${re} + ${im}i gezeigt.`,
  unitAsName: ({ name }) => `${name} wird als Name gelesen, nicht als Einheit.`,
  dropUnit: ({ name }) => `Ohne ${name}`,
  unknownTag: ({ text, tags }) => `@${text} ist kein bekanntes Tag. Bekannt sind: @${tags.join(', @')}.`,
  severalDefinitions: 'Jede Definition braucht eine eigene Zeile.',
  splitLine: 'Aufteilen',
  definesName: ({ name }) => `Dies definiert den Namen ${name}.`,
  definesConstantFunction: ({ name }) =>
    `${name} ist keine bekannte Funktion, daher definiert diese Zeile sie als Konstante.`,
  takesOver: ({ name }) => `${name} hat eine eingebaute Bedeutung. Diese Zeile gibt ihm eine andere.`,
  asEquation: 'Als Gleichung lösen',
  principalRoot: ({ real }) =>
    `Dies nimmt den Hauptwert der Wurzel aus einer negativen Zahl. Die reelle Wurzel ergibt ${real}.`,
  argumentOfZero: 'Das Argument von 0 ist nicht definiert. Nach Konvention zählt es als 0.',
  pairedLists: ({ name }) =>
    `${name} nimmt die Liste als Ganzes und paart ihre Elemente mit denen der eigenen Liste.`,
  nothingToAttachTo: ({ name }) =>
    `Es wurde kein Punkt von ${name} gefunden, daher bleibt dieser, wo er ist.`,

  searched: ({ reach, found, missing }) =>
    `Numerisch gesucht für |Re z| ≤ ${withComma(reach)} und |Im z| ≤ ${withComma(reach)}: ` +
    (missing
      ? `Dort ${plural(missing, 'fehlt vielleicht # Lösung', 'fehlen bis zu # Lösungen')}, und außerhalb kann es weitere geben.`
      : !found
        ? 'Es wurde keine Lösung gefunden.'
        : missing === 0
          ? 'Dort wurden alle Lösungen gefunden. Außerhalb kann es weitere geben.'
          : 'Es kann weitere Lösungen geben.'),
  searchCutShort: 'Die Suche endete an der Grenze ihres Rechenbudgets.',
  besideBranchPoint: 'Lösungen, die näher als 10⁻¹² am Verzweigungspunkt liegen, sind nicht gezählt.',
  joinedByRounding: 'Lösungen, deren Abstand in Rundungsfehlern untergeht, zählen als eine.',
  hiddenByRounding:
    'Rundungsfehler können Lösungen verbergen: Es kommt hier auf mehr Stellen an, als die doppelte Genauigkeit hat.',
  degreeTooHigh: ({ degree }) =>
    `Gleichungen werden bis zum Grad ${degree} gelöst, und diese hat einen höheren Grad.`,
  rootsLost: ({ count }) => `Rundungsfehler verdecken ${count} der Lösungen.`,
  holesSearched: 'Die ausgenommenen Punkte wurden durch eine Suche nahe 0 gefunden: Es kann weitere geben.',
  heldEverywhere: 'Es galt an jedem erprobten Punkt.',
  onlyPointsTraced: 'Eine numerische Suche fand nur einzelne Punkte: Es kann weitere Lösungen geben.',
  nothingTraced: 'Eine numerische Suche fand weder eine Kurve noch einen Bereich von Lösungen.',
  wholeTurns: 'Summen von Argumenten werden bis auf volle Drehungen verglichen.',
  principalArgument: 'arg ist der Hauptwert des Arguments und liegt in (−π, π].',
  sameDirection: ({ given, principal }) => `Die Richtung ${given} ist dort ${principal}.`,
  usesIncomplete: ({ name }) =>
    `Dies verwendet nur die gefundenen Lösungen von ${name}: Es kann weitere geben.`,

  overflowGaveZero: `Ein Zwischenschritt ${TOO_LARGE}, und dieses ∞ ergab dann 0, wie bei 1/∞.`,
  resultUnderflowed: `Das Ergebnis oder ein Zwischenschritt ${TOO_SMALL}.`,
  partUnderflowed: `Ein Teil oder ein Zwischenschritt ${TOO_SMALL}.`,
  orbitOverflowed: ({ step }) => `Die Bahn lief bei Schritt ${step} über: Sie ${TOO_LARGE}.`,
  numberOverflowed: 'Diese Zahl übersteigt die größte Double-Zahl, etwa 1,8×10³⁰⁸, und ist daher ∞.',
  overflowGaveNaN: `Ein Schritt ${TOO_LARGE}, und ein Ausdruck wie ∞ − ∞ oder ∞/∞ ergab dann NaN.`,
  resultOverflowed: `Das Ergebnis ${TOO_LARGE}, und wurde zu ∞.`,
  stepOverflowed: `Das Ergebnis oder ein Zwischenschritt ${TOO_LARGE}, und wurde zu ∞.`,
  zeroOverZero: '0/0 hat keinen Wert und ist daher NaN.',
  underflowMetPole:
    'Ein Schritt fiel unter die kleinste Double-Zahl, wurde zu 0 und traf dann auf eine Division oder einen Logarithmus.',
  logarithmOfZero: 'Der Logarithmus von 0 ist −∞.',
  dividesByZero: 'Hier wird durch null geteilt.',
  meetsPole: 'Hier wird durch null geteilt oder die Polstelle einer Funktion getroffen.',
  formWithoutValue: 'Ein unbestimmter Ausdruck wie ∞ − ∞, 0 × ∞ oder 0/0 ergab NaN.',
  inherited: ({ state, name, cause }) =>
    `Der Wert ${state} stammt von ${name}` + (cause ? `: ${cause}` : '.'),
  pointAtInfinity: 'Dieser Punkt liegt jenseits der größten Double-Zahl, bei ∞.',
  writtenSo: ({ state }) => `Dies ist ${state}, weil eine Zahl darin so geschrieben ist.`,

  trueValue: ({ parts, polar, place }) =>
    `${place ? `Wert ${place} ist in Wahrheit` : 'Der wahre Wert ist'} ${parts}${polar && `, also ${polar}`}.`,
  lostAngle: ({ angle }) => `Mit Double-Zahlen geht der Winkel verloren. In Wahrheit ist er ${angle}.`,
  trueVerdict: ({ truth }) =>
    `Hier werden Double-Zahlen verglichen. Für die wahren Werte ist die Aussage ${truth ? 'wahr' : 'falsch'}.`,
  trulyUndefined:
    'Es gibt keinen wahren Wert: Ein Schritt teilt durch genau 0 oder trifft eine Polstelle. Dies ist das Ergebnis mit Double-Zahlen.',
  exactOverBudget: ({ isPartial }) =>
    `Das exakte Ergebnis überschreitet das Rechenbudget, daher ${isPartial ? 'werden einige Werte' : 'wird dies'} mit Double-Zahlen berechnet.`,
  exactUndecided: ({ isPartial }) =>
    `Die 3.700 Stellen, die das Rechenbudget erlaubt, entscheiden dies nicht, daher ${isPartial ? 'werden einige Werte' : 'wird es'} mit Double-Zahlen berechnet.`,
  exactElements: ({ count }) =>
    `Nach den ersten ${grouped(count)} Werten einer Liste wird mit Double-Zahlen gerechnet.`,
  formTooLong: 'Jede exakte Form hiervon ist zu lang für das Rechenbudget.',

  specialPart: ({ part }) => `${PARTS[part]} (Sonderfall)`,
  denoisedPart: ({ part }) => `${PARTS[part]} ohne Rundungsrauschen`,
  scaledPart: ({ part, factor }) => `${PARTS[part]} × ${factor}`,
  inStage: ({ stage, step }) => `${stage}: ${step}`,
  sumStage: 'Summe',
  differenceStage: 'Differenz',
  productStage: 'Produkt',
  quotientStage: 'Quotient',
  reciprocalStage: 'Kehrwert',
  timesStage: ({ factor }) => `mal ${factor}`,
};
