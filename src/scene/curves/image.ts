import { ARITHMETICS } from '../../complex/arithmetics';
import { isFiniteValue, type Complex } from '../../complex/value';
import { compileFormula, type Condition, type Formula } from '../../worksheet/formula';
import { exactCost } from '../fields/batch';
import type { Doubt, ImageJob, Quality, Run, Tracing, Work } from '../fields/job';
import type { Chart } from '../loci/relation';
import { traceLocus } from '../loci/trace';
import { follow } from './follow';
import { parametrise, type Path } from './parametrise';

/** The work allowed for all the curves of a job, and the most samples that one curve may have. */
const ALLOWANCE = { coarse: { work: 3e6, samples: 2000 }, fine: { work: 6e7, samples: 40_000 } };
const FEWEST_SAMPLES = 16;
const SAMPLE_COST = 100;
const CHART_SIDE = 640;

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
function wholePlane(size: number): Chart {
  const stretch = (pixels: number): number =>
    pixels > 0 && pixels < CHART_SIDE ? size * Math.tan((pixels / CHART_SIDE - 0.5) * Math.PI) : NaN;
  return { width: CHART_SIDE, height: CHART_SIDE, at: (x, y) => ({ re: stretch(x), im: -stretch(y) }) };
}

function pathAlong(chart: Chart, run: Run): Path {
  const last = run.length / 2 - 1;
  return {
    first: 0,
    last,
    at(u) {
      const k = Math.min(last - 1, Math.floor(u));
      const between = (at: number): number => run[at]! + (u - k) * (run[at + 2]! - run[at]!);
      return chart.at(between(2 * k), between(2 * k + 1));
    },
  };
}

function* strandsOf({ source, frame }: ImageJob, quality: Quality): Work<[Strand[], Doubt | null]> {
  if (!('kind' in source)) {
    return [source.map(({ curve, included }) => ({ path: parametrise(curve, frame), included })), null];
  }
  const chart = wholePlane((sizeOf(source) || 2) / 2);
  const { solid, dashed, doubt } = yield* traceLocus(
    { condition: source, boundary: true, area: false },
    chart,
    quality,
  );
  const strands = [
    ...solid.map((run) => ({ path: pathAlong(chart, run), included: true })),
    ...dashed.map((run) => ({ path: pathAlong(chart, run), included: false })),
  ];
  return [strands, doubt];
}

export function* traceImage(job: ImageJob, quality: Quality): Work<Tracing> {
  const [strands, sourceDoubt] = yield* strandsOf(job, quality);
  const solid: Run[] = [];
  const dashed: Run[] = [];
  let doubt = sourceDoubt;
  const { work, samples } = ALLOWANCE[quality];
  for (const mapping of job.mappings) {
    const apply = compileFormula(mapping, ARITHMETICS[job.arithmetic]);
    const affordable = work / job.mappings.length / (exactCost(mapping) + SAMPLE_COST);
    const followed = strands.slice(0, Math.max(1, affordable / FEWEST_SAMPLES));
    const share = Math.floor(Math.min(samples, affordable / followed.length));
    for (const { path, included } of followed) {
      const image = (u: number): Complex => {
        const z = path.at(u);
        return isFiniteValue(z) ? apply(z) : z;
      };
      const { runs, complete } = yield* follow(job.frame, { ...path, at: image }, share);
      for (const run of runs) (included ? solid : dashed).push(run);
      if (!complete || followed.length < strands.length) doubt = 'detail';
    }
  }
  return { kind: 'tracing', solid, dashed, area: [], unresolved: [], doubt };
}
