import { expect, it } from 'vitest';
import type { ArithmeticName } from '../../complex/arithmetic';
import { sheetOf } from '../sheet.testing';
import { traceRow } from '../trace';
import { firstTrouble, lettersOf, patternOf } from './trouble';

function traced(text: string, arithmetic: ArithmeticName) {
  const sheet = sheetOf(text, arithmetic);
  return traceRow(sheet, sheet.rows.length - 1);
}

it.each([
  ['z = 1e200 + 1e200i; z*z', 'naive', 'overflow', 'ac', /^In z\*z, the step “ac” overflowed.*became ∞\.$/],
  ['z = 1e200; z*(-z)', 'naive', 'overflow', 'ac', /became −∞\.$/],
  ['z = 1e-200; z*z', 'naive', 'underflow', 'ac', /became 0\.$/],
  ['z = 1.1e-160; z*z', 'naive', 'underflow', 'ac', /fewer digits/],
  ['z = 0; 1/z', 'naive', 'divide-by-zero', 'c² + d²', /is 0, so the formula divides by zero\.$/],
  ['z = 0; ln z', 'naive', 'divide-by-zero', 'ln r', /pole, and gave −∞\.$/],
  ['z = Infinity; z - z', 'ieee', 'invalid', 'a − c', /made a NaN/],
  ['z = 1.0000000001; z - 1', 'ieee', 'cancellation', 'a − c', /cancelled its digits/],
  ['1e400', 'ieee', 'overflow', undefined, /read as ∞\.$/],
  ['1e-400', 'ieee', 'underflow', undefined, /too small/],
] as const)('finds the first trouble of %s in %s', (text, arithmetic, event, formula, sentence) => {
  const trouble = firstTrouble(traced(text, arithmetic));
  expect([trouble?.event, trouble?.step?.formula]).toEqual([event, formula]);
  expect(trouble?.sentence).toMatch(sentence);
});

it('finds none in an ordinary row, nor where a NaN is only passed on', () => {
  expect(firstTrouble(traced('z = 3 + 4i; sqrt(z)/z', 'naive'))).toBeNull();
  expect(firstTrouble(traced('z = NaN; z*z', 'naive'))).toBeNull();
});

it('says what the letters of a formula stand for', () => {
  const [quotient] = traced('z = 3 + 4i; w = 1 - 2i; z/w', 'dotnet');
  expect(patternOf(quotient)).toBe('(a + bi)/(c + di)');
  expect(Object.fromEntries(lettersOf(quotient))).toEqual({ a: 3, b: 4, c: 1, d: -2 });
});
