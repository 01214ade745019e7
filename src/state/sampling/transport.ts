// An answer of the sampler, as it crosses from its worker to the page.
import type { Raster, Tracing } from '../../sampler/job';
import { packRuns, unpackRuns, type PackedRuns } from '../workers/runs';
import type { Answer } from './scheduler';

interface PackedTracing extends Pick<Tracing, 'doubt'> {
  readonly kind: 'packed';
  /** The solid runs, the dashed, those of the area and the unresolved. Null where there are none. */
  readonly parts: readonly (PackedRuns | null)[];
}

export type Sent = Omit<Answer, 'field'> & { readonly field: Raster | Tracing | PackedTracing | null };

export function packAnswer(answer: Answer): Sent {
  if (answer.field?.kind !== 'tracing') return answer;
  const { solid, dashed, area, unresolved, doubt } = answer.field;
  const parts = [solid, dashed, area, unresolved].map((runs) => (runs.length ? packRuns(runs) : null));
  return { ...answer, field: { kind: 'packed', parts, doubt } };
}

export function unpackAnswer({ field, ...rest }: Sent): Answer {
  if (field?.kind !== 'packed') return { ...rest, field };
  const [solid = [], dashed = [], area = [], unresolved = []] = field.parts.map((part) =>
    part ? unpackRuns(part) : [],
  );
  return { ...rest, field: { kind: 'tracing', solid, dashed, area, unresolved, doubt: field.doubt } };
}
