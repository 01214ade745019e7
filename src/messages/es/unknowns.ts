import type { Catalogue } from '../catalogue';
import { grouped, listed, plural } from './grammar';

/** The letter y is read “i griega”, so it takes the conjunction e: x e y. */
const letters = (names: readonly string[]): string => listed(names).replace(/ y y$/, ' e y');

export const unknowns: Catalogue['unknowns'] = {
  declared: 'una declaración de incógnitas',
  inParts: 'escrito con sus partes real e imaginaria',
  solvedWith: ({ row }) => `se resuelve junto con la fila ${row}`,
  solutionCount: ({ count, complete }) => {
    if (!count) return complete ? 'sin solución' : 'no se han encontrado soluciones';
    return complete
      ? plural(count, '# solución', '# soluciones')
      : plural(count, '# solución encontrada', '# soluciones encontradas');
  },
  noSolution: 'sin solución',
  contradictory: 'sin solución: las condiciones se contradicen',
  tooFewEquations: ({ names }) => `infinitas soluciones: faltan ecuaciones para determinar ${letters(names)}`,
  forWholeNumbers: ({ counters }) =>
    counters.length > 1
      ? `para ${letters(counters)} enteros cualesquiera`
      : `para todo entero ${counters[0]}`,
  alternatives: ({ solutions }) => solutions.join(' o '),
  generalSolution: ({ solutions, range }) => `${solutions}, ${range}`,
  solutionsAre: ({ count, solutions }) => `${count}: ${solutions}`,
  rootsAre: ({ name }) => `La ecuación en ${name} tiene entonces estas raíces:`,
  withRoots: ({ solution, roots }) => `${solution}; las raíces son ${listed(roots)}`,

  undefinedAndUnfixed: ({ undefinedName, names }) =>
    `${undefinedName} Faltan ecuaciones para hallar ${letters(names)}.`,
  notFixed: ({ names }) =>
    `Esto no tiene un valor único: faltan ecuaciones para determinar ${letters(names)}. Añade una condición.`,
  noCommonSolution: ({ rows, complete }) =>
    (rows.length > 1
      ? complete
        ? `Las filas ${listed(rows)} se contradicen: no tienen solución común`
        : `No se ha encontrado ninguna solución común de las filas ${listed(rows)}`
      : complete
        ? `La fila ${rows[0]} no tiene solución`
        : `No se ha encontrado ninguna solución de la fila ${rows[0]}`) + ', así que esto no tiene valor.',
  conditionHasMistake: ({ row }) =>
    `Esto depende de la condición de la fila ${row}, que tiene un error. Corrige esa línea.`,
  gathersInfinitelyMany: 'Hay infinitas soluciones, así que no se pueden sumar, multiplicar ni contar.',
  tooManyUnknowns: ({ count, most }) =>
    `Estas ecuaciones tienen ${count} incógnitas. Se resuelven a la vez ${most} complejas como máximo.`,
  tooManyQuestions: ({ most }) =>
    `Como máximo ${most} líneas pueden preguntar por incógnitas o ser sus condiciones, y esta hoja tiene más.`,
  wholeUnfixed:
    'Los enteros se eligen entre las soluciones reales, y estas son infinitas. Añade una ecuación.',
  tooManySolutions: ({ most }) =>
    `Una fórmula se calcula en ${grouped(most)} soluciones como máximo, y estas condiciones tienen más.`,
  tooMuchToSolve:
    'Estas ecuaciones superan el límite de cálculo, que basta para las lineales con 20 incógnitas y las polinómicas de grado bajo con 4.',

  takenReal: ({ names }) => `Se supone que ${letters(names)} ${names.length > 1 ? 'son reales' : 'es real'}.`,
  takenComplex: ({ name }) => `Se supone que ${name} es un número complejo.`,
  currentsAsProducts: ({ text }) =>
    `${text} se lee como un múltiplo de i. Una corriente desconocida se escribe con mayúscula.`,
  doubleSlash: 'Aquí // divide. Para impedancias en paralelo:',
  pointsAsProduct: ({ text }) => `${text} se lee como un producto. Para la figura de estos puntos escribe:`,
  variesOverLocus:
    'Esto toma muchos valores, que se dibujan. Pon min o max delante para obtener el mínimo o el máximo.',
  makeSlider: 'Crear un deslizador',
  makePoint: 'Crear un punto',

  systemSearched:
    'No se han podido resolver con álgebra, así que se ha hecho una búsqueda numérica: puede haber otras soluciones.',
  systemIntegersTried: ({ reach }) =>
    `Se ha probado cada entero de −${reach} a ${reach}. Más allá puede haber otras soluciones.`,
  systemOverBudget:
    'Las soluciones exactas superan el límite de cálculo, así que estas se han buscado numéricamente: puede haber otras.',
  roundedCoefficients:
    'Los coeficientes se han redondeado a doubles, así que las soluciones son aproximadas.',
  nearZeroOnly:
    'Las soluciones se repiten sin fin. Solo se usan las que distan de 0 tres periodos como máximo.',
  listedOfGeneral: ({ reach }) =>
    `Los valores de la lista se han buscado numéricamente donde |Re z| ≤ ${reach} y |Im z| ≤ ${reach}. La solución general los contiene todos.`,
  otherValuesPossible: 'Las condiciones pueden admitir también otros valores.',
  sameAtSamples: ({ count }) =>
    `Es un resultado numérico, no demostrado: es lo que dio la fórmula en cada una de las ${count} soluciones probadas.`,
  wholeUnlisted: 'Otros enteros también pueden ser soluciones.',
  trueOfSome: 'Se cumple para algunas soluciones, pero no para todas.',
};
