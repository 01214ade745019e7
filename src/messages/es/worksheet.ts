import type { Catalogue } from '../catalogue';
import { decimalMark, withDecimalMark } from '../locale';
import { grouped, plural } from './grammar';

const ROLES = {
  keyword: 'una palabra del lenguaje',
  constant: 'una constante predefinida',
  function: 'una función predefinida',
};
const QUANTITIES = {
  range: 'Cada extremo y cada paso de un rango',
  slider: 'Cada extremo y cada paso de un deslizador',
  sliderValue: 'El valor de un deslizador',
  count: 'La cantidad',
  sweep: 'Cada frecuencia y cada impedancia de un barrido',
};
const PARTS = { real: 'parte real', imaginary: 'parte imaginaria' };
const DECIMAL_POINT = 'Entre paréntesis, escribe los decimales con punto';
const TOO_LARGE = 'superó el mayor double, cerca de 1,8×10³⁰⁸';
const TOO_SMALL = 'quedó por debajo del menor double, cerca de 5×10⁻³²⁴, y pasó a ser 0';

export const worksheet: Catalogue['worksheet'] = {
  numbers: ({ text }) => text.replace(/(\d)[.,](?=\d)/g, `$1${decimalMark()}`),

  strayBracket: ({ text }) => `Este ${text} no cierra nada. Quítalo o añade el de apertura.`,
  unclosedBracket: ({ opener, closer }) =>
    `Este ${opener} no está cerrado. Añade ${closer} donde deba terminar.`,
  strayComma:
    'Una coma necesita paréntesis o corchetes: (3, 4) es un par y [3, 4] una lista. Termina una línea con ;',
  strayRange: 'Un rango va en una lista, [0..5], o después de «in»: t = 1 in 0..5.',
  straySign: ({ text }) => `«${text}» no puede ir aquí. Quítalo o pon en su lugar un operador, como + o *.`,
  pairSize: 'Un par tiene dos partes: (re, im). Para una lista escribe [a, b, c].',
  missingOperator: ({ text }) => `Falta un operador antes de ${text}. Pon * o +, o quita el espacio.`,
  missingAtEnd: 'Falta algo al final. Añade ahí un número o un nombre.',
  missingAfter: ({ text }) => `Falta algo después de «${text}». Añade ahí un número o un nombre.`,
  missingBefore: ({ text }) => `Falta algo antes de «${text}». Añade ahí un número o un nombre.`,
  missingArgument: ({ name }) => `${name} es una función y necesita un argumento: ${name}(z).`,
  listIndex: 'Solo una lista tiene índice. Para un producto escribe aquí *.',
  sumWithoutLimits: 'Un sumatorio o un productorio necesita sus dos límites: Σ_(k=1)^10 k^2.',
  pairAsAngle: `Un ángulo es un solo número. ${DECIMAL_POINT}: 2.5.`,
  ambiguousComma: ({ text, whole, decimal }) =>
    `${text} es ambiguo: puede ser ${whole} o ${decimal}. Escribe el que quieras decir.`,
  tooManyCommas: ({ text }) =>
    `${text} tiene demasiadas comas para ser un número. Escribe las listas entre corchetes: [1, 2, 3].`,
  fractionalExponent: 'El exponente debe ser un número entero. Para otra potencia de diez escribe 10^0.5.',
  unknownInverse: 'No se conoce esta función inversa. Para el inverso del valor escribe 1/f(z).',
  orbitWithoutFunction:
    'Una órbita empieza con una función: define f(z) = z^2 + 1 y luego escribe orbit(f, 0, 10).',
  argumentCount: ({ name, parameters, given, hasComma }) =>
    `${name} lleva ${plural(parameters.length, '# argumento', '# argumentos')}, no ${given}: escribe ${name}(${parameters.join(', ')}).` +
    (hasComma ? ` ${DECIMAL_POINT}: 2.5.` : ''),
  toleranceParameter: 'tolerancia',
  vertexParameter: 'vértice',
  sliderWithoutRange: 'Un deslizador necesita un rango: t = 0.5 in 0..1.',
  onWithoutLocus: '«on» necesita el nombre de un lugar geométrico: C: |z| = 2, y luego p = 2i on C.',
  reservedName: ({ name, role }) => `${name} es ${ROLES[role]} y no se puede redefinir. Elige otro nombre.`,
  repeatedParameter: 'Dale a cada parámetro un nombre distinto.',

  wrongCase: ({ name, other }) =>
    `${name} no está definido. Se distinguen mayúsculas y minúsculas: ¿querías decir ${other}?`,
  undefinedZ:
    'z no está definido. Añade un punto, z = 1 + i, o escribe una relación, |z| = 2, o una función, f(z) = z^2.',
  instructionWord: ({ name }) =>
    `Quita «${name}». Una línea lleva solo las matemáticas: una fórmula se calcula, y una relación se resuelve y se dibuja.`,
  formInWords: ({ name }) =>
    `Quita «${name}». La pestaña Formas da todas las formas, y @polar al final de la línea da aquí la polar.`,
  notRearranged: ({ name }) =>
    `Quita «${name}». Los números se calculan, pero una fórmula en z no se transforma. Para obtener sus raíces, y con ellas sus factores, termínala con = 0.`,
  recurrence:
    'Escribe la recurrencia como una órbita: orbit(iz + 1, 2, 10) empieza en 2 y aplica iz + 1 diez veces.',
  barInWords: 'Escribe el conjugado de z como conj(z) o z*.',
  argumentAfterOf: 'En lugar de «of», pon el argumento entre paréntesis: abs(3 + 4i).',
  wordsInEnglish: ({ name }) =>
    `No se entiende «${name}». En todos los idiomas una línea usa las palabras and, or, is real e is imaginary.`,
  colonForDivision: 'Para dividir, escribe / en lugar de los dos puntos.',
  partAfterDot: ({ name }) => `En lugar de «${name}», escribe una función: re(z), im(z) o conj(z).`,
  sumWithoutIndex: 'Escribe la suma con su índice y su término general: sum_(k=1)^100 i^k.',
  naturalNumbers: 'Indica que es un entero y da su menor valor: n ∈ ℤ, n ≥ 1.',
  mappingArrow: 'Escribe la función con su argumento entre paréntesis: f(z) = z^2.',
  unknownFunction: ({ name }) =>
    `${name} no es una función conocida. Revisa cómo se escribe o defínela en su propia línea: ${name}(z) = …`,
  misspeltFunction: ({ name, nearest }) =>
    `${name} no es una función conocida. El nombre conocido más parecido es ${nearest}.`,
  undefinedName: ({ name }) =>
    `${name} no está definido. Revisa cómo se escribe o defínelo en su propia línea: ${name} = 1 + i.`,
  definedTwice: ({ name }) =>
    `${name} ya está definido en una línea anterior. Elige otro nombre, o compara con ==.`,
  circular: ({ name, through, isFunction }) =>
    `La definición de ${name} depende de sí misma${through ? `, a través de ${through}` : ''}. ` +
    (isFunction ? 'Para repetir una función usa orbit.' : 'Rompe el ciclo.'),
  usesMistake: ({ name }) => `Esto usa ${name}, cuya línea tiene un error. Corrige esa línea.`,

  notModelled: ({ name, arithmetic }) => `La aritmética ${arithmetic} no modela ${name}. Elige otra.`,
  notOneReal: ({ quantity }) => `${QUANTITIES[quantity]} debe ser un solo número real finito.`,
  badCount: ({ least }) => `La cantidad debe ser un número entero mayor o igual que ${least}.`,
  notWhole: ({ least }) => `Esto debe ser un número entero mayor o igual que ${least}.`,
  endlessRange:
    'Con este paso nunca se llega del principio del rango a su final. Cambia su signo o su tamaño.',
  unequalLists: ({ left, right }) =>
    `Estas listas tienen longitudes distintas, ${left} y ${right}. Dales la misma longitud.`,
  emptyList: 'Esta lista no tiene valores.',
  noSuchItem: ({ count }) => `Esta lista solo tiene ${plural(count, '# valor', '# valores')}.`,
  listForNumber: ({ name }) => `${name} necesita aquí un solo número, no una lista.`,
  truthForNumber: ({ name }) => `${name} es verdadero o falso, no un número. Combínalo con «and» u «or».`,
  locusForNumber: ({ name }) => `${name} es un lugar geométrico, no un número. Combínalo con «and» u «or».`,
  comparisonForNumber: 'Una comparación no es un número. Ponla en su propia línea.',
  nearForNumber: 'near es verdadero o falso, no un número. Ponlo en su propia línea.',
  notAClaim: '«and» y «or» unen comparaciones o lugares geométricos, como |z| < 2 and Re z > 0.',
  complexPair: `Las partes de un par (re, im) deben ser reales. ${DECIMAL_POINT}: 1.5.`,
  complexAngle: 'Un ángulo debe ser real. Para medir uno escribe arg z o angle(a, b, c).',
  complexOrder: 'Los números complejos no están ordenados. Compara números reales, como |z| o Re z.',
  badTolerance: 'La tolerancia debe ser un número real mayor o igual que 0.',
  notALength:
    'Un radio es un número real mayor o igual que 0. Para la circunferencia que pasa por b escribe circle(a, |b - a|).',
  lineThroughOnePoint: 'Una recta necesita dos puntos distintos.',
  shapeForNumber:
    'Esto es un lugar geométrico, no un número. Ponlo en su propia línea, con un nombre: C: circle(0, 1).',
  armOnVertex: 'No hay ángulo mientras un punto esté sobre el vértice.',
  badSweep:
    'Escribe sweep(valores, frecuencias) o, con una impedancia de referencia, sweep(valores, frecuencias, 75).',
  tooFewVertices: 'Un polígono necesita sus vértices: polygon(a, b, c).',
  relationAsFunction: 'Una función da un número. Para una relación, quita el nombre: |z| < 1.',
  notANumberToAttach: 'Delante de «in» u «on» solo puede ir un número.',
  notALocus: ({ name }) => `${name} no es un lugar geométrico. Da nombre a uno, como en C: |z| = 2.`,
  listAttached: 'A un lugar geométrico solo se puede ligar un número, no una lista.',
  sliderOrder: 'Un deslizador va de un número menor a otro mayor: 0..1.',
  sliderStep: 'El paso de un deslizador debe ser mayor que 0.',
  stepsInRelation: ({ name }) =>
    `No se resuelve una relación con ${name} de una incógnita. Escribe sus cotas, como 2 ≤ |z| < 3 en lugar de floor |z| = 2.`,
  relationListSize: 'Una lista dentro de una relación puede tener de 1 a 200 valores.',
  imageWithoutEquation:
    'Esta imagen no tiene ecuación, así que no se puede combinar con otro lugar geométrico.',
  imageAsList: 'La imagen de un lugar geométrico debe ser un solo valor, no una lista.',
  imageOfSeveral:
    'Una expresión solo puede transformar un lugar geométrico. Para combinar varios escribe C ∩ D, C ∪ D o C ∖ D.',

  notAName: ({ text }) => `«${text}» no es un nombre. Un nombre es una letra seguida de letras o cifras.`,
  reservedValue: ({ name, role }) => `${name} es ${ROLES[role]} y no se le puede dar un valor.`,
  emptyValue: ({ name }) => `El valor de ${name} está vacío.`,
  severalLinesAsValue: ({ name }) => `El valor de ${name} debe ser una sola línea, sin ; ni saltos de línea.`,

  angleInRadians: ({ text }) => `El ángulo ${text} está en radianes. Añade ° si son grados.`,
  angleToSpace: ({ text }) => `Todo ${text} se lee como el ángulo. Un espacio lo termina.`,
  wholeAngle: ({ text }) => `Todo ${text} se lee como el ángulo.`,
  readAs: ({ text }) => `Esto se lee como ${text}.`,
  bracketsAsProduct: 'Los corchetes se leen como un producto. Para un valor de la lista escribe item(L, k).',
  starAsProduct: 'El asterisco se lee como un producto, no como el conjugado.',
  lessThanAsComparison: 'Esto se lee como una comparación. Un número en forma polar lleva ∠.',
  exponentNotE: ({ text, value }) =>
    `${text} se lee como ${withDecimalMark(`${value}`)}, sin la constante e.`,
  realParts: ({ re, im }) =>
    `Se supone que ${re} ${im === 'y' ? 'e' : 'y'} ${im} son reales. Cada solución se muestra como ${re} + ${im}i.`,
  unitAsName: ({ name }) => `${name} se lee como un nombre, no como una unidad.`,
  dropUnit: ({ name }) => `Sin ${name}`,
  unknownTag: ({ text, tags }) =>
    `@${text} no es una etiqueta conocida. Estas sí lo son: @${tags.join(', @')}.`,
  severalDefinitions: 'Cada definición necesita su propia línea.',
  splitLine: 'Separar',
  definesName: ({ name }) => `Esto define el nombre ${name}.`,
  definesConstantFunction: ({ name }) =>
    `${name} no es una función conocida, así que esta línea la define, como constante.`,
  takesOver: ({ name }) => `${name} tiene un significado predefinido. Esta línea le da otro.`,
  asEquation: 'Resolver como ecuación',
  principalRoot: ({ real }) => `Esto toma la raíz principal de un número negativo. La raíz real da ${real}.`,
  argumentOfZero: 'El argumento de 0 no está definido. Por convenio se toma como 0.',
  pairedLists: ({ name }) =>
    `${name} toma la lista entera y empareja sus elementos con los de su propia lista.`,
  nothingToAttachTo: ({ name }) =>
    `No se ha encontrado ningún punto de ${name}, así que este se queda donde está.`,

  searched: ({ reach, found, missing }) =>
    `Se ha buscado numéricamente donde |Re z| ≤ ${reach} y |Im z| ≤ ${reach}` +
    (missing
      ? `: ahí ${plural(missing, 'puede faltar # solución', 'faltan hasta # soluciones')}, y puede haber otras fuera.`
      : !found
        ? ', sin encontrar ninguna solución.'
        : missing === 0
          ? ', y ahí se han encontrado todas las soluciones. Puede haber otras fuera.'
          : ': puede haber otras soluciones.'),
  searchCutShort: 'La búsqueda se detuvo en su límite de cálculo.',
  besideBranchPoint: 'No se cuentan las que estén a menos de 10⁻¹² del punto de ramificación.',
  joinedByRounding: 'Las soluciones tan próximas que el redondeo oculta su separación cuentan como una.',
  hiddenByRounding:
    'El redondeo puede ocultar soluciones: esto depende de más cifras de las que tiene la doble precisión.',
  degreeTooHigh: ({ degree }) =>
    `Se resuelven ecuaciones de hasta grado ${degree}, y el grado de esta es mayor.`,
  rootsLost: ({ count }) => `Los errores de redondeo ocultan ${count} de las raíces.`,
  holesSearched: 'Sus puntos excluidos se han hallado buscando cerca de 0: puede haber otros.',
  heldEverywhere: 'Se cumplió en todos los puntos probados.',
  onlyPointsTraced: 'Una búsqueda numérica solo ha encontrado puntos aislados: puede haber otras soluciones.',
  nothingTraced: 'Una búsqueda numérica no ha encontrado ninguna curva ni región de soluciones.',
  wholeTurns: 'Las sumas de argumentos se comparan salvo vueltas completas.',
  principalArgument: 'arg es el argumento principal, que está en (−π, π].',
  sameDirection: ({ given, principal }) => `La dirección ${given} es ahí ${principal}.`,
  usesIncomplete: ({ name }) =>
    `Esto solo usa las soluciones de ${name} que se han encontrado: puede haber otras.`,

  overflowGaveZero: `Un paso intermedio ${TOO_LARGE}, y ese ∞ dio luego 0, como 1/∞.`,
  resultUnderflowed: `El resultado, o un paso intermedio, ${TOO_SMALL}.`,
  partUnderflowed: `Una parte, o un paso intermedio, ${TOO_SMALL}.`,
  orbitOverflowed: ({ step }) => `La órbita se desbordó en el paso ${step}: ${TOO_LARGE}.`,
  numberOverflowed: 'Este número supera el mayor double, cerca de 1,8×10³⁰⁸, así que es ∞.',
  overflowGaveNaN: `Un paso ${TOO_LARGE}, y una indeterminación como ∞ − ∞ o ∞/∞ dio luego NaN.`,
  resultOverflowed: `El resultado ${TOO_LARGE}, y pasó a ser ∞.`,
  stepOverflowed: `El resultado, o un paso intermedio, ${TOO_LARGE}, y pasó a ser ∞.`,
  zeroOverZero: '0/0 no tiene valor, así que es NaN.',
  underflowMetPole:
    'Un paso quedó por debajo del menor double y pasó a ser 0, y luego entró en una división o en un logaritmo.',
  logarithmOfZero: 'El logaritmo de 0 es −∞.',
  dividesByZero: 'Esto divide entre cero.',
  meetsPole: 'Esto divide entre cero o cae en un polo de una función.',
  formWithoutValue: 'Una indeterminación, como ∞ − ∞, 0 × ∞ o 0/0, dio NaN.',
  inherited: ({ state, name, cause }) =>
    `El ${state} viene de ${name}` + (cause ? `: ${cause[0]!.toLowerCase()}${cause.slice(1)}` : '.'),
  pointAtInfinity: 'Este punto está más allá del mayor double, en ∞.',
  writtenSo: ({ state }) => `Esto es ${state} porque uno de sus números está escrito así.`,

  trueValue: ({ parts, polar, place }) =>
    `${place ? `El valor ${place} es en realidad` : 'El valor verdadero es'} ${parts}${polar && `, o ${polar}`}.`,
  lostAngle: ({ angle }) => `El ángulo se pierde con doubles. En realidad es ${angle}.`,
  trueVerdict: ({ truth }) =>
    `Esto compara doubles. Con los valores exactos es ${truth ? 'verdadero' : 'falso'}.`,
  trulyUndefined:
    'No hay valor verdadero: un paso divide exactamente entre 0 o cae en un polo. Esto es lo que dan los doubles.',
  exactOverBudget: ({ isPartial }) =>
    `La respuesta exacta supera el límite de cálculo, así que ${isPartial ? 'algunos valores se calculan' : 'esto se calcula'} con doubles.`,
  exactUndecided: ({ isPartial }) =>
    `Las 3700 cifras que permite el límite de cálculo no bastan para decidirlo, así que ${isPartial ? 'algunos valores se calculan' : 'se calcula'} con doubles.`,
  exactElements: ({ count }) =>
    `Tras los primeros ${grouped(count)} valores de una lista, esto se calcula con doubles.`,
  formTooLong: 'Cualquier forma exacta de esto es demasiado larga para el límite de cálculo.',

  specialPart: ({ part }) => `${PARTS[part]} (caso especial)`,
  denoisedPart: ({ part }) => `${PARTS[part]} sin su ruido de redondeo`,
  scaledPart: ({ part, factor }) => `${PARTS[part]} × ${factor}`,
  inStage: ({ stage, step }) => `${stage}: ${step}`,
  sumStage: 'suma',
  differenceStage: 'diferencia',
  productStage: 'producto',
  quotientStage: 'cociente',
  reciprocalStage: 'inverso',
  timesStage: ({ factor }) => `por ${factor}`,
};
