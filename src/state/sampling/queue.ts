import { isSameData, type Job, type Sample, type Sampler } from '../../sampler/job';
import type { Layer } from '../../scene/layer';
import { sampledLayer, type Report } from '../../scene/sampled/layer';
import { connect } from '../workers/connection';
import { createScheduler, type Answer, type Request, type Scheduler } from './scheduler';
import { unpackAnswer, type Sent } from './transport';
import { WARM_UP } from './warm-up';

// oxlint-disable-next-line import/default -- the bundler supplies this export
import Worker from './worker?worker&inline';

export interface Sampling {
  /** Draws what has been sampled so far, and asks for the rest. */
  readonly layer: Layer;
  /** What rows must say about their pictures, by index, as of the last paint. The same map while unchanged. */
  notices(): ReadonlyMap<number, string>;
  /** Starts the worker and warms it up, unless it has had work already. */
  warmUp(): void;
  /** Resolves when all that the last paint asked for, or something newer, has come at least coarsely. */
  sketched(): Promise<void>;
  /** Resolves when all that the last paint asked for has come at full quality. */
  settled(): Promise<void>;
  dispose(): void;
}

interface Entry {
  /** Answers from before this request were for an earlier holder of the key. */
  readonly firstId: number;
  id: number;
  /** The latest request that has had an answer. */
  answered: number;
  job: Job;
  sample: Sample | null;
  done: boolean;
}

/** Samples off the main thread, and calls `onUpdate` whenever there is something better to paint. */
export function createSampling(
  onUpdate: () => void,
  layerOf: (sample: Sampler, report: Report) => Layer = sampledLayer,
): Sampling {
  const entries = new Map<string, Entry>();
  const requests: Request[] = [];
  let scheduler: Scheduler | null = null;
  let lastId = 0;
  let notices = new Map<number, string>();
  const waiting = new Map<() => void, (entry: Entry) => boolean>();
  let disposed = false;

  function unanswered(): Request[] {
    return [...entries].filter(([, { done }]) => !done).map(([key, { id, job }]) => ({ key, id, job }));
  }

  function release(): void {
    for (const [resolve, isReady] of waiting)
      if ([...entries.values()].every(isReady) && waiting.delete(resolve)) resolve();
  }

  function untilEvery(isReady: (entry: Entry) => boolean): Promise<void> {
    return new Promise((resolve) => {
      waiting.set(resolve, isReady);
      release();
    });
  }

  function started(): Scheduler {
    return (scheduler ??= connect<readonly Request[], readonly Sent[]>({
      Worker,
      create: createScheduler,
      answer(sent) {
        if (!sent.map(unpackAnswer).map(receive).includes(true)) return;
        onUpdate();
        release();
      },
      unanswered: () => [unanswered()],
    }));
  }

  /** Returns whether the answer is still wanted. */
  function receive({ key, id, frame, quality, field }: Answer): boolean {
    const entry = entries.get(key);
    if (!entry || id < entry.firstId) return false;
    entry.answered = id;
    entry.done = id === entry.id && quality === 'fine';
    entry.sample = field && { field, frame, final: entry.done };
    return true;
  }

  function sample(key: string, job: Job): Sample | null {
    const known = entries.get(key);
    if (known && isSameData(known.job, job)) return known.sample;
    const id = ++lastId;
    const standIn = known?.sample ? { ...known.sample, final: false } : null;
    entries.set(key, { firstId: id, answered: 0, ...known, id, job, sample: standIn, done: false });
    requests.push({ key, id, job });
    return standIn;
  }

  return {
    layer(stage, drawing) {
      if (disposed) return;
      const gone = new Set(entries.keys());
      const reported = new Map<number, string>();
      const layer = layerOf(
        (key, job) => {
          gone.delete(key);
          return sample(key, job);
        },
        // A notice is kept until a newer picture replaces it, so that it does not flicker in a drag.
        (index, notice = notices.get(index)) => notice && reported.set(index, notice),
      );
      layer(stage, drawing);
      for (const key of gone) {
        if (!entries.get(key)?.done) requests.push({ key, id: ++lastId, job: null });
        entries.delete(key);
      }
      if (requests.length) started().take(requests.splice(0));
      if (!isSameData([...reported], [...notices])) notices = reported;
      release();
    },
    notices: () => notices,
    warmUp() {
      if (!scheduler) started().take([{ key: 'warm-up', id: ++lastId, job: WARM_UP }]);
    },
    sketched() {
      const asked = new Map([...entries.values()].map(({ firstId, id }) => [firstId, id]));
      return untilEvery(({ firstId, answered }) => answered >= (asked.get(firstId) ?? 0));
    },
    settled: () => untilEvery(({ done }) => done),
    dispose() {
      disposed = true;
      scheduler?.stop();
      entries.clear();
      release();
    },
  };
}
