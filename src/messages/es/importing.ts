import type { Catalogue } from '../catalogue';
import { listed } from './grammar';

export const importing: Catalogue['importing'] = {
  inFile: ({ file, cause }) => `${file}: ${cause}`,
  quoted: ({ text }) => `«${text}»`,
  numberedColumn: ({ column }) => `la columna ${column}`,

  emptyFile: 'No hay nada que importar: está vacío.',
  workbook:
    'Es un archivo comprimido, o un libro que Argand no puede abrir. Guarda la tabla como .xlsx o CSV sin contraseña, o pega sus celdas.',
  damagedArchive: 'Este libro está dañado o incompleto. Vuelve a guardarlo, como .xlsx o CSV.',
  inflatesPastLimit: 'Este libro supera el límite de 10 MB una vez descomprimido. Guarda la tabla como CSV.',
  inSheet: ({ sheet, cause }) => `Hoja ${sheet}: ${cause}`,
  binaryArray: 'Es un array binario. Imprímelo o guárdalo como texto.',
  notText: 'No es un archivo de texto. Argand lee hojas, CSV y números en forma de texto.',
  tooManyCells: 'Esto supera el límite de 100.000 valores por lista.',
  tooManyRows: 'Esto supera los límites de 5000 líneas por hoja y 100.000 valores por lista.',
  tooManyProblems: ({ first }) => `Esto supera el límite de 5000 líneas que no son números. ${first}`,
  loneColumn: ({ column }) => `Falta otra columna que forme un número con ${column}.`,
  nothingFound: ({ first }) => `No se han encontrado números ni ninguna hoja.${first ? ` ${first}` : ''}`,
  severalCauses: ({ causes }) => causes.join(' '),

  noOptionLine:
    'A este archivo Touchstone le falta, antes de los números, una línea de opciones que diga qué son, como «# GHz S MA R 50».',
  badOption: ({ row, cell }) => `Fila ${row}: ${cell} no es una opción de Touchstone.`,
  badKeyword: ({ row, cell }) =>
    `Fila ${row}: ${cell} no es una palabra clave de Touchstone con un valor válido.`,
  noNetworkData: 'Este archivo Touchstone no tiene datos de red.',
  unknownPorts: ({ row }) =>
    `Fila ${row}: los números de esta frecuencia no corresponden a ningún número de puertos.`,
  brokenRecord: ({ row, count }) =>
    `Fila ${row}: cada frecuencia necesita ${count} números, y esta tiene más o menos. No se ha leído nada a partir de aquí.`,
  notAFrequency: ({ row }) => `Fila ${row}: la frecuencia no es un número finito.`,
  frequencyCount: ({ stated, count }) =>
    `El archivo indica que su número de frecuencias es ${stated}, pero tiene ${count}.`,
  portsMisfit: ({ cell, count }) =>
    `${cell} no concuerda con este archivo, cuyo número de puertos es ${count}.`,
  frequencyFalls: ({ row }) =>
    `Fila ${row}: la frecuencia no aumenta. Los valores conservan el orden del archivo.`,
  assumedOrder:
    'El archivo no tiene [Two-Port Data Order], así que se ha supuesto 21_12. Si no es así, los parámetros 21 y 12 están intercambiados.',
  noiseLeftOut: 'Se han omitido los parámetros de ruido.',
  normalisationUndone: ({ ohms }) =>
    `Los valores del archivo están normalizados a ${ohms} Ω y se han vuelto a pasar a ohmios y siemens.`,

  ambiguousColumns: 'La tabla es ambigua: no dice qué columnas forman los números.',
  polarColumns: ({ first, second }) => `Módulo y ángulo en ${first} y ${second}`,
  rectangularColumns: ({ first, second }) => `Partes real e imaginaria en ${first} y ${second}`,
  separateCells: 'Cada celda es un número aparte',
  ambiguousMark: ({ cell, decimal, whole }) => `La coma es ambigua: ${cell} puede ser ${decimal} o ${whole}.`,
  decimalComma: 'La coma es decimal',
  thousandsComma: 'La coma separa los miles',
  ambiguousAngle: ({ column }) =>
    `La unidad del ángulo es ambigua: ${column} no dice si son grados o radianes.`,
  degrees: 'Grados',
  radians: 'Radianes',

  emptyCell: ({ row, column }) =>
    `Fila ${row}: ${column === undefined ? 'la celda está vacía' : `no hay nada en ${column}`}.`,
  bracketedCell: ({ row, cell }) => `Fila ${row}: ${cell} puede ser negativo o no; escríbelo con signo.`,
  elidedCell: ({ row, cell }) => `Fila ${row}: faltan valores en ${cell}; imprime el array completo.`,
  badCell: ({ row, cell, column, isComplex }) =>
    `Fila ${row}: ${cell}${column ? `, en ${column},` : ''} no es un número${isComplex ? ' real' : ''}.`,
  surplusCells: ({ row, count }) => `Fila ${row}: tiene ${count} celdas, más que columnas tiene la tabla.`,

  takenAsTitle: ({ row, cell }) => `La fila ${row}, ${cell}, se ha tomado como título.`,
  rowsPassedOver: ({ first, last }) =>
    first === last
      ? `La fila ${first} no está en ninguna tabla de números complejos y se ha omitido.`
      : `Las filas ${first} a ${last} no están en ninguna tabla de números complejos y se han omitido.`,
  sheetsPassedOver: ({ sheets }) =>
    `No se ha encontrado ninguna tabla de números complejos en ${listed(sheets)}.`,
  spreadLeftOut: ({ column }) =>
    `Se han omitido las incertidumbres y las cotas, como las de ${column}: los valores son números sin ±.`,
  hertzAssumed: ({ column }) => `Se ha supuesto que las frecuencias de ${column} están en hercios.`,
  badFrequency: ({ row, cell }) =>
    `Fila ${row}: ${cell} no es una frecuencia, así que los valores se han importado sin frecuencias.`,
  takenAsReal:
    'No se han encontrado partes imaginarias ni ángulos, así que cada valor se ha leído como un número real.',
  totalAsValue: ({ name }) => `La última fila, ${name}, se ha importado como un valor más.`,
  notUnicode: 'El texto no es Unicode y se ha leído como Windows-1252.',
  damagedLetters: 'Algunas letras del texto están dañadas: revisa los nombres.',
  renamedOne: ({ before, after }) => `${before} es ahora ${after}`,
  renamed: ({ names, more }) =>
    `No se han podido conservar algunos nombres: ${names.join(', ')}${more > 0 ? ` y ${more} más` : ''}.`,
  oneList: ({ name }) => `Los valores forman una sola lista, ${name}, sin sus propios nombres.`,
  readsDifferently: ({ line }) =>
    `${line} se lee de otra forma junto a los nombres de esta hoja. Compruébalo.`,
  savedArithmetic: ({ arithmetic }) => `Se guardó con la aritmética ${arithmetic}.`,
};
