import { expect, test } from 'vitest';
import { packAnswer, unpackAnswer } from './transport';

test('a tracing crosses from the worker with each run in its own part', () => {
  const parts = {
    solid: [
      [0, 1, 2.5, 3],
      [4, 5, 6, 7, 8, 9],
    ],
    dashed: [],
    area: [[-1, -2, 3, 4, 5, 6]],
    unresolved: [[7, 7, 8, 8]],
  };
  const answer = { key: 'locus 0', id: 3, field: { kind: 'tracing', ...parts, doubt: 'detail' } };
  const { field, ...rest } = unpackAnswer(structuredClone(packAnswer(answer)));
  expect(rest).toEqual({ key: 'locus 0', id: 3 });
  expect(field).toMatchObject({ kind: 'tracing', doubt: 'detail' });
  for (const [name, runs] of Object.entries(parts)) expect(field[name].map((run) => [...run])).toEqual(runs);
});
