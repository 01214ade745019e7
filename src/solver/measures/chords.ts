// A polygon that follows the curve g = 0, by marching squares on cells that are quartered until g is nearly linear in each.
import type { Complex } from '../../complex/value';
import type { Margin } from '../numeric/margin';
import { charge } from '../work';
import { between, crossing, type Chord } from './contour';

export interface Box {
  readonly low: Complex;
  readonly high: Complex;
}

export function boxRound(points: readonly Complex[], room: number): Box {
  const range = (part: 're' | 'im'): [number, number] => {
    const [low, high] = [Math.min(...points.map((z) => z[part])), Math.max(...points.map((z) => z[part]))];
    // Unequal margins keep the grid off the lines of symmetry.
    return [low - room * (high - low), high + 1.13 * room * (high - low)];
  };
  const [[left, right], [bottom, top]] = [range('re'), range('im')];
  return { low: { re: left, im: bottom }, high: { re: right, im: top } };
}

export interface Fineness {
  /** Along a side of the box, at first. */
  readonly cells: number;
  /** With more cells of one size in doubt, they are left as they are. */
  readonly mostQuartered: number;
  /** How often the cells are quartered again that a thin part of the curve was seen to enter from a neighbour. */
  readonly repairs: number;
  /** Points of the curve, round which cells are quartered until it is seen. */
  readonly seeds: readonly Complex[];
}

export interface Polygon {
  readonly chords: readonly Chord[];
  /** The curve leaves the box. */
  readonly isCut: boolean;
  /** g is negative at the corner of the box. */
  readonly isOutside: boolean;
}

export const CELLS = 32;
/** Places are whole numbers up to this, so that neighbours share their nodes. */
const FINEST = 2 ** 25;
/** With more cells of one size in doubt, they lie along a curve and not round a point. */
const MOST_QUARTERED = 200;

interface Cell {
  readonly x: number;
  readonly y: number;
  readonly size: number;
  /** How far from linear g was in the cell that this is a quarter of. */
  readonly bend: number;
  readonly seeds: readonly Complex[];
}

const keyOf = (x: number, y: number): number => x * 2 * FINEST + y;
const ROUND = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
] as const;

class Mesh {
  readonly leaves = new Set<Cell>();
  private readonly values = new Map<number, number>();
  private readonly corners = new Set<number>();

  constructor(
    private readonly g: Margin,
    private readonly box: Box,
    private readonly fineness: Fineness,
  ) {
    const count = fineness.cells;
    const size = FINEST / count;
    this.refine(
      Array.from({ length: count ** 2 }, (_, k) =>
        this.cellAt(size * (k % count), size * Math.floor(k / count), size, Infinity, fineness.seeds),
      ),
    );
    for (let round = 0; round < fineness.repairs; round++) {
      charge(4 * this.leaves.size);
      const entered = [...this.leaves].filter((cell) => this.isEntered(cell));
      if (!entered.length || entered.length > fineness.mostQuartered) break;
      for (const cell of entered) this.leaves.delete(cell);
      this.refine(entered.flatMap((cell) => this.quartered(cell, Infinity)));
    }
  }

  private refine(first: readonly Cell[]): void {
    for (let cells = first; cells.length > 0;) {
      const isCrowded = cells !== first && cells.length > 4 * MOST_QUARTERED;
      const quarters = cells.map((cell) => this.quartersOf(cell, isCrowded));
      const goesOn = cells === first || quarters.filter(Boolean).length <= this.fineness.mostQuartered;
      for (const cell of cells.filter((_, k) => !(goesOn && quarters[k]))) {
        this.leaves.add(cell);
        for (const [u, v] of ROUND) this.corners.add(keyOf(cell.x + u * cell.size, cell.y + v * cell.size));
      }
      cells = goesOn ? quarters.flatMap((four) => four ?? []) : [];
    }
  }

  private cellAt(x: number, y: number, size: number, bend: number, nearby: readonly Complex[]): Cell {
    if (!nearby.length) return { x, y, size, bend, seeds: nearby };
    const [low, high] = [this.place(keyOf(x, y)), this.place(keyOf(x + size, y + size))];
    const seeds = nearby.filter(({ re, im }) => low.re <= re && re < high.re && low.im <= im && im < high.im);
    return { x, y, size, bend, seeds };
  }

  private quartered({ x, y, size, seeds }: Cell, bend: number): Cell[] {
    return ROUND.map(([u, v]) => this.cellAt(x + (u * size) / 2, y + (v * size) / 2, size / 2, bend, seeds));
  }

  /** Whether the nodes of its neighbours show more of the curve than its own corners do. */
  private isEntered(cell: Cell): boolean {
    const { x, y, size } = cell;
    const rim = this.rim(cell);
    const changes = (keys: readonly number[]): number =>
      keys.filter((key, k) => this.value(key) < 0 !== this.value(keys.at(k - 1)!) < 0).length;
    return rim.length > 4 && changes(rim) > changes(ROUND.map(([u, v]) => keyOf(x + u * size, y + v * size)));
  }

  place(key: number): Complex {
    const { low, high } = this.box;
    const y = key % (2 * FINEST);
    const x = (key - y) / (2 * FINEST);
    return { re: low.re + ((high.re - low.re) * x) / FINEST, im: low.im + ((high.im - low.im) * y) / FINEST };
  }

  value(key: number): number {
    return this.values.get(key) ?? this.values.set(key, this.g(this.place(key))).get(key)!;
  }

  /** Undefined for a cell that the curve clearly misses, or crosses nearly straight. */
  private quartersOf(cell: Cell, leavesJumps: boolean): Cell[] | undefined {
    const { x, y, size, bend: before } = cell;
    if (size < 2) return undefined;
    const half = size / 2;
    const v = [0, 1, 2, 3, 4, 5, 6, 7, 8].map((k) =>
      this.value(keyOf(x + half * (k % 3), y + half * Math.floor(k / 3))),
    );
    const [across, up] = [(v[5]! - v[3]!) / 2, (v[7]! - v[1]!) / 2];
    const bend = Math.max(
      ...v.map((value, k) => Math.abs(value - v[4]! - across * ((k % 3) - 1) - up * (Math.floor(k / 3) - 1))),
    );
    const isMissed = Math.min(...v) > 2 * bend || Math.max(...v) < -2 * bend;
    // Where g jumps, as across the cut of arg, no size makes it linear.
    const jumps = !(bend < 0.8 * before) && size < FINEST / this.fineness.cells / 2;
    const isUniform = v.every((value) => value < 0 === v[0]! < 0);
    const isPlain =
      isMissed ||
      bend < 0.15 * Math.hypot(across, up) ||
      ((isUniform || leavesJumps) && (jumps || !(bend < Infinity)));
    return isPlain && !(isUniform && cell.seeds.length) ? undefined : this.quartered(cell, bend);
  }

  /** The nodes round a cell, anticlockwise, with those of its smaller neighbours. */
  rim({ x, y, size }: Cell): number[] {
    const along = (from: number, to: number, length: number): number[] => {
      const middle = (from + to) / 2;
      return length > 1 && this.corners.has(middle)
        ? [...along(from, middle, length / 2), ...along(middle, to, length / 2)]
        : [from];
    };
    const keys = ROUND.map(([u, v]) => keyOf(x + u * size, y + v * size));
    return keys.flatMap((key, k) => along(key, keys[(k + 1) % 4]!, size));
  }
}

export function polygonIn(
  g: Margin,
  box: Box,
  fineness: Fineness = { cells: CELLS, mostQuartered: MOST_QUARTERED, repairs: 0, seeds: [] },
): Polygon {
  const mesh = new Mesh(g, box, fineness);
  const isIn = (key: number): boolean => mesh.value(key) < 0;
  const known = new Map<string, Complex>();
  const crossingOn = (inner: number, outer: number): Complex => {
    const key = `${inner} ${outer}`;
    if (!known.has(key))
      known.set(key, crossing(g, mesh.place(inner), mesh.value(inner), mesh.place(outer), mesh.value(outer)));
    return known.get(key)!;
  };
  const chords: Chord[] = [];
  let isCut = false;
  for (const cell of mesh.leaves) {
    const rim = mesh.rim(cell);
    const node = (at: number): number => rim[at % rim.length]!;
    const exits = [...rim.keys()].filter((at) => isIn(node(at)) && !isIn(node(at + 1)));
    const { x, y, size } = cell;
    const joins =
      exits.length < 2 || g(between(mesh.place(rim[0]!), mesh.place(keyOf(x + size, y + size)), 0.5)) < 0;
    const step = joins ? 1 : rim.length - 1;
    for (const exit of exits) {
      let entry = exit + step;
      while (isIn(node(entry)) || !isIn(node(entry + 1))) entry += step;
      chords.push([crossingOn(node(exit), node(exit + 1)), crossingOn(node(entry + 1), node(entry))]);
    }
    isCut ||= ROUND.some(([u, v]) => {
      const [right, top] = [x + u * size, y + v * size];
      return (right % FINEST === 0 || top % FINEST === 0) && isIn(keyOf(right, top)) !== isIn(0);
    });
  }
  return { chords, isCut, isOutside: isIn(0) };
}
