import type { Field, Job, Quality, Work } from '../../sampler/job';
import { runJob } from '../../sampler/run';
import type { Frame } from '../../view/frame';
import type { Service } from '../workers/connection';

/** A job replaces the earlier one of its key. Without a job, the key is gone. */
export interface Request {
  readonly key: string;
  readonly id: number;
  readonly job: Job | null;
}

export interface Answer {
  readonly key: string;
  readonly id: number;
  readonly frame: Frame;
  readonly quality: Quality;
  /** Null when the job failed. */
  readonly field: Field | null;
}

/** It takes the requests of one paint together. */
export type Scheduler = Service<readonly Request[]>;

/** How long it works before it looks for new requests, in milliseconds. */
const SLICE = 4;
/** How long a job must stand before it is refined, so that a drag wastes no work on it. */
const REST = 50;
/** How long an answer may wait for others of its quality. Each message costs the page time, and at rest a paint. */
const GATHERING: Readonly<Record<Quality, number>> = { coarse: 16, fine: 60 };

interface Task extends Request {
  readonly job: Job;
  readonly quality: Quality;
  readonly notBefore: number;
  work?: Work<Field>;
}

/**
 * Runs jobs in slices: every coarse picture first, then the fine ones. A newer job drops all work on the
 * older, except a coarse picture already begun: a drag could otherwise outrun it for ever.
 * `defer` must call back in a later task of the event loop.
 */
export function createScheduler(
  answer: (answers: readonly Answer[]) => void,
  defer: (next: () => void) => void,
): Scheduler {
  let tasks: Task[] = [];
  const gathered: Answer[] = [];
  let gatheredSince = 0;
  let deferred = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function advance(task: Task, until: number): void {
    const { key, id, job, quality } = task;
    let field: Field | null = null;
    try {
      task.work ??= runJob(job, quality);
      let step = task.work.next();
      while (!step.done && performance.now() < until) step = task.work.next();
      if (!step.done) return;
      field = step.value;
    } catch (error) {
      console.error(error);
    }
    tasks = tasks.filter((other) => other !== task);
    if (quality === 'coarse' && !tasks.some((other) => other.key === key)) {
      tasks.push({ key, id, job, quality: 'fine', notBefore: performance.now() + REST });
    }
    if (gathered.push({ key, id, frame: job.frame, quality, field }) === 1) gatheredSince = performance.now();
  }

  function slice(): void {
    deferred = false;
    for (let now = performance.now(), until = now + SLICE; ; now = performance.now()) {
      const task = tasks.find(({ quality }) => quality === 'coarse') ?? tasks[0];
      const wait = task ? task.notBefore - now : Infinity;
      const quality = gathered[0]?.quality;
      if (quality && (wait > 0 || quality !== task?.quality || now - gatheredSince > GATHERING[quality]))
        answer(gathered.splice(0));
      if (!task) return;
      if (wait > 0) return void (timer = setTimeout(wake, wait));
      if (now >= until) return wake();
      advance(task, until);
    }
  }

  function wake(): void {
    clearTimeout(timer);
    if (deferred || tasks.length + gathered.length === 0) return;
    deferred = true;
    defer(slice);
  }

  function take({ key, id, job }: Request): void {
    const isBegun = (task: Task): boolean => task.quality === 'coarse' && task.work !== undefined;
    const waiting = tasks.findIndex((task) => task.key === key && task.quality === 'coarse' && !task.work);
    const task: Task | null = job && { key, id, job, quality: 'coarse', notBefore: 0 };
    // A job keeps the queue position of the one that it replaces, so that the last rows of a drag are served as well as the first.
    if (task && waiting >= 0) tasks[waiting] = task;
    else if (task) tasks.push(task);
    tasks = tasks.filter((other) => other.key !== key || other === task || (task && isBegun(other)));
  }

  return {
    take(requests) {
      requests.forEach(take);
      wake();
    },
    stop() {
      tasks = [];
      gathered.length = 0;
      clearTimeout(timer);
    },
  };
}
