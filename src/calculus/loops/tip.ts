// The two sides of a part of the curve g = 0 that is too thin for a grid, such as the tip of a cusp.
import type { Complex } from '../../complex/value';
import { advance, bearing, distance, leftOf, reversed } from '../../solver/geometry/vector';
import { between, crossingNear, dipOn, type Chord } from '../../solver/measures/contour';
import type { Margin } from '../../solver/numeric/margin';
import { refuse } from '../refusal';

const MOST_STEPS = 400;
/** As a share of the curve's size. */
const THINNEST = 1e-10;

/** Vertices from the start of a chord across the part out to its end, and from there back to the end of the chord. */
export function sidesBeyond(g: Margin, [from, to]: Chord, scale: number): [Complex[], Complex[]] {
  const [out, back] = [[from], [to]];
  let middle = between(from, to, 0.5);
  const isInside = g(middle) < 0;
  let ahead = leftOf(isInside ? bearing(to, from) : bearing(from, to));
  let width = distance(from, to);
  for (let [step, count] = [width / 2, 0]; Math.min(step, width) > THINNEST * scale; count++) {
    if (count > MOST_STEPS) refuse({ code: 'contourNotFollowed' });
    const [guess, across] = [advance(middle, ahead, step), leftOf(ahead)];
    const reach = width + 0.15 * step;
    const within = dipOn(g, advance(guess, across, -reach), advance(guess, across, reach), isInside);
    const outwards = reversed(across);
    const [first, second] = [outwards, reversed(outwards)].map(
      (way) => within && crossingNear(g, within, way, width),
    );
    if (!first || !second || distance(first, second) > 2 * width) {
      step /= 3;
      continue;
    }
    out.push(first);
    back.push(second);
    const next = between(first, second, 0.5);
    [ahead, middle, width, step] = [bearing(middle, next), next, distance(first, second), 1.5 * step];
  }
  return [out, back.reverse()];
}
