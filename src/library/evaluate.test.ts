import { expect, it } from 'vitest';
import { LimitError } from '../language/limits';
import { evaluate } from './evaluate';

it('uses the classroom arithmetic unless told otherwise', () => {
  expect(evaluate('e^(iπ) + 1')[0].values[0].im).toBe(0);
  expect(evaluate('e^(iπ) + 1', { arithmetic: 'ieee' })[0].values[0].im).toBeCloseTo(
    1.2246467991473532e-16,
    30,
  );
});

it('solves equations, and keeps a mistake on its line', () => {
  const [equation, mistake] = evaluate('z^2 = -4\n\n3 +');
  expect(equation.values.map((value) => value.text).sort()).toEqual(['-2i', '2i']);
  expect(mistake.kind).toBe('error');
});

it('names a wrong argument, and a limit', () => {
  expect(() => evaluate(3)).toThrow('string');
  expect(() => evaluate('1', 'ieee')).toThrow('object');
  expect(() => evaluate('1', { arithmetics: 'ieee' })).toThrow('arithmetics');
  expect(() => evaluate('1', { arithmetic: 'constructor' })).toThrow('classroom, ieee, dotnet, naive');
  expect(() => evaluate('1\n'.repeat(5001))).toThrow(LimitError);
});
