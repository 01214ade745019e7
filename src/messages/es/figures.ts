import type { Catalogue } from '../catalogue';
import { plural } from './grammar';

const OBSTACLES = {
  endless: 'Este lugar geométrico llega hasta el infinito, así que no se mide.',
  open: 'Esta curva no es un solo lazo cerrado. Para obtener un área, escribe la región como inecuación.',
  unresolved: 'Este lugar geométrico es demasiado fino o intrincado para medirlo.',
  image: 'Esta imagen no tiene ecuación, así que no se puede medir.',
  noCentre: 'Solo tienen centro una circunferencia, una elipse, una hipérbola o una parte de ellas.',
  noRadius: 'Solo tienen radio una circunferencia o una parte de ella.',
};

export const figureFacts: Catalogue['figureFacts'] = {
  notMeasured: ({ obstacle }) => OBSTACLES[obstacle],
  nothingToMeasure:
    'Esto necesita un lugar geométrico o un polígono, como en area(|z| ≤ 2) o area(polygon(0, 1, i)).',
  lengthOfList:
    'length mide un lugar geométrico, un segmento o un polígono. Para contar los valores de una lista escribe count.',
  sidesCross:
    'Los lados de este polígono se cortan, así que no tiene un área única. Da sus vértices en orden.',
  severalFigures: 'Esto es una figura por cada solución. Añade una condición que deje solo una.',
  notOnOneCircle: 'Esto necesita tres o más puntos que estén en una misma circunferencia.',
  cornersInTurn: 'Las soluciones se unen en el orden en que rodean su centro.',
  infiniteMeasure: ({ isArea }) =>
    isArea
      ? 'La región no está acotada: su área es infinita.'
      : 'La figura no está acotada: su longitud es infinita.',
  tracedMeasure: ({ digits }) =>
    `Medido numéricamente sobre la curva trazada, con ${plural(digits, 'cerca de # cifra', 'unas # cifras')}.`,
  extremeInFormula:
    'Un mínimo o un máximo necesita su propia línea, en z. Sus condiciones son las demás líneas: |z - 3| = 1; max |z|.',
  extremeOfList: 'El mínimo o el máximo sobre un lugar geométrico es el de una fórmula, no el de una lista.',
  extremeOfSeveral:
    'Un mínimo o un máximo se busca con una incógnita compleja o con dos reales. Con dos complejas debe ser una distancia, como |z - w|, y una de ellas debe estar en una circunferencia o en un círculo.',
  extremeBesideUnknown:
    'Junto a un mínimo o un máximo, la incógnita no tiene un valor único. Ponlo todo dentro, o quítala.',
  extremeNotReal: ({ at }) =>
    `Esto no es real en ${at}, y los números complejos no están ordenados. Toma su módulo o una de sus partes.`,
  extremeUndefined:
    'No se ha encontrado ningún punto en el que se cumplan las condiciones y esto tenga valor.',
  extremeUnsettled:
    'La búsqueda se alejó mucho sin estabilizarse, así que no se conoce ningún mínimo ni máximo.',
  unbounded: ({ isGreatest }) =>
    isGreatest
      ? 'No está acotado superiormente, así que no hay máximo.'
      : 'No está acotado inferiormente, así que no hay mínimo.',
  notAttained: ({ isGreatest }) =>
    `Se acerca a la cota sin alcanzarla: no hay ${isGreatest ? 'máximo' : 'mínimo'}.`,
  placesSearched: 'Puede haber otros puntos.',
  mayBeApproached: 'En coma flotante no se puede saber si esta cota se alcanza o solo se aproxima.',
  oneOfManyPlaces: 'Este es uno entre infinitos puntos.',
  foundNumerically: 'Esto se calcula numéricamente.',
  usesNumerical: ({ name }) => `Esto usa ${name}, que se calcula numéricamente.`,
};
