import { expect, test } from 'vitest';
import { cutShort, runsOf } from './text-runs';

test.each([
  ['e^{iθ}', 3, 'e^{iθ}'],
  ['e^{z^{10}+1}w', 4, 'e^{z^{1…}}'],
  ['e^{iθ} + z̄ + w', 8, 'e^{iθ} + z̄…'],
])('%s in %i signs is %s', (text, most, short) => expect(cutShort(text, most)).toBe(short));

test('groups nest, and a brace that closes none is text', () => {
  expect(runsOf('{‾{z}^{a_{b}}}')).toEqual([
    { text: '{', scale: 1, rise: 0 },
    { text: 'z', scale: 1, rise: 0, hasBar: true },
    { text: 'a', scale: 0.7, rise: 0.32 },
    { text: 'b', scale: expect.closeTo(0.49), rise: expect.closeTo(0.18) },
    { text: '}', scale: 1, rise: 0 },
  ]);
});

test('an exponent is a smaller, raised run', () => {
  expect(runsOf('e^{iθ}w')).toEqual([
    { text: 'e', scale: 1, rise: 0 },
    { text: 'iθ', scale: 0.7, rise: 0.32 },
    { text: 'w', scale: 1, rise: 0 },
  ]);
});
