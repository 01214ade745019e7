import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { evaluate } from '../../library/evaluate';
import { lastRow, tableOf } from '../../library/exact.testing';
import { ALGEBRA } from '../methods';
import { answersOf, evaluateSheet } from '../settle';
import { firstPass } from '../sheet';
import { sheetOf } from '../sheet.testing';

const texts = ({ values }) => values.map(({ text }) => text).sort();

it.each(tableOf('unknowns.tsv'))('%s is %s', (sheet, expected) => {
  const rows = evaluate(sheet);
  expect(rows.map(({ error }) => error).filter(Boolean)).toEqual([]);
  const row = rows.at(-1)!;
  expect(texts(row)).toEqual(texts(lastRow(`[${expected.replaceAll(' | ', ', ')}]`)));
  expect(row.values.every(({ exact }) => exact?.value)).toBe(true);
  expect(row.remarks).toBeUndefined();
});

describe('a row of conditions', () => {
  it.each([
    ['z + w = 3; z - w = i', '1 solution: z = 3/2 + 1/2 i, w = 3/2 − 1/2 i'],
    ['z + w = 3; z + w = 4', 'no solutions: the conditions contradict each other'],
    ['z + w = 3; 2z + 2w = 6', 'infinitely many solutions: too few equations to fix z and w'],
    ['z = i; z^2 + pz + q = 0', '1 solution: p = 0, q = 1; the roots are i and −i'],
    ['θ ∈ ℝ; e^(iθ) = i', 'θ = π/2 + 2kπ, for any integer k'],
    ['(z - 2)/(z + 2) ∈ ℝ', 'line y = 0, without −2'],
    ['(z - 1)/(z + 1) is purely imaginary', 'circle, centre 0, radius 1, without −1 and 1'],
    ['z is imaginary', 'line x = 0, without 0'],
    ['w = z/(z - 4); |w| = 1', 'perpendicular bisector of 0 and 4, the line x = 2'],
  ])('%s says %s', (sheet, description) => {
    expect(lastRow(sheet).description).toBe(description);
  });

  it('solves twenty linear equations exactly', () => {
    // Made from the solution x_k = k + i.
    const n = 20;
    const entry = (j, k) => [((7 * j + k * k) % 11) - 5 + (j === k ? 9 : 0), ((j * k) % 7) - 3];
    const lines = Array.from({ length: n }, (_, j) => {
      const row = Array.from({ length: n }, (__, k) => entry(j, k));
      const [re, im] = row.reduce(([x, y], [a, b], k) => [x + a * k - b, y + a + b * k], [0, 0]);
      return `${row.map(([a, b], k) => `(${a} + ${b}j)I${k}`).join(' + ')} = ${re} + ${im}j`;
    });
    const forms = lastRow(lines.join('\n')).values.map(({ exact }) => exact!.value);
    expect(forms).toEqual(lines.map((_, k) => (k ? `${k} + i` : 'i')));
  });

  it('names the limit of unknowns', () => {
    const lines = Array.from({ length: 21 }, (_, k) => `V${k} + V${(k + 1) % 21} = 1`);
    expect(lastRow(lines.join('\n')).error).toMatch(/21 unknowns. At most 20/);
  });

  it('says that what algebra cannot solve was searched for', () => {
    const row = lastRow('z w = 1; e^z + w = 2 + z');
    expect(row).toMatchObject({ complete: false, remarks: [expect.stringMatching(/searched numerically/)] });
    expect(row.values.some(({ re }) => Math.abs(re + 2.331737867054421) < 1e-9)).toBe(true);
  });
});

describe('a general solution', () => {
  it.each([
    ['e^z = -5', 'z = ln 5 + (π + 2kπ)i'],
    ['cos z = 0', 'z = π/2 + kπ'],
    ['cot z = 0', 'z = π/2 + kπ'],
    ['sin 3w = 0', 'w = kπ/3'],
    ['2sin z = 1', 'z = π/6 + 2kπ or z = 5π/6 + 2kπ'],
    ['e^(πz) = 1', 'z = 2ki'],
    ['sin z = 2 and Im z > 0', 'z = π/2 + 2kπ + ln(2 + √3) i'],
  ])('of %s is %s', (sheet, general) => {
    expect(lastRow(sheet).description).toBe(`${general}, for any integer k`);
  });

  it('is a list where the relation bounds it, however far out', () => {
    expect(texts(lastRow('sin z = 0 and 100 < Re z < 105'))).toEqual(texts(lastRow('[32π, 33π]')));
  });

  it('is not claimed for what does not repeat', () => {
    expect(lastRow('e^z = z').description).toMatch(/solutions found$/);
    expect(lastRow('e^z = 3; z').remarks).toEqual([expect.stringMatching(/within three periods/)]);
  });
});

it('advises on a mistake that the first view has met, and follows the names that there are', () => {
  const early = firstPass('sqrr(2)', { arithmetic: 'classroom' });
  expect(early.rough).toEqual([0]);
  const before = evaluateSheet(early.text, { arithmetic: 'classroom', previous: early });
  expect(before.rows[0].error.fact.nearest).toBe('sqrt');
  const after = evaluateSheet('sqrr(2)\nsqrrr(z) = z', { arithmetic: 'classroom', previous: before });
  expect(after.rows[0].error.fact.nearest).toBe('sqrrr');
});

describe('real or complex', () => {
  it.each([
    ['a, b ∈ ℂ', '(a + bi)^2 = 2i', /too few/],
    ['a, b ∈ ℤ', '(a + bi)^2 = 3i', /^no solutions/],
    ['z ∈ ℤ', 'z^3 = 2z', /^1 solution: z = 0$/],
    ['x, y ∈ ℤ', '(x + yi)^2 = 2i', /x = 1, y = 1 or x = −1, y = −1$/],
  ])('%s holds for %s, on a line of its own as on the same line', (declaration, equation, answer) => {
    expect(lastRow(`${declaration}; ${equation}`).description).toMatch(answer);
    expect(lastRow(`${equation}, ${declaration}`).description).toMatch(answer);
  });

  it.each([
    ['|4 + ai| = 5', 'a is taken to be complex.', '|4 + ai| = 5, a ∈ ℝ', /a = 3 or a = −3/],
    ['z = i; z^2 + pz + q = 0', 'p and q are taken to be real.', 'z^2 + pz + q = 0, p, q ∈ ℂ', /too few/],
  ])('%s says which, and offers the other', (sheet, hint, offered, other) => {
    expect(lastRow(sheet).hint).toBe(hint);
    expect(sheetOf(sheet).rows.at(-1)!.hint!.offer!.body).toBe(offered);
    expect(lastRow(sheet.replace(/[^;]*$/, offered)).description).toMatch(other);
  });
});

describe('a mistake', () => {
  it.each([
    ['solve z^2 + 1 = 0', /^Leave out “solve”/],
    ['Simplify (1 + i)^3', /^Leave out “Simplify”/],
    ['2 + find', /^find is not defined/],
    ['find = 2; find + q', /^q is not defined/],
    ['find the modulus of 3 + 4i', /^Leave out “find”/],
    ['(3 + 2i)(1 - 4i) = ?', /^Leave out “= \?”/],
    ['3 + 4i in polar form', /^Leave out “in polar form”.*@polar/],
    ['i + i^2 + ... + i^100', /^Write a sum with its index/],
    ['sum(i^k, k, 1, 100)', /^Write a sum with its index/],
    ['a = 1; sum(a, b, 2)', /^b is not defined/],
    ['factorise z^3 - 1', /^Leave out “factorise”.*= 0/],
    ['expand((z - 1)(z + i))', /^Leave out “expand”.*not rearranged/],
    ['factor = 2; factor·q', /^q is not defined/],
    ['z_0 = 1; z_(n+1) = (1 + i) z_n', /^Write a recurrence as an orbit/],
    ['u_{n+1} = u_n^2 + i', /^Write a recurrence as an orbit/],
    ['z(n + 1) = i z(n)', /^Write a recurrence as an orbit/],
    ['z = i; z bar', /conj\(z\)/],
    ['z = i; z·zbar', /conj\(z\)/],
    ['zbar = i; zbar + q', /^q is not defined/],
    ['modulus of 3 + 4i', /^In place of “of”/],
    ['gradient(3 + 4i)', /^gradient is not a known function. Check/],
    ['tg(1)', /nearest known name is tan\./],
    ['Betrag(i)', /nearest known name is abs\./],
    ['|z| = 2 und Re z > 0', /^“und” is not understood/],
    ['(2 + ki)/(1 + i) es real', /^“es real” is not understood/],
    ['(3 + 4i) : (1 - 2i)', /^To divide, write \//],
    ['linspace(0, 1, 5)', /^linspace is not a known function/],
    ['f(z) = 1/z; taylor(f, 1, 4)', /^taylor is not a known function/],
    ['f(z) = 1/z; sqrt(f)', /^f is a function, and needs an argument/],
    ['(1, 2, 3)', /^A pair has two parts/],
    ['z = i; z.imag', /^In place of “.imag”/],
    ['sqrr(2)', /nearest known name is sqrt/],
    ['f: z -> z^2', /f\(z\) = z\^2/],
    ['(1 + i)^n = 16, n ∈ ℕ', /n ∈ ℤ, n ≥ 1/],
    ['z^2 = 4; z + q', /^q is not defined/],
    ['z = 1 + i; |z - c| = 2', /^c is not defined.*too few equations/],
    ['size = 2; |z| = sise', /^sise is not defined/],
    ['z^2 = 4; Re z > limt; z', /condition in row 2, which has a mistake/],
    ['z^2 = 4; z^3 = 1; z + 1', /Rows 1 and 2 contradict each other/],
    ['z + w = 3; w', /too few equations to fix z and w/],
    ['|a| = 1; |b| = 1; |a + b|', /too few equations to fix a and b/],
    ['|z| = 1; sum(z)', /infinitely many/],
    ['a = (; z + w = a; z - w = 1', /uses a, whose line has a mistake/],
  ])('%s is named', (sheet, error) => {
    expect(lastRow(sheet).error).toMatch(error);
  });
});

it('says when a constant value is only numerical', () => {
  const { values, remarks } = lastRow('|z| = 2; |arg((2 + z)/(2 - z))|');
  expect(values).toHaveLength(1);
  expect(values[0]!.re).toBeCloseTo(Math.PI / 2, 10);
  expect(values[0]!.exact).toBeUndefined();
  expect(remarks).toEqual([expect.stringMatching(/not proved/)]);
});

it.each([
  '|w| = 2; |w - 1| = 1',
  'w^2 = 4; w^3 = 8',
  'x + y = 3; x - y = 1',
  '(a + bi)^2 = 3 + 4i; (a + bi)^3 = 8i',
  '|z| = 2; w^2 = 1; zw = 5',
])('%s means what its lines mean alone', (sheet) => {
  expect(evaluate(sheet)).toEqual(sheet.split(';').flatMap((line) => evaluate(line)));
});

describe('in two passes', () => {
  const options = { arithmetic: 'classroom', methods: ALGEBRA } as const;
  const settled = (text, previous?) => {
    const first = firstPass(text, { ...options, previous });
    const answers = structuredClone(answersOf(evaluateSheet(text, options), first.rough));
    return firstPass(text, { ...options, previous: first, answers });
  };

  it.each(['n^2 = 16, n ∈ ℤ', 'a, b ∈ ℝ', 'z ∉ ℝ', 'w = 1/z, z ≠ 0', '1 + i\n2 + i in polar form'])(
    'a link that holds %s is settled, though the first view cannot read it',
    (text) => {
      const first = firstPass(text, { arithmetic: 'classroom' });
      expect(first.pending).not.toEqual([]);
      const answers = answersOf(evaluateSheet(text, options), first.rough);
      expect(first.rough).toEqual(expect.arrayContaining(first.pending));
      expect(firstPass(text, { ...options, previous: first, answers }).pending).toEqual([]);
    },
  );

  it('a drag keeps the last answer until the next has come', () => {
    const before = settled('a = 2\nz + w = a\nz - w = 0\nw');
    const dragged = firstPass('a = 4\nz + w = a\nz - w = 0\nw', { ...options, previous: before });
    expect(dragged.rows[3]).toMatchObject({ pending: true, values: [{ re: 1 }] });
    expect(settled(dragged.text, dragged).rows[3]).toMatchObject({ pending: false, values: [{ re: 2 }] });
  });

  it('an edit elsewhere solves nothing again, and one of a condition does', () => {
    const before = settled('z + w = 2\nz - w = 0\nw\na = 1');
    const edited = (text) => firstPass(text, { ...options, previous: before }).pending;
    expect(edited('z + w = 2\nz - w = 0\nw\na = 2')).toEqual([]);
    expect(edited('z + w = 2\nz - w = 0\nw\nb = 2 + 3^2')).toEqual([]);
    expect(edited('z + w = 2\nz - w = 1\nw\na = 1')).toEqual([0, 1, 2]);
    expect(firstPass('z^2 = 9\nz', { ...options, previous: settled('z^2 = 4\nz') }).pending).toEqual([1]);
  });

  it('the first view shows no mistake for what may be an unknown', () => {
    const { rows } = firstPass('a ∈ ℝ\n|3 + ai| = 5\na', { arithmetic: 'classroom' });
    expect(rows.map(({ kind }) => kind)).toEqual(['unsolved', 'unsolved', 'unsolved']);
  });
});

it.each([
  ['(x + 2i)(3 - i) = 8 + yi', 'x and y are taken to be real. A solution is shown as x + yi.'],
  ['|x + iy| = 2', undefined],
  ['x^2 + y^2 = 4', undefined],
])('%s says what its solutions are, where they are points', (sheet, hint) => {
  expect(lastRow(sheet).hint).toBe(hint);
});

it('offers capitals for currents that read as multiples of i', () => {
  expect(sheetOf('(1 + j2)i1 - j3 i2 = 10').rows[0]!.hint!.offer!.body).toBe('(1 + j2)I1 - j3 I2 = 10');
});

it.each([
  ['a = 2; b = 3; a // b # a // b', 'a || b # a // b'],
  ['100 // 50j//20', '100 || 50j || 20'],
  ['1//2 + 3//4*im', undefined],
  ['2 # and // more', undefined],
])('%s is offered as impedances in parallel, unless it is a fraction of Julia', (sheet, offer) => {
  expect(sheetOf(sheet).rows.at(-1)!.hint?.offer?.body).toBe(offer);
});

it.each([
  ['arg 0', true],
  ['a = 1 + i; 2 arg(a - a)', true],
  ['arg([1, 0])', true],
  ['arg(-1)', false],
  ['arg z = 0', false],
])('%s: that the argument of 0 is undefined is said: %s', (sheet, isSaid) => {
  expect(sheetOf(sheet).rows.at(-1)!.hint?.fact.code === 'argumentOfZero').toBe(isSaid);
});

it('keeps a name that a sound line uses, although its letters could be a product', () => {
  expect(evaluate('pt = 3; t = 2; pt + 1; p').map(({ kind }) => kind)).toEqual([
    'value',
    'value',
    'value',
    'error',
  ]);
});

it('names the limit of lines', () => {
  const lines = Array.from({ length: 301 }, (_, k) => `z + ${k}`);
  expect(lastRow(['z^2 = 4', ...lines].join('\n')).error).toMatch(/At most 300 lines/);
});

it('describes each mapping and general solution of the manual as it says', () => {
  const tables = readFileSync('docs/unknowns.md', 'utf8').matchAll(
    /^\| Type .*last row says.*\n.*\n((?:\|.*\n)+)/gm,
  );
  const examples = [...tables].flatMap(([, body]) => [...body!.matchAll(/`(.*)` *\| (.*?) *\|/g)]);
  expect(examples).toHaveLength(9);
  for (const [, sheet, says] of examples)
    expect(lastRow(sheet!.replaceAll('\\|', '|')).description).toBe(says);
});

describe('an integer that algebra cannot find', () => {
  it.each([
    ['(√3 + i)^n is real, n ∈ ℤ, n ≥ 1', [6, 12, 18, 24, 30, 36, 42, 48], 48],
    ['(1 + i)^n is purely imaginary, n ∈ ℤ, n > 0', [2, 6, 10, 14, 18, 22, 26, 30], 30],
    ['(1 + i)^n = 4096, n ∈ ℤ', [24], 200],
    ['(1 - i)^n = 1/1024, n ∈ ℤ', [], 200],
    ['(1 - i)^n = -1/1024, n ∈ ℤ', [-20], 200],
  ])('is tried in turn in %s, and the row says how far', (sheet, found, reach) => {
    const [row] = sheetOf(sheet).rows;
    expect(row.solutions.map(([n]) => n.re).sort((a, b) => a - b)).toEqual(found);
    expect(row.remarks).toEqual([{ code: 'systemIntegersTried', reach }]);
  });

  it('is offered for an exponent n', () => {
    expect(sheetOf('(1 + i)^n = 16').rows[0].hint.offer.body).toBe('(1 + i)^n = 16, n ∈ ℤ');
  });
});

it('takes x and y in an extreme for the parts of z, and nowhere else', () => {
  expect(lastRow('|z - 2i| <= 1; min y').values[0].text).toBe('1');
  expect(lastRow('|z| = 1; x + y').error).toMatch(/^x is not defined/);
  expect(lastRow('x = 3; |z| = 1; max x + Im z').values[0].text).toBe('4');
});

describe('letters that name points', () => {
  const POINTS = 'O = 0; A = 1 + i; B = 4 + 5i; C = 1 + 5i';
  it.each([
    ['|AB|', '|B - A|', 5],
    ['d = |OA|^2 + |AC|', 'd = |A - O|^2 + |C - A|', 6],
    ['length(AB)', 'length(segment(A, B))', 5],
    ['angle BCA', 'angle(B, C, A)', Math.PI / 2],
    ['area(ABC)', 'area(polygon(A, B, C))', 6],
    ['arg(CB/CA)', 'arg((B - C)/(A - C))', Math.PI / 2],
  ])('are a product in %s, with a hint that offers %s', (line, offered, value) => {
    const { hint } = sheetOf(`${POINTS}; ${line}`).rows.at(-1);
    expect(hint).toMatchObject({ fact: { code: 'pointsAsProduct' }, offer: { body: offered } });
    expect(Math.abs(lastRow(`${POINTS}; ${offered}`).values[0].re)).toBeCloseTo(value, 14);
  });

  it.each(['AB = 3; 2AB', 'R = 2; 1/(RC)', 'A·B', 'AA'])('have no such hint in %s', (lines) => {
    expect(sheetOf(`${POINTS}; ${lines}`).rows.at(-1).hint?.fact.code).not.toBe('pointsAsProduct');
  });
});
