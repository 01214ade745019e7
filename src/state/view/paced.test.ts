import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { evaluateSheet } from '../../worksheet/settle';
import { getState, setState, store } from '../store';
import { LONG_SHEET, pacedStore, proseStore } from './paced';

const sheetOf = (rows, re) =>
  evaluateSheet([`z = ${re}`, ...Array(rows - 1).fill('2z')].join('\n'), { arithmetic: 'ieee' });
const isCurrent = () => pacedStore.getState().sheet === getState().sheet;

/** Drags for 1.2 seconds, and counts how often the panels follow. */
function follows(rows, millisecondsPerStep) {
  setState({ sheet: sheetOf(rows, 0) });
  let count = 0;
  const stop = pacedStore.subscribe(() => count++);
  for (let time = 0; time < 1200; time += millisecondsPerStep) {
    setState({ busy: true, sheet: sheetOf(rows, time + 1) });
    vi.advanceTimersByTime(millisecondsPerStep);
  }
  stop();
  return count;
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  setState(store.getInitialState());
  vi.useRealTimers();
});

test.each([
  ['a short worksheet at every step', LONG_SHEET, 15, 80],
  ['a long worksheet every 120 ms', LONG_SHEET + 1, 15, 10],
  ['a long worksheet every 240 ms when frames are scarce', LONG_SHEET + 1, 40, 5],
  ['single nudges one by one', LONG_SHEET + 1, 150, 8],
])('the panels follow %s', (_, rows, millisecondsPerStep, count) => {
  expect(follows(rows, millisecondsPerStep)).toBe(count);
  expect(isCurrent()).toBe(true);
  vi.advanceTimersByTime(140);
  expect(proseStore.getState().sheet).toBe(getState().sheet);
  expect(vi.getTimerCount()).toBe(0);
});

test('the panels catch up at once when the drag ends', () => {
  setState({ busy: true, sheet: sheetOf(LONG_SHEET + 1, 1) });
  expect(isCurrent()).toBe(false);
  setState({ busy: false });
  expect(isCurrent()).toBe(true);
  expect(vi.getTimerCount()).toBe(0);
});

test('sentences follow the first step of a drag at once, then ten times a second, and end up current', () => {
  const isRead = () => proseStore.getState().sheet === getState().sheet;
  setState({ busy: true });
  const read = Array.from({ length: 20 }, (_, step) => {
    setState({ sheet: sheetOf(2, step) });
    const atOnce = isRead();
    vi.advanceTimersByTime(24);
    return atOnce || isRead();
  });
  expect(read[0]).toBe(true);
  expect(read.filter(Boolean)).toHaveLength(5);
  vi.advanceTimersByTime(200);
  expect(isRead()).toBe(true);
  expect(vi.getTimerCount()).toBe(0);
});
