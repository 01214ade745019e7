import type { Catalogue } from '../catalogue';
import { listed } from './grammar';
import { arithmeticName } from './shared';

export const importing: Catalogue['importing'] = {
  inFile: ({ file, cause }) => `${file}: ${cause}`,
  quoted: ({ text }) => `„${text}“`,
  numberedColumn: ({ column }) => `Spalte ${column}`,

  emptyFile: 'Es gibt nichts zu importieren: Der Inhalt ist leer.',
  workbook:
    'Dies ist ein Archiv oder eine Arbeitsmappe, die Argand nicht öffnen kann. Die Tabelle ohne Passwort als .xlsx oder CSV speichern oder ihre Zellen einfügen.',
  damagedArchive:
    'Diese Arbeitsmappe ist beschädigt oder unvollständig. Bitte erneut als .xlsx oder CSV speichern.',
  inflatesPastLimit:
    'Diese Arbeitsmappe überschreitet entpackt die Grenze von 10 MB. Die Tabelle als CSV speichern.',
  inSheet: ({ sheet, cause }) => `Blatt ${sheet}: ${cause}`,
  binaryArray: 'Dies ist ein binäres Array. Bitte als Text ausgeben oder speichern.',
  notText: 'Dies ist keine Textdatei. Argand liest Arbeitsblätter, CSV und Zahlen als Text.',
  tooManyCells: 'Dies überschreitet die Grenze von 100.000 Werten in einer Liste.',
  tooManyRows:
    'Dies überschreitet die Grenzen von 5.000 Zeilen in einem Arbeitsblatt und 100.000 Werten in einer Liste.',
  tooManyProblems: ({ first }) =>
    `Dies überschreitet die Grenze von 5.000 Zeilen, die keine Zahlen sind. ${first}`,
  loneColumn: ({ column }) => `Zur Spalte ${column} fehlt eine zweite, mit der sie eine Zahl bildet.`,
  nothingFound: ({ first }) =>
    `Es wurden weder Zahlen noch ein Arbeitsblatt gefunden.${first ? ` ${first}` : ''}`,
  severalCauses: ({ causes }) => causes.join(' '),

  noOptionLine:
    'In dieser Touchstone-Datei fehlt vor den Zahlen eine Optionszeile wie „# GHz S MA R 50“, die ihre Bedeutung angibt.',
  badOption: ({ row, cell }) => `Zeile ${row}: ${cell} ist keine Touchstone-Option.`,
  badKeyword: ({ row, cell }) =>
    `Zeile ${row}: ${cell} ist kein Touchstone-Schlüsselwort mit zulässigem Wert.`,
  noNetworkData: 'Diese Touchstone-Datei enthält keine Netzwerkdaten.',
  unknownPorts: ({ row }) => `Zeile ${row}: Die Zahlen zu dieser Frequenz passen zu keiner Anzahl von Toren.`,
  brokenRecord: ({ row, count }) =>
    `Zeile ${row}: Jede Frequenz braucht ${count} Zahlen, diese hat mehr oder weniger. Ab hier wurde nichts gelesen.`,
  notAFrequency: ({ row }) => `Zeile ${row}: Die Frequenz ist keine endliche Zahl.`,
  frequencyCount: ({ stated, count }) =>
    `Die Datei gibt die Anzahl ihrer Frequenzen mit ${stated} an, enthält aber ${count}.`,
  portsMisfit: ({ cell, count }) => `${cell} passt nicht zu dieser Datei, deren Torzahl ${count} ist.`,
  frequencyFalls: ({ row }) =>
    `Zeile ${row}: Die Frequenz steigt nicht. Die Werte behalten die Reihenfolge der Datei.`,
  assumedOrder:
    'Der Datei fehlt [Two-Port Data Order], daher wurde 21_12 angenommen. Ist das falsch, sind die Parameter 21 und 12 vertauscht.',
  noiseLeftOut: 'Die Rauschparameter wurden ausgelassen.',
  normalisationUndone: ({ ohms }) =>
    `Die Werte der Datei sind auf ${ohms.replace('.', ',')} Ω normiert und wurden in Ohm und Siemens zurückgerechnet.`,

  ambiguousColumns: 'Die Tabelle ist mehrdeutig: Sie gibt nicht an, welche Spalten die Zahlen bilden.',
  polarColumns: ({ first, second }) => `Betrag und Winkel in ${first} und ${second}`,
  rectangularColumns: ({ first, second }) => `Real- und Imaginärteil in ${first} und ${second}`,
  separateCells: 'Jede Zelle ist eine eigene Zahl',
  ambiguousMark: ({ cell, decimal, whole }) =>
    `Das Komma ist mehrdeutig: ${cell} kann eine Dezimalzahl (${decimal.replace('.', ',')}) oder ${whole} sein.`,
  decimalComma: 'Das Komma ist ein Dezimalkomma',
  thousandsComma: 'Das Komma trennt Tausender',
  ambiguousAngle: ({ column }) => `Die Winkeleinheit ist unklar: ${column} nennt weder Grad noch Bogenmaß.`,
  degrees: 'Grad',
  radians: 'Bogenmaß',

  emptyCell: ({ row, column }) => `Zeile ${row}: ${column ?? 'Die Zelle'} ist leer.`,
  bracketedCell: ({ row, cell }) =>
    `Zeile ${row}: Ob ${cell} negativ ist, ist unklar. Bitte mit Vorzeichen schreiben.`,
  elidedCell: ({ row, cell }) =>
    `Zeile ${row}: Bei ${cell} sind Werte ausgelassen. Bitte das ganze Array ausgeben.`,
  badCell: ({ row, cell, column, isComplex }) =>
    `Zeile ${row}: ${cell}${column ? ` in ${column}` : ''} ist keine ${isComplex ? 'reelle ' : ''}Zahl.`,
  surplusCells: ({ row, count }) =>
    `Zeile ${row}: Sie hat ${count} Zellen, mehr als die Tabelle Spalten hat.`,

  takenAsTitle: ({ row, cell }) => `Zeile ${row}, ${cell}, wurde als Titel gelesen.`,
  rowsPassedOver: ({ first, last }) =>
    first === last
      ? `Zeile ${first} gehört zu keiner Tabelle komplexer Zahlen und wurde übergangen.`
      : `Die Zeilen ${first} bis ${last} gehören zu keiner Tabelle komplexer Zahlen und wurden übergangen.`,
  sheetsPassedOver: ({ sheets }) => `In ${listed(sheets)} wurde keine Tabelle komplexer Zahlen gefunden.`,
  hertzAssumed: ({ column }) => `Für die Frequenzen in ${column} wurde die Einheit Hertz angenommen.`,
  badFrequency: ({ row, cell }) =>
    `Zeile ${row}: ${cell} ist keine Frequenz, daher wurden die Werte ohne Frequenzen importiert.`,
  takenAsReal:
    'Es wurden keine Imaginärteile oder Winkel gefunden, daher wurde jeder Wert als reelle Zahl gelesen.',
  totalAsValue: ({ name }) => `Die letzte Zeile, ${name}, wurde wie die anderen als Wert importiert.`,
  spreadLeftOut: ({ column }) =>
    `Unsicherheiten und Schranken, wie in ${column}, wurden ausgelassen: Die Werte sind einfache Zahlen.`,
  notUnicode: 'Der Text ist kein Unicode und wurde als Windows-1252 gelesen.',
  damagedLetters: 'Einige Buchstaben des Textes sind beschädigt. Bitte die Namen prüfen.',
  renamedOne: ({ before, after }) => `${before} heißt jetzt ${after}`,
  renamed: ({ names, more }) =>
    `Einige Namen ließen sich nicht beibehalten: ${names.join(', ')}${more > 0 ? ` und noch ${more}` : ''}.`,
  oneList: ({ name }) => `Die Werte bilden eine Liste, ${name}, ohne ihre eigenen Namen.`,
  readsDifferently: ({ line }) =>
    `${line} wird neben den Namen dieses Arbeitsblatts anders gelesen. Bitte prüfen.`,
  savedArithmetic: ({ arithmetic }) =>
    `Es wurde mit der Arithmetik „${arithmeticName(arithmetic)}“ gespeichert.`,
};
