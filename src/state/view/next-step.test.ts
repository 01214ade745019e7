import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { setState, store } from '../store';
import { runWaiting, withNextStep } from './next-step';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  setState(store.getInitialState());
  vi.useRealTimers();
});

test('a task runs at once at rest, and in a gesture once, with the next step or when the pointer rests', () => {
  const task = vi.fn();
  withNextStep(task);
  expect(task).toHaveBeenCalledTimes(1);
  setState({ busy: true });
  runWaiting();
  withNextStep(task);
  withNextStep(task);
  expect(task).toHaveBeenCalledTimes(1);
  runWaiting();
  expect(task).toHaveBeenCalledTimes(2);
  vi.advanceTimersByTime(30);
  withNextStep(task);
  vi.advanceTimersByTime(19);
  expect(task).toHaveBeenCalledTimes(2);
  vi.advanceTimersByTime(1);
  expect(task).toHaveBeenCalledTimes(3);
  expect(vi.getTimerCount()).toBe(0);
  withNextStep(task);
  expect(task).toHaveBeenCalledTimes(4);
  runWaiting();
  withNextStep(task);
  expect(task).toHaveBeenCalledTimes(4);
  runWaiting();
});
