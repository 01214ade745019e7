import { expect, it } from 'vitest';
import { fromPolar, fromPolarDegrees, modulus } from './polar';

it.each([
  [2, 60, 1, Math.sqrt(3)],
  [2, 90, 0, 2],
  [2, -180, -2, 0],
  [2, 270, 0, -2],
  [2, 45, Math.SQRT2, Math.SQRT2],
  [2, 360e12 + 150, -Math.sqrt(3), 1],
  [Infinity, 90, 0, Infinity],
  [1, Infinity, NaN, NaN],
])('turns %d∠%d° into its parts, each rounded once', (r, degrees, re, im) => {
  expect(fromPolarDegrees(r, degrees)).toEqual({ re, im });
});

it('keeps an infinite length on its axis', () => {
  expect(fromPolar(Infinity, 0)).toEqual({ re: Infinity, im: 0 });
});

it('measures a modulus at both ends of the range', () => {
  for (const unit of [Number.MIN_VALUE, 1, 2 ** 1021])
    expect(modulus({ re: 3 * unit, im: -4 * unit })).toBe(5 * unit);
  expect(modulus({ re: NaN, im: -Infinity })).toBe(Infinity);
  expect(modulus({ re: NaN, im: 1 })).toBeNaN();
});
