import { isZero, type Complex } from '../../../complex/value';
import { EPS } from '../algebra/ball';
import { argument, bare, least, modulus } from '../geometry/vector';

/** `at` is where the value is reached or approached. It is missing where that is at infinity or along a ray. */
export type Extreme =
  | { readonly kind: 'attained' | 'approached'; readonly value: number; readonly at?: Complex }
  | { readonly kind: 'unbounded' };

export interface Range {
  readonly least: Extreme;
  readonly greatest: Extreme;
}

export interface Extremes {
  readonly modulus: Range;
  /** Of the principal argument, in radians. Missing when 0 is the only point. */
  readonly argument?: Range;
  /** True when they come from a numerical search, and not from geometry. */
  readonly numerical: boolean;
}

/** A point of the closure of a locus at which an extreme may lie. */
export interface Candidate {
  readonly at: Complex;
  readonly included: boolean;
}

export const UNBOUNDED: Extreme = { kind: 'unbounded' };

/** The extreme among candidates, of which an included one wins a tie. `sign` is −1 for the greatest. */
function best(candidates: readonly Candidate[], measure: (z: Complex) => number, sign: number): Extreme {
  const lowest = measure(least(candidates, ({ at }) => sign * measure(at))!.at);
  const tied = candidates.filter(({ at }) => Math.abs(measure(at) - lowest) <= 16 * EPS * Math.abs(lowest));
  const { at, included } = tied.find((candidate) => candidate.included) ?? tied[0]!;
  return { kind: included ? 'attained' : 'approached', value: measure(at), at: bare(at) };
}

export function rangeOf(candidates: readonly Candidate[], measure: (z: Complex) => number): Range {
  return { least: best(candidates, measure, 1), greatest: best(candidates, measure, -1) };
}

export function extremesAmong(candidates: readonly Candidate[], numerical: boolean): Extremes | null {
  if (!candidates.length) return null;
  const directed = candidates.filter(({ at }) => !isZero(at));
  return {
    modulus: rangeOf(candidates, modulus),
    ...(directed.length > 0 && { argument: rangeOf(directed, argument) }),
    numerical,
  };
}
