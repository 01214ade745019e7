// The errors and remarks of derivatives, residues, limits, integrals and the special functions.
import { section } from '../locale';
import { listed, plural } from './grammar';

type Name = { name: string };
type At = { at: string };
type Count = { count: number };
type Wanted = { wanted: 'zeros' | 'poles' };
type Directions = { directions: readonly string[]; values: readonly string[] };

const along = ({ directions, values }: Directions): string =>
  `${values[0]} from the direction ${directions[0]}, but to ${values[1]} from the direction ${directions[1]}`;
const digitsOf = (digits: number): string =>
  digits ? `about ${plural(digits, '# digit', '# digits')}` : 'none of its digits';

function powerOfTen(error: number): string {
  const exponent = Math.ceil(Math.log10(Math.max(error, 1e-300)));
  return `10${String(exponent).replace(/./g, (sign) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(sign)] ?? '⁻')}`;
}

export const calculusFacts = section('calculusFacts', {
  // Reading
  integralWithoutPath: 'An integral needs its bounds or its path: ∫_0^1 x dx, or ∮_(|z|=1) dz/z.',
  integralWithoutDifferential:
    'An integral needs its differential. End it with dz, or with d and another letter.',
  differentialNotAFactor:
    'The differential must be a factor of the whole integrand. Put it last: ∫_0^1 (x + 1) dx.',
  otherDifferential:
    'Only a plain differential such as dz, or |dz|, is known. For the conjugate of dz, parametrise the path.',

  // Any question
  calculusInVariable:
    'This is worked out for numbers, and cannot depend on an unknown or on the variable of a locus. Give that letter a value.',
  calculusNotFinite: 'A number in this is infinite or NaN. The calculus needs finite ones.',
  calculusTooLong: ({ count }: Count) =>
    `The calculus takes formulas of up to ${count.toLocaleString('en')} steps.`,
  notAnalytic: ({ name }: Name) =>
    `This function uses ${name}, which is not analytic. Orders and residues are for analytic functions.`,
  numerical: ({ error }: { error: number }) =>
    `Computed numerically, with an error estimated at under ${powerOfTen(error)}.`,

  // Derivatives
  notDifferentiable: ({ at, ...rest }: At & Directions) =>
    `The function is not differentiable at ${at}: its difference quotient tends to ${along(rest)}.`,
  quotientGrows: ({ at }: At) =>
    `The function is not differentiable at ${at}: its difference quotient grows without bound.`,
  noDerivativeFormula: ({ name }: Name) =>
    `The function uses ${name}, which is not differentiable, so its derivative has no formula. Ask for the first derivative at a point.`,
  derivativeOnlyAtPoints: ({ name }: Name) =>
    `The derivative of ${name} has no formula here. Ask for it at a point.`,
  derivativeOnCut: ({ at }: At) =>
    `${at} lies on a branch cut or at a branch point, where the principal value is not differentiable.`,
  derivativeWithoutValue: ({ at }: At) =>
    `The function has no value at ${at}, so it is not differentiable there.`,
  derivativeUndecided: ({ at }: At) =>
    `It could not be decided whether the function is differentiable at ${at}.`,

  // Residues, zeros and poles
  residueOnCut: ({ at }: At) =>
    `${at} lies on a branch cut or at a branch point. Only an isolated singularity has a residue.`,
  notIsolated: ({ at }: At) =>
    `Only an isolated singularity has a residue, and ${at} could not be shown to be one.`,
  noPoleThere: 'The function has no pole there.',
  zeroEverywhere: 'This function is 0 everywhere, so its zeros cannot be listed.',
  badReach: ({ most }: { most: number }) =>
    `The second argument is a closed path, or how far from 0 to look: a real number above 0, up to ${most.toLocaleString('en')}.`,
  tooManyPoints: ({ count }: Count) =>
    `There are more than ${count.toLocaleString('en')} of them, counted with their orders.`,
  countedInSquare: ({ wanted, reach }: Wanted & { reach: number }) =>
    `Every one of the ${wanted} with |Re z| ≤ ${reach} and |Im z| ≤ ${reach} is listed, as counted by the argument principle. There may be others outside.`,
  notCounted: ({ wanted }: Wanted) =>
    `These ${wanted} come from a numerical search, and could not be counted: there may be others.`,
  notListed: ({ kind, places }: { kind: 'essential' | 'branch' | 'unknown'; places: readonly string[] }) =>
    ({
      essential: `The singularity at ${listed(places)} is essential, and no pole.`,
      branch: `A point on a branch cut has no order, so the list leaves out ${listed(places)}.`,
      unknown: `What the function is at ${listed(places)} could not be decided.`,
    })[kind],

  // Limits
  noLimit: (directions: Directions) => `There is no limit: the function tends to ${along(directions)}.`,
  limitNotFound: 'No limit was found: the values do not settle as far as they can be computed.',
  limitAtPole: ({ order }: { order: number }) =>
    `The limit is ∞: the function has a pole of order ${order} there.`,
  grows: 'The function grows without bound.',
  seemsToGrow:
    'The function grows steadily as far as it can be computed, so the limit is taken to be infinite.',
  limitAlongRays: ({ count }: Count) =>
    `The limit is the same along ${count} rays, which is evidence and no proof.`,

  // Integrals
  notAContour:
    'This is no path. Give a closed locus, an arc, the region that a path runs round, a segment(a, b), a polygon or a list of points.',
  contourNotFollowed:
    'This curve could not be followed all the way round. A part of it may be too thin or too small, or it may have no end.',
  contourEndless:
    'This is no path: it runs to infinity, so it encloses nothing and has no direction of its own.',
  contourOpen:
    'This is no path: the curve has loose ends, so nothing says which way it runs. Use segment(a, b) or a list of points, or parametrise it.',
  contourOfImage:
    'The edge of a region’s image need not be the image of its edge. Map the closed curve instead.',
  contourMeetsItself: ({ at }: At) =>
    `This curve crosses or touches itself at ${at}, so there is no one way round it. Give a region instead, with < for =: its edge has a direction.`,
  severalLoops: ({ count }: Count) =>
    `The locus has ${count} loops. Each is taken with the inside on its left: anticlockwise, but clockwise round a hole.`,
  contourTooLong: ({ count }: Count) => `A path may have up to ${count.toLocaleString('en')} vertices.`,
  notClosed: 'This path is not closed. For an integral along an open path write ∫.',
  infiniteBound: 'An infinite end must be ∞ or −∞, on the real axis, and differ from the other end.',
  poleOnPath: ({ at }: At) => `The pole at ${at} lies on the path, so the integral diverges.`,
  poleAtCorner: ({ at }: At) =>
    `The pole at ${at} lies on the path, or too near one of its corners to tell on which side.`,
  divergesAt: ({ at }: At) => `The integral diverges at ${at}.`,
  divergesAtInfinity: 'The integral diverges: the integrand does not fall off fast enough towards ∞.',
  seemsToDiverge: ({ at }: At) =>
    `The integral looks as if it diverges at ${at}: its parts do not shrink as far as they can be computed. That is evidence and no proof.`,
  convergesSlowly: ({ at }: At) =>
    `The integral converges at ${at}, but too slowly for its value to be computed in doubles.`,
  unsettled: ({ at }: At) =>
    `The integral does not settle near ${at}. It may diverge there, or swing too fast to be followed.`,
  noPrincipalValue:
    'A principal value is found only over the real line, for rational functions times sines, cosines or e^(ix).',
  crossesCut: ({ places }: { places: readonly string[] }) =>
    `The path crosses a branch cut at ${listed(places)}, where the integrand jumps. This is the integral of its principal values.`,
  alongCut: 'The path runs along a branch cut, and takes the principal values there.',

  // Special functions
  specialOutOfRange: ({ name, range, digits }: Name & { range: string; digits: number }) =>
    `${name} is right to 12 digits where ${range}. This lies outside, where an estimate of the error leaves ${digitsOf(digits)}.`,
  specialNearZero: ({ name, digits }: Name & { digits: number }) =>
    `${name} is so small here, beside the terms that it is computed from, that ${digitsOf(digits)} can be trusted.`,
  specialNotComputed: ({ name, range }: Name & { range: string }) =>
    `${name} is not computed this far out, so it is NaN. It is right to 12 digits where ${range}.`,
});
