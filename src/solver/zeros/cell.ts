// Counts the zeros of an entire function in rectangles, by the argument principle.
import { isFiniteValue, ZERO, type Complex } from '../../complex/value';
import { advance, distance, towards } from '../geometry/vector';
import { over, times, type Sample, type Sampler } from './sample';

/** The integrals of f′/f and of z f′/f along a path. The first is true to rounding, and the second rough. */
interface Integrals {
  readonly log: Complex;
  readonly moment: Complex;
}

/** A side of a cell, running right or up. It keeps its halves, which are sides of smaller cells. */
interface Side {
  readonly from: Sample;
  readonly to: Sample;
  halves?: readonly [Side, Side];
  integrals?: Integrals | null;
}

export interface Cell {
  readonly sides: readonly [bottom: Side, right: Side, top: Side, left: Side];
  /** How many zeros it holds, each as often as it counts. */
  readonly count: number;
  /** Roughly their mean. */
  readonly mean: Complex;
}

/** Sides are not halved at their middles, since those would fall on the axes and on whole numbers, as zeros do. */
const CUT = 0.5137;
/** A side that is this short beside its distance from 0, and still not smooth, is lost in rounding errors. */
const SHORTEST = 1e-11;
const TURN = 2 * Math.PI;

export class Counter {
  constructor(
    private readonly sample: Sampler,
    /** The lower left and the upper right corner of the whole. */
    private readonly low: Complex,
    private readonly high: Complex,
    /** Whether to give up. */
    private readonly isSpent: () => boolean,
  ) {}

  private halves(side: Side): readonly [Side, Side] {
    if (side.halves) return side.halves;
    const { from, to } = side;
    const middle = this.sample(advance(from.at, towards(from.at, to.at), CUT));
    return (side.halves = [
      { from, to: middle },
      { from: middle, to },
    ]);
  }

  /**
   * ln f is known at the ends only up to whole turns. The trapezium rule on f′/f says how many, once f′/f changes
   * little along the side and the rule agrees with the ends in everything else.
   */
  private integrate(side: Side): Integrals | null {
    const { from, to } = side;
    if (![from.log, from.rate, to.log, to.rate].every(isFiniteValue) || this.isSpent()) return null;
    const length = distance(from.at, to.at);
    const half = advance(ZERO, towards(from.at, to.at), 0.5);
    const expected = times(advance(from.rate, to.rate, 1), half);
    const { re, im } = towards(from.log, to.log);
    const log = { re, im: im + TURN * Math.round((expected.im - im) / TURN) };
    const isSmooth = distance(from.rate, to.rate) * length < 1.5 && distance(log, expected) < 0.2;
    // A term that is negligible at both ends can outgrow the rest between them, unless its exponent is nearly linear.
    const hidesNothing = from.innerRates.every((rate, k) => distance(rate, to.innerRates[k]!) * length < 3);
    if (isSmooth && hidesNothing && length < distance(this.low, this.high) / 6) {
      // By parts, with the mean of ln f taken from the cubic that has its values and slopes.
      const bend = times(towards(from.rate, to.rate), times(half, half));
      return { log, moment: advance(times(advance(from.at, half, 1), log), bend, 1 / 3) };
    }
    if (length < SHORTEST * (Math.abs(from.at.re) + Math.abs(from.at.im) + 1e-3)) return null;
    const [first, second] = this.halves(side);
    const a = this.along(first);
    const b = a && this.along(second);
    return b && { log: advance(a.log, b.log, 1), moment: advance(a.moment, b.moment, 1) };
  }

  private along(side: Side): Integrals | null {
    if (side.integrals === undefined) side.integrals = this.integrate(side);
    return side.integrals;
  }

  private cell(sides: Cell['sides']): Cell | null {
    let [turn, moment] = [0, ZERO];
    for (const [k, side] of sides.entries()) {
      const integrals = this.along(side);
      if (!integrals) return null;
      const sign = k < 2 ? 1 : -1;
      turn += sign * integrals.log.im;
      moment = advance(moment, integrals.moment, sign);
    }
    const count = Math.round(turn / TURN) + 0;
    return count < 0 ? null : { sides, count, mean: over(moment, { re: 0, im: turn }) };
  }

  /** Null if f cannot be followed round it. */
  whole(): Cell | null {
    const { low, high } = this;
    const corner = ({ re }: Complex, { im }: Complex): Sample => this.sample({ re, im });
    const [a, b, c, d] = [corner(low, low), corner(high, low), corner(high, high), corner(low, high)];
    return this.cell([
      { from: a, to: b },
      { from: b, to: c },
      { from: d, to: c },
      { from: a, to: d },
    ]);
  }

  /** Cuts across the longer sides. Null unless the two parts hold as many zeros as the whole. */
  split({ sides: [bottom, right, top, left], count }: Cell): Cell[] | null {
    const isWide = distance(bottom.from.at, bottom.to.at) >= distance(left.from.at, left.to.at);
    const [a, b] = this.halves(isWide ? bottom : left);
    const [c, d] = this.halves(isWide ? top : right);
    const cut: Side = { from: a.to, to: c.to };
    const first = this.cell(isWide ? [a, cut, c, left] : [bottom, c, cut, a]);
    const second = first && this.cell(isWide ? [b, right, d, cut] : [cut, d, top, b]);
    return second && first.count + second.count === count ? [first, second] : null;
  }
}

/** The lower left and the upper right. */
export const cornersOf = ({ sides }: Cell): [Complex, Complex] => [sides[0].from.at, sides[2].to.at];

export function isWithin(cell: Cell, { re, im }: Complex): boolean {
  const [low, high] = cornersOf(cell);
  return low.re <= re && re <= high.re && low.im <= im && im <= high.im;
}
