import { isFiniteValue, ZERO, type Complex } from '../../complex/value';
import type { Condition, Formula } from '../../formula/formula';
import { ARITHMETICS } from '../../functions/arithmetics';
import { compileBatch, exactCost } from '../batch';
import type { Doubt, ImageJob, Quality, Run, Tracing, Work } from '../job';
import { chartBy } from '../loci/chart';
import { traceLocus } from '../loci/trace';
import { follow } from './follow';
import { familiesOf } from './grid-lines';
import { furtherLines } from './grid-reach';
import { shadeImage } from './image-area';
import { parametrise, type Path } from './parametrise';

/** The work allowed for all the curves of a job, and for one of them. */
const ALLOWANCE = { coarse: { all: 2e6, one: 3e5 }, fine: { all: 1e8, one: 4e6 } };
const CHART_SIDE = 640;

type ValueAt = (x: number, y: number) => Complex;

interface Strand {
  readonly path: Path;
  readonly included: boolean;
}

/** The largest constant of a condition, other than an exponent: a guess at the size of its locus. */
function sizeOf(condition: Condition): number {
  if (condition.kind !== 'compare') return Math.max(...condition.parts.map(sizeOf));
  const sizeIn = (formula: Formula): number => {
    const exponents = new Set(
      formula.map((step) => (step.kind === 'binary' && step.op === 'pow' ? step.right : -1)),
    );
    return formula.reduce((size, step, at) => {
      const counts = step.kind === 'constant' && !exponents.has(at) && isFiniteValue(step.value);
      return counts ? Math.max(size, Math.abs(step.value.re), Math.abs(step.value.im)) : size;
    }, 0);
  };
  return Math.max(sizeIn(condition.left), sizeIn(condition.right));
}

/** The whole plane in one square, since any part of a locus, in view or not, may be mapped into view. */
function wholePlane(size: number, center = ZERO): ValueAt {
  const stretch = (pixels: number): number =>
    pixels > 0 && pixels < CHART_SIDE ? size * Math.tan((pixels / CHART_SIDE - 0.5) * Math.PI) : NaN;
  return (x, y) => ({ re: center.re + stretch(x), im: center.im - stretch(y) });
}

function pathAlong(valueAt: ValueAt, run: Run): Path {
  const last = run.length / 2 - 1;
  return {
    first: 0,
    last,
    at(u) {
      const k = Math.min(last - 1, Math.floor(u));
      const between = (at: number): number => run[at]! + (u - k) * (run[at + 2]! - run[at]!);
      return valueAt(between(2 * k), between(2 * k + 1));
    },
  };
}

function* strandsOf(job: ImageJob, quality: Quality): Work<[Strand[], Doubt | null]> {
  const { source, frame } = job;
  if (!('kind' in source) || source.kind === 'family') {
    const pieces =
      'kind' in source
        ? familiesOf(source.grid, (...line) => furtherLines(job, ...line))[source.family]!
        : source;
    return [pieces.map(({ curve, included }) => ({ path: parametrise(curve, frame), included })), null];
  }
  const valueAt = wholePlane((sizeOf(source) || 2) / 2);
  const { solid, dashed, doubt } = yield* traceLocus(
    { condition: source, boundary: true, area: false },
    chartBy(CHART_SIDE, CHART_SIDE, valueAt),
    quality,
  );
  const strands = [
    ...solid.map((run) => ({ path: pathAlong(valueAt, run), included: true })),
    ...dashed.map((run) => ({ path: pathAlong(valueAt, run), included: false })),
  ];
  return [strands, doubt];
}

export function* traceImage(job: ImageJob, quality: Quality): Work<Tracing> {
  const [strands, sourceDoubt] = yield* strandsOf(job, quality);
  const solid: Run[] = [];
  const dashed: Run[] = [];
  let doubt = sourceDoubt;
  const { all, one } = ALLOWANCE[quality];
  const arithmetic = ARITHMETICS[job.arithmetic];
  const meter = { spent: 0 };
  let left = job.mappings.length * strands.length;
  for (const formula of job.mappings) {
    const worstCost = exactCost(formula, arithmetic);
    const mapping = { evaluate: compileBatch(formula, arithmetic, meter), meter, worstCost };
    for (const { path, included } of strands) {
      if (meter.spent > all) break;
      const work = Math.min(one, (all - meter.spent) / left--);
      const { runs, complete } = yield* follow(job.frame, path, work, mapping);
      for (const run of runs) (included ? solid : dashed).push(run);
      if (!complete) doubt = 'detail';
    }
  }
  if (left) doubt = 'cost';
  if (!job.region) return { kind: 'tracing', solid, dashed, area: [], unresolved: [], doubt };
  const { condition, center, size = (sizeOf(condition) || 2) / 2 } = job.region;
  const chart = chartBy(CHART_SIDE, CHART_SIDE, wholePlane(size, center));
  const { area, isWhole } = yield* shadeImage(job, condition, chart, quality);
  return {
    kind: 'tracing',
    solid,
    dashed,
    area,
    unresolved: [],
    doubt: doubt ?? (isWhole ? null : 'detail'),
  };
}
