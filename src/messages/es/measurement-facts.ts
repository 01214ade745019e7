import type { Catalogue } from '../catalogue';

const MISLEADS = 'así que el ± combinado es engañoso. Guíate por el peor caso.';

export const measurementFacts: Catalogue['measurementFacts'] = {
  takesNoMeasurement: 'Esto no admite una medida, y su ± se perdería. Escribe en su lugar un número sin ±.',
  functionTakesNoMeasurement: ({ name }) =>
    `${name} no admite esta medida, y su ± se perdería. Escribe en su lugar un número sin ±.`,
  equationTakesNoMeasurement:
    'No se puede resolver una ecuación que contiene una medida. Escribe la solución como fórmula, por ejemplo roots(a, 2), y llevará el ±.',
  measuredArguments:
    'Escribe measured(valor, ±), como en measured(8.31, 0.05), o measured(L) para una lista L de dos o más lecturas.',
  negativeUncertainty: 'Un ± no puede ser negativo. Escribe su tamaño, 0 o más.',
  nanUncertainty: 'Un ± no puede ser NaN. Escribe su tamaño, 0 o más.',
  infiniteUncertainty: 'Un ± no puede ser infinito ni llegar más allá del mayor double.',
  unmeasurableValue: 'Un valor medido debe ser un número finito.',
  complexPercentage: 'Un porcentaje debe ser un número real.',
  percentageOfMeasurement:
    'Esto toma un porcentaje de algo que ya es una medida. Pon cada una entre paréntesis: (100 ± 5%) + (200 ± 5%).',
  misplacedUnit: ({ name }) =>
    `${name} no está definido. Como unidad, solo puede ir al final de una línea que dé nombre a un número o a una lista: x = 4.7 ${name}.`,
  unitWithoutSpace: ({ name }) =>
    `${name} no está definido. Si es una unidad, pon un espacio delante: U = 230 ${name}.`,

  twoValues: 'Esto es una lista de dos valores, la suma y la diferencia. Para un solo valor con tolerancia:',

  measuredPole: `Puede haber un polo dentro del ±: ahí el resultado no está acotado, ${MISLEADS}`,
  measuredCut: `El ± abarca un corte de rama o un punto de ramificación, ${MISLEADS}`,
  measuredJump: `El resultado da un salto dentro del ±, ${MISLEADS}`,
  measuredCurved: `El resultado dista mucho de ser lineal dentro del ±, como ocurre cerca de un polo o de una pendiente 0, ${MISLEADS}`,
  measuredNearZero:
    'El resultado se acerca a 0 dentro del ±, así que el ± combinado de su módulo y su ángulo es engañoso.',
  looseBounds: 'Las cotas del peor caso son válidas, pero pueden ser mucho más amplias de lo necesario.',
  verdictTie: 'Donde los dos miembros coinciden salvo por el redondeo, se consideran iguales.',
  verdictSampled: 'Los dos miembros coincidieron, salvo por el redondeo, en todas las entradas probadas.',
  verdictUndecided:
    'La búsqueda se detuvo en su límite, así que este «quizá» podría ser en realidad verdadero o falso.',
  locusWithoutUncertainty: 'Esto se dibuja y se describe solo para los valores medidos, sin su ±.',
  measuredNotPictured:
    'Lo que depende de una medida no se colorea, no se transforma ni se dibuja como curva.',
  measuredInClassroom: 'Una línea con una medida se calcula en la aritmética Aula.',
};
