// An integral by quadrature, cut at every place where the integrand is not smooth.
import type { Complex } from '../complex/value';
import type { Formula } from '../formula/formula';
import { size } from '../solver/algebra/ball';
import { distance, modulus } from '../solver/geometry/vector';
import { times } from '../solver/zeros/sample';
import { along, crossingsOf, finestAt, kinksOf, peaksOf } from './crossings';
import { converges, growthAt, type Growth } from './growth';
import type { Num } from './numbers';
import { parametersAt, pointAt, velocityAt, type Piece } from './path';
import { Quadrature, total, type Integrand, type Sum } from './quadrature';
import { refuse, shown } from './refusal';
import type { Local } from './singularities';

/** A function as it was written, which overflows less, and as the calculus takes it apart. */
export interface Integrable {
  readonly written: Formula;
  readonly formula: Formula;
  /** Whether its differential is |dz|. */
  readonly isByLength?: boolean;
}

export interface Numerical extends Sum {
  /** Where it did not settle, unless that was towards ∞. */
  readonly trouble?: Complex;
}

/** Samples of the whole path, among which cuts and peaks are looked for. */
const SAMPLES = 256;
export const samplesPerPiece = (pieces: readonly Piece[]): number =>
  Math.max(8, Math.ceil(SAMPLES / pieces.length));

/** The sum towards a singular point, or towards ∞. It is called divergent only where the integrand's form shows it. */
function improper(
  formula: Formula,
  at: Num | 'infinity',
  isKnown: boolean,
  sum: (growth?: Growth) => Sum | 'grows' | 'slow',
): Sum {
  const growth = isKnown ? growthAt(formula, at) : undefined;
  const place = at === 'infinity' ? '∞' : shown(at);
  if (growth && !converges(growth))
    refuse(at === 'infinity' ? { code: 'divergesAtInfinity' } : { code: 'divergesAt', at: place });
  const found = sum(growth);
  if (found === 'grows') refuse({ code: 'seemsToDiverge', at: place });
  return found === 'slow' ? refuse({ code: 'convergesSlowly', at: place }) : found;
}

/** `stretches` is the number of equal parts that the path is first cut into. */
export function byQuadrature(
  { written, formula, isByLength }: Integrable,
  pieces: readonly Piece[],
  locals: readonly Local[],
  stretches = 4,
): Numerical {
  const samples = samplesPerPiece(pieces);
  const count = Math.ceil(stretches / pieces.length);
  const quadrature = new Quadrature();
  let trouble: Complex | undefined;

  const overPiece = (piece: Piece): Sum => {
    const value = along(written, piece);
    const doubt = piece.kind !== 'bow' ? 0 : isByLength ? piece.shortfall : piece.cutOff;
    const integrand: Integrand = (s) => {
      const [z, velocity] = [value(s), velocityAt(piece, s)];
      const error = ((z.reError ?? 0) + (z.imError ?? 0)) * size(velocity) + doubt * size(z);
      return { ...times(z, isByLength ? { re: modulus(velocity), im: 0 } : velocity), error };
    };
    const passes = locals.flatMap(({ at, kind }) => parametersAt(piece, at).map((s) => ({ s, at, kind })));
    const singular = new Set(passes.flatMap(({ s, kind }) => (kind === 'regular' ? [] : s)));
    const marked = [...passes, ...crossingsOf(formula, piece, samples).crossings].map(({ s }) => s);
    marked.push(...peaksOf(formula, piece, samples));
    for (const s of kinksOf(formula, piece, samples)) {
      if ([0, ...singular, ...(piece.kind === 'ray' ? [] : [1])].some((other) => Math.abs(other - s) < 1e-9))
        continue;
      marked.push(s);
      const beside = Math.min(...[s - 1e-5, s + 1e-5].map((near) => size(value(near))));
      if (!(size(value(s)) <= 1.5 * beside + size(value(s + 1e-2)))) singular.add(s);
    }
    let end = 1;
    if (piece.kind === 'ray') {
      const features = [...marked, ...locals.map(({ at }) => distance(at, piece.from))];
      for (const last = Math.min(1e15, 2 * Math.max(0, ...features)); end < last; end *= 2) marked.push(end);
    }
    // An end at which the integrand has no value is singular, whether or not that was foreseen.
    for (const s of [0, end])
      if (!(size(value(s)) < Infinity) && !passes.some((pass) => pass.s === s)) singular.add(s);
    const isApart = (s: number): boolean =>
      ![...singular].some(
        (other) => Math.abs(other - s) < 1e-5 * end * Math.min(1, s) + 100 * finestAt(piece, other),
      );
    const even = Array.from({ length: count - 1 }, (_, k) => (k + 1) / count);
    const inner = [...even, ...marked].filter((s) => s > 0 && s < end && isApart(s));
    const stops = [...new Set([0, ...inner, ...singular, end])].sort((a, b) => a - b);

    for (const [k, to] of stops.slice(1).entries()) quadrature.survey(integrand, stops[k]!, to);

    const head = (f: Integrand): Sum => {
      const half = (from: number, to: number): Sum => {
        if (!singular.has(to)) return quadrature.between(f, Math.min(from, to), Math.max(from, to));
        const known = passes.find(({ s }) => s === to)?.at;
        return improper(formula, known ?? { ...pointAt(piece, to), error: 0 }, !!known, (growth) =>
          quadrature.towards(f, from, to, finestAt(piece, to), growth),
        );
      };
      return total(
        stops.slice(1).flatMap((to, k) => {
          const [from, middle] = [stops[k]!, (stops[k]! + to) / 2];
          if (!singular.has(from) && !singular.has(to)) return quadrature.between(f, from, to);
          return [half(middle, from), half(middle, to)];
        }),
      );
    };
    const sum =
      piece.kind === 'ray'
        ? improper(formula, 'infinity', true, (growth) => quadrature.endless(integrand, end, head, growth))
        : head(integrand);
    if (quadrature.trouble?.f === integrand) trouble ??= pointAt(piece, quadrature.trouble.s);
    return sum;
  };
  return { ...total(pieces.map(overPiece)), trouble };
}
