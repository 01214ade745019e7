// What is said of the measures of a figure, and of least and greatest values.
import { section } from '../locale';
import { plural } from './grammar';

const OBSTACLES = {
  endless: 'This locus runs to infinity, so it is not measured.',
  open: 'This curve is not one closed loop. For an area write the region as an inequality.',
  unresolved: 'This locus is too fine or too intricate to be measured.',
  image: 'This image has no equation, so it cannot be measured.',
  noCentre: 'Only a circle, an ellipse or a hyperbola, or a part of one, has a centre.',
  noRadius: 'Only a circle, or a part of one, has a radius.',
};

export const figureFacts = section('figureFacts', {
  notMeasured: ({ obstacle }: { obstacle: keyof typeof OBSTACLES }) => OBSTACLES[obstacle],
  nothingToMeasure: 'This needs a locus or a polygon, as in area(|z| ≤ 2) or area(polygon(0, 1, i)).',
  lengthOfList:
    'length measures a locus, a segment or a polygon. For the number of values in a list write count.',
  sidesCross: 'The sides of this polygon meet, so it has no one area. Give its corners in order.',
  severalFigures: 'This is one figure for each solution. Add a condition that leaves one.',
  notOnOneCircle: 'This needs three or more points that lie on one circle.',
  cornersInTurn: 'The solutions are joined in their order round their middle.',
  infiniteMeasure: ({ isArea }: { isArea: boolean }) =>
    isArea ? 'The region is unbounded: its area is infinite.' : 'It is unbounded: its length is infinite.',
  tracedMeasure: ({ digits }: { digits: number }) =>
    `Measured numerically along the traced curve, to about ${plural(digits, '# digit', '# digits')}.`,
  extremeInFormula:
    'A least or greatest value needs a line of its own, in z. Its conditions are the other lines: |z - 3| = 1; max |z|.',
  extremeOfList: 'A least or greatest value over a locus is that of one formula, not of a list.',
  extremeOfSeveral:
    'A least or greatest value is found over one complex unknown, or two real ones. Of two complex ones it must be a distance, as |z - w| is, with one of them on a circle or a disc.',
  extremeBesideUnknown:
    'Beside a least or greatest value the unknown has no one value. Put all of it inside, or leave it out.',
  extremeNotReal: ({ at }: { at: string }) =>
    `This is not real at ${at}, and complex numbers have no order. Take its modulus, or a part.`,
  extremeUndefined: 'No point was found at which the conditions hold and this has a value.',
  extremeUnsettled: 'The search ran far out without settling, so no least or greatest value is known.',
  unbounded: ({ isGreatest }: { isGreatest: boolean }) =>
    isGreatest
      ? 'It is unbounded above, so there is no greatest value.'
      : 'It is unbounded below, so there is no least value.',
  notAttained: ({ isGreatest }: { isGreatest: boolean }) =>
    `The bound is approached, not attained: there is no ${isGreatest ? 'greatest' : 'least'} value.`,
  placesSearched: 'There may be other places.',
  mayBeApproached: 'Doubles cannot tell whether this bound is attained or only approached.',
  oneOfManyPlaces: 'This is one of infinitely many places.',
  foundNumerically: 'This is computed numerically.',
  usesNumerical: ({ name }: { name: string }) => `This uses ${name}, which is computed numerically.`,
});
