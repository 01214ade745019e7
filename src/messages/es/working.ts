import type { Catalogue } from '../catalogue';

export const working: Catalogue['working'] = {
  onAxis: ({ isPositive, isReal }) =>
    `Está en el semieje ${isReal ? 'real' : 'imaginario'} ${isPositive ? 'positivo' : 'negativo'}.`,
  copyExact: ({ form }) => `Copiar el valor exacto: ${form}`,
  quadrant: ({ quadrant }) =>
    [
      'Re es positiva e Im es positiva: primer cuadrante.',
      'Re es negativa e Im es positiva: segundo cuadrante.',
      'Re es negativa e Im es negativa: tercer cuadrante.',
      'Re es positiva e Im es negativa: cuarto cuadrante.',
    ][quadrant]!,
  throughCentre: ({ point, centre, radius }) =>
    `La circunferencia tiene centro ${centre} y radio ${radius}. Su punto más cercano a ${point} y el más lejano están en la recta que pasa por el centro.`,
  collect: 'Agrupa las partes reales y las imaginarias.',
  multiplyOut: 'Desarrolla el producto.',
  squareOfI: 'Usa i² = −1.',
  byConjugate: 'Multiplica numerador y denominador por el conjugado del denominador.',
  divideParts: 'Divide cada parte.',
  multiplyPolar: 'Multiplica los módulos y suma los argumentos.',
  dividePolar: 'Divide los módulos y resta los argumentos.',
  wholeTurns: 'Una vuelta completa no cambia nada.',
  toParts: 'Escríbelo en forma binómica.',
  modulus: 'El módulo de a + bi es √(a² + b²).',
  conjugate: 'El conjugado es el simétrico respecto del eje real.',
  realPart: 'Toma la parte real.',
  imaginaryPart: 'Toma la parte imaginaria, sin la i.',
  deMoivre:
    'Por la fórmula de De Moivre, eleva el módulo al exponente y multiplica el argumento por el exponente.',
  powersOfI: 'Usa i⁴ = 1.',
  negativePower: 'Una potencia de exponente negativo es un inverso.',
  complexPower: 'Una potencia se define mediante el logaritmo principal.',
  rootOfNegative: 'La raíz de un número negativo es un múltiplo de i.',
  squareRoot: 'Calcula la raíz del módulo y divide el argumento entre dos.',
  euler: 'Usa la fórmula de Euler.',
  logarithm: 'El logaritmo principal es ln r + iθ.',
  nthRoots: ({ count }) =>
    `Calcula la raíz del módulo. Suma vueltas completas al argumento y divide entre ${count}.`,
  clearFractions: 'Multiplica los dos miembros por los denominadores.',
  gather: 'Agrupa la incógnita en el primer miembro.',
  divideSides: 'Divide los dos miembros entre su coeficiente.',
  bothRoots: 'Toma las dos raíces cuadradas.',
  oneSide: 'Pasa todo a un miembro.',
  quadraticFormula: ({ a, b, c }) =>
    `Usa la fórmula de la ecuación de segundo grado, con a = ${a}, b = ${b} y c = ${c}.`
      .replaceAll('-', '−')
      .replaceAll(' = ', '\u00a0=\u00a0'),
  writeInParts: 'Escribe z = x + iy y agrupa las partes reales y las imaginarias.',
  equateParts: 'Iguala las partes reales y después las imaginarias.',
  gatherUnknowns: 'Agrupa las incógnitas en el primer miembro.',
  eliminate: ({ name }) => `Elimina ${name} de todas las ecuaciones menos una.`,
  solveEach: 'Despeja una incógnita y sustituye.',
  factorise: 'Factoriza.',
  zeroProduct: 'Un producto solo es 0 si lo es algún factor.',
  notFinite: 'Un valor que no es finito no tiene conversión que desarrollar.',
  noSteps: 'No hay pasos que mostrar para esta fila.',
  onlyInClassroom: 'Los pasos son exactos, así que solo se muestran en la aritmética Aula.',
  steps: 'Desarrollo',
  show: 'Ver el desarrollo',
  toPolarForm: 'A forma polar',
  toRectangularForm: 'A forma binómica',
  angleOfZero: 'El ángulo de 0 no está definido.',
};
