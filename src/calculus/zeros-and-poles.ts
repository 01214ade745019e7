// The zeros or the poles of a function, with their orders.
import type { Formula } from '../formula/formula';
import type { Fact } from '../messages/fact';
import { isInside } from '../solver/numeric/search';
import type { Num, Numbers } from './numbers';
import { boxOf, isInHaze, parametersAt, windingAbout, type Path } from './path';
import { refuse, shown } from './refusal';
import { checkAnalytic } from './residues';
import { expand, termOf, upTo, type Series } from './series';
import { candidatesOf, squareAround } from './singularities';

export interface Counted {
  readonly at: Num;
  readonly order: number;
  /** Of a pole. */
  readonly residue?: Num;
}

export interface Census {
  readonly points: readonly Counted[];
  /** Half the side of the square that was searched, where the answer holds for that alone. */
  readonly reach?: number;
  readonly isComplete: boolean;
  readonly remarks: readonly Fact[];
}

const DEFAULT_REACH = 10;
const MOST_NAMED = 4;
/** A point at which a function is not likely to be special. */
const ANYWHERE = { re: 0.5731, im: 0.3917, error: 0 };

/** `within` is a closed path, or half the side of a square about 0. The formula is elementary. */
export function censusOf(
  formula: Formula,
  wanted: 'zeros' | 'poles',
  within: Path | number | undefined,
  n: Numbers,
): Census {
  checkAnalytic(formula);
  const isZeros = wanted === 'zeros';
  const path = typeof within === 'object' ? within : undefined;
  const reach = typeof within === 'number' ? within : DEFAULT_REACH;
  const isEnough = (series: Series): boolean => (isZeros ? series.terms.length > 0 : upTo(-1)(series));
  const anywhere = expand(
    formula,
    { at: ANYWHERE },
    n,
    (series) => series.terms.length > 0 || series.order >= 16,
  );
  if (isZeros && typeof anywhere !== 'string' && !anywhere.terms.length) refuse({ code: 'zeroEverywhere' });

  const { points: all, coverage: searched } = candidatesOf(
    formula,
    path ? boxOf(path.pieces) : squareAround(n.ZERO, reach),
    n,
    isZeros,
  );
  const coverage = path?.isOutside && searched === 'box' ? 'partial' : searched;
  const pieces = path?.pieces;
  const isWanted = (at: Num): boolean =>
    pieces
      ? !pieces.some((piece) => parametersAt(piece, at).length || isInHaze(piece, at)) &&
        windingAbout(pieces, at) !== (path.isOutside ? -1 : 0)
      : within === undefined || isInside(at, reach + at.error);
  const points: Counted[] = [];
  const others: Record<'essential' | 'branch' | 'unknown', string[]> = {
    essential: [],
    branch: [],
    unknown: [],
  };
  for (const at of all.filter(isWanted)) {
    const series = expand(formula, { at }, n, isEnough);
    if (typeof series === 'string') others[series].push(shown(at));
    else if (isZeros && series.order > 0) points.push({ at, order: series.order });
    else if (!isZeros && series.order < 0)
      points.push({ at, order: -series.order, residue: termOf(series, -1, n) });
  }

  const remarks: Fact[] = [];
  const isSquare = coverage === 'box' && !path;
  if (coverage === 'partial') remarks.push({ code: 'notCounted', wanted });
  else if (isSquare && within === undefined) remarks.push({ code: 'countedInSquare', wanted, reach });
  for (const kind of ['essential', 'branch', 'unknown'] as const) {
    // Where the poles may crowd towards a point, it need not be an essential singularity.
    const told = kind === 'essential' && coverage === 'partial' ? 'unknown' : kind;
    if (others[kind].length && !(isZeros && told === 'essential'))
      remarks.push({ code: 'notListed', kind: told, places: others[kind].slice(0, MOST_NAMED) });
  }
  const isComplete =
    !others.unknown.length && (coverage === 'plane' || (coverage === 'box' && within !== undefined));
  return { points, reach: isSquare ? reach : undefined, isComplete, remarks };
}
