import type { Frame } from '../../view/frame';
import { stepFrom } from '../../view/placement';
import type { Box, Pixel, Shape } from '../../view/shapes';

const CELL = 4;
const MOST_POINTS = 200;
/** More curves than this are a mesh, which no label could keep clear of. */
const MOST_RUNS = 24;

export const around = ({ x, y }: Pixel, radius: number): Box => ({
  x: x - radius,
  y: y - radius,
  width: 2 * radius,
  height: 2 * radius,
});

/** What a cell holds. Text may lie over a line if it must, but never over text. */
export const LINE = 1;
export const TEXT = 2;

/** Which parts of the plane are drawn or written on already, in coarse cells. */
export class Occupancy {
  private readonly columns: number;
  private readonly cells: Uint8Array;

  constructor(private readonly frame: Frame) {
    this.columns = Math.ceil(frame.width / CELL) + 1;
    this.cells = new Uint8Array(this.columns * (Math.ceil(frame.height / CELL) + 1));
  }

  /** Gives a function that takes back all that is marked from now on. A new set of cells would take longer. */
  checkpoint(): () => Occupancy {
    const kept = this.cells.slice();
    return () => {
      this.cells.set(kept);
      return this;
    };
  }

  markLine(from: Pixel, to: Pixel): void {
    const count = Math.min(2000, Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / CELL));
    for (let k = 0; k < count; k++) {
      const column = Math.floor((from.x + ((to.x - from.x) * k) / count) / CELL);
      const row = Math.floor((from.y + ((to.y - from.y) * k) / count) / CELL);
      if (column >= 0 && column < this.columns) this.cells[row * this.columns + column] ||= LINE;
    }
  }

  /** Marks what a shape draws, up to some thousands of cells. */
  markShape(shape: Shape): void {
    if (shape.kind === 'arrow') this.markLine(shape.from, shape.to);
    if (shape.kind === 'dots' && shape.points.length <= MOST_POINTS)
      for (let k = 0; k < shape.points.length; k += 2)
        this.cover(around({ x: shape.points[k]!, y: shape.points[k + 1]! }, shape.radius), LINE);
    if (shape.kind === 'arc' && shape.stroke) {
      const at = (k: number): Pixel =>
        stepFrom(shape.center, shape.start + (shape.sweep * k) / 24, shape.radius);
      for (let k = 0; k < 24; k++) this.markLine(at(k), at(k + 1));
    }
    if (shape.kind === 'path' && shape.stroke && shape.runs.length <= MOST_RUNS)
      for (const run of shape.runs) {
        const stride = 2 * Math.ceil(run.length / MOST_POINTS);
        for (let k = stride; k < run.length; k += stride)
          this.markLine({ x: run[k - stride]!, y: run[k - stride + 1]! }, { x: run[k]!, y: run[k + 1]! });
      }
  }

  /** Marks a box, whatever it holds. */
  cover({ x, y, width, height }: Box, holds = TEXT): void {
    const right = Math.min(this.columns - 1, (x + width) / CELL);
    for (
      let row = Math.max(0, Math.floor(y / CELL));
      row <= Math.min(y + height, this.frame.height) / CELL;
      row++
    )
      for (let column = Math.max(0, Math.floor(x / CELL)); column <= right; column++)
        this.cells[row * this.columns + column] = Math.max(holds, this.cells[row * this.columns + column]!);
  }

  /** Takes a box for text, if it is on the plane and holds nothing as solid as `avoided`. */
  claim({ x, y, width, height }: Box, avoided = TEXT): boolean {
    if (!(x >= 0 && y >= 0 && x + width <= this.frame.width && y + height <= this.frame.height)) return false;
    const { cells, columns } = this;
    const left = Math.floor(x / CELL);
    const right = Math.floor((x + width) / CELL);
    const first = Math.floor(y / CELL) * columns;
    const last = Math.floor((y + height) / CELL) * columns;
    for (let row = first; row <= last; row += columns) {
      for (let cell = row + left; cell <= row + right; cell++) if (cells[cell]! >= avoided) return false;
    }
    // For a few cells a loop is several times faster than `fill`.
    for (let row = first; row <= last; row += columns) {
      for (let cell = row + left; cell <= row + right; cell++) cells[cell] = TEXT;
    }
    return true;
  }
}
