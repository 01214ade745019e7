import { expect, test } from 'vitest';
import { lastRow } from '../worksheet/sheet.testing';
import { exactForm } from './forms';
import { shortForm } from './rewrite';

const STYLE = { unit: 'i', digits: 4, angle: 'deg', range: 'signed' };

test.each([
  ['2 + i', 'angle', {}, '√5∠atan(1/2)'],
  ['1 + i', 'angle', {}, '√2∠45°'],
  ['1 + i', 'angle', { angle: 'rad' }, '√2∠(π/4)'],
  ['-2 + i', 'angle', {}, '√5∠(180° - atan(1/2))'],
  ['2 - i', 'angle', {}, '√5∠(-atan(1/2))'],
  ['-2 - i', 'angle', { range: 'positive' }, '√5∠(atan(1/2) + 180°)'],
  ['1 - i', 'angle', { range: 'positive' }, '√2∠315°'],
  ['1.5 + 2i', 'angle', {}, '2.5∠atan(4/3)'],
  ['-0.5 + 1.5i', 'angle', {}, '(√10/2)∠(180° - atan(3))'],
  ['4 + 4i', 'exponential', {}, '4√2 e^(iπ/4)'],
  ['2 + i', 'exponential', { unit: 'j' }, '√5 e^(j atan(1/2))'],
  ['3∠1', 'exponential', {}, '3e^(i)'],
  ['3∠-2', 'exponential', {}, '3e^(-2i)'],
  ['-3 + 4i', 'exponential', {}, '5e^(i(π - atan(4/3)))'],
  ['2 + i', 'trigonometric', {}, '√5(cos(atan(1/2)) + i sin(atan(1/2)))'],
  ['2∠60°', 'rectangular', {}, '1 + √3i'],
])('%s in the form %s %j is %s, and still a point', (text, form, style, short) => {
  expect(shortForm(text, form, { ...STYLE, ...style })).toBe(short);
  const [before, after] = [text, short].map((source) => lastRow(source));
  expect(after.role).toMatchObject({ kind: 'point', notation: { form } });
  expect(after.values).toMatchObject([{ re: before.values[0].re, im: before.values[0].im }]);
});

test.each([
  ['0.123456789012 + 0.98765432101i', 'angle'],
  ['2∠1', 'rectangular'],
  ['Infinity', 'angle'],
  ['0', 'angle'],
])('%s has no short form %s', (text, form) => expect(shortForm(text, form, STYLE)).toBeUndefined());

test('each root of a list has its polar form in one piece', () => {
  expect(lastRow('roots(-8i, 3)').values.map((z) => exactForm(z, 'exponential', STYLE))).toEqual([
    '2e^(-iπ/6)',
    '2e^(iπ/2)',
    '2e^(-5πi/6)',
  ]);
});

test.each([
  ['1/2 + i', false],
  ['[1..5]', false],
  ['(3,4)', false],
  ['1 # 0.5', false],
  ['0.5 + i', true],
  ['2,5 + i', true],
  ['1e-3', true],
  ['L = 50 mH; 100πL', true],
  ['R = 5 kΩ; 1/R', false],
  ['a = .5; f(z) = az; f(1)', true],
])('whether %s is typed with decimals: %s', (text, hasDecimals) =>
  expect(lastRow(text).hasDecimals).toBe(hasDecimals),
);
