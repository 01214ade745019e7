import { finish, type LocusJob, type Quality, type Tracing, type Work } from '../fields/job';
import { affordableStep, type Allowance } from '../fields/sweep';
import { addBoundary, type Strokes } from './boundary';
import { meshOver } from './mesh';
import { outline } from './outline';
import { compileRelation, signsAt, type Chart, type Differences } from './relation';
import { markRough } from './roughness';
import { findCrossings, findTouches } from './zeros';

const ALLOWANCE: Allowance = { coarse: { step: 8, work: 4e5 }, fine: { step: 2, work: 3e7 } };
/** A curve found by its touches can miss an edge that it grazes; ends this many cells apart are joined. */
const TOUCH_REACH = 4;
/** The share of the chart that overflow or underflow must wipe out before the reader is told. */
const NOTABLE_LOSS = 0.02;

/** Traces the solutions of a condition: their curves or boundary, their area, or both. */
export function* traceLocus(
  job: Pick<LocusJob, 'condition' | 'boundary' | 'area'>,
  chart: Chart,
  quality: Quality,
): Work<Tracing> {
  const meter = { spent: 0 };
  const relation = compileRelation(job.condition, chart, meter);
  const step = affordableStep(chart, ALLOWANCE[quality], meter, (x, y) =>
    finish(signsAt(relation, { x, y })),
  );
  const mesh = meshOver(chart, step);

  const rough = new Uint8Array(mesh.x.length);
  const measured: Differences[] = [];
  for (const gauge of relation.gauges) {
    const differences = yield* gauge(mesh);
    yield* markRough(mesh, gauge, differences, rough);
    measured.push(differences);
  }

  const strokes: Strokes = { solid: [], dashed: [] };
  for (const [at, gauge] of job.boundary ? relation.gauges.entries() : []) {
    const crossings = yield* findCrossings(mesh, gauge, measured[at]!, rough);
    const touches = yield* findTouches(mesh, gauge, measured[at]!, rough, crossings);
    const reach = touches.length ? TOUCH_REACH * step : 0;
    yield* addBoundary(strokes, mesh, relation, at, [...crossings, ...touches], reach);
  }

  const signed = measured.map((differences) => differences.signed);
  const isInside = (node: number): boolean => !rough[node] && relation.holds(signed, node);
  const area = job.area ? yield* outline(mesh, isInside, relation) : [];
  const unresolved = rough.includes(1) ? yield* outline(mesh, (node) => rough[node] === 1) : [];
  const isLost = measured.some(({ lost }) => lost > NOTABLE_LOSS * rough.length);
  const doubt = unresolved.length ? 'detail' : isLost ? 'range' : null;
  return { kind: 'tracing', ...strokes, area, unresolved, doubt };
}
