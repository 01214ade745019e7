import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ALGEBRA } from '../../worksheet/methods';
import { firstPass } from '../../worksheet/sheet';
import { sheetOf } from '../../worksheet/sheet.testing';
import { getState, setState } from '../store';
import { runWaiting } from '../view/next-step';
import { lull } from './lull';

const ELLIPSE = '|z - a| + |z + a| = 7';

function step(a, line) {
  const options = { arithmetic: 'classroom', methods: ALGEBRA, previous: getState().sheet };
  setState({ sheet: firstPass(`a = ${a}; ${line}`, options) });
  runWaiting();
}

/** Starts a drag, and gives a spy that is called when the second pass is to be asked. */
function dragging(line) {
  setState({ sheet: sheetOf(`a = 1; ${line}`), busy: true });
  step(1.5, line);
  const ask = vi.fn();
  void lull().then(ask);
  return ask;
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  setState({ busy: false });
  vi.useRealTimers();
});

test('solutions that are drawn are asked for at once', async () => {
  const ask = dragging(`${ELLIPSE}; e^z = a`);
  await vi.advanceTimersByTimeAsync(0);
  expect(ask).toHaveBeenCalled();
});

test('a traced curve waits until the pointer rests', async () => {
  const ask = dragging(ELLIPSE);
  await vi.advanceTimersByTimeAsync(45);
  expect(ask).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(10);
  expect(ask).toHaveBeenCalled();
});

test('a pointer that never rests delays it by 240 ms', async () => {
  const ask = dragging(ELLIPSE);
  let steps = 0;
  while (ask.mock.calls.length === 0 && steps < 99) {
    await vi.advanceTimersByTimeAsync(20);
    step(2 + ++steps / 100, ELLIPSE);
    await vi.advanceTimersByTimeAsync(0);
  }
  expect(steps).toBe(12);
});
