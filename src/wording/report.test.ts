import { expect, test } from 'vitest';
import { sheetOf } from '../worksheet/sheet.testing';
import { reportRows } from './report';

const reported = (text) => reportRows(sheetOf(text)).at(-1);

test('a locus is described', () => {
  expect(reported('|z - 3 - 4i| = 2')).toMatchObject({ description: 'circle, centre 3 + 4i, radius 2' });
});

test('a description that is rounded has a remark', () => {
  expect(reported('|z - e| = π')).toMatchObject({
    description: 'circle, centre 2.718, radius π',
    remarks: ['The description is rounded.'],
  });
});

test.each(['z^2 = -4', '|z| = -1', 'C: |z| = 1; C and Im z = 0'])('all solutions of %s are known', (text) => {
  expect(reported(text).complete).toBe(true);
  expect(reported(text)).not.toHaveProperty('remarks');
});

test.each([
  ['z^51 + z = 1', /degree 50/],
  ['e^z = 2', /Searched/],
  ['S: e^z = 2; f(z) = z^2; f(S)', /Searched/],
])('%s is not complete, and says why', (text, remark) => {
  expect(reported(text).complete).toBe(false);
  expect(reported(text).remarks.join(' ')).toMatch(remark);
});

test('a value that rests on a search says so, however far from it', () => {
  expect(reported('S: e^z = 2; a = sum(S); 2a').remarks).toEqual([expect.stringContaining('S')]);
});

test('an overflow is a remark, and an infinity that was written is none', () => {
  expect(reported('z = MAX; 2z').remarks.join(' ')).toContain('largest double');
  expect(reported('Infinity')).not.toHaveProperty('remarks');
});

test('the image of a curve and of searched points is no more complete than they are', () => {
  expect(reported('S: e^z = 2 or |z| = 20; 2S + 1').complete).toBe(false);
});
