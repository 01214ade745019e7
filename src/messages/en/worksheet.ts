// The errors, hints and remarks of a worksheet's lines.
import { decimalMark, section } from '../locale';
import { grouped, plural } from './grammar';

type Name = { name: string };
type Text = { text: string };
type Part = { part: 'real' | 'imaginary' };
type Reserved = { name: string; role: 'keyword' | 'constant' | 'function' };

const ROLES = {
  keyword: 'a word of the language',
  constant: 'a built-in constant',
  function: 'a built-in function',
};
const QUANTITIES = {
  range: 'Each end and step of a range',
  slider: 'Each end and step of a slider',
  sliderValue: 'The value of a slider',
  count: 'The count',
  sweep: 'Each frequency and impedance of a sweep',
};
const DECIMAL_POINT = 'In brackets write a decimal with a point';
const TOO_LARGE = 'grew past the largest double, about 1.8×10³⁰⁸';
const TOO_SMALL = 'fell below the smallest double, about 5×10⁻³²⁴, and became 0';

export const worksheet = section('worksheet', {
  /** Numbers that the engine has written, with the decimal mark of whichever language was in force then. */
  numbers: ({ text }: Text) => text.replace(/(\d)[.,](?=\d)/g, `$1${decimalMark()}`),

  // Reading a line
  strayBracket: ({ text }: Text) => `This ${text} closes no bracket. Remove it, or add the opening one.`,
  unclosedBracket: ({ opener, closer }: { opener: string; closer: string }) =>
    `This ${opener} is not closed. Add ${closer} where it should end.`,
  strayComma: 'A comma needs brackets: (3, 4) is a pair and [3, 4] a list. End a line with ;',
  strayRange: 'A range goes in a list, [0..5], or after “in”: t = 1 in 0..5.',
  straySign: ({ text }: Text) =>
    `“${text}” cannot stand here. Remove it, or put an operator such as + or * in its place.`,
  pairSize: 'A pair has two parts: (re, im). For a list write [a, b, c].',
  missingOperator: ({ text }: Text) =>
    `An operator is missing before ${text}. Put * or + there, or remove the space.`,
  missingAtEnd: 'Something is missing at the end. Add a number or a name there.',
  missingAfter: ({ text }: Text) => `Something is missing after “${text}”. Add a number or a name there.`,
  missingBefore: ({ text }: Text) => `Something is missing before “${text}”. Add a number or a name there.`,
  missingArgument: ({ name }: Name) => `${name} is a function, and needs an argument: ${name}(z).`,
  listIndex: 'Only a list has an index. For a product write * here.',
  sumWithoutLimits: 'A sum or a product needs both limits: Σ_(k=1)^10 k^2.',
  pairAsAngle: `An angle is one number. ${DECIMAL_POINT}: 2.5.`,
  ambiguousComma: ({ text, whole, decimal }: Text & { whole: string; decimal: string }) =>
    `${text} is ambiguous: it could be ${whole} or ${decimal}. Write the one that you mean.`,
  tooManyCommas: ({ text }: Text) =>
    `${text} has too many commas for a number. Write a list in brackets: [1, 2, 3].`,
  fractionalExponent: 'An exponent must be a whole number. For another power of ten write 10^0.5.',
  unknownInverse: 'This inverse function is not known. For a reciprocal write 1/f(z).',
  orbitWithoutFunction: 'An orbit starts with a function: define f(z) = z^2 + 1, then write orbit(f, 0, 10).',
  argumentCount: ({
    name,
    parameters,
    given,
    hasComma,
  }: Name & { parameters: readonly string[]; given: number; hasComma: boolean }) =>
    `${name} takes ${plural(parameters.length, '# argument', '# arguments')}, not ${given}: write ${name}(${parameters.join(', ')}).` +
    (hasComma ? ` ${DECIMAL_POINT}: 2.5.` : ''),
  toleranceParameter: 'tolerance',
  vertexParameter: 'vertex',
  sliderWithoutRange: 'A slider needs a range: t = 0.5 in 0..1.',
  onWithoutLocus: '“on” needs the name of a locus: C: |z| = 2, then p = 2i on C.',
  reservedName: ({ name, role }: Reserved) =>
    `${name} is ${ROLES[role]}, and cannot be redefined. Choose another name.`,
  repeatedParameter: 'Give each parameter a name of its own.',

  // Names
  wrongCase: ({ name, other }: Name & { other: string }) =>
    `${name} is not defined. Letter case counts: did you mean ${other}?`,
  undefinedZ:
    'z is not defined. Add a point, z = 1 + i, or write a relation, |z| = 2, or a function, f(z) = z^2.',
  instructionWord: ({ name }: Name) =>
    `Leave out “${name}”. A line holds the mathematics alone: a formula is worked out, and a relation is solved and drawn.`,
  formInWords: ({ name }: Name) =>
    `Leave out “${name}”. The tab Forms gives every form, and @polar at the end of the line gives the polar one here.`,
  notRearranged: ({ name }: Name) =>
    `Leave out “${name}”. Numbers are worked out, but a formula in z is not rearranged. For its roots, and so its factors, end it with = 0.`,
  recurrence:
    'Write a recurrence as an orbit: orbit(iz + 1, 2, 10) starts at 2, and applies iz + 1 ten times.',
  barInWords: 'Write the conjugate of z as conj(z), or as z*.',
  argumentAfterOf: 'In place of “of”, put the argument in brackets: abs(3 + 4i).',
  wordsInEnglish: ({ name }: Name) =>
    `“${name}” is not understood. In every language a line uses the words and, or, is real and is imaginary.`,
  colonForDivision: 'To divide, write / in place of the colon.',
  partAfterDot: ({ name }: Name) => `In place of “${name}”, write a function: re(z), im(z) or conj(z).`,
  sumWithoutIndex: 'Write a sum with its index and its general term: sum_(k=1)^100 i^k.',
  naturalNumbers: 'Say that it is an integer, and give its least value: n ∈ ℤ, n ≥ 1.',
  mappingArrow: 'Write a function with its argument in brackets: f(z) = z^2.',
  unknownFunction: ({ name }: Name) =>
    `${name} is not a known function. Check its spelling, or define it on a line of its own: ${name}(z) = …`,
  misspeltFunction: ({ name, nearest }: Name & { nearest: string }) =>
    `${name} is not a known function. The nearest known name is ${nearest}.`,
  undefinedName: ({ name }: Name) =>
    `${name} is not defined. Check its spelling, or define it on a line of its own: ${name} = 1 + i.`,
  definedTwice: ({ name }: Name) =>
    `${name} is already defined on an earlier line. Choose another name, or compare with ==.`,
  circular: ({ name, through, isFunction }: Name & { through?: string; isFunction: boolean }) =>
    `${name} is defined in terms of itself${through ? `, through ${through}` : ''}. ` +
    (isFunction ? 'To repeat a function use orbit.' : 'Break the circle.'),
  usesMistake: ({ name }: Name) => `This uses ${name}, whose line has a mistake. Mend that line.`,

  // Computing a line
  notModelled: ({ name, arithmetic }: Name & { arithmetic: string }) =>
    `${name} is not modelled in the ${arithmetic} arithmetic. Choose another.`,
  notOneReal: ({ quantity }: { quantity: keyof typeof QUANTITIES }) =>
    `${QUANTITIES[quantity]} must be one finite real number.`,
  badCount: ({ least }: { least: number }) => `The count must be a whole number, ${least} or more.`,
  notWhole: ({ least }: { least: number }) => `This must be a whole number, ${least} or more.`,
  endlessRange: 'This step never gets from the start of the range to its end. Change its sign or size.',
  unequalLists: ({ left, right }: { left: number; right: number }) =>
    `These lists have different lengths, ${left} and ${right}. Give them the same length.`,
  emptyList: 'This list has no values.',
  noSuchItem: ({ count }: { count: number }) => `This list has only ${plural(count, '# value', '# values')}.`,
  listForNumber: ({ name }: Name) => `${name} needs one number here, not a list.`,
  truthForNumber: ({ name }: Name) =>
    `${name} is true or false, not a number. Combine it with “and” or “or”.`,
  locusForNumber: ({ name }: Name) => `${name} is a locus, not a number. Combine it with “and” or “or”.`,
  comparisonForNumber: 'A comparison is not a number. Give it a line of its own.',
  nearForNumber: 'near is true or false, not a number. Give it a line of its own.',
  notAClaim: '“and” and “or” join comparisons or loci, such as |z| < 2 and Re z > 0.',
  complexPair: `The parts of a pair (re, im) must be real. ${DECIMAL_POINT}: 1.5.`,
  complexAngle: 'An angle must be real. To measure one write arg z or angle(a, b, c).',
  complexOrder: 'Complex numbers have no order. Compare real ones, such as |z| or Re z.',
  badTolerance: 'The tolerance must be a real number, 0 or more.',
  notALength: 'A radius is a real number, 0 or more. For the circle through b write circle(a, |b - a|).',
  lineThroughOnePoint: 'A line needs two different points.',
  shapeForNumber:
    'This is a locus, and not a number. Give it a line of its own, with a name: C: circle(0, 1).',
  armOnVertex: 'There is no angle while a point lies on the vertex.',
  badSweep: 'Write sweep(values, frequencies), or with a reference impedance sweep(values, frequencies, 75).',
  tooFewVertices: 'A polygon needs its vertices: polygon(a, b, c).',
  relationAsFunction: 'A function gives a number. For a relation leave out the name: |z| < 1.',
  notANumberToAttach: 'Only a number can go before “in” or “on”.',
  notALocus: ({ name }: Name) => `${name} is not a locus. Name one, as in C: |z| = 2.`,
  listAttached: 'Only one number can be attached to a locus, not a list.',
  sliderOrder: 'A slider runs from a smaller number to a larger one: 0..1.',
  sliderStep: 'The step of a slider must be more than 0.',
  stepsInRelation: ({ name }: Name) =>
    `A relation in ${name} of an unknown is not solved. Write its bounds, as 2 ≤ |z| < 3 for floor |z| = 2.`,
  relationListSize: 'A list in a relation may have 1 to 200 values.',
  imageWithoutEquation: 'This image has no equation, so it cannot be joined to another locus.',
  imageAsList: 'The image of a locus must be one value, not a list.',
  imageOfSeveral: 'An expression can map one locus only. To join loci write C ∩ D, C ∪ D or C ∖ D.',

  // Setting a value by name
  notAName: ({ text }: Text) => `“${text}” is not a name. A name is a letter, then letters or digits.`,
  reservedValue: ({ name, role }: Reserved) => `${name} is ${ROLES[role]}, and cannot be given a value.`,
  emptyValue: ({ name }: Name) => `The value for ${name} is empty.`,
  severalLinesAsValue: ({ name }: Name) => `The value for ${name} must be one line, with no ; or line break.`,

  // Hints, and the buttons that take them
  angleInRadians: ({ text }: Text) => `The angle ${text} is in radians. Add ° for degrees.`,
  angleToSpace: ({ text }: Text) => `All of ${text} is read as the angle. A space ends it.`,
  wholeAngle: ({ text }: Text) => `All of ${text} is read as the angle.`,
  readAs: ({ text }: Text) => `This is read as ${text}.`,
  bracketsAsProduct: 'The square brackets are read as a product. For one value of the list write item(L, k).',
  starAsProduct: 'The star is read as a product, not as the conjugate.',
  lessThanAsComparison: 'This is read as a comparison. A polar number has ∠.',
  exponentNotE: ({ text, value }: Text & { value: number }) =>
    `${text} is read as ${value}, not with the constant e.`,
  realParts: ({ re, im }: { re: string; im: string }) =>
    `${re} and ${im} are taken to be real. A solution is shown as ${re} + ${im}i.`,
  unitAsName: ({ name }: Name) => `${name} is read as a name, not as a unit.`,
  dropUnit: ({ name }: Name) => `No ${name}`,
  unknownTag: ({ text, tags }: Text & { tags: readonly string[] }) =>
    `@${text} is not a known tag. These are: @${tags.join(', @')}.`,
  severalDefinitions: 'Each definition needs a line of its own.',
  splitLine: 'Split',
  definesName: ({ name }: Name) => `This defines a name ${name}.`,
  definesConstantFunction: ({ name }: Name) =>
    `${name} is not a known function, so this line defines it, as a constant.`,
  takesOver: ({ name }: Name) => `${name} has a built-in meaning. This line gives it another.`,
  asEquation: 'Solve as an equation',
  principalRoot: ({ real }: { real: string }) =>
    `This takes the principal root of a negative number. The real root gives ${real}.`,
  argumentOfZero: 'The argument of 0 is undefined. By convention it counts as 0.',
  pairedLists: ({ name }: Name) =>
    `${name} takes the list as a whole, and pairs its elements with those of its own list.`,
  nothingToAttachTo: ({ name }: Name) => `No point of ${name} was found, so this one stays where it is.`,

  // Remarks on solutions
  /** `missing` is there where the solutions in the square were counted. */
  searched: ({ reach, found, missing }: { reach: number; found: boolean; missing?: number }) =>
    `Searched numerically where |Re z| ≤ ${reach} and |Im z| ≤ ${reach}` +
    (missing
      ? `: ${plural(missing, '# solution there may be', 'up to # solutions there are')} missing, and there may be others outside.`
      : !found
        ? ', and found no solution.'
        : missing === 0
          ? ', and found every solution there. There may be other solutions outside.'
          : ': there may be other solutions.'),
  searchCutShort: 'The search stopped at its limit of work.',
  besideBranchPoint: 'Any within 10⁻¹² of the branch point are not counted.',
  joinedByRounding: 'Solutions so close that rounding errors hide the gap count as one.',
  hiddenByRounding: 'Rounding errors may hide solutions: this depends on more digits than doubles hold.',
  degreeTooHigh: ({ degree }: { degree: number }) =>
    `Equations are solved up to degree ${degree}, and the degree of this one is higher.`,
  rootsLost: ({ count }: { count: number }) => `Rounding errors hide ${count} of the roots.`,
  holesSearched: 'Its left-out points were found by a search near 0: there may be others.',
  heldEverywhere: 'It held at every point that was tried.',
  onlyPointsTraced: 'A numerical search found only single points: there may be other solutions.',
  nothingTraced: 'A numerical search found no curve or region of solutions.',
  wholeTurns: 'Sums of arguments are compared up to whole turns.',
  principalArgument: 'arg is the principal argument, which lies in (−π, π].',
  sameDirection: ({ given, principal }: { given: string; principal: string }) =>
    `The direction ${given} is ${principal} there.`,
  usesIncomplete: ({ name }: Name) =>
    `This uses only the solutions of ${name} that were found: there may be others.`,

  // Why a value is infinite, NaN or flushed to zero
  overflowGaveZero: `A step on the way ${TOO_LARGE}, and that ∞ then gave 0, as 1/∞ does.`,
  resultUnderflowed: `The result, or a step on the way, ${TOO_SMALL}.`,
  partUnderflowed: `A part, or a step on the way, ${TOO_SMALL}.`,
  orbitOverflowed: ({ step }: { step: number }) => `The orbit overflowed at step ${step}: it ${TOO_LARGE}.`,
  numberOverflowed: 'This number is past the largest double, about 1.8×10³⁰⁸, so it is ∞.',
  overflowGaveNaN: `A step ${TOO_LARGE}, and a form such as ∞ − ∞ or ∞/∞ then gave NaN.`,
  resultOverflowed: `The result ${TOO_LARGE}, and became ∞.`,
  stepOverflowed: `The result, or a step on the way, ${TOO_LARGE}, and became ∞.`,
  zeroOverZero: '0/0 has no value, so it is NaN.',
  underflowMetPole:
    'A step fell below the smallest double and became 0, and then met a division or a logarithm.',
  logarithmOfZero: 'The logarithm of 0 is −∞.',
  dividesByZero: 'This divides by zero.',
  meetsPole: 'This divides by zero, or meets a pole of a function.',
  formWithoutValue: 'A form with no value, such as ∞ − ∞, 0 × ∞ or 0/0, gave NaN.',
  inherited: ({ state, name, cause }: Name & { state: string; cause?: string }) =>
    `The ${state} comes from ${name}` + (cause ? `: ${cause[0]!.toLowerCase()}${cause.slice(1)}` : '.'),
  pointAtInfinity: 'This point lies beyond the largest double, at ∞.',
  writtenSo: ({ state }: { state: string }) => `This is ${state} because a number in it is written so.`,

  // True values, and where they could not be had
  trueValue: ({ parts, polar, place }: { parts: string; polar: string; place: number }) =>
    `${place ? `Value ${place} is truly` : 'The true value is'} ${parts}${polar && `, or ${polar}`}.`,
  lostAngle: ({ angle }: { angle: string }) => `The angle is lost in doubles. It is truly ${angle}.`,
  trueVerdict: ({ truth }: { truth: boolean }) => `This compares doubles. Of the true values it is ${truth}.`,
  trulyUndefined:
    'There is no true value: a step divides by exactly 0, or meets a pole. This is what doubles give.',
  exactOverBudget: ({ isPartial }: { isPartial: boolean }) =>
    `The exact answer is past the budget of work, so ${isPartial ? 'some values are' : 'this is'} computed in doubles.`,
  exactUndecided: ({ isPartial }: { isPartial: boolean }) =>
    `The 3,700 digits that the budget allows do not decide this, so ${isPartial ? 'some values are' : 'it is'} computed in doubles.`,
  exactElements: ({ count }: { count: number }) =>
    `Past the first ${grouped(count)} values of a list, this is computed in doubles.`,
  formTooLong: 'Any exact form of this is too long for the budget of work.',

  // The steps of an operation that have no formula for a name
  specialPart: ({ part }: Part) => `${part} part (special case)`,
  denoisedPart: ({ part }: Part) => `${part} part without its rounding noise`,
  scaledPart: ({ part, factor }: Part & { factor: string }) => `${part} part × ${factor}`,
  inStage: ({ stage, step }: { stage: string; step: string }) => `${stage}: ${step}`,
  sumStage: 'sum',
  differenceStage: 'difference',
  productStage: 'product',
  quotientStage: 'quotient',
  reciprocalStage: 'reciprocal',
  timesStage: ({ factor }: { factor: string }) => `times ${factor}`,
});
