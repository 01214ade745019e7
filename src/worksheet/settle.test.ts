import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { say } from '../messages/fact';
import { QUICK } from './evaluation/allowance';
import { ALGEBRA } from './methods';
import { answersOf, evaluateSheet } from './settle';
import { firstPass } from './sheet';
import { sheetOf } from './sheet.testing';

const options = { arithmetic: 'classroom', methods: ALGEBRA };
const SEARCH = 'sin(z^2) + e^z = 2';

/** Both passes as the page runs them, with a copy in place of the message. The algebra has come before any answer does. */
function inTwoPasses(text, previous, settled, first = {}) {
  let sheet = firstPass(text, { ...options, ...first, previous });
  if (sheet.rough.length === 0) return [sheet, settled];
  settled = evaluateSheet(text, { ...options, previous: settled });
  while (sheet.rough.length > 0) {
    const answers = structuredClone(answersOf(settled, sheet.rough));
    sheet = firstPass(text, { ...options, previous: sheet, answers });
  }
  return [sheet, settled];
}

describe('after any edits', () => {
  // Each line keeps its name and takes one of its right sides, so most rows use several others.
  const SIDES = {
    a: ['1', '2 + i', '0.1', '1/0', '('],
    b: ['3', '-i', '[1, 2]', 'a + 1', '1/3'],
    c: ['a + b', 'b·a', 'a', 'b/a'],
    'f(z)': ['z + a + b', 'c·z - b', 'z^2'],
    d: ['f(c) + a', 'c - f(b)', 'a + b + c', 'sum(S) + c'],
    z: ['0', '1 + i', 'a + d'],
  };
  const RELATIONS = ['S: z^2 = a', 'S: z^2 + az + c = 0', 'S: |z - a| < |c|', 'S: |z - a| + |z - 1| = 9'];
  const choices = [
    ...Object.entries(SIDES).map(([name, sides]) => sides.map((side) => `${name} = ${side}`)),
    RELATIONS,
    ['a + b == c', 'p = 2i on S', 'f(S)', '# note'],
  ];
  const edit = fc.record({ line: fc.nat(choices.length - 1), choice: fc.nat(), swaps: fc.nat(5) });

  function* texts(edits) {
    const lines = choices.map(([first]) => first);
    const order = [...lines.keys()];
    yield lines.join('\n');
    for (const { line, choice, swaps } of edits) {
      lines[line] = choices[line][choice % choices[line].length];
      if (swaps === 0) order.push(order.shift());
      yield order.map((at) => lines[at]).join('\n');
    }
  }

  test.each([
    ['one pass', (text, previous) => [evaluateSheet(text, { ...options, previous })]],
    ['two passes', inTwoPasses],
    [
      'two passes with no algebra in the first',
      (text, previous, settled) => inTwoPasses(text, previous, settled, { methods: undefined }),
    ],
  ])('the incremental result of %s is the fresh one', (_, evaluate) => {
    const property = fc.property(fc.array(edit, { minLength: 3, maxLength: 8 }), (edits) => {
      let sheets = [];
      for (const text of texts(edits)) {
        sheets = evaluate(text, ...sheets);
        expect(sheets[0].rows).toEqual(sheetOf(text).rows);
      }
    });
    fc.assert(property, { seed: 10, numRuns: Number(process.env.RUNS ?? 40) });
  });
});

test.each([
  ['a = 1', 'a = 1 // 2'],
  ['a = 1 in 0..2', 'a = 1 in 0..4 // 2'],
  ['a = 1; u + v = 2; u - v = a', 'a = 1 // 2; u + v = 2; u - v = a'],
])('%s, edited to %s, gets its hint', (before, text) => {
  const { rows } = evaluateSheet(text, { ...options, previous: sheetOf(before) });
  expect(rows[0].hint.fact.code).toBe('doubleSlash');
});

test('a sheet with every kind of row is plain data', () => {
  const text = `# note\n\nz = 1; t = 0 in 0..1; z/3; roots(z, 3); q; z == 1; f(z) = z^2; C: |z| = 2; p = i on C; e^z = 2`;
  const sheets = [firstPass(text, options), sheetOf(text)];
  const kinds = new Set(sheets.flatMap(({ rows }) => rows.map(({ kind }) => kind)));
  expect([...kinds].sort().join(' ')).toBe('blank error function locus note truth unsolved value');
  for (const sheet of sheets) expect(structuredClone(sheet)).toStrictEqual(sheet);
  // A copy is all that the next evaluation needs.
  expect(evaluateSheet(text, { ...options, previous: structuredClone(sheets[1]) }).evaluated).toBe(0);
});

describe('the first pass', () => {
  test('solves what algebra can', () => {
    const sheet = firstPass('a = 4; z^2 = a; |z - a| = 1', options);
    expect(sheet.pending).toEqual([]);
    expect(sheet.rows[1].values).toMatchObject([{ re: 2 }, { re: -2 }]);
  });

  test('leaves a search pending, with the rows that use it and no others', () => {
    const { rows, pending } = firstPass('a = 2; S: e^z = a; sum(S); 2a', options);
    expect(pending).toEqual([1, 2]);
    expect(rows.map(({ kind }) => kind)).toEqual(['value', 'unsolved', 'unsolved', 'value']);
  });

  test('keeps the last answer of a pending row', () => {
    const previous = sheetOf('a = 2; S: e^z = a; sum(S)');
    const { rows } = firstPass('a = 3; S: e^z = a; sum(S)', { ...options, previous });
    expect(rows.map(({ pending }) => pending)).toEqual([false, true, true]);
    expect(rows[1].values).toHaveLength(3);
    expect(rows[1].values).toEqual(previous.rows[1].values);
  });

  test.each([
    ['2.41', true],
    ['2', false],
  ])('keeps whether that answer came from decimals, as in a = %s', (a, hasDecimals) => {
    const previous = sheetOf(`a = ${a}; e^z = a`);
    const { rows } = firstPass(`a = ${a}5; e^z = a`, { ...options, previous });
    expect(rows[1]).toMatchObject({ pending: true, hasDecimals });
  });

  test('spends no more algebra on a pending row whose algebra ended in a search, until it has an answer', () => {
    const at = (a) => `a = ${a}; |z - a| + |z + 1| = 7`;
    const first = firstPass(at(1), options);
    expect(first.pending).toEqual([1]);
    expect(first.costs[1].solving).toBeGreaterThan(QUICK.row);
    const second = firstPass(at(2), { ...options, previous: first });
    expect(second.pending).toEqual([1]);
    const [settled] = inTwoPasses(at(2), second);
    expect(settled.rows).toEqual(sheetOf(at(2)).rows);
    expect(settled.costs).toEqual(sheetOf(at(2)).costs);
  });

  test('gives a traced curve its new condition at once, and still waits for its answer', () => {
    const at = (a) => `a = ${a}; C: |z - a| + |z + 1| = 7; D: C; z = 4.5; 2C`;
    let sheet = sheetOf(at(1));
    for (const a of [2, 3]) sheet = firstPass(at(a), { ...options, previous: sheet });
    expect(sheet.pending).toEqual([1, 2, 4]);
    expect(sheet.rows[1]).toMatchObject({ truth: true, locus: { isCarriedOver: true } });
    expect(sheet.rows[1].locus.anchors.map(({ re }) => re).sort()).toEqual([-1, 3]);
    expect(sheet.rows[4].locus).not.toHaveProperty('isCarriedOver');
    expect(inTwoPasses(at(3), sheet)[0].rows).toEqual(sheetOf(at(3)).rows);
  });

  test.each([
    ['becomes a circle', -1],
    ['vanishes', 9],
  ])('has the second pass correct a traced curve that %s', (_, a) => {
    const at = (a) => `a = ${a}; |z - a| + |z + 1| = 7`;
    expect(inTwoPasses(at(a), sheetOf(at(1)))[0].rows).toEqual(sheetOf(at(a)).rows);
  });

  test('carries nothing over to a line that was rewritten', () => {
    const previous = sheetOf('|z - 1| + |z + 1| = 7');
    expect(firstPass('|z - 1| = 7', { ...options, previous }).pending).toEqual([]);
  });

  test('shows an answer that a drag has overtaken, and still waits for the right one', () => {
    const previous = firstPass('a = 3; e^z = a', options);
    const answers = answersOf(sheetOf('a = 2; e^z = a'), [1]);
    const { rows } = firstPass(previous.text, { ...options, previous, answers });
    expect(rows[1].pending).toBe(true);
    expect(rows[1].values[0].re).toBeCloseTo(Math.LN2, 12);
  });

  test('takes no answer from another arithmetic', () => {
    const answers = answersOf(sheetOf('e^z = 2', 'naive'), [0]);
    expect(firstPass('e^z = 2', { ...options, answers }).rows[0].kind).toBe('unsolved');
  });

  test('leaves nothing pending for the second pass to take over', () => {
    const previous = firstPass('e^z = 2', options);
    expect(evaluateSheet('e^z = 2', { ...options, previous }).rows).toEqual(sheetOf('e^z = 2').rows);
  });
});

test('twenty searches are answered, and a row that runs out of work says so on its own line', () => {
  const text = `${Array(100).fill(SEARCH).join('\n')}\n1 + i\nz^2 = 4`;
  const { rows } = sheetOf(text);
  expect(rows[0].values.length).toBeGreaterThan(10);
  for (const row of rows.slice(1, 20)) expect(row.values).toEqual(rows[0].values);
  expect(say(rows[99].error.fact)).toMatch(/This line was not solved/);
  expect(rows.slice(100).map(({ values }) => values.length)).toEqual([1, 2]);
});

describe('the work that earlier rows use up', () => {
  const costly = (count) => `L = [1..40000]\n${'sum(asin L)\n'.repeat(count)}sum(acos L)`;
  const naive = { arithmetic: 'naive' };

  test('is given back to a row when they go', () => {
    const previous = evaluateSheet(costly(3), naive);
    expect(previous.rows.at(-1).error.fact.code).toBe('outOfWork');
    expect(evaluateSheet(costly(1), { ...naive, previous }).rows.at(-1).kind).toBe('value');
  });

  test('is known to the page, even for a row that its first pass solved', () => {
    const text = `${`${SEARCH}\n`.repeat(100)}${'z^9 + z = 1\n'.repeat(3)}`;
    const settled = sheetOf(text);
    const spent = { ...settled, untested: settled.untested.with(101, settled.untested[99]) };
    expect(settled.rows[99].error.fact.code).toBe('outOfSolving');
    expect(answersOf(spent, [0]).rows.get(101).row.error.fact.code).toBe('outOfSolving');
  });
});
