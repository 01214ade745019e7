import { isFiniteValue, type Complex } from '../../complex/value';
import type { Run, Work } from '../fields/job';
import { scatterX } from '../fields/sweep';
import { isInside, toPixel, type Frame } from '../frame';
import type { Pixel } from '../shapes';
import type { Path } from './parametrise';
import { simplify } from './polyline';

const FIRST_CHORDS = 64;
/** In pixels: how far a curve may stray from its chord, and the longest chord that is believed. */
const TOLERANCE = 0.3;
const LONGEST_CHORD = 40;
/** A chord that fails this often to shrink when halved spans a cut or a pole. */
const MOST_STALLS = 24;
const FAR = 1e9;
/** The side of the squares by which it is judged whether an unfinished part would add any ink. */
const PATCH = 8;

/** A sample, and what is known of the chord from it to the next. */
interface Knot extends Pixel {
  readonly u: number;
  readonly value: Complex;
  readonly finite: boolean;
  next: Knot | null;
  joined: boolean;
  stalls: number;
}

export interface Followed {
  readonly runs: Run[];
  /** False when the samples ran out with a part of the curve still missing. */
  readonly complete: boolean;
}

function gapBetween({ value: a }: Knot, { value: b }: Knot): number {
  return Math.max(Math.abs(a.re - b.re), Math.abs(a.im - b.im));
}

/** Whether some knots are so far from the plane, for their spread, that the curve between them misses it. */
function missesPlane({ width, height }: Frame, knots: readonly Knot[]): boolean {
  const xs = knots.map(({ x }) => x);
  const ys = knots.map(({ y }) => y);
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const spread = Math.max(right - left, bottom - top) + 4;
  return right + spread < 0 || left - spread > width || bottom + spread < 0 || top - spread > height;
}

/** Whether the middle knot lies on a short chord, and well between its ends: across a jump it is at one. */
function isStraight(a: Knot, middle: Knot, b: Knot): boolean {
  const [dx, dy, x, y] = [b.x - a.x, b.y - a.y, middle.x - a.x, middle.y - a.y];
  const length = Math.hypot(dx, dy);
  if (length < TOLERANCE) return Math.hypot(x, y) < TOLERANCE;
  const share = (x * dx + y * dy) / length ** 2;
  return (
    length < LONGEST_CHORD && Math.abs(x * dy - y * dx) < TOLERANCE * length && Math.abs(share - 0.5) < 0.25
  );
}

function runsFrom(first: Knot): number[][] {
  const runs: number[][] = [];
  let open: number[] | null = null;
  for (let knot = first; knot.next; knot = knot.next) {
    if (knot.joined && !open) runs.push((open = [knot.x, knot.y]));
    if (knot.joined) open?.push(knot.next.x, knot.next.y);
    else open = null;
  }
  return runs;
}

/** A curve that winds for ever, like the image of a line under exp, is complete once it only retraces itself. */
function retraces(frame: Frame, runs: readonly number[][], unfinished: readonly Knot[]): boolean {
  const patchOf = (x: number, y: number): number => Math.floor(x / PATCH) + 1e5 * Math.floor(y / PATCH);
  const inked = new Set<number>();
  for (const run of unfinished.length ? runs : []) {
    for (let k = 0; k + 3 < run.length; k += 2) {
      for (let share = 0; share < 1; share += 1 / 8) {
        inked.add(
          patchOf(
            run[k]! + share * (run[k + 2]! - run[k]!),
            run[k + 1]! + share * (run[k + 3]! - run[k + 1]!),
          ),
        );
      }
    }
  }
  const inView = unfinished.filter((knot) => knot.finite && isInside(frame, knot));
  return inView.filter(({ x, y }) => !inked.has(patchOf(x, y))).length <= inView.length / 8;
}

/**
 * The visible parts of a path, from at most `samples` values. Chords are halved, all of one size before any
 * smaller, until they are straight on the screen. One that never becomes so is not drawn.
 */
export function* follow(frame: Frame, path: Path, samples: number): Work<Followed> {
  const knotAt = (u: number, next: Knot | null): Knot => {
    samples--;
    const value = path.at(u);
    const pixel = toPixel(frame, value);
    const [x, y] = [Math.max(-FAR, Math.min(FAR, pixel.x)), Math.max(-FAR, Math.min(FAR, pixel.y))];
    return { u, value, x, y, finite: isFiniteValue(value), next, joined: false, stalls: 0 };
  };
  const chords = Math.max(1, Math.min(FIRST_CHORDS, samples >> 2));
  let first = knotAt(path.last, null);
  let pending: Knot[] = [];
  for (let k = chords - 1; k >= 0; k--) {
    // Uneven steps, so that no period of the curve can match them.
    const share = k && (k + (scatterX(k) - 0.5) / 2) / chords;
    pending.push((first = knotAt(path.first + share * (path.last - path.first), first)));
    yield;
  }

  while (pending.length && pending.length <= samples) {
    const halved: Knot[] = [];
    for (const a of pending) {
      const b = a.next!;
      const u = a.u / 2 + b.u / 2;
      const gap = gapBetween(a, b);
      if (u === a.u || u === b.u || a.stalls > MOST_STALLS) continue;
      const middle = (a.next = knotAt(u, b));
      if (samples % 16 === 0) yield;
      const finite = [a, middle, b].filter((knot) => knot.finite);
      if (!finite.length || (finite.length > 1 && missesPlane(frame, finite))) continue;
      // Neighbouring subnormals are far apart in the logarithmic view, yet nothing lies between them.
      const isLeastStep = frame.scale === 'log' && gap > 0 && gap <= 4 * Number.MIN_VALUE;
      if (finite.length === 3 && (isLeastStep || isStraight(a, middle, b))) {
        a.joined = middle.joined = true;
        continue;
      }
      middle.stalls = a.stalls + Number(!(gapBetween(middle, b) < 0.9 * gap));
      a.stalls += Number(!(gapBetween(a, middle) < 0.9 * gap));
      halved.push(a, middle);
    }
    pending = halved;
  }
  const runs = runsFrom(first);
  return { runs: runs.map(simplify), complete: retraces(frame, runs, pending) };
}
