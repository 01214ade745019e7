import type { Frame } from './frame';
import type { Label } from './layer';
import type { Pixel, TextShape } from './shapes';

const CELL = 4;
const SIZES = { name: 20, plain: 13 };
/** Turns away from the wanted side, in the order in which they are tried. */
const TURNS = [0, 0.7, -0.7, 1.5, -1.5, 2.3, -2.3, Math.PI];
/** With more labels than this, they are smaller, have no halo, and are tried in one place only. */
const CROWD = 40;

/** An estimate, since the scene has no fonts to measure with. It errs on the wide side. */
export function textWidth(text: string, size: number, face: TextShape['face']): number {
  return (text.length * (face === 'name' ? 0.48 : 0.58) + 0.2) * size;
}

/** Which parts of the plane are written on already, in coarse cells. */
class Occupancy {
  private readonly columns: number;
  private readonly cells: Uint8Array;

  constructor(private readonly frame: Frame) {
    this.columns = Math.ceil(frame.width / CELL) + 1;
    this.cells = new Uint8Array(this.columns * (Math.ceil(frame.height / CELL) + 1));
  }

  /** Takes a box if it is free and on the plane. */
  claim(x: number, y: number, width: number, height: number): boolean {
    if (!(x >= 0 && y >= 0 && x + width <= this.frame.width && y + height <= this.frame.height)) return false;
    const [left, right] = [Math.floor(x / CELL), Math.floor((x + width) / CELL)];
    const [top, bottom] = [Math.floor(y / CELL), Math.floor((y + height) / CELL)];
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++)
        if (this.cells[row * this.columns + column]) return false;
    }
    for (let row = top; row <= bottom; row++)
      this.cells.fill(1, row * this.columns + left, row * this.columns + right + 1);
    return true;
  }
}

function clamp(x: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, x));
}

/** Sets labels so that none covers another or a marked point, then the ticks that still have room. */
export function placeLabels(
  frame: Frame,
  weight: number,
  labels: readonly Label[],
  ticks: readonly TextShape[],
): TextShape[] {
  const taken = new Occupancy(frame);
  const crowded = labels.length > CROWD;
  const gap = (crowded ? 4 : 11) * weight;
  const marked: Pixel[] = crowded
    ? []
    : labels.filter(({ face }) => face === 'name').map(({ anchor }) => anchor);
  for (const { x, y } of marked) taken.claim(x - 3, y - 3, 6, 6);

  const placed: TextShape[] = [];
  for (const { anchor, towards, text, ink, face } of labels) {
    const size = Math.round(SIZES[face] * weight * (crowded ? 0.75 : 1));
    const width = textWidth(text, size, face);
    for (const turn of crowded ? [0] : TURNS) {
      const [dx, dy] = [Math.cos(towards + turn), -Math.sin(towards + turn)];
      const x = clamp(
        anchor.x + dx * gap + clamp(2 * dx, -1, 1) * (width / 2),
        width / 2 + 2,
        frame.width - width / 2 - 2,
      );
      const y = clamp(
        anchor.y + dy * gap + clamp(2 * dy, -1, 1) * (size * 0.4),
        size / 2 + 2,
        frame.height - size / 2 - 2,
      );
      if (!taken.claim(x - width / 2, y - size * 0.4, width, size * 0.8)) continue;
      placed.push({ kind: 'text', at: { x, y }, text, ink, size, face, align: 'center', halo: !crowded });
      break;
    }
  }
  const roomy = ticks.filter(({ at, text, size, face, align }) => {
    const width = textWidth(text, size, face);
    const left = at.x - width * { left: 0, center: 0.5, right: 1 }[align];
    return taken.claim(left, at.y - size * 0.35, width, size * 0.7);
  });
  return [...roomy, ...placed];
}
