// Outlines on the logarithmic view and the sphere's map, where a straight side of the plane is a curve.
import type { Complex } from '../../complex/value';
import { toPixel, type Frame } from '../../view/frame';
import { pixelsBetween } from '../../view/placement';

/** In pixels. */
const LONGEST_CHORD = 4;
/** No halving brings a side through 0 near the centre of the view, so it ends somewhere. */
const MOST_HALVINGS = 10;

/** A closed outline with corners added, so that its chords follow its sides. */
export function followed(frame: Frame, outline: readonly Complex[]): Complex[] {
  const side = (from: Complex, to: Complex, halvings: number): Complex[] => {
    if (!halvings || !(pixelsBetween(toPixel(frame, from), toPixel(frame, to)) > LONGEST_CHORD))
      return [from];
    const middle = { re: from.re / 2 + to.re / 2, im: from.im / 2 + to.im / 2 };
    return [...side(from, middle, halvings - 1), ...side(middle, to, halvings - 1)];
  };
  return outline.flatMap((z, k) => side(z, outline[(k + 1) % outline.length]!, MOST_HALVINGS));
}

/** Whether an outline encloses a pixel. On the sphere, the inside of a thinner one could be taken for its outside. */
export function hasInside(frame: Frame, outline: readonly Complex[]): boolean {
  const pixels = outline.map((z) => toPixel(frame, z));
  const twice = pixels.reduce((sum, { x, y }, k) => {
    const next = pixels[(k + 1) % pixels.length]!;
    return sum + (x - next.x) * (y + next.y);
  }, 0);
  return Math.abs(twice) > 2;
}
