import type { Catalogue } from '../catalogue';
import { listed, plural } from './grammar';

export const importing: Catalogue['importing'] = {
  inFile: ({ file, cause }) => `${file} : ${cause}`,
  quoted: ({ text }) => `« ${text} »`,
  // The sentences that take a column say “colonne” themselves.
  numberedColumn: ({ column }) => `nº ${column}`,
  emptyFile: 'Il n’y a rien à importer : le contenu est vide.',
  workbook:
    'C’est une archive, ou un classeur qu’Argand ne peut pas ouvrir. Enregistrez le tableau en .xlsx ou en CSV sans mot de passe, ou collez ses cellules.',
  damagedArchive: 'Ce classeur est endommagé ou tronqué. Enregistrez-le de nouveau, en .xlsx ou en CSV.',
  inflatesPastLimit:
    'Une fois décompressé, ce classeur dépasse la limite de 10 Mo. Enregistrez le tableau en CSV.',
  inSheet: ({ sheet, cause }) => `Feuille ${sheet} : ${cause}`,
  binaryArray: 'C’est un tableau binaire. Affichez-le, ou enregistrez-le en texte.',
  notText: 'Ce n’est pas un fichier texte. Argand lit des feuilles, du CSV et des nombres en texte.',
  tooManyCells: 'La limite de 100 000 valeurs par liste est dépassée.',
  tooManyRows: 'Les limites de 5 000 lignes par feuille et de 100 000 valeurs par liste sont dépassées.',
  tooManyProblems: ({ first }) =>
    `La limite de 5 000 lignes qui ne sont pas des nombres est dépassée. ${first}`,
  loneColumn: ({ column }) => `Il manque à la colonne ${column} une seconde colonne pour former un nombre.`,
  nothingFound: ({ first }) => `Aucun nombre ni aucune feuille n’ont été trouvés.${first ? ` ${first}` : ''}`,
  severalCauses: ({ causes }) => causes.join(' '),
  noOptionLine:
    'Ce fichier Touchstone n’a pas, avant ses nombres, de ligne d’options comme « # GHz S MA R 50 » pour dire ce qu’ils sont.',
  badOption: ({ row, cell }) => `Ligne ${row} : ${cell} n’est pas une option de Touchstone.`,
  badKeyword: ({ row, cell }) =>
    `Ligne ${row} : ${cell} n’est pas un mot-clé Touchstone suivi d’une valeur admise.`,
  noNetworkData: 'Ce fichier Touchstone ne contient pas de données de réseau.',
  unknownPorts: ({ row }) =>
    `Ligne ${row} : les nombres de cette fréquence ne correspondent à aucun nombre de ports.`,
  brokenRecord: ({ row, count }) =>
    `Ligne ${row} : chaque fréquence demande ${count} nombres, et celle-ci en a plus ou moins. Rien n’a été lu à partir d’ici.`,
  notAFrequency: ({ row }) => `Ligne ${row} : la fréquence n’est pas un nombre fini.`,
  frequencyCount: ({ stated, count }) =>
    `Le nombre de fréquences annoncé est ${stated}, mais le fichier en contient ${count}.`,
  portsMisfit: ({ cell, count }) =>
    `${cell} ne convient pas à ce fichier, dont le nombre de ports est ${count}.`,
  frequencyFalls: ({ row }) =>
    `Ligne ${row} : la fréquence n’augmente pas. Les valeurs gardent l’ordre du fichier.`,
  assumedOrder:
    'Le fichier n’a pas de [Two-Port Data Order] : 21_12 a été supposé. Si c’est faux, les paramètres 21 et 12 sont intervertis.',
  noiseLeftOut: 'Les paramètres de bruit ont été ignorés.',
  normalisationUndone: ({ ohms }) =>
    `Les valeurs du fichier sont normalisées à ${ohms} Ω et ont été reconverties en ohms et en siemens.`,
  ambiguousColumns: 'Le tableau est ambigu : il ne dit pas quelles colonnes forment les nombres.',
  polarColumns: ({ first, second }) => `Module et argument dans les colonnes ${first} et ${second}`,
  rectangularColumns: ({ first, second }) =>
    `Parties réelle et imaginaire dans les colonnes ${first} et ${second}`,
  separateCells: 'Chaque cellule est un nombre à part entière',
  ambiguousMark: ({ cell, decimal, whole }) =>
    `La virgule est ambiguë : ${cell} peut valoir ${decimal} ou ${whole}.`,
  decimalComma: 'La virgule est décimale',
  thousandsComma: 'La virgule sépare les milliers',
  ambiguousAngle: ({ column }) =>
    `L’unité d’angle est ambiguë : la colonne ${column} n’indique ni degrés ni radians.`,
  degrees: 'Degrés',
  radians: 'Radians',
  emptyCell: ({ row, column }) =>
    `Ligne ${row} : ${column ? `la colonne ${column}` : 'la cellule'} est vide.`,
  bracketedCell: ({ row, cell }) =>
    `Ligne ${row} : ${cell} peut être négatif ou non ; écrivez-le avec un signe.`,
  elidedCell: ({ row, cell }) =>
    `Ligne ${row} : des valeurs sont omises à l’endroit de ${cell} ; affichez le tableau entier.`,
  badCell: ({ row, cell, column, isComplex }) =>
    `Ligne ${row}${column ? `, colonne ${column}` : ''} : ${cell} n’est pas un nombre${isComplex ? ' réel' : ''}.`,
  surplusCells: ({ row, count }) =>
    `Ligne ${row} : elle a ${count} cellules, plus que le tableau n’a de colonnes.`,
  takenAsTitle: ({ row, cell }) => `La ligne ${row}, ${cell}, a été prise pour un titre.`,
  rowsPassedOver: ({ first, last }) =>
    first === last
      ? `La ligne ${first} n’est dans aucun tableau de nombres complexes et a été ignorée.`
      : `Les lignes ${first} à ${last} ne sont dans aucun tableau de nombres complexes et ont été ignorées.`,
  sheetsPassedOver: ({ sheets }) =>
    `Aucun tableau de nombres complexes n’a été trouvé dans ${listed(sheets)}.`,
  spreadLeftOut: ({ column }) =>
    `Les incertitudes et les bornes, comme dans la colonne ${column}, ont été ignorées : les valeurs sont de simples nombres.`,
  hertzAssumed: ({ column }) => `Les fréquences de la colonne ${column} ont été supposées en hertz.`,
  badFrequency: ({ row, cell }) =>
    `Ligne ${row} : ${cell} n’est pas une fréquence, les valeurs ont donc été importées sans fréquences.`,
  takenAsReal:
    'Aucune partie imaginaire ni aucun angle n’a été trouvé : chaque valeur a été lue comme un nombre réel.',
  totalAsValue: ({ name }) => `La dernière ligne, ${name}, a été importée comme une valeur parmi les autres.`,
  notUnicode: 'Le texte n’est pas en Unicode et a été lu en Windows-1252.',
  damagedLetters: 'Certaines lettres du texte sont endommagées : vérifiez les noms.',
  renamedOne: ({ before, after }) => `${before} devient ${after}`,
  renamed: ({ names, more }) =>
    `Certains noms n’ont pas pu être conservés : ${names.join(', ')}${more > 0 ? `, et ${plural(more, '# autre', '# autres')}` : ''}.`,
  oneList: ({ name }) => `Les valeurs forment une seule liste, ${name}, et perdent leurs noms.`,
  readsDifferently: ({ line }) =>
    `${line} se lit autrement avec les noms de cette feuille. Vérifiez cette ligne.`,
  savedArithmetic: ({ arithmetic }) => `La feuille a été enregistrée avec l’arithmétique ${arithmetic}.`,
};
