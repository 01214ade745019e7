import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readTable } from '../complex/tables.testing';
import { Complex } from './complex';

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 7, numRuns: 1000 });
const of = (part) => fc.tuple(part, part).map(([re, im]) => new Complex(re, im));
const any = of(fc.oneof(fc.double(), fc.constantFrom(0, -0, 1, -1, Infinity, -Infinity, NaN)));
// So few values that equal ones meet often.
const few = of(fc.constantFrom(0, -0, 1, NaN));

describe('Complex', () => {
  it('computes with complex and plain numbers', () => {
    expect(Complex.parse('3 + 4i').mul(new Complex(1, -2)).toString()).toBe('11 - 2i');
    expect(Complex.I.add(1).pow(2).div(2).sub(Complex.ONE).neg().conj()).toEqual(new Complex(1, 1));
    expect([new Complex(3, 4).abs, Complex.I.arg]).toEqual([5, Math.PI / 2]);
    expect(Complex.fromPolar(2, Math.PI / 3).equals(new Complex(1, Math.sqrt(3)), 1e-15)).toBe(true);
    expect(new Complex(16).roots(4).map(String)).toEqual(['2', '2i', '-2', '-2i']);
  });

  it('has every function as a method', () => {
    const rows = readTable('test-data/accuracy.tsv').filter(({ band }) => band === 'everyday');
    for (const { op, z, w, expected } of rows.filter(({ op }) => op !== 'abs' && op !== 'arg')) {
      const result = new Complex(z.re, z.im)[op](w);
      expect(result.equals(expected, 1e-15 * result.abs), op).toBe(true);
    }
    expect([new Complex(1000).log10().re, new Complex(Math.E).log().re]).toEqual([3, 1]);
  });

  it('cannot be changed', () => {
    expect(() => (Complex.ONE.re = 2)).toThrow(TypeError);
  });

  it('names the cause when it is misused', () => {
    expect(() => new Complex('3')).toThrow(/Complex.parse/);
    expect(() => Complex.ONE.add('3')).toThrow(/Complex.parse/);
    expect(() => Complex.parse('3 +')).toThrow('"3 +" is not a complex number.');
    expect(() => Complex.ONE.toString('Q2')).toThrow(/"Q2" is not a format/);
    expect(() => Complex.ONE.roots(0)).toThrow(/whole number/);
    expect(() => Complex.ONE.equals(1, -1)).toThrow(/tolerance/);
    expect([Complex.tryParse('three'), Complex.tryParse(undefined)]).toEqual([null, null]);
  });
});

describe('equality', () => {
  it('is reflexive', () => holds(any, (z) => z.equals(new Complex(z.re, z.im))));
  it('is symmetric', () => holds(few, few, (z, w) => z.equals(w) === w.equals(z)));
  it('is transitive', () => holds(few, few, few, (u, v, w) => !u.equals(v) || !v.equals(w) || u.equals(w)));
  it('agrees with the hash', () =>
    holds(few, few, (z, w) => z.equals(w) === (z.hashCode() === w.hashCode())));

  it('takes a tolerance as a distance', () => {
    expect([5, 4.9].map((tolerance) => Complex.ZERO.equals(new Complex(3, 4), tolerance))).toEqual([
      true,
      false,
    ]);
    expect([Complex.ZERO.equals(-0), Complex.ZERO.equals(null)]).toEqual([true, false]);
  });

  it('hashes a + bi and b + ai apart', () =>
    holds(any, (z) => {
      const swapped = new Complex(z.im, z.re);
      return z.equals(swapped) || z.hashCode() !== swapped.hashCode();
    }));

  it('spreads the hashes of a grid of whole numbers', () => {
    const grid = Array.from(
      { length: 10_000 },
      (_, k) => new Complex((k % 100) - 50, Math.floor(k / 100) - 50),
    );
    expect(new Set(grid.map((z) => z.hashCode())).size).toBeGreaterThan(9990);
  });
});

describe('text', () => {
  it('reads back to the same bits', () =>
    holds(any, (z) => void expect(Complex.parse(z.toString())).toEqual(z)));

  it.each([
    [12.1, 15.4, 'G', '(12.1, 15.4)'],
    [12.1, 15.4, 'N2', '(12.10, 15.40)'],
    [12.1, 15.4, 'I0', '12 + 15i'],
    [12.1, 15.4, 'J3', '12.100 + 15.400j'],
    [12.1, -15.4, 'i', '12.1 - 15.4i'],
    [1234.5678, -0, 'G3', '(1230, -0)'],
    [-1234567.891, 0.12345, 'N4', '(-1,234,567.8910, 0.1235)'],
    [1e21, NaN, 'F1', '(1000000000000000000000.0, NaN)'],
    [1234, 0.5, 'E1', '(1.2e+3, 5.0e-1)'],
    [1, -Infinity, 'J1', '1.0 - Infinity j'],
  ])('writes %d and %d as %s', (re, im, format, text) =>
    expect(new Complex(re, im).toString(format)).toBe(text),
  );
});
