import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { firstPass } from '../../worksheet/sheet';
import { getState, setState, store } from '../store';
import { pacedStore } from './paced';

const isCurrent = () => pacedStore.getState().sheet === getState().sheet;

/** Moves z in a worksheet of 100 rows, of which `changing` change with it. */
function step(changing, re) {
  const lines = [`z = ${re}`, ...Array(changing - 1).fill('2z'), ...Array(100 - changing).fill('7')];
  setState({ sheet: firstPass(lines.join('\n'), { arithmetic: 'ieee', previous: getState().sheet }) });
}

/** Drags for 1.2 seconds, and gives the longest time for which the panels trailed. */
function longestTrail(changing, millisecondsPerStep) {
  step(changing, 0);
  setState({ busy: true });
  let [trail, longest] = [0, 0];
  for (let time = 0; time < 1200; time++) {
    if (time % millisecondsPerStep === 0) step(changing, time + 1);
    trail = isCurrent() ? 0 : trail + 1;
    longest = Math.max(longest, trail);
    vi.advanceTimersByTime(1);
  }
  return longest;
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  setState(store.getInitialState());
  vi.useRealTimers();
});

test.each([
  ['one changing row', 1, 20, 40],
  ['three changing rows', 3, 20, 120],
  ['a hundred changing rows', 100, 20, 240],
  ['single nudges', 100, 150, 60],
])('the panels trail %s by a bounded time, and are current once the pointer rests', (_, rows, gap, trail) => {
  expect(longestTrail(rows, gap)).toBe(trail);
  vi.advanceTimersByTime(60);
  expect(isCurrent()).toBe(true);
  expect(vi.getTimerCount()).toBe(0);
});

test.each([
  ['the drag ends', { busy: false }],
  ['another row is selected', { selection: [1] }],
])('the panels catch up at once when %s', (_, change) => {
  setState({ busy: true });
  step(3, 1);
  expect(isCurrent()).toBe(false);
  setState(change);
  expect(isCurrent()).toBe(true);
  expect(vi.getTimerCount()).toBe(0);
});

test('outside a gesture the panels follow every change', () => {
  step(100, 1);
  expect(isCurrent()).toBe(true);
});

test.each([
  ['with their answers', 90, 90],
  ['without slow ones', 500, 140],
])('once the pointer rests, pending rows are shown %s', (_, answeredAt, shownAt) => {
  setState({ busy: true });
  const sheet = firstPass('a = 1; e^z = a', { arithmetic: 'ieee' });
  expect(sheet.pending).toEqual([1]);
  setState({ sheet });
  setTimeout(() => setState({ sheet: { ...sheet, pending: [] } }), answeredAt);
  vi.advanceTimersByTime(shownAt - 1);
  expect(isCurrent()).toBe(false);
  vi.advanceTimersByTime(1);
  expect(isCurrent()).toBe(true);
});
