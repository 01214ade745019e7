import { section } from '../locale';
// The errors, hints and remarks of lines with measurements or units.

type Name = { name: string };

const MISLEADS = 'so the combined ± misleads. Go by the worst case.';

export const measurementFacts = section('measurementFacts', {
  // Errors
  takesNoMeasurement:
    'This cannot take a measurement, and its ± would be lost. Write a plain number in its place.',
  functionTakesNoMeasurement: ({ name }: Name) =>
    `${name} cannot take this measurement, and its ± would be lost. Write a plain number in its place.`,
  equationTakesNoMeasurement:
    'An equation cannot be solved with a measurement in it. Write the solution as a formula, such as roots(a, 2), and it carries the ±.',
  measuredArguments:
    'Write measured(value, ±), as in measured(8.31, 0.05), or measured(L) for a list L of two or more readings.',
  negativeUncertainty: 'A ± cannot be negative. Write its size, 0 or more.',
  nanUncertainty: 'A ± cannot be NaN. Write its size, 0 or more.',
  infiniteUncertainty: 'A ± cannot be infinite, nor reach past the largest double.',
  unmeasurableValue: 'A measured value must be a finite number.',
  complexPercentage: 'A percentage must be a real number.',
  percentageOfMeasurement:
    'This takes a percentage of what is already a measurement. Put each in brackets: (100 ± 5%) + (200 ± 5%).',
  misplacedUnit: ({ name }: Name) =>
    `${name} is not defined. As a unit it can only end a line that names one number or list: x = 4.7 ${name}.`,
  unitWithoutSpace: ({ name }: Name) =>
    `${name} is not defined. If it is a unit, put a space before it: U = 230 ${name}.`,

  // Hints
  twoValues: 'This is a list of two values, the sum and the difference. For one value with a tolerance:',

  // Remarks
  measuredPole: `A pole may lie within the ±: the result has no bound there, ${MISLEADS}`,
  measuredCut: `The ± reaches across a branch cut or a branch point, ${MISLEADS}`,
  measuredJump: `The result jumps within the ±, ${MISLEADS}`,
  measuredCurved: `The result is far from linear within the ±, as it is near a pole or a slope of 0, ${MISLEADS}`,
  measuredNearZero:
    'The result comes near 0 within the ±, so the combined ± of its magnitude and angle misleads.',
  looseBounds: 'The worst-case bounds hold, but may be much wider than they need be.',
  verdictTie: 'Where the two sides meet to within rounding, they are taken to be equal.',
  verdictSampled: 'The two sides agreed to within rounding at every input that was tried.',
  verdictUndecided: 'The search stopped at its limit, so this maybe could really be true or false.',
  locusWithoutUncertainty: 'This is drawn and described for the measured values alone, without their ±.',
  measuredNotPictured: 'What depends on a measurement is not painted, mapped or drawn as a curve.',
  measuredInClassroom: 'A line with a measurement is computed in the classroom arithmetic.',
});
