// Polylines for a message between threads, in which each array costs far more than its numbers do.
import type { Run } from '../../sampler/job';

export interface PackedRuns {
  readonly numbers: Float32Array;
  readonly lengths: readonly number[];
}

export function packRuns(runs: readonly Run[]): PackedRuns {
  const lengths = runs.map(({ length }) => length);
  const numbers = new Float32Array(lengths.reduce((total, length) => total + length, 0));
  let end = 0;
  for (const run of runs) {
    numbers.set(run, end);
    end += run.length;
  }
  return { numbers, lengths };
}

export function unpackRuns({ numbers, lengths }: PackedRuns): Run[] {
  let end = 0;
  return lengths.map((length) => numbers.subarray(end, (end += length)));
}
