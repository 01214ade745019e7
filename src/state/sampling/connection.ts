import { createScheduler, type Answer, type Request, type Scheduler } from './scheduler';
// oxlint-disable-next-line import/default -- the bundler supplies this export
import SamplingWorker from './worker?worker&inline';

/** A scheduler in a worker or, where none can be made or it fails, one that takes slices of the main thread. */
export function connect(answer: (answer: Answer) => void, unanswered: () => Request[]): Scheduler {
  const onMainThread = (): Scheduler => createScheduler(answer, (next) => setTimeout(next));
  let scheduler: Scheduler;
  try {
    const worker = new SamplingWorker();
    const stop = (): void => {
      worker.onmessage = worker.onerror = null;
      worker.terminate();
    };
    scheduler = { take: (request) => worker.postMessage(request), stop };
    worker.onmessage = ({ data }: MessageEvent<Answer>) => answer(data);
    worker.onerror = (event) => {
      event.preventDefault();
      stop();
      scheduler = onMainThread();
      for (const request of unanswered()) scheduler.take(request);
    };
  } catch {
    scheduler = onMainThread();
  }
  return { take: (request) => scheduler.take(request), stop: () => scheduler.stop() };
}
