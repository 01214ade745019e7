import { expect, test } from 'vitest';
import { isSameData } from './job';

const rough = { kind: 'estimate', re: 0.5, im: 0, reError: 0, imError: 0 };

test('a constant that has gained its exact form needs no new picture', () => {
  expect(isSameData([rough], [{ ...rough, kind: 'exact', forms: { value: '1/2' } }])).toBe(true);
});

test.each([{ re: 0.25 }, { im: -0 }, { reError: 1e-9 }, { degrees: 30 }])('one with %o does', (change) => {
  expect(isSameData([rough], [{ ...rough, ...change }])).toBe(false);
});

test('ranges of re and im are compared as data', () => {
  const grid = (step) => ({ re: [0, 1], im: [0, 1], step });
  expect([isSameData(grid(1), grid(1)), isSameData(grid(1), grid(2))]).toEqual([true, false]);
});
