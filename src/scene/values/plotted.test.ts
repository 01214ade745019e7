import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainLine } from '../../language/math-line';
import { exactOrDecimal } from '../../wording/exact-text';
import '../../worksheet/methods';
import { evaluateSheet } from '../../worksheet/settle';
import { firstPass } from '../../worksheet/sheet';
import { DEFAULT_SETTINGS } from '../settings';
import { formulaOf, labelOf, plainLabelOf } from './plotted';

const NAMES = 'z = 0.7 + 0.4i; w = -0.6 + 1.1i; z_1 = 1; z2 = 2; θ = 1; n = 3; f(z) = z + 1';
const sheetOf = (line) => evaluateSheet(`${line}; ${NAMES}`, { arithmetic: 'classroom' });
const quickly = (line) => firstPass(`${line}; ${NAMES}`, { arithmetic: 'classroom' });

test.each([
  ['z_12 = 1', 'z₁₂'],
  ['V_in = 1', 'V_{in}', 'V_in'],
  ['z*w', 'z·w'],
  ['(z_1 - z2)^2', '(z₁ − z₂)²'],
  ['sqrt(z) + sqrt(2z)', '√z + √(2z)'],
  ['z + j4 + 2e3', 'z + j4 + 2×10³'],
  ['z^1600 + w**-1', 'z^{1600} + w^{−1}', 'z¹⁶⁰⁰ + w⁻¹'],
  ['z¹⁰', 'z^{10}', 'z¹⁰'],
  ['z^2^3 + z^2.5', 'z^{2³} + z^{2.5}', 'z^(2³) + z^(2.5)'],
  ['z^n + 1', 'z^{n} + 1', 'z^n + 1'],
  ['e^(i(z+n))w', 'e^{i(z+n)}w', 'e^(i(z+n))w'],
  ['log10(z)', 'log₁₀ z'],
  ['z + z + z + z + z + z', 'z + z + z + z + z…'],
  [String.raw`\frac{1}{z}`, '1/z'],
  [String.raw`\frac{z+1}{2w}`, '(z + 1)/(2w)'],
  [String.raw`\frac{1}{2}z`, '(1/2)z'],
  [String.raw`e^{i\theta}`, 'e^{iθ}', 'e^(iθ)'],
  [String.raw`\overline{z}`, '‾{z}', 'z̄'],
  [String.raw`\sqrt{z}w`, '√z w'],
  ['conj(z_1)', '‾{z₁}', 'z̄₁'],
  ['conj(z + w)', '‾{z + w}', 'conj(z + w)'],
  ['conj(z^n)', '(z^{n})^{*}', '(z^n)^*'],
  ['abs(z) # a remark', '|z|'],
  ['f(z)', 'f(z)'],
  ['∮_(|z|=2) 1/z dz', '∮ (1/z) dz'],
  ['sum(k^2, k = 1..10)', '∑ k²'],
  ['e^(iθ', 'e^(iθ'],
])('the row %s is labelled %s', (line, label, plain = label) => {
  expect([labelOf(sheetOf(line), 0), plainLabelOf(sheetOf(line), 0)]).toEqual([label, plain]);
});

test('a true form is labelled with its exponent raised', () => {
  expect(exactOrDecimal(sheetOf('2^(1/5)').rows[0].values[0], DEFAULT_SETTINGS)).toBe('2^{1/5}');
});

test('a label on one line still means what its row means', () => {
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 3, depthSize: 'large' },
      fc.constantFrom('z', 'w', '2', '1.5', '12', 'i', '3i'),
      fc
        .tuple(tie('formula'), fc.constantFrom('+', '-', '*', '', '/', '/', '^'), tie('formula'))
        .map(([a, sign, b]) => `((${a})${sign}(${b}))`),
      fc
        .tuple(fc.constantFrom('-', 'sqrt', 'conj', 'sin', 'f', 're'), tie('formula'))
        .map(([name, a]) => `${name}(${a})`),
    ),
  }));
  const property = fc.property(formula, (text) => {
    const sheet = quickly(text);
    const line = plainLine(formulaOf(sheet.program.entries[0]));
    const [[a], [b]] = [sheet, quickly(line)].map(({ rows }) => rows[0].values);
    // The parser takes the i2 of 3i2 for a name.
    fc.pre(Math.hypot(a.re, a.im) < 1e100 && !/i\d/.test(line));
    const apart = Math.hypot(a.re - b?.re, a.im - b?.im);
    expect(apart, line).toBeLessThanOrEqual(1e-9 * Math.hypot(a.re, a.im));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
