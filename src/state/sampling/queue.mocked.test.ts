import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { finish } from '../../sampler/job';
import { runJob } from '../../sampler/run';
import { emptyDrawing, stageOf } from '../../scene/sampled/sampled.testing';
import { createSampling } from './queue';

const mock = vi.hoisted(() => ({ workers: [], refuse: false }));

vi.mock('./worker?worker&inline', () => ({
  default: class {
    requests = [];
    terminated = false;
    constructor() {
      if (mock.refuse) throw new Error('No workers here');
      mock.workers.push(this);
    }
    postMessage(requests) {
      this.requests.push(...structuredClone(requests));
    }
    terminate() {
      this.terminated = true;
    }
    answer(at, quality) {
      const { key, id, job } = this.requests[at];
      this.onmessage({ data: [{ key, id, frame: job.frame, quality, field: finish(runJob(job, quality)) }] });
    }
  },
}));

let sampling;
let onUpdate;

function paint(text, options) {
  const drawing = emptyDrawing();
  sampling.layer(stageOf(text, { side: 80, ...options }), drawing);
  return drawing;
}

async function isSettled() {
  const settled = vi.fn();
  void sampling.settled().then(settled);
  await Promise.resolve();
  return settled.mock.calls.length > 0;
}

beforeEach(() => {
  Object.assign(mock, { workers: [], refuse: false });
  onUpdate = vi.fn();
  sampling = createSampling(onUpdate);
});

afterEach(() => {
  sampling.dispose();
  vi.useRealTimers();
});

describe('with a worker', () => {
  it('makes none until a job needs it', async () => {
    paint('z = 1; |z| < 2');
    expect(mock.workers).toEqual([]);
    expect(await isSettled()).toBe(true);
  });

  it('warms up once and unseen, in the worker that then takes the first job', () => {
    sampling.warmUp();
    sampling.warmUp();
    mock.workers[0].answer(0, 'coarse');
    expect(onUpdate).not.toHaveBeenCalled();
    expect(paint('f(z) = z').ground).toEqual([]);
    expect(mock.workers.map(({ requests }) => requests.length)).toEqual([2]);
  });

  it('is sketched by a coarse answer to what was asked, however many jobs follow it', async () => {
    paint('f(z) = z');
    paint('f(z) = 2z');
    const sketched = vi.fn();
    void sampling.sketched().then(sketched);
    mock.workers[0].answer(0, 'fine');
    await Promise.resolve();
    expect(sketched).not.toHaveBeenCalled();
    paint('f(z) = 3z; |z - 1| + |z + 1| = 4');
    mock.workers[0].answer(1, 'coarse');
    await Promise.resolve();
    expect(sketched).toHaveBeenCalled();
  });

  it('is sketched when the row that was waited for is gone', async () => {
    paint('f(z) = z');
    const sketched = sampling.sketched();
    paint('');
    await expect(sketched).resolves.toBeUndefined();
  });

  it('paints coarse, then fine, and does not sample an unchanged job again', async () => {
    expect(paint('f(z) = z; w = 1').ground).toEqual([]);
    const [worker] = mock.workers;
    worker.answer(0, 'coarse');
    expect(paint('f(z) = z; w = 2').ground[0].columns).toBe(20);
    expect(await isSettled()).toBe(false);
    worker.answer(0, 'fine');
    expect(paint('f(z) = z; w = 3').ground[0].columns).toBe(80);
    expect(await isSettled()).toBe(true);
    expect(worker.requests).toHaveLength(1);
    expect(onUpdate).toHaveBeenCalledTimes(2);
  });

  it('moves an old picture into place, and does not take it for the answer', async () => {
    paint('f(z) = z');
    const moved = { center: { re: 1, im: 0 }, span: 4 };
    paint('f(z) = z', moved);
    mock.workers[0].answer(0, 'fine');
    expect(paint('f(z) = z', moved).ground[0].box).toEqual({ x: -60, y: -40, width: 160, height: 160 });
    expect(await isSettled()).toBe(false);
    expect(paint('f(z) = z', { span: 1e-60 }).ground).toEqual([]);
    expect(paint('f(z) = z', { scale: 'log' }).ground).toEqual([]);
  });

  it('cancels and forgets the job of a row that is gone', () => {
    paint('f(z) = z');
    paint('');
    const [worker] = mock.workers;
    expect(worker.requests[1].job).toBeNull();
    paint('f(z) = 2z');
    worker.answer(0, 'fine');
    expect(paint('f(z) = 2z').ground).toEqual([]);
    expect(onUpdate).not.toHaveBeenCalled();
  });

  it('keeps a notice until a final picture overrules it', () => {
    const far = { center: { re: 100, im: 0 } };
    const ellipse = '|z - 1| + |z + 1| = 4';
    paint(ellipse, far);
    mock.workers[0].answer(0, 'fine');
    paint(ellipse, far);
    const notices = sampling.notices();
    expect(notices.get(0)).toMatch(/Nothing/);
    paint(ellipse);
    expect(sampling.notices()).toBe(notices);
    mock.workers[0].answer(1, 'fine');
    paint(ellipse);
    expect(sampling.notices().size).toBe(0);
  });

  it('ends the worker when it is disposed of', async () => {
    paint('f(z) = z');
    sampling.dispose();
    expect(mock.workers[0].terminated).toBe(true);
    expect(await isSettled()).toBe(true);
  });
});

it.each(['cannot be made', 'fails'])(
  'samples on the main thread when the worker %s, then idles',
  async (fault) => {
    vi.useFakeTimers();
    mock.refuse = fault === 'cannot be made';
    paint('f(z) = z');
    mock.workers[0]?.onerror(new Event('error'));
    await vi.runAllTimersAsync();
    expect(await isSettled()).toBe(true);
    expect(paint('f(z) = z').ground[0].columns).toBe(80);
    expect(vi.getTimerCount()).toBe(0);
  },
);
