// The least or greatest value of a real formula over a locus, found in doubles.
import { isFiniteValue, ZERO, type Complex } from '../../complex/value';
import { comparisonsOf, constantsOf, differenceOf, partOf } from '../../formula/compose';
import type { Formula } from '../../formula/formula';
import { FUNCTIONS } from '../../functions/table';
import { denoise } from '../algebra/ball';
import { analyse } from '../analysis';
import { pointAt } from '../geometry/carrier';
import type { Path } from '../geometry/path';
import { advance, bare, distance, heading, modulus, towards } from '../geometry/vector';
import type { Locus } from '../locus';
import { residualOf } from '../numeric/newton';
import { minimise, type Station } from '../numeric/survey';
import { listed } from '../points';
import { pointsAmong } from '../support';
import { around, valueOver } from '../verdict';
import { equationOfZeros, singularOperand } from '../zeros/parts';
import { leastBetween, leastNear, polished } from './descent';
import { Domain } from './domain';

export type Optimum =
  | {
      readonly kind: 'attained' | 'approached';
      readonly value: number;
      /** None where it is approached at infinity. */
      readonly places: readonly Complex[];
      /** The places are infinitely many, and this is one of them. */
      readonly isContinuum: boolean;
      /** It is the formula's limit where the formula jumps or has no value. */
      readonly isLimit: boolean;
      /** It seems attained, but a term that has faded in doubles may keep the locus just short of it. */
      readonly mayBeApproached: boolean;
    }
  | { readonly kind: 'unbounded' }
  | { readonly kind: 'notReal'; readonly at: Complex }
  /** The formula has a value nowhere on the locus, or the search did not settle. */
  | { readonly kind: 'undefined' | 'unsettled' };

interface Contender {
  readonly at?: Complex;
  readonly cost: number;
  readonly isAttained: boolean;
  readonly isLimit: boolean;
}

const MOST_SEEDS = 24;
const MOST_DESCENTS = 24;
const MOST_WALKS = 6;

/** The points where the formula may have a corner, a jump or a pole. */
function seedsOf(objective: Formula): Complex[] {
  const operands = objective.flatMap((step) =>
    step.kind === 'unary' && step.op === 'abs' ? step.operand : (singularOperand(step, objective) ?? []),
  );
  return operands
    .slice(0, MOST_SEEDS)
    .flatMap((index) => {
      const analysis =
        objective[index]!.kind !== 'constant' && analyse(equationOfZeros(partOf(objective, index)));
      if (!analysis) return [];
      return (
        analysis.kind === 'roots'
          ? analysis.roots
          : analysis.kind === 'algebraic'
            ? pointsAmong(analysis.zeros)
            : []
      ).map(bare);
    })
    .slice(0, MOST_SEEDS);
}

/** Whether the formula may rise and fall many times along one curve. */
function isWavy(objective: Formula): boolean {
  return objective.some((step) => {
    if (step.kind === 'unary') return FUNCTIONS.unary[step.op].periodic;
    const exponent = step.kind === 'binary' && step.op === 'pow' ? objective[step.right]! : undefined;
    return exponent && (exponent.kind !== 'constant' || modulus(exponent.value) > 6);
  });
}

/** Where three costs tend, each a hundred times nearer to a point or to infinity. */
function limitOf([first = NaN, second = NaN, third = NaN]: readonly number[]): number {
  if (Math.min(first, second, third) === -Infinity) return -Infinity;
  const [early, late] = [second - first, third - second];
  if (Math.abs(late) <= 1e-12 * Math.abs(third)) return third;
  if (!(Math.abs(late) < Math.abs(early) / 2))
    return Math.abs(late) < 1e-8 * Math.abs(third) ? third : late * Infinity;
  const limit = third - (late * late) / (late - early);
  return Math.abs(limit) < 1e-2 * Math.abs(third) ? 0 : limit;
}

/** An extrapolated limit has about eight digits. It is put on a whole number of degrees, or a short decimal, where it meets one. */
function roundLimit(limit: number): number {
  const angle = (Math.round((limit * 180) / Math.PI) * Math.PI) / 180;
  return Math.abs(angle - limit) < 1e-8 * Math.abs(limit) ? angle : Number(limit.toPrecision(8));
}

class Search {
  private readonly domain: Domain;
  private readonly seeds: readonly Complex[];
  private readonly cost: (z: Complex) => number;

  constructor(
    private readonly locus: Locus,
    private readonly objective: Formula,
    private readonly sign: number,
  ) {
    const f = residualOf(objective);
    this.cost = (z) => {
      const cost = sign * f(z).re;
      return Number.isNaN(cost) ? Infinity : cost;
    };
    this.seeds = seedsOf(objective);
    const formulas = [objective, ...comparisonsOf(locus.condition).map(differenceOf)];
    const sizes = [...formulas.flatMap(constantsOf), ...this.seeds]
      .map(modulus)
      .filter((size) => size > 0 && size < Infinity);
    const unit = Math.max(0, ...sizes) || 1;
    this.domain = new Domain(locus, unit, Math.max(unit, ...sizes.map((size) => 1 / size)), this.seeds);
  }

  private ringCost(centre: Complex, radius: number): number {
    return Math.min(...this.domain.ring(centre, radius).map(this.cost));
  }

  /** What the formula comes to at a point, and what it tends to there if that is something else. */
  private contendersAt(at: Complex): Contender[] {
    const { domain, sign } = this;
    const cost = this.cost(at);
    const value = valueOver(this.objective, around(at, domain.errorAt(at)));
    const isDefined = isFiniteValue(value) && value.error < 1e-4 * (1 + Math.abs(value.re));
    const isContinuous = isDefined && Math.abs(sign * value.re - cost) <= 4 * value.error;
    const isAttained = domain.includes(at);
    if (isContinuous) return [{ at, cost, isAttained, isLimit: false }];
    const limit = limitOf([1e-3, 1e-5, 1e-7].map((share) => this.ringCost(at, share * domain.unit)));
    return [
      ...(isDefined && isAttained ? [{ at, cost: sign * value.re, isAttained, isLimit: false }] : []),
      ...(limit < Infinity ? [{ at, cost: limit, isAttained: false, isLimit: true }] : []),
    ];
  }

  private alongPath(path: Path): Complex[] {
    const { carrier, from, to } = path;
    const cost = (t: number): number => this.cost(pointAt(carrier, t));
    const inner = this.domain.samplesOf(path, isWavy(this.objective) ? 1500 : 160);
    const isClosed = carrier.kind === 'circle' && to - from === 2 * Math.PI;
    const ts = isClosed ? [inner.at(-2)! - 2 * Math.PI, ...inner] : inner;
    const costs = ts.map(cost);
    const dips = [...ts.keys()]
      .filter((k) => costs[k]! < Infinity && !(costs[k - 1]! < costs[k]!) && !(costs[k + 1]! < costs[k]!))
      .filter((k) => !isClosed || (k > 0 && k < ts.length - 1));
    // Among dips that are equally deep, those nearest to 0 are kept.
    const depth = (k: number): number =>
      costs[k]! + 1e-9 * Math.abs(costs[k]!) * Math.log1p(Math.abs(ts[k]!));
    return dips
      .sort((a, b) => depth(a) - depth(b))
      .slice(0, MOST_DESCENTS)
      .map((k) => {
        const [low, high] = [ts[k - 1] ?? ts[k]!, ts[k + 1] ?? ts[k]!];
        const t = polished(
          cost,
          leastBetween(cost, low, ts[k]!, high),
          1e-3 * (carrier.kind === 'circle' ? 1 : this.domain.unit),
        );
        return pointAt(carrier, Math.min(to, Math.max(isClosed ? -Infinity : from, t)));
      });
  }

  /** Walks from the best stations that lie apart, so that each of several equal optima is reached. */
  private alongTraced(): Complex[] {
    const { stations } = this.domain;
    const chosen: Station[] = [];
    for (const station of stations.toSorted((a, b) => this.cost(a.at) - this.cost(b.at) || 0)) {
      const isApart = (other: Station): boolean =>
        other.project !== station.project ||
        distance(other.at, station.at) > (modulus(other.at) + modulus(station.at)) / 4;
      if (chosen.length < MOST_WALKS && chosen.every(isApart)) chosen.push(station);
    }
    return chosen.flatMap((station) => minimise([station], this.cost));
  }

  /** Whether a point is inside a region, and not just creeping up to its boundary. */
  private isWellInside(z: Complex): boolean {
    const room = 1e-6 * (this.domain.unit + modulus(z));
    return [0, 1, 2, 3, 4, 5].every((k) => this.domain.isInside(advance(z, heading(k + 0.1), room)));
  }

  private inside(): Complex[] {
    const { unit, reach, isInside } = this.domain;
    const cost = (z: Complex): number => (isInside(z) ? this.cost(z) : Infinity);
    const starts = this.domain.starts().map((at) => ({ at, cost: this.cost(at) }));
    const descend = (start: Complex, size: number): Complex => leastNear(cost, start, size, 1e6 * reach);
    return (
      starts
        .filter((start) => start.cost < Infinity)
        .sort((a, b) => a.cost - b.cost)
        .filter((_, k) => k < 3 || k % 24 === 8)
        .map(({ at }) => descend(at, unit / 20))
        .filter((z) => this.isWellInside(z))
        // A simplex can collapse in a crease, so it starts afresh.
        .map((z) => descend(z, unit / 200))
        .map((z) => {
          const re = polished((x) => cost({ re: x, im: z.im }), z.re, 1e-3 * unit);
          return { re, im: polished((y) => cost({ re, im: y }), z.im, 1e-3 * unit) };
        })
        .filter((z) => this.isWellInside(z))
    );
  }

  private contenders(): Contender[] {
    const { domain, seeds, locus } = this;
    const special = [
      ...domain.vertices,
      ...seeds.filter((z) => domain.includes(z) || domain.ring(z, 1e-9 * domain.unit).length > 0),
    ];
    const found = [
      ...domain.paths.flatMap((path) => this.alongPath(path)),
      ...this.alongTraced(),
      ...this.inside(),
    ];
    // A search that ends beside a vertex has found that vertex, which may be left out.
    const others = found.filter(
      (z) =>
        modulus(z) < 1e5 * domain.reach &&
        special.every((vertex) => distance(vertex, z) > 1e-6 * domain.unit),
    );
    const finite = [...special, ...others].flatMap((z) => this.contendersAt(z));
    if (locus.extent === 'points') return finite;
    const radii = [1e3, 1e5, 1e7].map((k) => k * domain.reach);
    const plain = limitOf(radii.map((radius) => this.ringCost(ZERO, radius)));
    const faded = limitOf(
      radii.map((radius) => Math.min(...domain.ringPastUnderflow(radius).map(this.cost))),
    );
    const isFaded = faded < Infinity && !(plain <= faded + 1e-6 * (domain.unit + Math.abs(faded)));
    const far = isFaded ? faded : plain;
    if (!(far < Infinity)) return finite;
    // Far out, doubles no longer tell a formula such as 1 − e^(−|z|) from its limit.
    const slack = 1e-9 * Math.abs(far) + 1e-12 * domain.unit;
    const isLevelAt = (at: Complex): boolean =>
      modulus(at) > domain.unit && this.ringCost(at, modulus(at) / 50) <= far + slack;
    const isSaturated = ({ at, cost }: Contender): boolean =>
      cost >= far - slack && (modulus(at!) > 8 * domain.reach || (isFaded && isLevelAt(at!)));
    return [...finite.filter((one) => !isSaturated(one)), { cost: far, isAttained: false, isLimit: true }];
  }

  private isReal(z: Complex): boolean {
    const { im, error } = valueOver(this.objective, around(z, this.domain.errorAt(z)));
    return !(Math.abs(im) > 8 * error);
  }

  optimum(): Optimum {
    const { unit, reach } = this.domain;
    const probes = this.domain.probes();
    const complexAt = probes.find((z) => !this.isReal(z));
    if (complexAt) return { kind: 'notReal', at: bare(complexAt) };
    const contenders = this.contenders();
    const lowest = Math.min(...contenders.map(({ cost }) => cost));
    if (lowest === Infinity) return { kind: 'undefined' };
    if (lowest === -Infinity) return { kind: 'unbounded' };

    const typical = Math.min(1e3 * unit, ...probes.map((z) => Math.abs(this.cost(z)) || Infinity));
    const noise = (this.locus.pieces ? 1e-13 : 1e-10) * (Math.abs(lowest) + typical);
    // A limit is extrapolated, so it has fewer digits.
    const slackOf = ({ isLimit }: Contender): number => (isLimit ? 1e4 * noise : noise);
    const ceiling = Math.min(...contenders.map((one) => one.cost + slackOf(one)));
    const ties = contenders.filter((one) => one.cost - slackOf(one) <= ceiling);
    const winners = [
      ties.filter(({ isAttained }) => isAttained),
      ties.filter(({ isLimit }) => !isLimit),
      ties,
    ].find((some) => some.length > 0)!;
    // A flat optimum, as that of x⁴ is, is found at several places side by side.
    const isSamePlace = (z: Complex, other: Complex): boolean =>
      distance(z, other) < 1e-5 * unit ||
      (distance(z, other) < unit / 100 && this.cost(advance(z, towards(z, other), 0.4371)) <= ceiling);
    const places = winners
      .flatMap(({ at }) => at ?? [])
      .filter((z, k, all) => all.findIndex((other) => isSamePlace(z, other)) === k);
    const [{ cost, isAttained, isLimit }, first] = [winners[0]!, places[0]];
    if (first && places.every((z) => modulus(z) > 1e3 * reach)) return { kind: 'unsettled' };
    if (first && !this.isReal(first)) return { kind: 'notReal', at: first };

    const isAsGood = (z: Complex): boolean => this.cost(z) <= cost + noise;
    const between = places.slice(1, 4).map((z) => advance(first!, towards(first!, z), 0.4371));
    const isContinuum =
      !!first &&
      (this.domain.ring(first, unit / 100).some(isAsGood) ||
        between.some((z) => this.domain.includes(z) && isAsGood(z)));
    return {
      kind: isAttained ? 'attained' : 'approached',
      value: Math.abs(cost) <= noise ? 0 : this.sign * (isLimit ? roundLimit(cost) : cost),
      places: listed((isContinuum ? [first] : places).map((z) => denoise(around(z, 1e-12 * unit)))).map(bare),
      isContinuum,
      isLimit,
      mayBeApproached:
        isAttained &&
        isContinuum &&
        !this.locus.pieces &&
        ties.some(({ at }) => !at) &&
        !probes.every(isAsGood),
    };
  }
}

/** `sign` is 1 for the least value, and −1 for the greatest. The locus has a condition of its own, and no mapping. */
export function optimumOf(locus: Locus, objective: Formula, sign: number): Optimum {
  return new Search(locus, objective, sign).optimum();
}
