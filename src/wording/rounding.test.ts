import { expect, it } from 'vitest';
import { sheetOf } from '../worksheet/sheet.testing';
import { isShownInFull } from './rounding';

it.each([
  ['0.1 + 0.2', 'classroom', true],
  ['0.1 + 0.2', 'ieee', false],
  ['0.25 + 0.5', 'ieee', true],
  ['1 + 1e-14', 'classroom', false],
  ['1 + 1e-20', 'classroom', false],
  ['cos(0.00000001)', 'classroom', false],
  ['1.5e-12·3', 'classroom', true],
  ['1/3', 'classroom', false],
  ['sqrt(2.25)', 'classroom', true],
])('four digits show %s in full in %s: %s', (text, arithmetic, isFull) => {
  expect(isShownInFull(sheetOf(text, arithmetic).rows[0].values[0], 're', 4)).toBe(isFull);
});
