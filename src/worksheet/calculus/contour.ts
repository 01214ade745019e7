// The path that a line names: between two bounds, through points, or round a locus.
import { imageStrands } from '../../calculus/loops/image';
import { pathRound } from '../../calculus/loops/loops';
import { tracedStrands } from '../../calculus/loops/tracing';
import { fromExact, ifKnown, type Num } from '../../calculus/numbers';
import {
  boxOf,
  circleOf,
  placeOn,
  pointAt,
  reversedPiece,
  segmentsThrough,
  type Path,
  type Piece,
  type PlainPiece,
} from '../../calculus/path';
import { isFiniteValue, type Complex } from '../../complex/value';
import * as C from '../../exact/complex-number';
import { guess } from '../../exact/forms/recognition';
import { stop } from '../../exact/work';
import { comparisonsOf } from '../../formula/compose';
import type { Condition, Formula } from '../../formula/formula';
import { fail } from '../../language/mistake';
import { isClaim, ungroup, type Node } from '../../language/tree';
import { EPS, quantityOf, size } from '../../solver/algebra/ball';
import { advance, argument, bearing, distance, leftOf, towards, turn } from '../../solver/geometry/vector';
import type { Curve, Locus } from '../../solver/locus';
import { methodsWith } from '../../solver/methods';
import { NUMERICS } from '../../solver/numeric/numerics';
import { around, holds } from '../../solver/verdict';
import { withinAllowance } from '../../solver/work';
import { conditionOf, solveLine } from '../evaluation/relation';
import { elements } from '../evaluation/term';
import { figureOf, locusOf } from '../row';
import { DEFERRING } from '../sheet';
import { namesOf } from '../unknowns/reading/trees';
import { mappedCondition, type Reader } from './reader';

const METHODS = methodsWith(NUMERICS);
const MOST_VERTICES = 1_000;

const startOf = (piece: Piece): Complex => pointAt(piece, 0);
const endOf = (piece: Piece): Complex => pointAt(piece, 1);
const meets = (a: Complex, b: Complex, slack: number): boolean => distance(a, b) <= slack;

/** Whether as many pieces start at each place as end there. */
function closes(pieces: readonly Piece[]): boolean {
  const slack = 1e-12 * Math.max(...pieces.map((piece) => size(startOf(piece)) + size(pointAt(piece, 0.5))));
  const starts = pieces.map(startOf);
  return pieces.every((piece) => {
    const next = starts.findIndex((start) => meets(start, endOf(piece), slack));
    return next >= 0 && starts.splice(next, 1);
  });
}

export function between(reader: Reader, lower: Node, upper: Node): Path {
  const { numbers } = reader;
  const [from, to] = [lower, upper].map((bound): Num | 1 | -1 => {
    const [z, more] = reader.doubles(bound);
    if (!z || more) fail({ code: 'listForNumber', name: 'integral' }, bound);
    if (isFiniteValue(z)) return reader.num(reader.single(reader.value(bound), bound));
    return z.im === 0 && !Number.isNaN(z.re) ? (z.re > 0 ? 1 : -1) : fail({ code: 'infiniteBound' }, bound);
  }) as [Num | 1 | -1, Num | 1 | -1];
  if (typeof from === 'object' && typeof to === 'object')
    return { pieces: segmentsThrough([from, to]), isClosed: false };
  if (from === to) fail({ code: 'infiniteBound' }, upper);
  const base = typeof from === 'object' ? from : typeof to === 'object' ? to : numbers.ZERO;
  const pieces = [from, to].flatMap((end, k): Piece[] =>
    typeof end === 'object' ? [] : [{ kind: 'ray', from: base, direction: end, isInward: !k }],
  );
  return { pieces, isClosed: false };
}

/** A curve of a locus. In the exact pass it has true numbers, if short ones put three of its points on the locus. */
function pieceOf(reader: Reader, curve: Curve, condition: Condition | undefined): Piece | undefined {
  if (curve.kind === 'line' || curve.kind === 'halfLine') return undefined;
  const { numbers: n } = reader;
  const scale =
    curve.kind === 'segment' ? size(curve.from.at) + size(curve.to.at) : size(curve.center) + curve.radius;
  const written = (number: (z: Complex, scale: number) => Num): PlainPiece => {
    if (curve.kind === 'segment')
      return { kind: 'segment', from: number(curve.from.at, scale), to: number(curve.to.at, scale) };
    const circle = circleOf(number(curve.center, scale), number({ re: curve.radius, im: 0 }, scale), n);
    if (curve.kind === 'circle') return circle;
    const [start, end] = [curve.from, curve.to].map(({ at }) => argument(towards(curve.center, at))) as [
      number,
      number,
    ];
    const angle = (radians: number): Num => n.mul(number({ re: radians / Math.PI, im: 0 }, 4), n.PI);
    return { ...circle, start: angle(start), sweep: angle(turn(start, end) || 2 * Math.PI) } as PlainPiece; // A circle is an arc.
  };
  const rough = ({ re, im }: Complex, reach: number): Num => ({ re, im, error: 2 * EPS * reach });
  const { exactness } = n;
  if (!exactness || !condition) return written(rough);
  const piece = written((z, reach) => {
    const [re, im] = [z.re, z.im].map((x) => guess(x, 8 * EPS * reach));
    return re && im ? fromExact(C.pair(C.real(re), C.real(im))) : rough(z, reach);
  });
  const points = [0, 1, 2].map((k) => placeOn(piece, n.scale(n.ONE, k, curve.kind === 'circle' ? 4 : 2), n));
  return points.every(({ exact }) => exact && ifKnown(() => exactness.holdsAt(condition, exact)))
    ? piece
    : written(rough);
}

/** Anticlockwise round a closed curve or along an arc, and round a region with the region on the left. */
function aroundLocus(reader: Reader, locus: Locus, exactCondition: Condition, at: Node): Path {
  const { numbers } = reader;
  const { extent, condition } = locus;
  if (locus.mapping && extent === 'curve') {
    const original = { ...locus, mapping: undefined, pieces: locus.original ?? null };
    const { pieces } = aroundLocus(reader, original, exactCondition, at);
    return pathRound(imageStrands(pieces, locus.mapping), numbers);
  }
  if (locus.mapping && extent === 'region') fail({ code: 'contourOfImage' }, at);
  // The survey of a relation can overlook small loops, which the tracing finds.
  const isUnseen = extent === 'unknown' && !locus.pieces;
  if (extent !== 'curve' && extent !== 'region' && !isUnseen) fail({ code: 'notAContour' }, at);
  const edge = (pieces: readonly Piece[]): Path => ({
    pieces,
    isClosed: true,
    isOutside: holds(condition, around(boxOf(pieces)[1])),
  });
  if (!locus.pieces) {
    const isRegion = isUnseen ? comparisonsOf(condition).every(({ op }) => op !== '=') : extent === 'region';
    const strands = tracedStrands(condition, isRegion);
    return isRegion ? edge(strands.flat()) : pathRound(strands, numbers);
  }
  const pieces = locus.pieces.map(
    ({ curve }) =>
      pieceOf(reader, curve, extent === 'curve' ? exactCondition : undefined) ??
      fail({ code: 'contourEndless' }, at),
  );
  if (extent === 'region') {
    const oriented = pieces.map((piece) => {
      const [middle, ahead] = [pointAt(piece, 0.4837), pointAt(piece, 0.4838)];
      const [isLeft, isRight] = [1, -1].map((side) =>
        holds(
          condition,
          around(advance(middle, leftOf(bearing(middle, ahead)), side * 1e-3 * distance(middle, ahead))),
        ),
      );
      return isLeft === isRight
        ? fail({ code: 'notAContour' }, at)
        : isLeft
          ? piece
          : reversedPiece(piece, numbers);
    });
    return closes(oriented) ? edge(oriented) : fail({ code: 'notAContour' }, at);
  }
  return pathRound(
    pieces.map((piece) => [piece]),
    numbers,
  );
}

function throughPoints(reader: Reader, node: Node, returns: boolean): Path {
  const points = elements(reader.value(node)).map((z) => reader.num(z));
  if (points.length < 2) fail({ code: 'notAContour' }, node);
  if (points.length > MOST_VERTICES) fail({ code: 'contourTooLong', count: MOST_VERTICES }, node);
  const isClosed = returns || reader.numbers.isEqual(points[0]!, points.at(-1)!);
  return { pieces: segmentsThrough(returns ? [...points, points[0]!] : points), isClosed };
}

/** `-C` runs backwards, and `C + D` along one and then the other. */
export function contourOf(reader: Reader, tree: Node): Path {
  const { evaluator, numbers } = reader;
  const node = ungroup(tree);
  const backwards = ({ pieces, isClosed }: Path): Path => ({
    pieces: pieces.map((piece) => reversedPiece(piece, numbers)).reverse(),
    isClosed,
  });
  const isPathName = (one: Node): boolean => {
    const row = one.kind === 'name' ? evaluator.context.row(one.key) : undefined;
    if (one.kind === 'binary')
      return (one.op === 'add' || one.op === 'sub') && isPathName(one.left) && isPathName(one.right);
    if (one.kind === 'unary') return one.op === 'neg' && isPathName(one.operand);
    return (
      !!locusOf(row) || /segment|polygon/.test(one.kind === 'call' ? one.name : (figureOf(row)?.kind ?? ''))
    );
  };
  if (node.kind === 'unary' && isPathName(node)) return backwards(contourOf(reader, node.operand));
  if (node.kind === 'binary' && isPathName(node)) {
    const [first, second] = [contourOf(reader, node.left), contourOf(reader, node.right)];
    const pieces = [...first.pieces, ...(node.op === 'add' ? second : backwards(second)).pieces];
    return { pieces, isClosed: closes(pieces) };
  }
  const row = node.kind === 'name' ? evaluator.context.row(node.key) : undefined;
  const solver = { budget: evaluator.budget, methods: { ...DEFERRING, ...METHODS } };
  const isImage =
    !isClaim(node) &&
    !row &&
    (node.kind === 'call' ? !/^(segment|polygon)$/.test(node.name) : node.kind !== 'list');
  const mapped = !isImage
    ? []
    : namesOf(node).flatMap(({ key }) =>
        locusOf(evaluator.context.row(key))?.extent.match(/curve|region/) ? key : [],
      );
  const named = mapped.length
    ? solveLine({ tree: node, hasUnknown: false, loci: mapped, locals: reader.inner }, evaluator, solver)
    : locusOf(row);
  if (named || isClaim(node)) {
    const loci =
      node.kind === 'and' || node.kind === 'or'
        ? node.parts.flatMap((part) => (part.kind === 'name' ? part.key : []))
        : [];
    const asked =
      named?.condition ??
      conditionOf({ tree: node, hasUnknown: true, loci, locals: reader.inner }, evaluator, solver);
    const sides = comparisonsOf(asked).flatMap(({ left, right }) => [left, right]);
    // A named locus, and `circle(c, r)`, have a variable of their own.
    const isOpen = (side: Formula): boolean =>
      node.kind === 'compare'
        ? reader.isForeign(side)
        : side.filter(({ kind }) => kind === 'variable').length > 1;
    if (sides.some(isOpen)) fail({ code: 'calculusInVariable' }, node);
    const condition = mappedCondition(asked, (z) => reader.num(z));
    const doubles = mappedCondition(condition, (z) => quantityOf(z as Num)); // They were made so just now.
    const path = (): Path =>
      aroundLocus(reader, named ? { ...named, condition: doubles } : METHODS.solve(doubles), condition, node);
    // The doubles have paid for the same path.
    return numbers.exactness ? (withinAllowance(path) ?? stop('budget')) : path();
  }
  if (figureOf(row)?.others) fail({ code: 'severalFigures' }, node);
  const kind = node.kind === 'call' ? node.name : figureOf(row)?.kind;
  // The image of a polygon is no polygon, so a formula in a list of vertices is no path.
  if (kind !== 'polygon' && kind !== 'segment' && node.kind !== 'list' && !(row?.kind === 'value' && !kind))
    fail({ code: 'notAContour' }, node);
  return throughPoints(reader, node, kind === 'polygon');
}
