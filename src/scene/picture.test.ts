import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isInside, toPixel } from '../view/frame';
import { ALL_METHODS } from '../worksheet/methods';
import { fittedView } from './fitting/fit';
import { reachOf } from './fitting/reach';
import { textWidth } from '../view/text-runs';
import { composePicture } from './picture';
import { stageOf } from './sampled/sampled.testing';
import { frameAt, stageFor } from './stage.testing';
import { trayOf } from './values/tray';

const shapesOf = (kind, text, options) =>
  composePicture(stageFor(text, options)).shapes.filter((shape) => shape.kind === kind);
const textsOf = (text, options) => shapesOf('text', text, options).map((shape) => shape.text);

test('ticks are short numbers at every magnitude', () => {
  expect(textsOf('')).toEqual(expect.arrayContaining(['−3', '2i', 'i', '−i', '0', 'Re', 'Im']));
  expect(textsOf('', { frame: frameAt(1) })).toEqual(expect.arrayContaining(['0.3', '−0.3i']));
  expect(textsOf('', { frame: frameAt(1e-300) })).toContain('3×10⁻³⁰¹ i');
  expect(textsOf('', { frame: frameAt(1e-320) })).toContain('3×10⁻³²¹ i');
  expect(textsOf('', { frame: frameAt(1.6e308, 1.7e308) })).toEqual(
    expect.arrayContaining(['4×10³⁰⁷ i', 'Re = MAX']),
  );
});

test('solutions and lengths are labelled as a book would, each once', () => {
  expect(textsOf('z^6 = -64')).toEqual(expect.arrayContaining(['√3 + i', '−√3 − i', '−2i']));
  expect(textsOf('(z - 1.1)^3 (z + i) = 0').filter((text) => text.startsWith('1.1'))).toEqual([
    '1.1 (3 times)',
  ]);
  expect(textsOf('segment(1 + i, 4 + 2i)')).toContain('√10');
});

test('a fitted view holds the whole image of a closed curve', () => {
  const { sheet } = stageFor('f(z) = z^2; C: |z - 1| = 1; f(C)');
  expect(Math.max(...reachOf(sheet, 2, ALL_METHODS).map(({ re }) => re))).toBeCloseTo(4, 3);
});

test('a crowd has hairlines and no construction, and rows that are not drawn make no crowd', () => {
  const sheet = (tag) => ['z = 1.5 + 2i', ...Array.from({ length: 70 }, (_, k) => `z·cis(${k + 1}) ${tag}`)];
  const [crowd, few] = ['', '@hidden'].map((tag) => [...sheet(tag), '-z'].join(';'));
  const widths = (text) => shapesOf('arrow', text).map(({ stroke }) => stroke.width);
  expect(widths(crowd)).toEqual(Array(72).fill(1));
  expect(widths(few)).toEqual([2.25, 2.25]);
  for (const selected of [0, 1]) expect(shapesOf('arc', crowd, { selected })).toEqual([]);
  expect(textsOf(few, { selected: 0 })).toContain('53.13°');
});

test('close up, the doubles are the grid', () => {
  const [lattice] = shapesOf('dots', '', { frame: frameAt(6 * 2 ** -52, 1.5, 1.5) });
  expect(lattice.points).toHaveLength(2 * 9 * 7);
});

test('an arrow to a far value ends at the edge in its direction', () => {
  const [{ from, to }] = shapesOf('arrow', '(3e300 + 4e300i)·1');
  expect(from).toEqual({ x: 400, y: 300 });
  expect(to).toEqual({ x: expect.closeTo(400 + 0.75 * 286, 6), y: expect.closeTo(14, 6) });
});

test('an infinite value sits on the rim, and a NaN goes to the tray', () => {
  const [mark] = shapesOf('text', '-1/0').filter(({ text }) => text === '∞');
  expect(mark.at).toEqual({ x: 14, y: 300 });
  expect(trayOf(stageFor('a = 0/0; b = 1/0; [0, 0, 1]/0')).map(({ text }) => text)).toEqual([
    expect.stringMatching(/^a = NaN/),
    '2 of [0, 0, 1]/0 with NaN',
  ]);
});

test('the values of a list that are out of view are counted', () => {
  expect(textsOf('L = [0..1000]')).toContain('994 of L out of view');
});

test('the triangles of a product are 0, 1, z and 0, w, zw', () => {
  const fills = shapesOf('path', 'z = 2 + i; w = i; z w', { selected: 2 }).filter(({ fill }) => fill);
  expect(fills.map(({ runs }) => runs[0])).toEqual([
    [400, 300, 460, 300, 520, 240],
    [400, 300, 400, 240, 340, 180],
  ]);
});

test('no text covers another', () => {
  const sheet = Array.from({ length: 30 }, (_, k) => `p${k} = (1 + ${k}/40)·i^(${k}/50)`).join(';');
  const boxes = shapesOf('text', sheet, { selected: 3 }).map(({ at, text, size, face, align }) => {
    const width = textWidth(text, size, face);
    const left = at.x - { left: 0, center: width / 2, right: width }[align];
    return [left, left + width, at.y - size / 3, at.y + size / 3];
  });
  const covers = (a, b) => a[0] < b[1] && b[0] < a[1] && a[2] < b[3] && b[2] < a[3];
  expect(boxes.length).toBeGreaterThan(25);
  expect(boxes.filter((a) => boxes.some((b) => a !== b && covers(a, b)))).toEqual([]);
});

function numbersIn(value) {
  if (typeof value === 'number') return [value];
  return typeof value === 'object' ? Object.values(value).flatMap(numbersIn) : [];
}

const LINES = [
  'z+w',
  'z-w',
  'z w',
  'z/w',
  'conj z',
  '-z',
  '1/z',
  'z^7',
  'z^w',
  '√z',
  'exp z',
  'ln z',
  'roots(z, 5)',
  'near(z, w, |w|)',
  'angle(z, w, 1)',
  '[z, w]',
];

test('whatever the values and the view, every coordinate fits a float32 with room to spare', () => {
  const part = fc.oneof(fc.double(), fc.integer({ min: -5, max: 5 }));
  const finite = fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.constant(0));
  const span = fc.oneof(fc.double({ min: 2e-323, noNaN: true, noDefaultInfinity: true }), fc.constant(10));
  const looks = fc.tuple(fc.constantFrom('square', 'polar'), fc.constantFrom('linear', 'linear', 'log'));
  fc.assert(
    fc.property(
      fc.tuple(part, part, part, part),
      fc.constantFrom(...LINES),
      span,
      finite,
      looks,
      ([a, b, c, d], line, wide, re, [grid, scale]) => {
        const frame = frameAt(Math.max(wide, Math.abs(re) * 1e-15), re, 0, scale);
        const stage = stageFor(`z = (${a}, ${b}); w = (${c}, ${d}); ${line}`, {
          frame,
          selected: 2,
          grid,
          unitCircle: true,
        });
        expect(numbersIn(composePicture(stage).shapes).filter((x) => !(Math.abs(x) < 2e5))).toEqual([]);
      },
    ),
    { seed: 7, numRuns: 600 },
  );
});

test.each(['z = 3 + 4i; w = -20', 'z = (MAX/3, -MAX/3)', 'z = 1e-310i', 'z = 2; 1/0; 0/0'])(
  'a fitted view holds 0 and %s',
  (text) => {
    const { rows } = stageFor(text).sheet;
    const frame = { ...frameAt(), ...fittedView(rows, frameAt()) };
    const pixels = [{ re: 0, im: 0 }, rows[0].values[0]].map((z) => toPixel(frame, z));
    expect(pixels.every((pixel) => isInside(frame, pixel, -20))).toBe(true);
    expect(Math.hypot(pixels[0].x - pixels[1].x, pixels[0].y - pixels[1].y)).toBeGreaterThan(100);
  },
);

test('the name of an axis moves out from under a button', () => {
  const button = { x: 100, y: 0, width: 80, height: 40 };
  const nameOf = (covered) =>
    composePicture(stageOf(''), [], covered).shapes.find(({ text }) => text === 'Im');
  expect(nameOf([]).at.y).toBeLessThan(40);
  expect(nameOf([button]).at.y).toBeGreaterThan(45);
});

test.each(['z w', 'z/w', 'z + w', 'z^2', '√z', 'polygon(z, w, 0)'])(
  'a small %s is not buried in measures',
  (line) => {
    const measures = (span) =>
      shapesOf('text', `z = 2 + i; w = 1 + 1.5i; ${line}`, { selected: 2, frame: frameAt(span) }).filter(
        ({ ink, face, text }) => face === 'plain' && !/text|muted|axis/.test(ink) && !text.startsWith('area'),
      );
    expect(measures(60)).toEqual([]);
    expect(measures(8).length).toBeGreaterThan(2);
  },
);

test('the angles of short factors are drawn beyond their tips, on dotted arms', () => {
  const text = 'z = 1.8∠30°; w = 1∠50°; z w';
  const arcs = shapesOf('arc', text, { selected: 2 }).filter(({ radius }) => radius > 64);
  expect(arcs.map(({ radius }) => radius)).toEqual([132, 132]);
  expect(textsOf(text, { selected: 2 })).toEqual(expect.arrayContaining(['30°', '50°', '80°']));
});
