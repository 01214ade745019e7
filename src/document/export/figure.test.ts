import { expect, it } from 'vitest';
import { figureSvg } from '../../paint/svg';
import { evaluateSheet } from '../../worksheet/settle';
import { loadDocument } from '../load';
import { composeFigure, documentSubject } from './figure';

const size = { width: 400, height: 300 };

function composed(sheet, options) {
  const { document } = loadDocument({ sheet });
  const subject = documentSubject(document, evaluateSheet(sheet, document.settings), size);
  return composeFigure(subject, { size, ...options });
}

const textsOf = ({ shapes }) => shapes.flatMap(({ text }) => text ?? []);

it('lists what is drawn under the plane, and gives no answer away', async () => {
  const sheet = '# note\na = 1 + 2i; p = a*a; |z| <= 2; h = 5 @hidden; q = a^3 @ask; r = q + 1';
  const { figure } = await composed(sheet, { legend: true });
  const [plane, legend] = figure.parts;
  expect(textsOf(legend)).toEqual(['a = 1 + 2i', 'p = a·a = −3 + 4i', '|z| ≤ 2']);
  expect(legend.y).toBeGreaterThan(plane.height);
  expect(figure.height).toBe(legend.y + legend.height);
  const hatches = ({ shapes }) => shapes.flatMap(({ fill }) => (fill?.hatch ? fill : []));
  expect(hatches(legend)).toEqual(hatches(plane));
  expect(hatches(legend)).toHaveLength(1);
});

it('counts the rows that a legend has no room for', async () => {
  const { figure } = await composed(Array.from({ length: 30 }, (_, k) => k).join(';'), { legend: true });
  expect(textsOf(figure.parts[1]).slice(-2)).toEqual(['23', 'And 6 more.']);
});

it('tells curves apart by number and lists by their marks, in black and white', async () => {
  const { figure } = await composed('[1, 2]; [i, 2i]; |z| = 1; C: |z| = 2; |z| = 3', {
    style: 'mono',
    legend: true,
  });
  const [plane, legend] = figure.parts;
  expect(Object.values(figure.palette).filter((colour) => !/^#(..)\1\1$/.test(colour))).toEqual([]);
  expect(textsOf(plane)).toEqual(expect.arrayContaining(['(1)', 'C', '(2)']));
  expect(textsOf(legend).slice(2)).toEqual(['(1) |z| = 1', 'C: |z| = 2', '(2) |z| = 3']);
  const marks = ({ shapes }) =>
    shapes.flatMap(({ kind, ink, fill, text }) => (!text && (ink || fill) ? kind : []));
  expect(marks(plane)).toEqual(['dots', 'path', 'path']);
  expect(marks(legend)).toEqual(['dots', 'path']);
});

it('greys a painted plane, and says what is lost', async () => {
  const { figure, notes } = await composed('f(z) = z', { style: 'mono', size: { width: 100, height: 100 } });
  const { pixels } = figure.parts[0].shapes.find(({ kind }) => kind === 'raster');
  expect(pixels.filter((red, k) => k % 4 === 0 && red !== pixels[k + 2])).toHaveLength(0);
  expect(notes).toEqual([expect.stringContaining('hues')]);
});

it('adds the second pane when asked, below the first in an upright figure', async () => {
  const { figure } = await composed('a = 3; f(z) = 30/z @hidden', {
    panes: 2,
    size: { width: 200, height: 402 },
  });
  expect(figure.parts).toMatchObject([
    { y: 0, height: 200 },
    { x: 0, y: 202, height: 200 },
  ]);
  expect(textsOf(figure.parts[1])).toContain('f(a)');
});

it('takes the e of 1e7 in a legend for no name with an index', async () => {
  const { figure } = await composed('z1 = 1e7', { legend: true });
  expect(textsOf(figure.parts[1])).toEqual(['z₁ = 10⁷']);
});

it('raises the exponents of a legend, but not two to the same height', async () => {
  const { figure } = await composed('n = 2 @hidden; |z| = e^(n/4); |z| = 2^(1/2)^n', { legend: true });
  expect(textsOf(figure.parts[1])).toEqual(['|z| = e^{n/4}', '|z| = 2^{(1/2)^{n}}']);
});

it('anchors a label with an exponent at its start, which LibreOffice needs', async () => {
  const labels = figureSvg((await composed('e^(iπ/3)')).figure).match(/<text[^>]*><tspan/g);
  expect(labels.filter((label) => label.includes('text-anchor'))).toEqual([]);
  expect(labels).toHaveLength(2);
});
