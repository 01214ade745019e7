// What an import says of a file: why it is refused, what it asks, and what it assumed.
import { section } from '../locale';
import { listed } from './grammar';

type Row = { row: number };
type Cell = Row & { cell: string };
type Columns = { first: string; second: string };

export const importing = section('importing', {
  inFile: ({ file, cause }: { file: string; cause: string }) => `${file}: ${cause}`,
  quoted: ({ text }: { text: string }) => `“${text}”`,
  numberedColumn: ({ column }: { column: number }) => `column ${column}`,

  emptyFile: 'There is nothing to import: it is empty.',
  workbook:
    'This is an archive, or a workbook that Argand cannot open. Save the table as .xlsx or CSV with no password, or paste its cells.',
  damagedArchive: 'This workbook is damaged or cut short. Save it again, as .xlsx or CSV.',
  inflatesPastLimit: 'This workbook is past the limit of 10 MB once it is unpacked. Save the table as CSV.',
  inSheet: ({ sheet, cause }: { sheet: string; cause: string }) => `Sheet ${sheet}: ${cause}`,
  binaryArray: 'This is a binary array. Print it, or save it as text.',
  notText: 'This is not a text file. Argand reads worksheets, CSV and numbers as text.',
  tooManyCells: 'This is past the limit of 100,000 values in a list.',
  tooManyRows: 'This is past the limits of 5,000 lines in a worksheet and 100,000 values in a list.',
  tooManyProblems: ({ first }: { first: string }) =>
    `This is past the limit of 5,000 lines that are not numbers. ${first}`,
  loneColumn: ({ column }: { column: string }) => `The column ${column} has no partner to make a number.`,
  nothingFound: ({ first }: { first?: string }) =>
    `No numbers and no worksheet were found.${first ? ` ${first}` : ''}`,
  severalCauses: ({ causes }: { causes: readonly string[] }) => causes.join(' '),

  noOptionLine:
    'This Touchstone file has no option line before its numbers, such as “# GHz S MA R 50”, to say what they are.',
  badOption: ({ row, cell }: Cell) => `Row ${row}: ${cell} is not one of Touchstone’s options.`,
  badKeyword: ({ row, cell }: Cell) =>
    `Row ${row}: ${cell} is not a Touchstone keyword with a value that it takes.`,
  noNetworkData: 'This Touchstone file has no network data.',
  unknownPorts: ({ row }: Row) => `Row ${row}: the numbers for this frequency fit no number of ports.`,
  brokenRecord: ({ row, count }: Row & { count: number }) =>
    `Row ${row}: each frequency needs ${count} numbers, and this one has more or fewer. Nothing was read from here on.`,
  notAFrequency: ({ row }: Row) => `Row ${row}: the frequency is not a finite number.`,
  frequencyCount: ({ stated, count }: { stated: string; count: number }) =>
    `The file gives its number of frequencies as ${stated}, but has ${count}.`,
  portsMisfit: ({ cell, count }: { cell: string; count: number }) =>
    `${cell} does not suit this file, whose number of ports is ${count}.`,
  frequencyFalls: ({ row }: { row: number }) =>
    `Row ${row}: the frequency does not rise. The values keep the order of the file.`,
  assumedOrder:
    'The file has no [Two-Port Data Order], so 21_12 was assumed. If that is wrong, the 21 and 12 parameters are swapped.',
  noiseLeftOut: 'The noise parameters were left out.',
  normalisationUndone: ({ ohms }: { ohms: string }) =>
    `The file’s values are normalised to ${ohms} Ω, and were scaled back to ohms and siemens.`,

  ambiguousColumns: 'The table is ambiguous: it does not say which columns make up the numbers.',
  polarColumns: ({ first, second }: Columns) => `Magnitude and angle in ${first} and ${second}`,
  rectangularColumns: ({ first, second }: Columns) => `Real and imaginary parts in ${first} and ${second}`,
  separateCells: 'Each cell is a number of its own',
  ambiguousMark: ({ cell, decimal, whole }: { cell: string; decimal: string; whole: string }) =>
    `The comma is ambiguous: ${cell} may be ${decimal} or ${whole}.`,
  decimalComma: 'The comma is a decimal comma',
  thousandsComma: 'The comma separates thousands',
  ambiguousAngle: ({ column }: { column: string }) =>
    `The angle unit is ambiguous: ${column} does not say degrees or radians.`,
  degrees: 'Degrees',
  radians: 'Radians',

  emptyCell: ({ row, column }: Row & { column?: string }) => `Row ${row}: ${column ?? 'the cell'} is empty.`,
  bracketedCell: ({ row, cell }: Cell) => `Row ${row}: ${cell} may be negative or not; write it with a sign.`,
  elidedCell: ({ row, cell }: Cell) => `Row ${row}: values are left out at ${cell}; print the whole array.`,
  badCell: ({ row, cell, column, isComplex }: Cell & { column?: string; isComplex: boolean }) =>
    `Row ${row}: ${cell}${column ? ` in ${column}` : ''} is not a ${isComplex ? 'real ' : ''}number.`,
  surplusCells: ({ row, count }: Row & { count: number }) =>
    `Row ${row}: it has ${count} cells, more than the table has columns.`,

  takenAsTitle: ({ row, cell }: Cell) => `Row ${row}, ${cell}, was taken as a title.`,
  rowsPassedOver: ({ first, last }: { first: number; last: number }) =>
    first === last
      ? `Row ${first} is in no table of complex numbers, and was passed over.`
      : `Rows ${first} to ${last} are in no table of complex numbers, and were passed over.`,
  sheetsPassedOver: ({ sheets }: { sheets: readonly string[] }) =>
    `No table of complex numbers was found in ${listed(sheets)}.`,
  spreadLeftOut: ({ column }: { column: string }) =>
    `Uncertainties and bounds, as in ${column}, were left out: the values are plain numbers.`,
  hertzAssumed: ({ column }: { column: string }) => `The frequencies in ${column} were taken to be in hertz.`,
  badFrequency: ({ row, cell }: Cell) =>
    `Row ${row}: ${cell} is not a frequency, so the values were imported without any.`,
  takenAsReal: 'No imaginary parts or angles were found, so each value was read as a real number.',
  totalAsValue: ({ name }: { name: string }) =>
    `The last row, ${name}, was imported as a value like the others.`,
  notUnicode: 'The text is not Unicode, and was read as Windows-1252.',
  damagedLetters: 'Some letters of the text are damaged, so check the names.',
  renamedOne: ({ before, after }: { before: string; after: string }) => `${before} is now ${after}`,
  renamed: ({ names, more }: { names: readonly string[]; more: number }) =>
    `Some names could not be kept: ${names.join(', ')}${more > 0 ? `, and ${more} more` : ''}.`,
  oneList: ({ name }: { name: string }) => `The values are one list, ${name}, without their own names.`,
  readsDifferently: ({ line }: { line: string }) =>
    `${line} reads differently beside the names of this worksheet. Check it.`,
  savedArithmetic: ({ arithmetic }: { arithmetic: string }) =>
    `It was saved with the ${arithmetic} arithmetic.`,
});
