import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sheetOf } from '../../worksheet/sheet.testing';
import { locusOf, remarksOf } from '../locus.testing';

const cases = readFileSync('test-data/zeros.tsv', 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t'));

test.each(cases)('%s has the solutions that mpmath finds', (equation, solutions) => {
  const { points, complete } = locusOf(equation);
  const wanted = solutions.split(' | ').map((pair) => pair.split(' ').map(Number));
  expect(wanted.filter(([re, im]) => !points.some((z) => Math.hypot(z.re - re, z.im - im) < 1e-11))).toEqual(
    [],
  );
  expect(points).toHaveLength(wanted.length);
  expect(remarksOf(equation)).toContain('≤ 10, and found every solution there');
  expect(complete).toBe(false);
});

test('two zeros that are close are not taken for a double one', () => {
  const near = locusOf('cos z = 1 - 1e-10').points.filter(({ re }) => Math.abs(re) < 1);
  expect(near.map(({ re }) => re)).toEqual(
    [1, -1].map((sign) => expect.closeTo(sign * Math.sqrt(2e-10), 10)),
  );
});

test.each([
  // ln 1e10 + 2πik for |k| ≤ 15
  ['e^z = 1e10', 100, 31],
  // ln(ln 2 + 2πik) + 2πim has a real part up to 5 for |k| ≤ 23, and k ≠ 0 allows two values of m.
  ['e^(e^z) = 2', 5, 93],
])('the square for %s reaches to %d', (equation, reach, count) => {
  expect(locusOf(equation).remarks).toEqual([{ code: 'searched', reach, found: true, missing: 0 }]);
  const inside = locusOf(equation).points.filter(
    ({ re, im }) => Math.max(Math.abs(re), Math.abs(im)) <= reach,
  );
  expect(inside).toHaveLength(count);
});

test('what is found outside a narrowed square is listed too', () => {
  const root = { re: expect.closeTo(Math.log(Math.LN2), 12), im: expect.closeTo(2 * Math.PI, 12) };
  expect(locusOf('e^(e^z) = 2').points).toContainEqual(expect.objectContaining(root));
});

test.each(['ln z + ln(z + 1) = z', 'sin(1/z) = 0'])(
  '%s is not counted, and does not claim to be',
  (equation) => {
    expect(remarksOf(equation)).toMatch(/: there may be other solutions\.$/);
  },
);

test.each([
  ['ln z = 1/z', 1],
  ['ln z + z = -1 + iπ', 1],
  // The sine is negligible at the corners of a side, and not between them.
  ['z^(3/2) = sin(z/2)', 4],
])('%s has %d solutions, which are counted up to its cut', (equation, count) => {
  expect(locusOf(equation).points).toHaveLength(count);
  expect(remarksOf(equation)).toMatch(/found every solution there.*branch point are not counted/);
});

test('zeros 10⁻⁶ apart are two, and those that rounding may join are said to be', () => {
  const { points } = locusOf('sec((1+i)z)/tanh(πz) = cos((1+i)z)');
  expect(points.filter(({ re, im }) => Math.hypot(re - 4.712389, im + 4.712389) < 1e-5)).toHaveLength(2);
  expect(remarksOf('cos z + z^2 = 1 + 1e-20')).toContain('count as one');
  expect(remarksOf('tan z = z')).not.toContain('count as one');
});

test('sides that only tend to each other are not equal on a region', () => {
  expect(locusOf('tanh(2z) = tanh(πz)').extent).toBe('points');
});

// The first three lie beside a pole or a branch point.
test.each([
  ['tan z = sqrt(z)', 4.2612755350330325],
  ['tan z = z^(3/2)', 7.80818101267581],
  ['sqrt(z + 5) = e^z', -4.999954595947369],
  ['sqrt(z) e^(z^2) = 3e^(z^2)', 9],
  ['ln(z) e^(z^2) = 2e^(z^2)', Math.E ** 2],
  ['ln(z) e^(z^2) = (ln 7 + iπ) e^(z^2)', -7],
])('%s, which has a cut, is solved by %d', (equation, root) => {
  expect(locusOf(equation).points).toContainEqual(
    expect.objectContaining({ re: expect.closeTo(root, 11), im: 0 }),
  );
});

test('twenty equations with over a hundred solutions each fit in one worksheet', () => {
  const { rows } = sheetOf(Array.from({ length: 20 }, (_, k) => `sin(z^2) + e^z = ${k + 2}`).join('\n'));
  expect(rows.map(({ remarks }) => remarks)).toEqual(
    Array(20).fill([{ code: 'searched', reach: 10, found: true, missing: 0 }]),
  );
  expect(Math.min(...rows.map(({ values }) => values.length))).toBeGreaterThan(100);
});
