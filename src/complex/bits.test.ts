import fc from 'fast-check';
import { expect, it } from 'vitest';
import { classOf, exactDecimal, fieldsOf, flipBit, ulpsBetween } from './bits';
import { nextDown, nextUp, ulp } from './neighbours';

const { MAX_VALUE: MAX, MIN_VALUE: TINY, EPSILON: EPS } = Number;

it('splits a double into its fields', () => {
  expect(fieldsOf(-1.5)).toEqual({ sign: 1, exponent: 1023, fraction: 1n << 51n });
  expect(fieldsOf(TINY)).toEqual({ sign: 0, exponent: 0, fraction: 1n });
  expect(fieldsOf(Infinity - Infinity)).toEqual({ sign: 0, exponent: 2047, fraction: 1n << 51n });
});

it('names the class of a double', () => {
  expect([-0, 1e-310, 2 ** -1022, -Infinity, NaN].map(classOf)).toEqual([
    'zero',
    'subnormal',
    'normal',
    'infinite',
    'nan',
  ]);
});

it('flips one bit', () => {
  expect([0, 52, 62, 63].map((bit) => flipBit(1, bit))).toEqual([1 + EPS, 0.5, Infinity, -1]);
  expect(flipBit(NaN, 51)).toBe(Infinity);
});

it('steps to the neighbours of a double', () => {
  expect([1, -0, -TINY, MAX, -Infinity, Infinity, NaN].map(nextUp)).toEqual([
    1 + EPS,
    TINY,
    -0,
    Infinity,
    -MAX,
    Infinity,
    NaN,
  ]);
  expect([1, 0, Infinity].map(nextDown)).toEqual([1 - EPS / 2, -TINY, MAX]);
  expect([1, -3, 0, 2 ** -1022, MAX].map(ulp)).toEqual([EPS, 2 * EPS, TINY, TINY, 2 ** 971]);
});

it('writes every digit of a double', () => {
  expect([0.1, -0, 1e23, -2.5].map(exactDecimal)).toEqual([
    '0.1000000000000000055511151231257827021181583404541015625',
    '-0',
    '99999999999999991611392',
    '-2.5',
  ]);
  expect(exactDecimal(TINY)).toHaveLength(1076);
  fc.assert(
    fc.property(fc.double(), (x) => Object.is(Number(exactDecimal(x)), x)),
    { seed: 1 },
  );
});

it('counts the doubles between two', () => {
  const pairs = [
    [1, 2],
    [-TINY, TINY],
    [0, -0],
    [MAX, Infinity],
    [NaN, NaN],
    [NaN, 1],
  ];
  expect(pairs.map(([x, y]) => ulpsBetween(x, y))).toEqual([2 ** 52, 2, 0, 1, 0, Infinity]);
});
