import { isFiniteValue, ZERO, type Complex } from '../../complex/value';
import { circleShapes } from '../../view/circle';
import { clipSegment, runOf, type Stretch } from '../../view/clip';
import { isInside, toPixel } from '../../view/frame';
import { bearing, pixelsBetween, stepFrom } from '../../view/placement';
import type { Ink, Pixel, Stroke } from '../../view/shapes';
import type { Drawing, Spot, Stage } from '../layer';
import { isSingle } from '../values/plotted';

/** Beyond this many pixels from the plane, a corner is too far for a float32 fill. */
const FARTHEST_CORNER = 1e5;
/** Where along a line or an arc its label is tried. */
const SHARES = [0.5, 0.62, 0.38, 0.75, 0.25, 0.88, 0.12];
/** In pixels. Around a shorter arrow or side, measures would cover what they measure. */
export const ROOMY = 56;

/** Draws in the numbers of the plane, in one ink. It clips, and passes over what is not finite. */
export class Pen {
  constructor(
    readonly stage: Stage,
    private readonly drawing: Drawing,
    readonly ink: Ink,
  ) {}

  inked(ink: Ink): Pen {
    return new Pen(this.stage, this.drawing, ink);
  }

  /** A pen in the colour of the row that holds a value, so that the value has one colour everywhere. */
  of(z: Complex): Pen {
    const { sheet, colours } = this.stage;
    const holder = sheet.rows.findIndex(
      (row, index) =>
        colours[index] && isSingle(row) && row.values[0]!.re === z.re && row.values[0]!.im === z.im,
    );
    return this.inked(colours[holder] ?? 'muted');
  }

  /** How long a segment looks, in pixels at a weight of 1. */
  length(z: Complex, from = ZERO): number {
    const { frame, weight } = this.stage;
    return pixelsBetween(toPixel(frame, from), toPixel(frame, z)) / weight;
  }

  private stroke(dash?: Stroke['dash'], width = 1.5): Stroke {
    return { ink: this.ink, width: width * this.stage.weight, dash };
  }

  private stretch(a: Complex, b: Complex): Stretch | null {
    const { frame } = this.stage;
    if (!isFiniteValue(a) || !isFiniteValue(b)) return null;
    return frame.scale === 'log' ? [toPixel(frame, a), toPixel(frame, b)] : clipSegment(frame, a, b);
  }

  line(points: readonly Complex[], dash?: Stroke['dash'], width?: number): void {
    const runs: number[][] = [];
    for (let k = 1; k < points.length; k++) {
      const stretch = this.stretch(points[k - 1]!, points[k]!);
      if (!stretch) continue;
      const run = runs.at(-1);
      if (run?.at(-2) === stretch[0].x && run.at(-1) === stretch[0].y) run.push(stretch[1].x, stretch[1].y);
      else runs.push(runOf(stretch));
    }
    this.drawing.shapes.push({ kind: 'path', runs, stroke: this.stroke(dash, width) });
  }

  arrow(a: Complex, b: Complex, dash?: Stroke['dash'], width?: number): void {
    const stretch = this.stretch(a, b);
    if (stretch)
      this.drawing.shapes.push({
        kind: 'arrow',
        from: stretch[0],
        to: stretch[1],
        stroke: this.stroke(dash, width),
      });
  }

  shade(corners: readonly Complex[], opacity = 0.12): void {
    const pixels = corners.map((z) => toPixel(this.stage.frame, z));
    if (!pixels.every((pixel) => isInside(this.stage.frame, pixel, FARTHEST_CORNER))) return;
    const run = pixels.flatMap(({ x, y }) => [x, y]);
    this.drawing.shapes.push({ kind: 'path', runs: [run], closed: true, fill: { ink: this.ink, opacity } });
  }

  circle(center: Complex, radius: number, dash?: Stroke['dash'], opacity = 0): void {
    if (!isFiniteValue(center) || !(radius > 0 && radius < Infinity) || this.stage.frame.scale === 'log')
      return;
    for (const shape of circleShapes(this.stage.frame, center, radius, this.stroke(dash))) {
      this.drawing.shapes.push(
        shape.kind === 'arc' && opacity > 0 ? { ...shape, fill: { ink: this.ink, opacity } } : shape,
      );
    }
  }

  private visible(z: Complex, margin = 0): Pixel | null {
    const pixel = toPixel(this.stage.frame, z);
    return isFiniteValue(z) && isInside(this.stage.frame, pixel, margin) ? pixel : null;
  }

  dots(points: readonly Complex[], hollow = false, radius = 3.5): void {
    const pixels = points.flatMap((z) => this.visible(z) ?? []).flatMap(({ x, y }) => [x, y]);
    this.drawing.shapes.push({
      kind: 'dots',
      points: pixels,
      radius: radius * this.stage.weight,
      ink: this.ink,
      hollow,
    });
  }

  label(z: Complex, text: string, towards: number, isMinor?: boolean): void {
    const anchor = this.visible(z);
    if (anchor) this.drawing.labels.push({ anchor, towards, text, ink: this.ink, face: 'plain', isMinor });
  }

  /** Writes beside the middle of what can be seen of a segment, on its left (1) or right (−1). */
  labelAlong(a: Complex, b: Complex, text: string, side = 1, isMinor?: boolean): void {
    const stretch = this.stretch(a, b);
    if (!stretch || pixelsBetween(...stretch) < (isMinor ? ROOMY : 40)) return;
    const [from, to] = stretch;
    const spots = [side, -side].flatMap((sign) =>
      SHARES.map((share) => ({
        anchor: { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share },
        towards: bearing(from, to) + (sign * Math.PI) / 2,
      })),
    );
    this.labelAtOneOf(spots, text, isMinor);
  }

  private labelAtOneOf(spots: readonly Spot[], text: string, isMinor?: boolean): void {
    const [first, ...elsewhere] = spots.filter(({ anchor }) => isInside(this.stage.frame, anchor));
    if (first && text)
      this.drawing.labels.push({ ...first, elsewhere, text, ink: this.ink, face: 'plain', isMinor });
  }

  /** The arc of an angle at a vertex, with a head that shows its sense. The radius is in pixels. */
  angle(start: number, sweep: number, pixels: number, text = '', vertex = ZERO, hasHead = true): void {
    const radius = pixels * this.stage.weight;
    const center = this.visible(vertex, radius);
    if (!center || !Number.isFinite(start + sweep) || Math.abs(sweep) < 1e-3) return;
    const stroke = this.stroke(undefined, 1.75);
    const head =
      hasHead && Math.abs(sweep) * radius > 22 ? (Math.sign(sweep) * 14 * this.stage.weight) / radius : 0;
    this.drawing.shapes.push({ kind: 'arc', center, radius, start, sweep: sweep - head / 2, stroke });
    const end = start + sweep;
    if (head)
      this.drawing.shapes.push({
        kind: 'arrow',
        from: stepFrom(center, end - head, radius),
        to: stepFrom(center, end, radius),
        stroke,
      });
    const bearings = SHARES.map((share) => start + sweep * share);
    const spots = [-5, 24].flatMap((out) =>
      bearings.map((towards) => ({ anchor: stepFrom(center, towards, radius + out), towards })),
    );
    // A narrow angle has its size written beside an arm.
    const quarter = (Math.sign(sweep) * Math.PI) / 2;
    const beside = [
      { anchor: stepFrom(center, end, radius), towards: end + quarter },
      { anchor: stepFrom(center, start, radius), towards: start - quarter },
    ];
    this.labelAtOneOf(Math.abs(sweep) < 0.6 ? [...spots, ...beside] : spots, text);
  }

  /** A dotted line from 0, which carries a short arrow on to an arc. Its length is in pixels. */
  arm(angle: number, pixels: number): void {
    const length = pixels * this.stage.weight;
    const from = this.visible(ZERO, length);
    if (!from || !Number.isFinite(angle)) return;
    const runs = [runOf([from, stepFrom(from, angle, length)])];
    this.drawing.shapes.push({ kind: 'path', runs, stroke: this.stroke('dotted', 1) });
  }
}
