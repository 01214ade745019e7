import { section } from '../locale';
// The reasons beside the steps of a working, and the words of exact forms.
export const working = section('working', {
  onAxis: ({ isPositive, isReal }: { isPositive: boolean; isReal: boolean }) =>
    `It lies on the ${isPositive ? 'positive' : 'negative'} ${isReal ? 'real' : 'imaginary'} axis.`,
  copyExact: ({ form }: { form: string }) => `Copy the exact ${form}`,
  quadrant: ({ quadrant }: { quadrant: 0 | 1 | 2 | 3 }) =>
    [
      'Re is positive and Im is positive: the first quadrant.',
      'Re is negative and Im is positive: the second quadrant.',
      'Re is negative and Im is negative: the third quadrant.',
      'Re is positive and Im is negative: the fourth quadrant.',
    ][quadrant]!,
  throughCentre: ({ point, centre, radius }: Record<'point' | 'centre' | 'radius', string>) =>
    `The circle has centre ${centre} and radius ${radius}. Its nearest and furthest points from ${point} lie on the line through the centre.`,
  collect: 'Collect the real and the imaginary parts.',
  multiplyOut: 'Multiply out.',
  squareOfI: 'Use i² = −1.',
  byConjugate: 'Multiply top and bottom by the conjugate of the denominator.',
  divideParts: 'Divide each part.',
  multiplyPolar: 'Multiply the moduli, and add the arguments.',
  dividePolar: 'Divide the moduli, and subtract the arguments.',
  wholeTurns: 'A whole turn changes nothing.',
  toParts: 'Write it in rectangular form.',
  modulus: 'The modulus of a + bi is √(a² + b²).',
  conjugate: 'The conjugate is the mirror image in the real axis.',
  realPart: 'Take the real part.',
  imaginaryPart: 'Take the imaginary part, without its i.',
  deMoivre: 'By de Moivre’s theorem, raise the modulus to the power and multiply the argument by it.',
  powersOfI: 'Use i⁴ = 1.',
  negativePower: 'A negative power is a reciprocal.',
  complexPower: 'A power is defined through the principal logarithm.',
  rootOfNegative: 'The root of a negative number is a multiple of i.',
  squareRoot: 'Take the root of the modulus, and halve the argument.',
  euler: 'Use Euler’s formula.',
  logarithm: 'The principal logarithm is ln r + iθ.',
  nthRoots: ({ count }: { count: number }) =>
    `Take the root of the modulus. Add whole turns to the argument, and divide by ${count}.`,
  clearFractions: 'Multiply both sides by the denominators.',
  gather: 'Gather the unknown on the left.',
  divideSides: 'Divide both sides by its coefficient.',
  bothRoots: 'Take both square roots.',
  oneSide: 'Bring everything to one side.',
  quadraticFormula: ({ a, b, c }: { a: string; b: string; c: string }) =>
    `Use the quadratic formula, with a = ${a}, b = ${b} and c = ${c}.`
      .replaceAll('-', '−')
      .replaceAll(' = ', '\u00a0=\u00a0'),
  writeInParts: 'Write z = x + iy, and collect the real and the imaginary parts.',
  equateParts: 'Equate the real parts, and then the imaginary parts.',
  gatherUnknowns: 'Gather the unknowns on the left.',
  eliminate: ({ name }: { name: string }) => `Eliminate ${name} from all equations but one.`,
  solveEach: 'Solve for one unknown, and substitute.',
  factorise: 'Factorise.',
  zeroProduct: 'A product is 0 only if a factor is.',
  notFinite: 'A value that is not finite has no conversion to work out.',
  noSteps: 'There are no steps to show for this row.',
  onlyInClassroom: 'The steps are exact, so they are shown in the Classroom arithmetic only.',
  steps: 'Working',
  show: 'Show the working',
  toPolarForm: 'To polar form',
  toRectangularForm: 'To rectangular form',
  angleOfZero: 'The angle of 0 is undefined.',
});
