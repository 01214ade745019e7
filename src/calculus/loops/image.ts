// The image of a path under a function, as bows.
import { isFiniteValue, type Complex } from '../../complex/value';
import type { Formula } from '../../formula/formula';
import { bearing, distance, dot, towards } from '../../solver/geometry/vector';
import { crossing } from '../../solver/measures/contour';
import { residualOf } from '../../solver/numeric/newton';
import { discounted } from '../../solver/work';
import { NODES } from '../bow';
import { pointAt, type Piece } from '../path';
import { refuse } from '../refusal';
import { bowThrough, bridge, lengthOf, PLAIN, placesOn, SHORTEST } from './fitting';

const SHARES = Array.from({ length: 7 }, (_, k) => k / 6);

/** Between two values of the curve's parameter. */
function bowsBetween(curve: (t: number) => Complex, low: number, high: number, scale: number): Piece[] {
  const ts = SHARES.map((share) => (share < 1 ? low + share * (high - low) : high));
  const run = ts.map(curve);
  const [from, to] = [run[0]!, run.at(-1)!];
  if (lengthOf(run) < SHORTEST * scale) return distance(from, to) ? [bridge(from, to, scale)] : [];
  // The function has a pole or a jump there.
  if (high - low < 1e-13 || !run.every(isFiniteValue)) refuse({ code: 'contourNotFollowed' });
  const places = placesOn(run);
  const over = (s: number): Complex => {
    const k = places!.findIndex((place) => place > s) - 1;
    const ahead = ({ re }: Complex): number =>
      dot(towards(from, curve(re)), bearing(from, to)) / distance(from, to) - s;
    const [before, after] = [
      { re: ts[k]!, im: 0 },
      { re: ts[k + 1]!, im: 0 },
    ];
    return curve(crossing(ahead, before, places![k]! - s, after, places![k + 1]! - s).re);
  };
  const bow = places && bowThrough(from, to, NODES.map(over), scale);
  const middle = low + 0.4871 * (high - low);
  return bow
    ? [bow]
    : [...bowsBetween(curve, low, middle, scale), ...bowsBetween(curve, middle, high, scale)];
}

/** A strand for each piece. */
export function imageStrands(pieces: readonly Piece[], mapping: Formula): Piece[][] {
  return discounted(PLAIN, () => {
    const f = residualOf(mapping);
    const curves = pieces.map((piece) => (t: number) => f(pointAt(piece, t)));
    const scale =
      curves.reduce((sum, curve) => sum + lengthOf(SHARES.map((t) => curve(0.013 + 0.97 * t))), 0) / 3;
    return curves.map((curve) => bowsBetween(curve, 0, 1, scale)).filter(({ length }) => length > 0);
  });
}
