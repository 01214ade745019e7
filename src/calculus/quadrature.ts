// Adaptive Gauss–Legendre quadrature along one piece of a path, with series of ever smaller blocks towards a singular
// end, and of ever larger ones towards ∞.
import { UNWATCHED } from '../complex/classroom/propagation';
import { isFiniteValue, type Complex } from '../complex/value';
import { FUNCTIONS } from '../functions/table';
import { EPS, size, type Ball } from '../solver/algebra/ball';
import { advance, distance, towards } from '../solver/geometry/vector';
import { over } from '../solver/zeros/sample';
import type { Growth } from './growth';

/** The integrand times dz/ds, with its rounding error. */
export type Integrand = (s: number) => Ball;

/** `error` is infinite where the integral did not settle, and `scale` is the integral of the integrand's size. */
export interface Sum extends Ball {
  readonly scale: number;
}

const NOTHING: Sum = { re: 0, im: 0, error: 0, scale: 0 };
const UNSETTLED: Sum = { ...NOTHING, error: Infinity };

export const total = (sums: readonly Sum[]): Sum =>
  sums.reduce(
    (a, b) => ({ re: a.re + b.re, im: a.im + b.im, error: a.error + b.error, scale: a.scale + b.scale }),
    NOTHING,
  );

const scaled = ({ re, im, error }: Ball, k: number): Ball => ({ re: re * k, im: im * k, error: error * k });

const ORDER = 12;

/** The zeros of the Legendre polynomial by Newton's method, and their weights, on [0, 1]. */
const RULE = Array.from({ length: ORDER }, (_, k) => {
  let [x, slope] = [Math.cos((Math.PI * (k + 0.75)) / (ORDER + 0.5)), 0];
  for (let round = 0; round < 6; round++) {
    let [before, value] = [1, x];
    for (let n = 2; n <= ORDER; n++)
      [before, value] = [value, ((2 * n - 1) * x * value - (n - 1) * before) / n];
    slope = (ORDER * (x * value - before)) / (x * x - 1);
    x -= value / slope;
  }
  return { node: (1 - x) / 2, weight: 1 / ((1 - x * x) * slope * slope) };
});

/** Relative to the scale. The halves that are kept are far better than the whole that they are compared with. */
const TOLERANCE = 1e-13;
const DEEPEST = 52;
/** Applications of the rule to one integral, and to one block on the way to ∞. */
const MOST_RULES = 3000;
const MOST_IN_BLOCK = 300;
const MOST_BLOCKS = 100;
/** How many of the last partial sums are extrapolated. */
const EXTRAPOLATED = 7;

/** Wynn's ε algorithm, which is exact for a sum of a few geometric series. */
function extrapolated(sums: readonly Complex[]): Complex {
  let [before, column] = [sums.map(() => ({ re: 0, im: 0 })), sums];
  let best = sums.at(-1)!;
  for (let depth = 1; column.length > 1; depth++) {
    const gaps = column.slice(1).map((z, k) => towards(column[k]!, z));
    if (depth % 2 && gaps.some((gap) => size(gap) <= 16 * EPS * size(best))) break;
    const next = gaps.map((gap, k) => advance(before[k + 1]!, over({ re: 1, im: 0 }, gap), 1));
    if (!next.every(isFiniteValue)) break;
    [before, column] = [[...column], next];
    if (depth % 2 === 0) best = next.at(-1)!;
  }
  return best;
}

/** The sum of a series, from its last `count` partial sums. */
function summed(blocks: readonly Sum[], count: number): Sum {
  if (blocks.length < count + 3) return UNSETTLED;
  // Only the last blocks are summed, so that the differences keep their digits.
  const tail = blocks.slice(-count - 3);
  const sums = tail.map((_, k) => total(tail.slice(0, k + 1)));
  const [best, ...others] = [3, 2, 1, 0].map((k) => extrapolated(sums.slice(k, k + count)));
  const all = total(blocks);
  const rest = towards(sums.at(-1)!, best!);
  const spread = 4 * Math.max(...others.map((z) => distance(z, best!)));
  // A series as slow as Σ 1/k² seems to settle long before it does.
  if (!(spread <= 1e-4 * size(rest) + all.error)) return UNSETTLED;
  return { ...advance(all, rest, 1), error: all.error + spread, scale: all.scale + size(rest) };
}

/** Blocks that shrink slowly, but as the integrand's growth foretells, are summed in groups that shrink faster. */
function slowLimitOf(blocks: readonly Sum[], { power, logs }: Growth): Sum {
  const fall = Math.log2(blocks.at(-2)!.scale / blocks.at(-1)!.scale);
  const isForetold = Math.abs(fall - (power + 1)) < (3 * logs) / blocks.length + 1e-3 * (power + 1);
  if (!isForetold || !Number.isInteger(logs)) return UNSETTLED;
  const count = 2 * logs + 3;
  const width = Math.max(1, Math.floor(blocks.length / 2 / (count + 3)));
  const first = blocks.length % width;
  const groups = Array.from({ length: Math.floor(blocks.length / width) }, (_, k) =>
    total(blocks.slice(k && first + k * width, first + (k + 1) * width)),
  );
  return summed(groups, count);
}

/** The sum of a series of blocks that was cut short, or `grows` if they do not shrink. */
function limitOf(blocks: readonly Sum[], growth: Growth | undefined): Sum | 'grows' {
  if (blocks.length < EXTRAPOLATED + 3) return UNSETTLED;
  const [earlier, last] = [blocks.at(-5)!, blocks.at(-1)!];
  const sum = last.scale < 0.99 * earlier.scale ? summed(blocks, EXTRAPOLATED) : UNSETTLED;
  if (growth) return sum === UNSETTLED ? slowLimitOf(blocks, growth) : sum;
  return size(last) >= 0.9999 * size(earlier) && size(last) > 0.5 * last.scale ? 'grows' : sum;
}

/** How far the integral of waves swings between `from` and its double: their height over their frequency. */
function swingOf(f: Integrand, from: number): number {
  const [SAMPLES, STEP] = [400, 1e-7 * from];
  let [heights, slopes] = [0, 0];
  for (let k = 0; k < SAMPLES; k++) {
    const s = from * (1 + ((k * Math.SQRT2 + Math.sqrt(k)) % 1));
    const [z, next] = [f(s), f(s + STEP)];
    const slope = distance(z, next) / STEP;
    heights += z.re ** 2 + z.im ** 2;
    slopes += slope ** 2;
  }
  return heights / Math.sqrt(SAMPLES * slopes);
}

export class Quadrature {
  private rules = 0;
  /** The size of the largest integral so far, beside which the others may be negligible. */
  private largest = 0;
  /** Where an integral first failed to settle. */
  trouble?: { readonly f: Integrand; readonly s: number };

  private rule(f: Integrand, from: number, to: number): Sum {
    this.rules++;
    let [re, im, error, scale] = [0, 0, 0, 0];
    for (const { node, weight } of RULE) {
      const z = f(from + (to - from) * node);
      re += weight * z.re;
      im += weight * z.im;
      error += weight * z.error;
      scale += weight * size(z);
    }
    const width = to - from;
    return { re: re * width, im: im * width, error: error * width, scale: scale * width };
  }

  /** The parts in order. Only a part that has not settled has an infinite error. */
  private parts(f: Integrand, from: number, to: number, allowed = MOST_RULES): Sum[] {
    // Once a stretch has not settled, nothing is gained from the others.
    if (this.trouble) return [UNSETTLED];
    const until = Math.min(this.rules + allowed, MOST_RULES + MOST_BLOCKS * 40);
    const parts: Sum[] = [];
    const refine = (a: number, b: number, whole: Sum, depth: number): boolean => {
      const middle = (a + b) / 2;
      const [left, right] = [this.rule(f, a, middle), this.rule(f, middle, b)];
      const both = total([left, right]);
      const gap = distance(both, whole);
      if (!depth && gap < 0.1 * both.scale) this.largest = Math.max(this.largest, both.scale);
      // Beside a pole the rounding errors are as large as the values, and excuse nothing.
      const noise = Math.min(4 * both.error, 1e-3 * both.scale);
      if (gap <= TOLERANCE * both.scale + noise + (EPS / 16) * this.largest)
        return parts.push({ ...both, error: gap + both.error + EPS * both.scale }) > 0;
      if (depth < DEEPEST && this.rules < until && isFiniteValue(both))
        return refine(a, middle, left, depth + 1) && refine(middle, b, right, depth + 1);
      const isSlight = depth >= DEEPEST && both.scale < 1e-10 * this.largest;
      parts.push(isSlight ? { ...both, error: both.scale } : UNSETTLED);
      if (!isSlight) this.trouble ??= { f, s: middle };
      return isSlight;
    };
    refine(from, to, this.rule(f, from, to), 0);
    return parts;
  }

  /** Takes the measure of a stretch, so that those before it are not worked out finer than they count. */
  survey(f: Integrand, from: number, to: number): void {
    const { scale, error } = this.rule(f, from, to);
    if (error < 1e-6 * scale) this.largest = Math.max(this.largest, scale);
  }

  between(f: Integrand, from: number, to: number): Sum {
    return total(this.parts(f, from, to));
  }

  /** Blocks between the places that `edge` gives, until they are negligible or can be had no longer. */
  private blocks(
    f: Integrand,
    edge: (k: number) => number,
    count: number,
  ): { blocks: Sum[][]; isDone: boolean } {
    const blocks: Sum[][] = [];
    const { trouble } = this;
    let [scale, slight] = [0, 0];
    for (let k = 0; k < count && slight < 4; k++) {
      const [a, b] = [edge(k), edge(k + 1)];
      const parts = this.parts(f, Math.min(a, b), Math.max(a, b), MOST_IN_BLOCK);
      const block = total(parts);
      scale += block.scale;
      const isSlight = block.scale + block.error <= (EPS / 16) * Math.max(scale, this.largest);
      // Where digits cancel, rougher blocks are taken until there are enough to sum the rest from.
      const roughest = k < EXTRAPOLATED + 3 ? 1e-5 : 1e-8;
      if (!isSlight && !(block.error <= roughest * block.scale + EPS * this.largest)) break;
      const isFalling = !block.scale || !k || block.scale < 0.98 * total(blocks.at(-1)!).scale;
      blocks.push(parts);
      slight = isSlight && isFalling && (scale > 0 || this.largest > 0) ? slight + 1 : 0;
    }
    this.trouble = trouble;
    return { blocks, isDone: slight > 1 || (blocks.length === count && scale === 0) };
  }

  /** From a regular place to a singular end, which doubles can tell from its neighbours down to `finest`. */
  towards(f: Integrand, from: number, end: number, finest: number, growth?: Growth): Sum | 'grows' | 'slow' {
    const count = Math.min(MOST_BLOCKS, Math.log2(Math.abs(from - end) / finest));
    const { blocks, isDone } = this.blocks(f, (k) => end + (from - end) / 2 ** k, count);
    const sum = isDone ? total(blocks.flat()) : limitOf(blocks.map(total), growth);
    if (sum !== UNSETTLED) return sum;
    if (this.trouble) return sum;
    if (growth) return 'slow';
    // Waves that crowd towards the end, as those of sin(1/x) do, are even in the reciprocal of the distance.
    const turned: Integrand = (u) => scaled(f(end + (from - end) / u), Math.abs(from - end) / u ** 2);
    const faded = blocks.length >= count ? sum : this.faded(turned, 1, blocks.length, () => NOTHING);
    if (faded === UNSETTLED) this.trouble = { f, s: end };
    return faded;
  }

  /** From 0 to ∞, where the integral up to `from` is `head`, and nothing lies beyond but the decay. */
  endless(
    f: Integrand,
    from: number,
    head: (weight: Integrand) => Sum,
    growth?: Growth,
  ): Sum | 'grows' | 'slow' {
    const start = head(f);
    const { blocks, isDone } = this.blocks(f, (k) => from * 2 ** k, MOST_BLOCKS);
    const tail = isDone ? total(blocks.flat()) : limitOf(blocks.map(total), growth);
    if (tail === 'grows') return tail;
    if (tail !== UNSETTLED) return total([start, tail]);
    return this.trouble ? tail : growth ? 'slow' : this.faded(f, from, blocks.length, head);
  }

  /** The integral to ∞ of waves that die down. Fading them out smoothly gives its limit long before they have. */
  private faded(f: Integrand, from: number, count: number, head: (weight: Integrand) => Sum): Sum {
    const [earlier, last] = [4, 1].map((share) => swingOf(f, (from * 2 ** count) / 2 / share)) as [
      number,
      number,
    ];
    if (count < 3 || !(last < 0.8 * earlier)) return UNSETTLED;
    const [best, other] = [1, 0.75].map((share) => {
      const reach = share * from * 2 ** count;
      const faded: Integrand = (s) => {
        const weight =
          (1 - FUNCTIONS.unary.erf.kernels.ieee!({ re: 12 * (s / reach - 0.5), im: 0 }, UNWATCHED).re) / 2;
        const z = f(s);
        return { ...scaled(z, weight), error: z.error * weight + EPS * size(z) };
      };
      return total([head(faded), this.between(faded, from, reach)]);
    }) as [Sum, Sum];
    const gap = distance(best, other);
    return gap < 1e-8 * Math.min(best.scale, 1e3 * this.largest)
      ? { ...best, error: best.error + 4 * gap }
      : UNSETTLED;
  }
}
