// An integral along a path: in closed form where a method of the course applies, and else by quadrature.
import { isFiniteValue } from '../complex/value';
import { stop } from '../exact/work';
import type { Formula } from '../formula/formula';
import type { Fact } from '../messages/fact';
import { denoise, size } from '../solver/algebra/ball';
import { distance } from '../solver/geometry/vector';
import { crossingsOf } from './crossings';
import { cutsOf, elementary, isEven, isRational, roughOperation, Writer } from './formulas';
import { byQuadrature, samplesPerPiece, type Integrable, type Numerical } from './numerical';
import type { Num, Numbers } from './numbers';
import {
  boxOf,
  circleOf,
  isInHaze,
  parametersAt,
  pointAt,
  velocityAt,
  windingAbout,
  type Path,
  type Piece,
  type PlainPiece,
} from './path';
import { byPartialFractions, onUnitCircle, overTheRealLine } from './real-integrals';
import { refuse, shown } from './refusal';
import { residueOf } from './residues';
import { candidatesOf, localAt, type Candidates, type Local } from './singularities';
import { byAntiderivative } from './waves';

/** A singular point beside the path. */
export interface Enclosed {
  readonly local: Local;
  /** How often a closed path runs round it. */
  readonly winding: number;
  readonly residue?: Num;
}

export interface Integral {
  readonly value: Num;
  readonly pieces: readonly Piece[];
  readonly singularities: readonly Enclosed[];
  /** Whether the value is 2πi times the sum of the residues that `singularities` holds. */
  readonly isByResidues: boolean;
  readonly remarks: readonly Fact[];
}

/** A value in closed form. One that rests on a search, or on cuts keeping out of the way, needs a quadrature's check. */
interface Closed {
  readonly value: Num;
  readonly needsCheck: boolean;
  readonly isNumerical?: boolean;
}

/** f |dz|/dz on a piece, so that its integral is that of f by length. */
function alongLength(formula: Formula, piece: PlainPiece, n: Numbers): Formula {
  const w = new Writer(n);
  let factor: number;
  if (piece.kind === 'arc') {
    const spoke = w.unary('conj', w.binary('sub', w.variable, w.constant(piece.center)));
    factor = w.binary('div', spoke, w.constant(n.mul(n.scale(n.I, Math.sign(piece.sweep.re)), piece.radius)));
  } else {
    const along = piece.kind === 'ray' ? n.number(velocityAt(piece, 0).re) : n.sub(piece.to, piece.from);
    factor = w.constant(n.isZero(along) ? n.ZERO : n.div(n.unary('abs', along), along));
  }
  return w.formula(w.binary('mul', w.include(formula), factor));
}

class Integration {
  readonly pieces: readonly Piece[];
  private readonly candidates: Candidates;
  private readonly locals: readonly Local[];
  private readonly isAnalytic: boolean;
  private readonly formula: Formula;
  /** What is said of the cuts that the path meets. */
  readonly cutRemarks: readonly Fact[];
  singularities: readonly Enclosed[];

  constructor(
    private readonly integrable: Integrable,
    private readonly path: Path,
    private readonly isPrincipal: boolean,
    private readonly numbers: Numbers,
  ) {
    const formula = (this.formula = integrable.formula);
    this.isAnalytic = !roughOperation(formula);
    this.candidates = candidatesOf(formula, boxOf(path.pieces), numbers);
    const pieces = (this.pieces = path.pieces);
    this.locals = this.candidates.points.map((at) => localAt(formula, at, numbers));
    this.singularities = this.locals.flatMap((local) => {
      if (local.kind === 'regular') return [];
      const winding = path.isClosed && !this.isOnPath(local) ? windingAbout(pieces, local.at) : 0;
      return { local, winding, residue: local.kind === 'pole' ? local.residue : undefined };
    });
    const met = pieces.map((piece) => ({
      piece,
      ...crossingsOf(formula, piece, samplesPerPiece(pieces), pieces.length > 1),
    }));
    const jumps = met.flatMap(({ piece, crossings }) =>
      crossings.flatMap(({ s, jumps }) => (jumps ? shown(pointAt(piece, s)) : [])),
    );
    this.cutRemarks = [
      ...(jumps.length ? [{ code: 'crossesCut', places: [...new Set(jumps)].slice(0, 4) } as const] : []),
      ...(met.some(({ isAlong }) => isAlong) ? [{ code: 'alongCut' } as const] : []),
    ];
  }

  private isOnPath({ at }: Local): boolean {
    return this.pieces.some((piece) => parametersAt(piece, at).length > 0);
  }

  /** Refuses a path through a pole. Gives whether it has poles all the same, which a principal value steps over. */
  checkPath(): boolean {
    const met = this.singularities.filter(({ local }) => this.isOnPath(local));
    for (const { local } of met) {
      const at = shown(local.at);
      if (local.kind === 'pole' && (!this.isPrincipal || local.series.order < -1))
        refuse({ code: 'poleOnPath', at });
    }
    for (const { local } of this.singularities)
      if (local.kind === 'pole' && this.pieces.some((piece) => isInHaze(piece, local.at)))
        refuse({ code: 'poleAtCorner', at: shown(local.at) });
    return met.some(({ local }) => local.kind === 'pole');
  }

  byResidues(): Closed | null {
    const { formula, candidates, numbers: n } = this;
    if (
      !this.path.isClosed ||
      !this.isAnalytic ||
      this.integrable.isByLength ||
      candidates.coverage === 'partial' ||
      this.cutRemarks.length
    )
      return null;
    const [low, high] = boxOf(this.pieces);
    let isNumerical = false;
    const singularities: Enclosed[] = [];
    for (const { local, winding, residue: known } of this.singularities) {
      if (this.isOnPath(local) || (winding && local.kind === 'branch')) return null;
      const { re, im } = local.at;
      const room =
        candidates.coverage === 'plane'
          ? 1
          : Math.min(1, re - low.re, high.re - re, im - low.im, high.im - im);
      const residue = winding ? residueOf(formula, local, candidates, room, n) : undefined;
      if (winding && !residue) return null;
      isNumerical ||= !!residue?.isNumerical;
      singularities.push({ local, winding, residue: residue?.value ?? known });
    }
    this.singularities = singularities;
    const sum = n.sum(
      singularities.flatMap(({ winding, residue }) => (winding ? n.scale(residue!, winding) : [])),
    );
    const needsCheck = candidates.coverage !== 'plane' || cutsOf(formula).length > 0;
    return { value: n.mul(n.TWO_PI_I, sum), needsCheck, isNumerical };
  }

  /** Along the whole real line, or half of it for an even function. */
  private byHalfCircle(): Num | null {
    const { pieces, formula, numbers: n } = this;
    const [first, second] = pieces;
    if (first?.kind !== 'ray' || !n.isZero(first.from) || (second ? second.kind !== 'ray' : !isEven(formula)))
      return null;
    const whole = overTheRealLine(formula, this.isPrincipal, n);
    return whole && n.scale(whole, first.isInward ? -first.direction : first.direction, second ? 1 : 2);
  }

  /** Over whole periods, or over half periods from 0 for an even function. */
  private byUnitCircle(): Closed | null {
    const { pieces, formula, numbers: n } = this;
    const [piece, more] = pieces;
    if (piece?.kind !== 'segment' || more || !this.isAnalytic || !n.isReal(piece.from)) return null;
    const halves = n.whole(n.div(n.sub(piece.to, piece.from), n.PI));
    if (!halves || (halves % 2 && !(n.isZero(piece.from) && isEven(formula)))) return null;
    const g = onUnitCircle(formula, n);
    const circle = { pieces: [circleOf(n.ZERO, n.ONE, n)], isClosed: true };
    const closed = g && new Integration({ written: g, formula: g }, circle, false, n).byResidues();
    return closed && !closed.isNumerical ? { ...closed, value: n.scale(closed.value, halves, 2) } : null;
  }

  private byAntiderivatives(): Num | null {
    const { formula, numbers: n } = this;
    const poles = this.locals.filter((local) => local.kind === 'pole');
    const hasAllPoles =
      isRational(formula) &&
      this.candidates.coverage === 'plane' &&
      this.locals.every(({ kind }) => kind !== 'unknown');
    const values: Num[] = [];
    for (const piece of this.pieces) {
      if (piece.kind === 'bow') return null;
      const integrand = this.integrable.isByLength ? alongLength(formula, piece, n) : formula;
      const value =
        byAntiderivative(integrand, piece, n) ??
        (hasAllPoles && integrand === formula ? byPartialFractions(formula, piece, poles, n) : null);
      if (!value) return null;
      values.push(value);
    }
    return n.sum(values);
  }

  inClosedForm(hasPoles: boolean): Closed | null {
    if (this.integrable.isByLength) {
      const sum = hasPoles ? refuse({ code: 'noPrincipalValue' }) : this.byAntiderivatives();
      return sum && { value: sum, needsCheck: false };
    }
    const value = this.byHalfCircle() ?? (hasPoles ? null : this.byAntiderivatives());
    if (!value && (hasPoles || (this.isPrincipal && this.pieces.length > 1 && isRational(this.formula))))
      refuse({ code: 'noPrincipalValue' });
    return value ? { value, needsCheck: false } : this.byUnitCircle();
  }

  numerically(): Numerical {
    const { integrable, pieces, locals } = this;
    const sum = byQuadrature(integrable, pieces, locals);
    if (this.isAnalytic) return sum;
    // A jump that nothing foretold can hide at the edge of a stretch, but hardly in two different cuttings.
    const other = byQuadrature(integrable, pieces, locals, (pieces.length < 32 ? 7 : 3) * pieces.length);
    return {
      ...sum,
      error: Math.max(sum.error, other.error, 2 * distance(sum, other)),
      trouble: sum.trouble ?? other.trouble,
    };
  }
}

export function integrate(
  written: Formula,
  path: Path,
  { isPrincipal = false, isByLength }: { readonly isPrincipal?: boolean; readonly isByLength?: boolean },
  numbers: Numbers,
): Integral {
  const integration = new Integration(
    { written, formula: elementary(written, numbers), isByLength },
    path,
    isPrincipal,
    numbers,
  );
  const hasPoles = integration.checkPath();
  const residues = integration.byResidues();
  const found = residues ?? integration.inClosedForm(hasPoles);
  const closed = found && (found.value.exact || isFiniteValue(found.value)) ? found : null;
  const answer = (value: Num, isNumerical: boolean, isByResidues = !!residues): Integral => ({
    value: value.exact ? value : denoise(value),
    pieces: integration.pieces,
    singularities: integration.singularities,
    isByResidues,
    remarks: [
      ...(path.remarks ?? []),
      ...integration.cutRemarks,
      ...(isNumerical ? [{ code: 'numerical', error: value.error } as const] : []),
    ],
  });
  const isSharp = closed && (closed.value.exact || closed.value.error <= 1e-12 * size(closed.value));
  if (closed && (hasPoles || isPrincipal || (isSharp && !closed.needsCheck)))
    return answer(closed.value, !!closed.isNumerical);

  // The doubles have been through the same quadrature.
  if (numbers.exactness && !closed) stop('numerical');
  const sum = integration.numerically();
  if (closed && distance(closed.value, sum) <= 4 * (sum.error + closed.value.error) + 1e-11 * sum.scale) {
    const isFine = isSharp || closed.value.error <= 1e-12 * sum.scale;
    if (isFine || closed.value.error < sum.error)
      return answer(closed.value, !!closed.isNumerical || !isFine);
  }
  if (!(sum.error < Infinity)) refuse({ code: 'unsettled', at: sum.trouble ? shown(sum.trouble) : '∞' });
  return answer({ re: sum.re, im: sum.im, error: sum.error }, true, false);
}
