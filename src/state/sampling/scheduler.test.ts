import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { formulaOf, stageOf } from '../../scene/sampled/sampled.testing';
import { createScheduler } from './scheduler';

const { frame, settings } = stageOf('', { side: 100 });
const job = { kind: 'colouring', frame, formula: formulaOf('z'), ...settings, dark: false };

let answers;
let messages;
let scheduler;

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  // A millisecond passes at each look at the clock, so that a job takes many slices on any machine.
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now++);
  answers = [];
  messages = [];
  scheduler = createScheduler(
    (some) => {
      messages.push(some.length);
      answers.push(...some.map(({ key, id, quality }) => `${key}${id} ${quality}`));
    },
    (next) => setTimeout(next),
  );
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

it('makes every coarse picture before any fine one', () => {
  scheduler.take([{ key: 'a', id: 1, job }]);
  scheduler.take([{ key: 'b', id: 2, job }]);
  vi.runAllTimers();
  expect(answers).toEqual(['a1 coarse', 'b2 coarse', 'a1 fine', 'b2 fine']);
});

it('drops a stale job that it has not begun, and finishes a coarse picture that it has', () => {
  scheduler.take([{ key: 'a', id: 1, job }]);
  vi.advanceTimersToNextTimer();
  for (const id of [2, 3, 4]) scheduler.take([{ key: 'a', id, job }]);
  vi.runAllTimers();
  expect(answers).toEqual(['a1 coarse', 'a4 coarse', 'a4 fine']);
});

it('interrupts fine work for a new job', () => {
  scheduler.take([{ key: 'a', id: 1, job }]);
  while (!answers.length) vi.advanceTimersToNextTimer();
  const begun = performance.now() + 80;
  while (performance.now() < begun) vi.advanceTimersToNextTimer();
  scheduler.take([{ key: 'b', id: 2, job }]);
  scheduler.take([{ key: 'a', id: 3, job }]);
  vi.runAllTimers();
  expect(answers).toEqual(['a1 coarse', 'b2 coarse', 'a3 coarse', 'b2 fine', 'a3 fine']);
});

it('answers nothing for a key that is gone', () => {
  scheduler.take([{ key: 'a', id: 1, job }]);
  vi.advanceTimersToNextTimer();
  scheduler.take([{ key: 'a', id: 2, job: null }]);
  vi.runAllTimers();
  expect(answers).toEqual([]);
});

it('answers quick jobs together, and does not keep an answer waiting for a slow one', () => {
  const sized = (side) => ({ ...job, frame: stageOf('', { side }).frame });
  scheduler.take(['a', 'b'].map((key) => ({ key, id: 1, job: sized(8) })));
  vi.runAllTimers();
  expect(messages.splice(0)).toEqual([2, 2]);
  scheduler.take([8, 600].map((side) => ({ key: side, id: 2, job: sized(side) })));
  vi.runAllTimers();
  expect(messages).toEqual([1, 1, 1, 1]);
});
