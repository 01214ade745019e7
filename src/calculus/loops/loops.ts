// The path round a curve: its strands are joined into loops, and each is turned to have the inside on its left.
import type { Complex } from '../../complex/value';
import { size } from '../../solver/algebra/ball';
import { cross, distance, least, towards } from '../../solver/geometry/vector';
import { charge } from '../../solver/work';
import type { Numbers } from '../numbers';
import { boxOf, pointAt, reversedPiece, windingAbout, type Path, type Piece } from '../path';
import { refuse, shown } from '../refusal';
import { bridge } from './fitting';
import { meetingOf } from './meeting';

/** Pieces that follow one another. */
type Strand = readonly Piece[];

const startOf = (strand: Strand): Complex => pointAt(strand[0]!, 0);
const endOf = (strand: Strand): Complex => pointAt(strand.at(-1)!, 1);
const backwards = (strand: Strand, n: Numbers): Strand =>
  strand.map((piece) => reversedPiece(piece, n)).reverse();

/** Twice the area that a loop runs anticlockwise round, from two polygons on it (Archimedes). */
function areaOf(loop: Strand): number {
  const [fine, coarse] = [32, 16].map((count) =>
    loop
      .flatMap((piece) =>
        Array.from({ length: count }, (_, k) => towards(startOf(loop), pointAt(piece, k / count))),
      )
      .reduce((area, z, k, all) => area + cross(all.at(k - 1)!, z), 0),
  ) as [number, number];
  return fine + (fine - coarse) / 3;
}

export function pathRound(strands: readonly Strand[], n: Numbers): Path {
  if (!strands.length) refuse({ code: 'notAContour' });
  const isTraced = strands[0]![0]!.kind === 'bow';
  const [low, high] = boxOf(strands.flat());
  const scale = distance(low, high);
  const rounding = 1e-12 * (size(low) + size(high));
  // A traced strand may end where g is singular, which fixes only half the digits of the place.
  const slack = rounding + (isTraced ? 1e-6 * scale : 0);
  const link = (from: Complex, to: Complex): Piece[] =>
    isTraced && distance(from, to) ? [bridge(from, to, scale)] : [];
  const isClosed = (strand: Strand): boolean => distance(startOf(strand), endOf(strand)) <= slack;

  const rest = new Set(strands);
  const chains: Strand[] = [];
  for (let chain of rest) {
    rest.delete(chain);
    while (!isClosed(chain)) {
      charge(4 * rest.size);
      const end = endOf(chain);
      const gapTo = (other: Strand): number =>
        Math.min(distance(end, startOf(other)), distance(end, endOf(other)));
      const next = least([...rest], gapTo);
      if (!next || gapTo(next) > slack) break;
      rest.delete(next);
      const turned = distance(end, startOf(next)) === gapTo(next) ? next : backwards(next, n);
      chain = [...chain, ...link(end, startOf(turned)), ...turned];
    }
    chains.push(chain);
  }

  if (!chains.every(isClosed)) {
    const [only, more] = strands.flat();
    return only!.kind === 'arc' && !more
      ? { pieces: [only!], isClosed: false }
      : refuse({ code: 'contourOpen' });
  }
  const loops = chains.map((chain) => [...chain, ...link(endOf(chain), startOf(chain))]);
  const at = meetingOf(loops, isTraced ? 1e-5 : 1e-9);
  if (at) refuse({ code: 'contourMeetsItself', at: shown(at, 1e-4 * scale) });
  charge(loops.length * strands.flat().length);
  const pieces = loops.flatMap((loop) => {
    const depth = loops.filter((other) => other !== loop && windingAbout(other, startOf(loop))).length;
    return areaOf(loop) > 0 === (depth % 2 === 0) ? loop : backwards(loop, n);
  });
  return {
    pieces,
    isClosed: true,
    remarks: loops.length > 1 ? [{ code: 'severalLoops', count: loops.length }] : [],
  };
}
