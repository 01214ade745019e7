import { describe, expect, it } from 'vitest';
import { sheetCsv } from '../../document/export/csv';
import { readImport } from '../../document/import/read';
import { evaluate } from '../../library/evaluate';
import { DEFAULT_SETTINGS } from '../../scene/settings';
import { rowWords, turnWords } from '../../scene/teaching/narration';
import { gripsOf } from '../../scene/uncertainty/grips';
import { withValue } from '../assign';
import { pointSource } from '../edit';
import { ALGEBRA } from '../methods';
import { sweepOf } from '../row';
import { evaluateSheet } from '../settle';
import { firstPass } from '../sheet';
import { typesetRow } from '../typeset';
import { movedSource } from './dragging';

const last = (sheet, options) => evaluate(sheet, options).at(-1);
const sheetOf = (text) => evaluateSheet(text, { arithmetic: 'classroom' });
const X = 'x = measured(1, 0.1)';

describe('a verdict', () => {
  it.each([
    ['x = measured(8.31246, 0.0045); x > 8.3', 'true'],
    ['x = measured(8.31246, 0.0045); x > 8.31', 'maybe'],
    ['x = measured(8.31246, 0.0045); x > 8.32', 'false'],
    [`${X}; x > 1 or x < 2`, 'true'],
    [`${X}; x > 1 or x <= 1`, 'maybe'],
    [`${X}; x > 1 and x > 2`, 'false'],
    [`${X}; not x > 1`, 'maybe'],
    [`${X}; not x > 2 and not not x > 0`, 'true'],
    [`${X}; p = x > 1; q = 1 > 2; p or q`, 'maybe'],
    [`${X}; x - x == 0`, 'true'],
    [`${X}; x/x == 1`, 'true'],
    [`${X}; sin(x)^2 + cos(x)^2 == 1`, 'true'],
    [`${X}; x + 1e-9 > x`, 'true'],
    [`${X}; x^2 - 2x + 1 >= 0`, 'true'],
    [`${X}; x <= 1.1`, 'true'],
    [`${X}; x < 1.1`, 'maybe'],
    [`${X}; x >= 1.1`, 'maybe'],
    [`${X}; x > 1.1`, 'false'],
    ['z = measured(0.3i, 1); |z| < 0', 'false'],
    ['z = measured(0.1 + 0.5i, 1); |z| >= 0', 'true'],
    [`${X}; x <= 1.099999999`, 'maybe'],
    [`${X}; x != 1`, 'maybe'],
    [`${X}; x != 2`, 'true'],
    [`${X}; x == NaN`, 'false'],
    [`${X}; x < ∞`, 'true'],
    [`${X}; 1.05 < x < 0.95`, 'false'],
    [`${X}; x + ix == 1.05 + 0.95i`, 'false'],
    [`${X}; near(x, 1, 0.2)`, 'true'],
    [`${X}; near(x, 1, 0.05)`, 'maybe'],
    [`${X}; [x, 2x] < 2.1`, 'maybe'],
    ['x = measured(1, 1e-20); x > 1', 'maybe'],
    ['measured(1, 0.1) == measured(1.15, 0.1)', 'maybe'],
    ['measured(1, 0.1) == measured(1.2, 0.1)', 'maybe'],
    ['measured(1, 0.1) == measured(1.3, 0.1)', 'false'],
    ['measured(1, 0.1) == measured(1, 0.1)', 'maybe'],
    ['R = 100 ± 5%; R > 94', 'true'],
    ['z = measured(3 + 4i, 0.1); |z| <= 5', 'maybe'],
    ['z = measured(3 + 4i, 0.1); |z| <= 5.2', 'true'],
    ['z = measured(3 + 4i, 0.1); C: |z| <= 4; not C', 'true'],
    ['z = measured(3 + 4i, 0.1); circle(0, 5)', 'maybe'],
    ['z = measured(-4 + 0i, 0.1); |arg z| > 3', 'true'],
    ['z = 3 + 4i; r = measured(5, 0.1); |z| <= r', 'maybe'],
    ['z = 3 + 4i; r = measured(5, 0.1); |z| <= r + 0.2', 'true'],
    ['not 1 > 2', 'true'],
    ['z = 1; not (|z| < 2 and Re z > 1)', 'true'],
  ])('of %s is %s', (sheet, verdict) => {
    const row = last(sheet);
    expect(row.verdict).toBe(verdict);
    expect(row.truth).toBe({ true: true, false: false }[verdict]);
    expect(String(row.remarks)).not.toMatch(/stopped/);
  });
});

describe('a measurement', () => {
  it.each([
    ['measured(8.31246, 0.0045)', 0.0045, 0],
    ['100 ± 5%', 5, 0],
    ['100 \\pm 5\\%', 5, 0],
    ['(3 + 4i) ± 2%', 0.1, 0.1],
    ['measured(3 + 4i, 0.1)', 0.1, 0.1],
    ['measured(3 + 0i, 0.1)', 0.1, 0.1],
    ['measured(3 + 4i, 0.1 + 0.2i)', 0.1, 0.2],
    ['measured([1, 2, 3, 4])', Math.sqrt(5 / 12), 0],
    ['(measured(1, 0.1), measured(2, 0.3))', 0.1, 0.3],
    ['measured(5, 0.1)∠measured(90°, 1°)', Math.PI / 36, 0.1],
    ['(measured(5, 0.1); measured(90°, 1°))', Math.PI / 36, 0.1],
    ['R = 4.7 kΩ ± 5%', 235, 0],
    ['R = measured(4.7, 0.1) kΩ', 100, 0],
    [`${X}; x + x`, 0.2, 0],
    [`${X}; measured(x, 0.1)`, Math.SQRT2 / 10, 0],
    [`${X}; f(t) = xt; f(3) - f(1)`, 0.2, 0],
    ['f(t) = t measured(2, 0.1); f(3) - f(1)', 0.2, 0],
    ['L = measured([1, 1], 0.1); L[1] - L[2]', Math.SQRT2 / 10, 0],
    [`${X}; sum(x^k, k = 1..3)`, 0.6, 0],
    [`${X}; max(x, 0) + mean(x, 3)`, 0.15, 0],
    [`${X}; C: |z| = 1; x area(C)`, Math.PI / 10, 0],
    [`${X}; f(z) = z^3; f'(x)`, 0.6, 0],
    [`${X}; f(z) = xz^2; f'(3)`, 0.6, 0],
    [`${X}; C: |z| = 1; x ∮_C 1/z dz`, 0, Math.PI / 5],
    [`${X}; area(polygon(0, x, i))`, 0.05, 0],
  ])('%s has its ±', (sheet, re, im) => {
    const { uncertainty } = last(sheet).values[0];
    expect(uncertainty.re).toBeCloseTo(re, 9);
    expect(uncertainty.im).toBeCloseTo(im, 9);
  });

  it('less itself is exactly 0', () => {
    expect(last('z = measured(3 + 4i, 0.1); w = z; z - w').values[0]).toMatchObject({
      text: '0',
      uncertainty: { re: 0, im: 0, correlation: 0, abs: 0, arg: 0 },
      bounds: { re: [0, 0], im: [0, 0], abs: [0, 0] },
    });
  });

  it('keeps the frequencies of a sweep, which cannot be measured themselves', () => {
    for (const row of sheetOf(`${X}; S = sweep(x*[1, i], [10, 20]); 2S`).rows.slice(1)) {
      expect(sweepOf(row).frequencies).toEqual([10, 20]);
      expect(row.values[1].measurement.uncertainty.im).toBeGreaterThan(0.09);
    }
    expect(last(`${X}; sweep([1, i], [x, 2x])`).error).toMatch(/frequenc|measurement/);
  });

  it('has no exact form', () => expect(last(`${X}; 2x`).values[0].exact).toBeUndefined());

  it.each([
    ['measured(0, 0.1)^2', /far from linear/],
    ['1/measured(0.05, 0.1)', /pole/],
    ['sqrt(measured(-4 + 0i, 0.1))', /branch cut/],
    ['floor(measured(2, 0.1))', /^The result jumps[^.]*\.[^.]*\.$/],
    ['measured(0.05 + 0.01i, 0.1)', /near 0/],
    [`${X}; |z| < x`, /without their ±/],
    [`${X}; f(z) = xz @paint`, /not painted/],
    [`${X}; (x, 2)`, /^undefined$/],
    [`${X}; y = measured(2, 0.1); (x + y) - y - x`, /^undefined$/],
    ['exp(measured(1000, 1))', /^(?!.*pole).*largest double/],
    [`${X}; 1/x + e^x`, /^undefined$/],
    ['sqrt(measured(-4 + 0i, 0.1))^2', /^undefined$/],
  ])('%s has the remark %s', (sheet, remark) => expect(String(last(sheet).remarks)).toMatch(remark));

  it('says that it is computed in the classroom arithmetic', () => {
    const row = last(`${X}; sqrt(-x)`, { arithmetic: 'ieee' });
    expect([row.values[0].im, ...row.remarks]).toEqual([1, expect.stringMatching(/classroom/)]);
  });

  it.each([
    ['measured(1, -0.1)', /negative/],
    ['measured(1, 0.1 - 0.1i)', /negative/],
    ['100 ± -5%', /negative/],
    ['measured(1, NaN)', /NaN/],
    ['measured(1, ∞)', /infinite/],
    ['measured(NaN, 1)', /finite/],
    ['measured(5)', /two or more readings/],
    ['100 ± 5% + 200 ± 5%', /brackets/],
    ['measured(1 + 0i, 0.1) > 0', /no order/],
    [`${X}; z^2 = x`, /equation cannot/],
    ...[
      '[0..x]',
      'roots(2, x)',
      'x!',
      '∫_0^x t dt',
      'lim_(z→0) x + z',
      'f(z) = x/z; residue(f, 0)',
      'C: |z| = x; ∮_C 1/z dz',
      'lambertw(ix)',
      'measured(1, x)',
      't = x in 0..2',
      'C: |z| = 1; xC',
      'C: |z| = x; area(C)',
      'C: |z| = x; p = i on C',
      '|z| = 1; max |z - x|',
      'a + b = x; a - b = 1; a',
    ].map((line) => [`${X}; ${line}`, /cannot take (a|this) measurement/]),
  ])('%s is an error', (sheet, error) => expect(last(sheet).error).toMatch(error));

  it('is offered for a small ±, which stays a list', () => {
    const { values, hint } = sheetOf('R = 4.7 ± 0.1 kΩ # load').rows[0];
    expect([values.length, hint.offer.body]).toEqual([2, 'R = measured(4.7, 0.1) kΩ # load']);
    expect(last('2 ± 3i').hint).toBeUndefined();
  });

  it("gives way to a worksheet's own names", () => {
    expect(last('measured = 3; not = 2; measured + not').values[0].re).toBe(5);
    expect(last('n = 2; o = 3; t = 5; not').values[0].re).toBe(30);
  });

  it('waits in the first view, and then follows a drag in the first pass', () => {
    const text = `${X}; 2x; x > 1`;
    expect(firstPass(text, { arithmetic: 'classroom' }).pending).toEqual([0, 1, 2]);
    const { rows, pending } = firstPass(text, { arithmetic: 'classroom', methods: ALGEBRA });
    expect([pending, rows[1].values[0].measurement.uncertainty.re, rows[2].truth]).toEqual([
      [],
      0.2,
      'maybe',
    ]);
    expect(structuredClone(rows)).toEqual(rows);
  });

  it('is imported from CSV as its value, with a note', () => {
    expect(readImport('', sheetCsv(sheetOf('a = measured(3 + 4i, 0.1); b = 2a')))).toMatchObject({
      values: [{ text: '3 + 4i' }, { text: '6 + 8i' }],
      notes: [{ code: 'spreadLeftOut' }],
    });
  });

  it('is announced with both readings, and so is a verdict that turns to maybe', () => {
    const [before, now] = [1, 0].map((x) => sheetOf(`x = measured(${x}, 0.1); x > 0`).rows);
    expect(rowWords(before[0], DEFAULT_SETTINGS)).toMatch(
      /1\.00 ± 0\.10 combined.*worst case 0\.90\sto\s1\.10/,
    );
    expect(turnWords(before[1], now[1])).toMatch(/^x > 0 is now maybe/);
  });

  it('is typeset with its ±', () => {
    const signs = (node) =>
      typeof node.children === 'string' ? node.children : node.children.map(signs).join('');
    const typeset = (text) => signs(typesetRow(sheetOf(text), 0));
    expect(typeset('x = measured(8.31246, 0.0045)')).toBe('x=8.31246±0.0045');
    expect(typeset('measured(5, 0.1)∠measured(30°, 1°)')).toBe('(5±0.1)∠(30°±1°)');
    expect(typeset('2(100 ± 5%)')).toBe('2(100±5%)');
  });

  it('has columns in CSV', () => {
    const [header, first, second] = sheetCsv(sheetOf('x = measured(4, 0.5); y = 2')).split('\n');
    const cells = Object.fromEntries(header.split(',').map((name, k) => [name, Number(first.split(',')[k])]));
    expect(cells).toMatchObject({
      'u(re)': 0.5,
      're min': expect.closeTo(3.5, 12),
      're max': expect.closeTo(4.5, 12),
    });
    expect(second).toMatch(/finite,{12}$/);
    expect(sheetCsv(sheetOf('y = 2'))).not.toMatch(/u\(/);
  });
});

describe('a unit', () => {
  it.each([
    ['C = 10 µF; L = 20 mH; ω = 1000; jωL + 1/(jωC)', '-80i'],
    ['Z = 50 + j30 ohm', '50 + 30i'],
    ['Z = 3 + 4i MΩ', '3000000 + 4000000i'],
    ['f = 2.4 GHz', '2400000000'],
    ['C = 47pF', '4.7e-11'],
    ['C = 1 uF; D = 1 μF; E = 1000 nF; C + D + E', '0.000003'],
    ['Y = 2 mS', '0.002'],
    ['m = 2; H = 3; L = 2 mH', '12'],
    ['m = 2; A = 3; x = 2 mA', '0.002'],
    ['m = 2; A = 3; x = 2mA', '12'],
    ['F = 3; x = 2 F', '6'],
    ['m = 2; H = 3 mH', '0.003'],
  ])('%s is %s', (sheet, text) => expect(last(sheet).values[0].text).toBe(text));

  it('does not scale a value that a program sets', () => {
    expect(withValue(sheetOf('R = 4.7 kΩ'), 'R', '5')).toBe('R = 5');
  });
});

describe('a drag', () => {
  const at = (re, im) => ({ kind: 'rectangular', re, im });

  it('keeps a prefix', () => {
    expect(pointSource(sheetOf('Z = 4.7 kΩ').rows[0], at(3300, 120))).toBe('Z = 3.3 + 0.12i kΩ');
    expect(pointSource(sheetOf('C = 10 µF').rows[0], at(2.2e-5, 0))).toBe('C = 22 µF');
  });

  it.each([
    ['z = measured(3 + 4i, 0.1) @red', at(1, -2), 'z = measured(1 - 2i, 0.1) @red'],
    ['z = measured(3 + 4i, 0.1)', at(2, 0), 'z = measured(2 + 0i, 0.1)'],
    ['x = measured(3, 0.1) # a', at(2, 5), 'x = measured(2, 0.1) # a'],
    ['R = 4.7 kΩ ± 5%', at(3300, 10), 'R = 3.3 kΩ ± 5%'],
    ['z = (3 + 4i) ± 5%', at(1, 1), 'z = (1 + i) ± 5%'],
    ['z = (measured(1, 0.1), 2)', at(3, 4), 'z = (measured(3, 0.1), 4)'],
    [
      'z = measured(5, 0.1)∠measured(30°, 1°)',
      { kind: 'polar', modulus: 2, degrees: -45 },
      'z = measured(2, 0.1)∠measured(-45°, 1°)',
    ],
  ])('moves %s', (source, place, expected) => {
    const moved = movedSource(sheetOf(source).rows[0], place);
    expect(moved).toBe(expected);
    expect(sheetOf(moved).rows[0].role.kind).toBe('point');
  });

  it.each([
    ['z = measured(3 + 4i, 0.1)', 0, { re: 3.4, im: 3.4 }, 'z = measured(3 + 4i, 0.5)'],
    ['z = measured(3 + 4i, 0.1 + 0.2i)', 0, { re: 3.4, im: 5 }, 'z = measured(3 + 4i, 0.4 + 0i)'],
    ['R = 2 kΩ ± 5%', 0, { re: 2400, im: 0 }, 'R = 2 kΩ ± 20%'],
    ['z = measured(5, 0.1)∠measured(0°, 1°)', 1, { re: 1, im: 1 }, 'z = measured(5, 0.1)∠measured(0°, 45°)'],
  ])('sizes the ± of %s', (source, k, to, expected) => {
    const grip = gripsOf(sheetOf(source).rows[0])[k];
    expect(grip.source(grip.sizeAt(to), 0.01)).toBe(expected);
  });
});

it.each(['a == b', '2a == b + 1', 'a b == 11i'])('finds within a drag step that %s may hold', (claim) => {
  const text = `a = measured(2 + 2i, 0.75); b = measured(3 + 3i, 0.5); ${claim}`;
  const row = firstPass(text, { arithmetic: 'classroom', methods: ALGEBRA }).rows[2];
  expect(row.truth).toBe('maybe');
  expect(row.remarks.map(({ code }) => code)).not.toContain('verdictUndecided');
});
