// Polylines for a message between threads, in which each array costs far more than its numbers do.
import type { Run } from '../../sampler/job';

export interface PackedRuns {
  readonly numbers: Float32Array;
  readonly lengths: readonly number[];
}

/** Runs that come from one worker go on to another as they came. */
const origins = new WeakMap<readonly Run[], PackedRuns>();

export function packRuns(runs: readonly Run[]): PackedRuns {
  if (origins.has(runs)) return origins.get(runs)!;
  const lengths = runs.map(({ length }) => length);
  const numbers = new Float32Array(lengths.reduce((total, length) => total + length, 0));
  let end = 0;
  for (const run of runs) {
    numbers.set(run, end);
    end += run.length;
  }
  return { numbers, lengths };
}

export function unpackRuns(packed: PackedRuns): readonly Run[] {
  let end = 0;
  const runs = packed.lengths.map((length) => packed.numbers.subarray(end, (end += length)));
  origins.set(runs, packed);
  return runs;
}
