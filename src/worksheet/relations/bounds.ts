import { isFiniteValue, ZERO, type Complex } from '../../complex/value';
import type { Curve, Locus } from '../locus';
import { VARIABLE } from './formulas';
import { endsOf, nearestOn, pointsTowards } from './geometry/curve';
import { advance, bare, heading, least, modulus } from './geometry/vector';
import { residualOf } from './numeric/newton';
import { stationsOf, unitOf } from './numeric/survey';
import { withinAllowance } from './work';

const COMPASS = [0, 1, 2, 3].map((k) => heading((k * Math.PI) / 2));

function landmarksOf(curve: Curve): Complex[] {
  const ends = endsOf(curve).map(({ at }) => at);
  if (curve.kind === 'segment') return ends;
  if ('radius' in curve) return [...ends, ...pointsTowards(curve, COMPASS)];
  const start = curve.kind === 'line' ? nearestOn(curve, ZERO) : curve.from.at;
  const length = modulus(start) || 1;
  return (curve.kind === 'line' ? [-length, length] : [0, 2 * length]).map((t) =>
    advance(start, curve.direction, t),
  );
}

/** The outermost of the points found on a traced curve, leaving out those far along an endless branch. */
function tracedLandmarks({ condition, mapping = VARIABLE }: Locus): Complex[] {
  const f = residualOf(mapping);
  // Starts from all around reach every side of a closed curve.
  const ring = Array.from({ length: 16 }, (_, k) =>
    advance(ZERO, heading((k * Math.PI) / 8), 4 * unitOf(condition)),
  );
  const points = [...stationsOf(condition, ring)].map(({ at }) => f(at)).filter(isFiniteValue);
  const typical = points.map(modulus).sort((a, b) => a - b)[points.length >> 1] ?? 0;
  const isBounded = points.every((z) => modulus(z) <= 30 * typical);
  const near = isBounded ? points : points.filter((z) => modulus(z) <= 4 * typical);
  return COMPASS.flatMap(({ re, im }) => least(near, (z) => re * z.re + im * z.im) ?? []);
}

/** A few points that a view should hold to show the locus well. */
export function boundsOf(locus: Locus): Complex[] {
  const curves =
    locus.pieces?.flatMap(({ curve }) => landmarksOf(curve)) ??
    withinAllowance(() => tracedLandmarks(locus)) ??
    [];
  return [...locus.points, ...locus.holes, ...(locus.anchors ?? []), ...curves]
    .filter(isFiniteValue)
    .map(bare);
}
