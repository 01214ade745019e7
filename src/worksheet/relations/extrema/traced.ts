import { toDegrees } from '../../../complex/format';
import { ZERO } from '../../../complex/value';
import type { Locus } from '../../locus';
import { VARIABLE } from '../formulas';
import { advance, argument, heading, modulus } from '../geometry/vector';
import { covers } from '../nearest';
import { residualOf } from '../numeric/newton';
import { HORIZON, minimise, stationsOf, unitOf } from '../numeric/survey';
import { around, holds } from '../verdict';
import { extremesAmong, UNBOUNDED, type Candidate, type Extreme, type Extremes } from './range';

/** Walks along the traced curve or boundary towards each extreme. */
export function tracedExtremes(locus: Locus): Extremes | null {
  const { condition, mapping = VARIABLE } = locus;
  const [f, unit, stations] = [residualOf(mapping), unitOf(condition), [...stationsOf(condition)]];
  const scale = Math.max(unit, unitOf({ kind: 'compare', op: '=', left: mapping, right: VARIABLE }));
  const walks = [modulus, argument].flatMap((measure) =>
    [1, -1].flatMap((sign) => minimise(stations, (z) => sign * measure(f(z)))),
  );
  const candidates: Candidate[] = [
    ...walks.map((z) => ({ at: f(z), included: holds(condition, around(z, 1e-10 * (modulus(z) + unit))) })),
    ...locus.points.map((at) => ({ at, included: true })),
  ];
  const surrounds = covers(locus, ZERO) && !candidates.some(({ at }) => modulus(at) < 1e-6 * scale);
  const found = extremesAmong(surrounds ? [...candidates, { at: ZERO, included: true }] : candidates, true);
  if (!found) return null;

  const isFar = (extreme: Extreme): boolean => 'at' in extreme && modulus(extreme.at!) > HORIZON * scale;
  const endless = isFar(found.modulus.greatest) || covers(locus, advance(ZERO, heading(1), HORIZON * scale));
  /** A walk that ends at infinity or at 0 has found a limit, and one that ends on the cut has found ±π. */
  const limit = (extreme: Extreme, sign: number): Extreme => {
    if (surrounds || (endless && covers(locus, { re: -HORIZON * scale, im: sign * scale })))
      return { kind: sign > 0 ? 'attained' : 'approached', value: sign * Math.PI };
    if (extreme.kind === 'unbounded' || !extreme.at) return extreme;
    if (isFar(extreme) || modulus(extreme.at) < 1e-5 * scale) {
      const degrees = Math.round(toDegrees(extreme.value));
      const isWhole = Math.abs(toDegrees(extreme.value) - degrees) < 1e-3;
      return { kind: 'approached', value: isWhole ? (degrees / 180) * Math.PI : extreme.value };
    }
    if (Math.PI - sign * extreme.value > 1e-6) return extreme;
    return {
      kind: sign > 0 ? extreme.kind : 'approached',
      value: sign * Math.PI,
      at: { re: extreme.at.re, im: 0 },
    };
  };
  const lowest = found.modulus.least;
  const reachesZero = 'value' in lowest && lowest.value < 1e-6 * scale;
  return {
    modulus: {
      least: reachesZero ? { ...lowest, value: 0, at: ZERO } : lowest,
      greatest: endless ? UNBOUNDED : found.modulus.greatest,
    },
    ...(found.argument && {
      argument: { least: limit(found.argument.least, -1), greatest: limit(found.argument.greatest, 1) },
    }),
    numerical: true,
  };
}
