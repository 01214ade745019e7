// The least value of a real formula over its inputs, by branch and bound (Moore and Skelboe).
// A cell's bound is the better of its plain range and its mean-value form. Where a slope keeps its sign, the
// variable goes to that end of its range, so a formula that is monotone needs no halving at all.
import { halves, NO_SIDES, Program, widestVariable, withSide, type Cell } from './cell';
import * as I from './interval';
import type { Interval } from './interval';
import type { Step } from './model';
import { plainRange } from './plain-range';
import { JUMPS } from './steps';
import { extract } from './tape';

interface Bounded extends Cell {
  readonly bound: number;
  readonly depth: number;
  /** What it is divided into next; nothing once it is a point. */
  readonly parts: () => Cell[];
}

/** A cell that was divided so often and still has no bound holds a pole. */
const DEEPEST_UNBOUNDED = 60;
/** A search that is not over `after` so many divisions tries so many `steps` downhill. */
const DESCENT = { after: 2, steps: 16 };

/** The centre that gives the mean-value form its highest lower end (Baumann, 1988). */
function bestCentre([low, high]: Interval, [least, most]: Interval): number {
  if (least >= 0 !== most <= 0) return least >= 0 ? low : high;
  const share = -least / (most - least);
  return share > 0 && share < 1 ? Math.min(high, low + share * (high - low)) : I.middleOf([low, high]);
}

export class Minimum {
  readonly program: Program;
  /** The range at the best point so far, so the least value is no more than its upper end. */
  found: Interval = [Infinity, Infinity];
  /** How much of `found` is rounding. */
  noise = 0;
  /** The lowest bound is last. */
  private readonly cells: Bounded[] = [];
  private readonly output: number;
  /** The lowest bound of the cells that cannot be divided. */
  private last = Infinity;
  /** The point of `found`. */
  private best: readonly Interval[] = [];
  private divisions = 0;

  /** With a `sign` of −1 it is the least value of the negative. */
  constructor(steps: readonly Step[], output: number, sign: 1 | -1 = 1) {
    const [needed] = extract(steps, [output]);
    if (sign < 0) needed.push({ op: 'neg', a: needed.length - 1, b: needed.length - 1 });
    this.program = new Program(needed);
    this.output = needed.length - 1;
    const plain = plainRange(this.program);
    if (!plain) this.add(this.program.whole, -Infinity, 0);
    else [this.found, this.noise] = [[plain.range[0], plain.range[0] + plain.slack], plain.slack];
  }

  /** No value is below this. */
  get bound(): number {
    return Math.min(this.cells.at(-1)?.bound ?? Infinity, this.last, this.found[0]);
  }

  /** Whether more work could still raise the bound by more than `tolerance`. */
  isOpen(tolerance = 0): boolean {
    const lowest = this.cells.at(-1);
    if (!lowest || lowest.bound > this.last || this.last === -Infinity) return false;
    return !(this.found[1] - lowest.bound <= tolerance + 4 * this.noise);
  }

  /** Divides the cell with the lowest bound. */
  improve(): void {
    if (++this.divisions === DESCENT.after) this.descend();
    const lowest = this.cells.pop()!;
    const parts = lowest.bound === -Infinity && lowest.depth > DEEPEST_UNBOUNDED ? [] : lowest.parts();
    if (!parts.length) this.last = Math.min(this.last, lowest.bound);
    for (const part of parts) this.add(part, lowest.bound, lowest.depth + 1);
  }

  /**
   * Steps from the best point to where its tangent meets the bound (Polyak). Halving comes only slowly to a least value
   * that the bound already has, as the 0 of a distance.
   */
  private descend(): void {
    const { program, output, bound } = this;
    for (let step = 0; step < DESCENT.steps && this.found[1] < Infinity && this.isOpen(); step++) {
      const [box, height] = [this.best, this.found[1]];
      const slopes = program.slopes(program.run({ box, sides: NO_SIDES }), NO_SIDES, output).map(I.middleOf);
      const direction = slopes.map((slope, k) => slope * I.widthOf(program.variables[k]!.range) ** 2);
      const length = (height - bound) / slopes.reduce((total, slope, k) => total + slope * direction[k]!, 0);
      if (!(length < Infinity)) return;
      const place = box.map((range, k) => {
        const [low, high] = program.variables[k]!.range;
        return Math.max(low, Math.min(high, I.middleOf(range) - length * direction[k]!));
      });
      if (place.some(Number.isNaN) || !(this.tryPoint(program.point(place))[1] < height)) return;
    }
  }

  /** The range at a point, which is kept if it is the best. */
  tryPoint(box: readonly Interval[]): Interval {
    const run = this.program.run({ box, sides: NO_SIDES });
    const value = run.ranges[this.output]!;
    if (value[1] < this.found[1]) {
      this.found = value;
      this.best = box;
      // On a jump the range of a point is wide, and that is no rounding.
      const isJump = this.program.breaks(run).some((op) => op === 'angle' || JUMPS.includes(op));
      this.noise = isJump || !(I.widthOf(value) < Infinity) ? 0 : I.widthOf(value);
    }
    return value;
  }

  private add(cell: Cell, inherited: number, depth: number): void {
    const { program, output } = this;
    const { box, sides } = cell;
    const run = program.run(cell);
    if (run.isEmpty) return;
    const slopes = program.slopes(run, sides, output);
    const centre = box.map((range, k) => bestCentre(range, slopes[k]!));
    const point = program.point(centre);
    const tried = this.tryPoint(point);
    const atCentre = sides.size ? program.run({ box: point, sides }).ranges[output]! : tried;
    const meanValue = box.reduce(
      (total, range, k) => I.add(total, I.mul(slopes[k]!, I.sub(range, [centre[k]!, centre[k]!]))),
      atCentre,
    );
    const plain = (run.isPartial ? program.run(cell, true) : run).ranges[output]!;
    const bound = Math.max(inherited, plain[0], meanValue[0]);
    if (bound > this.found[1]) return;

    const { cuts, isPartial } = run;
    const parts = (): Cell[] => {
      if (cuts.length) return withSide(program, cell, cuts);
      // The end of a range may lie on the other side of a cut.
      const isMonotone = (k: number): boolean =>
        !isPartial &&
        (slopes[k]![0] >= 0 || slopes[k]![1] <= 0) &&
        I.widthOf(box[k]!) > 2 * program.variables[k]!.slack;
      const face = box.map((range, k) => (isMonotone(k) ? I.clamped(point[k]!, range) : range));
      if (box.some((_, k) => isMonotone(k))) return [{ box: face, sides }];
      const variable = widestVariable(program, cell, slopes);
      return variable === undefined ? [] : halves(cell, variable);
    };
    // Of equal bounds the older goes first, unless there is none: then only depth can show a pole.
    const isBefore = (other: Bounded): boolean =>
      other.bound < bound || (other.bound === bound && bound > -Infinity);
    let at = this.cells.length;
    while (at > 0 && isBefore(this.cells[at - 1]!)) at--;
    this.cells.splice(at, 0, { box, sides, bound, depth, parts });
  }
}

/** Steps that may still be run. Searches that share it stop when it is used up, with bounds that still hold. */
export interface Effort {
  left: number;
}

const MOST_DIVISIONS = 500;

/** Improves each search in turn, for as long as `isWanted` says so. */
export function pursue(
  searches: readonly Minimum[],
  effort: Effort,
  isWanted: (search: Minimum) => boolean,
): void {
  for (let round = 0, isBusy = true; isBusy && round < MOST_DIVISIONS; round++) {
    isBusy = false;
    for (const search of searches) {
      if (effort.left > 0 && isWanted(search)) {
        search.improve();
        isBusy = true;
      }
      effort.left -= search.program.work;
      search.program.work = 0;
    }
  }
}
