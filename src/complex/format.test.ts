import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseNumber } from '../language/number';
import { lastRow } from '../worksheet/sheet.testing';
import { ARITHMETIC_NAMES } from './arithmetic';
import { complexText, inRange, isShortDecimal, showAngle, showComplex, showReal } from './format';

test.each([
  [3, -4, '3 - 4i'],
  [0, -1, '-i'],
  [-0, 1, '-0 + i'],
  [1, -0, '1 - 0i'],
  [1e21, 1e-7, '1e21 + 1e-7i'],
  [NaN, Infinity, 'NaN + Infinity i'],
])('(%d, %d) is written %s', (re, im, text) => expect(complexText({ re, im })).toBe(text));

test('written text reads back to the same bits in every arithmetic', () => {
  const part = fc.oneof(fc.double(), fc.constantFrom(0, -0, 1, -1, NaN, Infinity, -Infinity, 5e-324));
  const property = fc.property(part, part, fc.constantFrom('i', 'j'), (re, im, unit) => {
    const text = complexText({ re, im }, unit);
    expect(parseNumber(text)).toEqual({ re, im });
    for (const arithmetic of ARITHMETIC_NAMES) {
      // Zero has no sign in the classroom.
      const z = arithmetic === 'classroom' ? { re: re + 0, im: im + 0 } : { re, im };
      expect(lastRow(text, arithmetic)).toMatchObject({ values: [z], flags: 0, hint: undefined });
    }
    expect(lastRow(`[${text}, ${text}]`, 'ieee').values).toMatchObject([
      { re, im },
      { re, im },
    ]);
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});

test.each([
  [1 / 3, 4, '0.3333'],
  [-2.5, 4, '−2.5'],
  [-0, 4, '−0'],
  [0.99999, 4, '1'],
  [123456.7, 4, '123457'],
  [9999.9, 4, '10000'],
  [0.1, 17, '0.1'],
  [0.00001234, 3, '0.0000123'],
  [1.5e-7, 4, '1.5×10⁻⁷'],
  [1e10, 4, '10¹⁰'],
  [9.99999e20, 4, '10²¹'],
  [Number.MAX_VALUE, 2, '1.8×10³⁰⁸'],
  [5e-324, 4, '5×10⁻³²⁴'],
  [-Infinity, 4, '−∞'],
])('%d to %d digits is shown as %s', (x, digits, text) => expect(showReal(x, digits)).toBe(text));

test('a complex number and an angle are shown in the chosen style', () => {
  expect(showComplex({ re: 0.5, im: -Math.sqrt(3) }, { digits: 3, unit: 'j' })).toBe('0.5 − 1.73j');
  expect(showComplex({ re: 1, im: 2e-17 }, { digits: 3, unit: 'i' })).toBe('1 + 2×10⁻¹⁷ i');
  expect(showAngle(inRange(-Math.PI / 2, 'positive'), 'deg', 4)).toBe('270°');
  expect(showAngle(Math.PI / 3, 'rad', 4)).toBe('1.047');
});

test.each([
  [2.45, 4, true],
  [2.4567, 4, false],
  [0.1 + 0.2, 17, true],
  [Math.sqrt(3), 17, false],
])('%s at %i digits is a short decimal: %s', (x, digits, short) => {
  expect(isShortDecimal(x, digits)).toBe(short);
});
