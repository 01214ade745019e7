// An answer of the sampler, as it crosses from its worker to the page.
import type { Raster, Tracing } from '../../sampler/job';
import { packRuns, unpackRuns, type PackedRuns } from '../workers/runs';
import type { Answer } from './scheduler';

interface PackedTracing extends Pick<Tracing, 'doubt'> {
  readonly kind: 'packed';
  readonly runs: PackedRuns;
  /** How many of them are solid, dashed and of the area. The rest are unresolved. */
  readonly counts: readonly number[];
}

export type Sent = Omit<Answer, 'field'> & { readonly field: Raster | Tracing | PackedTracing | null };

export function packAnswer(answer: Answer): Sent {
  if (answer.field?.kind !== 'tracing') return answer;
  const { solid, dashed, area, unresolved, doubt } = answer.field;
  const runs = packRuns([...solid, ...dashed, ...area, ...unresolved]);
  return {
    ...answer,
    field: { kind: 'packed', runs, counts: [solid, dashed, area].map(({ length }) => length), doubt },
  };
}

export function unpackAnswer({ field, ...rest }: Sent): Answer {
  if (field?.kind !== 'packed') return { ...rest, field };
  const unresolved = unpackRuns(field.runs);
  const [solid = [], dashed = [], area = []] = field.counts.map((count) => unresolved.splice(0, count));
  return { ...rest, field: { kind: 'tracing', solid, dashed, area, unresolved, doubt: field.doubt } };
}
