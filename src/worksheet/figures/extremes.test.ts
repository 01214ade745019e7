import fc from 'fast-check';
import { expect, it } from 'vitest';
import { evaluate } from '../../library/evaluate';

const last = (sheet, options) => evaluate(sheet, options).at(-1);

// Worked by geometry or calculus, and checked by sampling with mpmath.
it.each([
  ['|z - 3 - 4i| = 2; argmax |z|', '21/5 + 28/5 i'],
  ['|z - 1| <= 1 and Im z >= Re z - 1; max Re z', '(2 + √2)/2'],
  ['|z - 25i| <= 15; argmin arg z', '12 + 16i'],
  ['|z - 3 - 4i| = 2; max(|z|)/min(|z|)', '7/3'],
  ['|z| <= 1; max arg z', 'π'],
  ['|z| < 2; min |z - 1|', '0'],
  ['|z| <= 1; min |z - 1|^2 + |z + 1|^2', '2'],
  ['|z| = 1; argmax |z - 1| + |z + 1|', 'i | -i'],
  ['|z| = 1; max |z^3 - z + 2|', '√13'],
  ['|z| = 1; max z + 1/z', '2'],
  ['|z - 2| = 1; max Im z/Re z', '√3/3'],
  ['|z - 1| = |z + i|; min |z - 3|', '3√2/2'],
  ['Im z = 0; min |z - i| + |z - 3 - 2i|', '3√2'],
  ['Im z = 0; max ||z - i| - |z - 3 - 2i||', '√10'],
  ['|z| <= 3; Re z >= 1; Im z > 1; max |z - 5|', '2√6'],
  ['z^3 = 8i; max Re z', '√3'],
  ['z^3 = 8i; argmax Re z', '√3 + i'],
  ['|a| = 2; max |a - 1|', '3'],
  ['|a| = 1; |b - 3i| = 2; max |a - 2b|', '11'],
  ['|a| = 9; |b - 3 - 4i| = 1; min |a - b|', '3'],
  ['|a - 1| = 1; |b| = 5; min |a - b|', '3'],
  ['|a - 1| = 1; |b| <= 5; min |a - b|', '0'],
  ['|a - 1| = 1; |b - 2| = 1; min |a - b|', '0'],
  ['|a - 4i| = 1; Re b = Im b; min |a - b|', '-1 + 2√2'],
  ['x^2 + y^2 = 1; max xy', '1/2'],
  ['t ∈ ℝ; min |t + i(2 - t)|', '√2'],
  ['z = 1 + i; |z - 3| = 1; max |z - i|', '1 + √10'],
  ['z = 1 + i; |z - 3| = 1; M = max |z - i|; |z - i| = M; M + 1', '2 + √10'],
  ['z = [1, 2i]; max |z|', '2'],
])('%s is %s', (sheet, forms) => {
  const { values, remarks } = last(sheet);
  expect(values.map((z) => z.exact?.value).join(' | ')).toBe(forms);
  expect(remarks).toBeUndefined();
});

it.each([
  ['|z + 1/z| = 1; max |z|', (1 + Math.sqrt(5)) / 2],
  ['|z - 3| + |z + 3| = 10; min |z|', 4],
  ['|z| <= 1; max |sin z|', Math.sinh(1)],
  ['min |z| + |z - 1| + |z - i|', Math.sqrt(2 + Math.sqrt(3))],
  ['θ ∈ ℝ; max |3 + e^(iθ)|', 4],
])('%s is numerical, and says so', (sheet, truth) => {
  const { values, remarks } = last(sheet);
  expect(values[0].re).toBeCloseTo(truth, 10);
  expect(values[0].exact).toBeUndefined();
  expect(remarks).toEqual([expect.stringMatching(/numerically/)]);
});

it('finds both places on a traced curve, and says that there may be others', () => {
  const { values, remarks } = last('|z + 1/z| = 1; argmax |z|');
  expect(values.map(({ im }) => im.toFixed(5))).toEqual(['1.61803', '-1.61803']);
  expect(remarks.join()).toMatch(/other places/);
});

it.each([
  ['|z| < 2; max |z|', 2],
  ['arg(z - 1) = π/4; min |z|', 1],
  ['arg(z - 1) = π/4; max arg z', Math.PI / 4],
  ['|z - 1| = 1; max arg z', Math.PI / 2],
  ['|z| <= 1; min arg z', -Math.PI],
  ['|z| >= 1; min |1/z|', 0],
  ['|z| = 1, z != 1; max Re z', 1],
  ['max 1 - e^(-|z|)', 1],
])('%s is approached, not attained', (sheet, bound) => {
  const { values, remarks } = last(sheet);
  expect(values[0].re).toBeCloseTo(bound, 12);
  expect(remarks[0]).toMatch(/approached, not attained/);
  expect(last(sheet.replace(/m(ax|in) /, 'arg$&')).values).toEqual([]);
});

it.each([
  '2^|z| >= 8; max |z|',
  '|z - 1| = |z + i|; max |z|',
  '|z| <= 2; max 1/|z - 0.3|',
  '|z| <= 1; min ln |z|',
  'min Re z',
])('%s is unbounded', (sheet) =>
  expect(last(sheet)).toMatchObject({
    values: [],
    description: 'unbounded',
    remarks: [expect.stringMatching(/unbounded/)],
  }),
);

it.each([
  ['|a| = 1; |b| = 2; max |a + b^2|^2', /two complex/],
  ['|z| = 1; max z', /not real/],
  ['|z| = 1; |z| = 2; max |z|', /no common solution/],
  ['C: |z| = 1; max |C - 1|', /line of its own/],
  ['|z| = 1; max(|z|) + z', /no one value/],
  ['|z| = 1; max |z - q|', /q is not defined/],
])('%s is an error', (sheet, message) => expect(last(sheet).error).toMatch(message));

it.each([
  ['y = e^(-x^4); min(im z)', true],
  ['y = tanh(20x); max(im z)', true],
  ['y = sin x; max(im z)', false],
  ['Im z >= 1; min(im z)', false],
])('whether %s may be only approached: %s', (sheet, isInDoubt) =>
  expect(/cannot tell whether/.test(last(sheet).remarks?.join(' ') ?? '')).toBe(isInDoubt),
);

it('works a distance along the line through the centre', () => {
  const working = (sheet) => last(sheet, { working: true }).working;
  expect(working('|z - 3 - 4i| = 2; max |z|')).toEqual(['|3 + 4i| + 2', '5 + 2', '7']);
  expect(working('|z - 3| = 5; min |z - 2 - i|')).toEqual(['5 - |3 - (2 + i)|', '5 - √2']);
});

it('is beaten by no point of a segment of a disc, and is reached at its place', () => {
  const small = fc.integer({ min: -4, max: 4 });
  const formulas = [
    (z, a, b) => `|${z} - (${a})| + |${z} - (${b})|`,
    (z, a, b) => `|${z}^2 + (${a})${z} + (${b})|`,
    (z, a, b) => `Re((${a})${z}^3) + Im((${b})${z})`,
  ];
  const point = fc.tuple(small, small).map(([x, y]) => `${x} + (${y})i`);
  const cases = fc.tuple(point, point, point, fc.constantFrom(...formulas), fc.constantFrom('min', 'max'));
  fc.assert(
    fc.property(cases, ([c, a, b, f, which]) => {
      const region = `|z - (${c})| <= 2 and Im(z - (${c})) >= -1`;
      const [best] = last(`${region}; ${which} ${f('z', a, b)}`).values;
      const [place] = last(`${region}; arg${which} ${f('z', a, b)}`).values;
      const inside = `g = ${c} + [2∠[-30..210 step 3]°, 1∠[0..360 step 9]°, [-1.7..1.7 step 0.1] - i]`;
      const sampled = last(`${inside}; ${f('g', a, b)}`, { arithmetic: 'ieee' }).values.map(({ re }) => re);
      expect(sampled.length).toBeGreaterThan(100);
      expect((which === 'min' ? 1 : -1) * (Math[which](...sampled) - best.re)).toBeGreaterThan(-1e-9);
      expect(last(`p = ${place.text}; ${f('p', a, b)}`).values[0].re).toBeCloseTo(best.re, 7);
    }),
    { seed: 13, numRuns: Number(process.env.RUNS ?? 12) },
  );
});
