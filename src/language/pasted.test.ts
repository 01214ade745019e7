import { expect, test } from 'vitest';
import { lastRow } from '../worksheet/sheet.testing';
import { parseNumber } from './number';

const SQRT3 = Math.sqrt(3);
const partsOf = (text, arithmetic) => lastRow(text, arithmetic).values.flatMap(({ re, im }) => [re, im]);

test.each([
  ['>>> (3-4j)', 3, -4],
  ['julia> 3 - 4im', 3, -4],
  ["complex('3-4j')", 3, -4],
  ['"3-4i"', 3, -4],
  ['np.float64(2.5)', 2.5, 0],
  ['ComplexF32(3, -4)', 3, -4],
  ['std::complex<double>{3, -4}', 3, -4],
  ['cmplx(3.0_real64, -4.0, kind=8)', 3, -4],
  ['(-nan(ind),inf)', NaN, Infinity],
  ['Inf32 + NaN32*im', Infinity, NaN],
  ['ComplexInfinity', Infinity, NaN],
  ['(Double.MaxValue, Double.MinValue)', Number.MAX_VALUE, -Number.MAX_VALUE],
  ['(1\u00a0234,50, 15,40)', 1234.5, 15.4],
  ['3 - 4 \\[ImaginaryI]', 3, -4],
  ['3 - 4\uf74e', 3, -4],
  ['3{,}5~-~4{\\rm i}', 3.5, -4],
  ['\u202a3 \u2012 4i\u202c', 3, -4],
  ['3\u00ad4i', 3, -4],
  ['3 \uf02d 4i.', 3, -4],
  ['2.5 x 10^3', 2500, 0],
  ['-j1e3', 0, -1000],
])('%j is a number', (text, re, im) => {
  expect(partsOf(text, 'ieee')).toEqual([re, im]);
  expect(parseNumber(text)).toEqual({ re, im });
});

test.each([
  ['ComplexF64[1.0 + 2.0im, 3.0 - 4.0im]', [1, 2, 3, -4]],
  ['np.array([1+2j, 3], dtype=np.complex128)', [1, 2, 3, 0]],
  ['2∠60◦', [1, SQRT3]],
  ['2∠60⁰', [1, SQRT3]],
  ['2/_60°', [1, SQRT3]],
  ['2\\phase{60^\\circ}', [1, SQRT3]],
  ['2e^〖iπ/3〗', [1, SQRT3]],
  ['2(cos ⅓π + i sin ⅓π)', [1, SQRT3]],
  ['2(cos 1/3 π + i sin 1/3 π)', [1, SQRT3]],
  ['2(\\cos\\frac13\\pi + i\\sin\\frac13\\pi)', [1, SQRT3]],
  ['2 ½', [2.5, 0]],
  ['V = 2∠60° V', [1, SQRT3]],
  ['I = 2000∠60° mA', [1, SQRT3]],
  ['5 + j10 || -j5', [5, -10]],
  ['6 ∥ 6 ∥ 12/2', [2, 0]],
  ['iz = 2 + i', [1, -2]],
  ['(x + iy)(2 + i) = 5', [2, -1]],
  ['(a + 2i)(1 - bi) = 5', [4, 0.5, 1, 2]],
  ['z^3 = 8i, where Im z < 0, z ∈ ℂ.', [0, -2]],
  ['y = 2x + 1 and x + y = 4', [1, 3]],
])('%s has the value that its writer meant', (text, parts) => {
  expect(partsOf(text)).toEqual(parts.map((part) => expect.closeTo(part, 12)));
});

test.each([
  ['z = i; w = 2i; z* w', 'z^* w'],
  ['z = i; w = 2i; z*w*', 'z^* w*'],
  ['2<60°', '2∠60°'],
  ['arg z = 45', 'arg z = 45°'],
  ['10e^j30°', '10e^(j30°)'],
  ['z = 3 + 4i, w = 2 and u = i', 'z = 3 + 4i; w = 2; u = i'],
  ['V = 1; U = 2∠30° V', 'U = 2∠30°'],
  ['z = 1; iz = 2', 'i z = 2'],
])('%s offers %s', (text, body) => expect(lastRow(text).hint.offer.body).toBe(body));

test('y is a name where x is one', () => expect(partsOf('x = 2; y = 2x; y')).toEqual([4, 0]));
