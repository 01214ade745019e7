// Residues, limits, zeros and poles, and integrals, as the values of a line.
import { elementary } from '../../calculus/formulas';
import { integrate } from '../../calculus/integral';
import { limitOf } from '../../calculus/limit';
import type { Num } from '../../calculus/numbers';
import { cornersOf, type Path, type Piece } from '../../calculus/path';
import { residueAt, residueAtInfinity } from '../../calculus/residues';
import type { Local } from '../../calculus/singularities';
import { derivativeText } from '../../calculus/symbolic';
import { censusOf } from '../../calculus/zeros-and-poles';
import { isFiniteValue, stateOf, type Complex } from '../../complex/value';
import type { Formula } from '../../formula/formula';
import { fail } from '../../language/mistake';
import { isClaim, ungroup } from '../../language/tree';
import type { Fact } from '../../messages/fact';
import { size } from '../../solver/algebra/ball';
import { bare } from '../../solver/geometry/vector';
import { elements, isList, type Scalar, type Scalars } from '../evaluation/term';
import { isListRow, locusOf } from '../row';
import { between, contourOf } from './contour';
import type { Mark } from './finding';
import type { Reader } from './reader';

const LARGEST_REACH = 1000;
const MOST_LISTED = 2000;
const MOST_MARKS = 200;

function markOf(reader: Reader, local: Local, residue: Num | undefined, winding?: number): Mark {
  const place = { at: reader.shown(local.at), residue: residue && reader.shown(residue), winding };
  return local.kind === 'pole'
    ? { kind: 'pole', order: -local.series.order, ...place }
    : { kind: 'singularity', ...place };
}

/** What is said of a value that has lost digits on the way. */
function lossOf(value: Num): Fact[] {
  return !value.exact && value.error > 1e-11 * size(value) && size(value) > value.error
    ? [{ code: 'numerical', error: value.error }]
    : [];
}

/** Applies a method to each formula at each point. A point that is not finite is given by its sign. */
function atPoints(
  reader: Reader,
  method: (formula: Formula, at: Num | 'infinity', sign: number) => Scalar,
): Scalars {
  const { node, numbers, evaluator } = reader;
  const [points, doubles] = [reader.value(node.at!), reader.doubles(node.at!)];
  const places = new Map(elements(points).map((z, k) => [z, doubles[k]!]));
  return evaluator.zip(reader.body(), points, node, (body, point) => {
    const z = places.get(point)!;
    const isInfinite = stateOf(z) === 'infinite';
    if (isInfinite && z.im) fail({ code: 'infiniteBound' }, node.at!);
    return method(
      elementary(reader.formula(body), numbers),
      isInfinite ? 'infinity' : reader.num(point),
      Math.sign(z.re),
    );
  });
}

export function residueOf(reader: Reader): Scalars {
  return atPoints(reader, (formula, at) => {
    const { local, residue } =
      at === 'infinity'
        ? { residue: residueAtInfinity(formula, reader.numbers) }
        : residueAt(formula, at, reader.numbers);
    const { value, isNumerical } = residue;
    const remarks: Fact[] = isNumerical ? [{ code: 'numerical', error: value.error }] : lossOf(value);
    if (local?.kind === 'regular') remarks.push({ code: 'noPoleThere' });
    const marked = local && local.kind !== 'regular' ? [local] : [];
    reader.tell(remarks, () => ({
      kind: 'points',
      remarks,
      marks: marked.map((one) => markOf(reader, one, undefined)),
      landmarks: marked.map((one) => bare(one.at)),
    }));
    return reader.result(value);
  });
}

export function limitAt(reader: Reader): Scalars {
  const { node, numbers, evaluator } = reader;
  return atPoints(reader, (formula, at, sign) => {
    const approach =
      at === 'infinity' && node.approach !== 'plane' ? (sign < 0 ? 'left' : 'right') : node.approach!;
    const limit = limitOf(formula, at, approach, numbers);
    if (limit.kind === 'unknown') fail({ code: 'limitNotFound' }, node);
    if (limit.kind === 'differs')
      fail({ code: 'noLimit', directions: limit.directions, values: limit.values }, node);
    const remarks = limit.remarks.length || limit.kind === 'infinite' ? limit.remarks : lossOf(limit.value);
    reader.tell(remarks, () => ({ kind: 'remark', remarks, landmarks: [] }));
    return limit.kind === 'finite' ? reader.result(limit.value) : evaluator.number(limit.sign * Infinity);
  });
}

/** A closed path, or half the side of a square. */
function searched(reader: Reader): Path | number | undefined {
  const { node, evaluator } = reader;
  if (!node.at) return undefined;
  const tree = ungroup(node.at);
  const row = tree.kind === 'name' ? evaluator.context.row(tree.key) : undefined;
  if (isClaim(tree) || locusOf(row) || isListRow(row) || isList(reader.value(tree))) {
    const path = contourOf(reader, tree);
    return path.isClosed ? path : fail({ code: 'notClosed' }, tree);
  }
  const { re, im } = reader.doubles(tree)[0]!;
  return !im && re > 0 && re <= LARGEST_REACH ? re : fail({ code: 'badReach', most: LARGEST_REACH }, tree);
}

export function zerosOrPoles(reader: Reader, wanted: 'zeros' | 'poles'): Scalars {
  const { node, numbers } = reader;
  const formula = elementary(reader.formula(reader.single(reader.body(), node.body)), numbers);
  const { points, reach, isComplete, remarks } = censusOf(formula, wanted, searched(reader), numbers);
  if (points.reduce((count, { order }) => count + order, 0) > MOST_LISTED)
    fail({ code: 'tooManyPoints', count: MOST_LISTED }, node);
  const marks = (): Mark[] =>
    points.map(({ at, order, residue }) => ({
      kind: wanted === 'zeros' ? 'zero' : 'pole',
      at: reader.shown(at),
      order,
      residue: residue && reader.shown(residue),
    }));
  reader.tell(
    remarks,
    () => ({ kind: 'points', marks: marks(), reach, isComplete, remarks, landmarks: [] }),
    isComplete,
  );
  return points.flatMap(({ at, order }) => Array<Scalar>(order).fill(reader.result(at)));
}

function inDoubles(piece: Piece): Piece<Complex> {
  if (piece.kind === 'ray') return { ...piece, from: bare(piece.from) };
  if (piece.kind !== 'arc') return { ...piece, from: bare(piece.from), to: bare(piece.to) };
  const { center, radius, start, sweep } = piece;
  return { ...piece, center: bare(center), radius: bare(radius), start: bare(start), sweep: bare(sweep) };
}

export function integralOf(reader: Reader): Scalars {
  const { node, numbers, evaluator } = reader;
  const path = node.upper ? between(reader, node.at!, node.upper) : contourOf(reader, node.at!);
  if (node.isClosed && !path.isClosed && !node.upper) fail({ code: 'notClosed' }, node.at!);
  const body = reader.body();
  return evaluator.zip(body, body, node, (one) => {
    const formula = reader.formula(one);
    const { value, pieces, singularities, isByResidues, remarks } = integrate(formula, path, node, numbers);
    const marked =
      singularities.length > MOST_MARKS ? singularities.filter(({ winding }) => winding) : singularities;
    reader.tell(remarks, () => ({
      kind: 'integral',
      pieces: pieces.map(inDoubles),
      marks: marked.map(({ local, residue, winding }) =>
        markOf(reader, local, winding ? residue : undefined, winding),
      ),
      isByResidues,
      text: isByResidues && value.exact ? derivativeText(formula, 0, 'z', numbers, reader.spell) : undefined,
      remarks,
      landmarks: pieces
        .flatMap((piece) => cornersOf(piece, 2))
        .map(bare)
        .filter(isFiniteValue),
    }));
    return reader.result(value);
  });
}
