// Whether a curve meets itself.
import type { Complex } from '../../complex/value';
import { EPS, size } from '../../solver/algebra/ball';
import { distance } from '../../solver/geometry/vector';
import { charge } from '../../solver/work';
import { pointAt, type Piece } from '../path';

/** A stretch of a piece, inside a disc. `place` is how far along its chain it lies, as a share of the chain's length. */
interface Stretch {
  readonly piece: Piece;
  readonly s: number;
  readonly span: number;
  readonly middle: Complex;
  readonly radius: number;
  readonly place: number;
  readonly share: number;
  /** Of the chain. */
  readonly length: number;
}

/** Points that are nearer along a chain than this share of it are neighbours, as those on the two sides of a cusp are. */
const NEIGHBOURLY = 0.02;

function discOf(
  piece: Piece,
  s: number,
  span: number,
): Pick<Stretch, 'piece' | 's' | 'span' | 'middle' | 'radius'> {
  const middle = pointAt(piece, s);
  const radius = 1.01 * Math.max(...[s - span, s + span].map((end) => distance(pointAt(piece, end), middle)));
  return { piece, s, span, middle, radius };
}

const halvesOf = ({ piece, s, span, place, share, length }: Stretch): Stretch[] =>
  [-0.5, 0.5].map((side) => ({
    ...discOf(piece, s + side * span, span / 2),
    place: place + side * share,
    share: share / 2,
    length,
  }));

function stretchesOf(chain: readonly Piece[]): Stretch[] {
  const discs = chain.map((piece) => discOf(piece, 0.5, 0.5));
  const length = 2 * discs.reduce((sum, { radius }) => sum + radius, 0);
  let passed = 0;
  return discs.map((disc) => {
    const share = disc.radius / length;
    return { ...disc, place: (passed += 2 * share) - share, share, length };
  });
}

/** A point at which two loops, or two parts of one, come within `nearness` of the shorter's length of each other. */
export function meetingOf(chains: readonly (readonly Piece[])[], nearness: number): Complex | undefined {
  const search = (a: Stretch, b: Stretch, isOneChain: boolean): Complex | undefined => {
    charge(1);
    const slack = nearness * Math.min(a.length, b.length) + 8 * EPS * size(a.middle);
    if (distance(a.middle, b.middle) > a.radius + b.radius + slack) return undefined;
    const apart = Math.abs(a.place - b.place);
    if (isOneChain && Math.min(apart, 1 - apart) + a.share + b.share < NEIGHBOURLY) return undefined;
    const [larger, smaller] = a.radius > b.radius ? [a, b] : [b, a];
    if (larger.radius < slack) return larger.middle;
    const [first, second] = halvesOf(larger) as [Stretch, Stretch];
    return search(first, smaller, isOneChain) ?? search(second, smaller, isOneChain);
  };
  const all = chains.flatMap((chain) => stretchesOf(chain).map((stretch) => ({ stretch, chain })));
  for (const [k, a] of all.entries())
    for (const b of all.slice(0, k)) {
      const at = search(a.stretch, b.stretch, a.chain === b.chain);
      if (at) return at;
    }
  return undefined;
}
