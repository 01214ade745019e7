import { expect, it } from 'vitest';
import { sheetOf } from '../sheet.testing';
import { disagreementsOf, workOf } from './disagreement';

it.each([
  ['z = 1e200 + 1e200i; z/z', 'ieee', { nan: ['naive'] }],
  ['z = 1e200 + 1e200i; z/z', 'naive', { finite: ['classroom', 'ieee', 'dotnet'] }],
  ['z = 1e200 + 1e200i; 1/z', 'ieee', { flushed: ['naive'] }],
  ['z = 3e200 + 4e200i; abs([1, z])', 'ieee', { infinite: ['naive'] }],
  ['z = 1 + i; z/0', 'ieee', { nan: ['dotnet', 'naive'] }],
  ['z = (MAX/2, MAX/2); z*(2.5, 3.5)', 'classroom', { mixed: ['dotnet', 'naive'] }],
  ['z = (MAX/2, MAX/2); z*(2.5, 3.5)', 'dotnet', { infinite: ['classroom', 'ieee'] }],
  ['z = 1e-200; z*z', 'ieee', {}],
  ['z = 3 + 4i; e^(iπ) + 1', 'classroom', {}],
  ['z = 3 + 4i; asinh z', 'classroom', {}],
] as const)('tells how %s in %s would end elsewhere', (text, arithmetic, expected) => {
  const found = disagreementsOf(sheetOf(text, arithmetic), 1);
  expect(Object.fromEntries(found.map(({ ending, arithmetics }) => [ending, arithmetics]))).toEqual(expected);
});

it('counts the work of the rows that a row needs, and of no others', () => {
  const sheet = sheetOf('L = [1..1000]^2; s = sum(L); s + 1; 2 + i');
  expect(workOf(sheet, 2)).toBeGreaterThan(1000);
  expect(workOf(sheet, 3)).toBeLessThan(1000);
});
