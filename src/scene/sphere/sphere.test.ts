import { describe, expect, it } from 'vitest';
import { encloses } from '../../sampler/curves/polyline';
import { sampleNow } from '../../sampler/run';
import { fromSphere, pointUnder, seenAt, toSphere } from '../../view/globe';
import { valueAt } from '../placing/place';
import { stageOf } from '../sampled/sampled.testing';
import { sphereLayer, spherePicture, sphereStage } from './picture';
import { nudgedOnSphere, placeOnSphere } from './placing';

function shown(text, options) {
  const stage = sphereStage(stageOf(text, options), { width: 400, height: 400 });
  const { shapes } = spherePicture(stage, sphereLayer(sampleNow));
  const { globe } = stage;
  const inked = (ink) => shapes.filter((shape) => (shape.ink ?? shape.stroke?.ink) === ink);
  const pixelsOf = (run) =>
    Array.from({ length: run.length / 2 }, (_, k) => ({ x: run[2 * k], y: run[2 * k + 1] }));
  return {
    stage,
    globe,
    shapes,
    inked,
    texts: shapes.flatMap((shape) => shape.text ?? []),
    at: (re, im) => seenAt(globe, toSphere({ re, im })),
    /** The points of the sphere on an ink's curves, away from the outline, where a pixel says little. */
    curve: (ink) =>
      inked(ink)
        .filter(({ kind }) => kind === 'path')
        .flatMap(({ runs, stroke }) =>
          runs.flatMap(pixelsOf).map((pixel) => pointUnder(globe, pixel, stroke.opacity < 0.4 ? -1 : 1)),
        )
        .filter((point) => Math.abs(seenAt(globe, point).depth) > 0.1),
  };
}

const worst = (points, error) => Math.max(...points.map((point) => Math.abs(error(point))));
const nearPixel = ({ x, y }) => [expect.closeTo(x, 6), expect.closeTo(y, 6)];

describe('curves', () => {
  it.each([
    // The planes that cut these circles from the sphere, by x = X/(1 − Z) and x² + y² = (1 + Z)/(1 − Z).
    ['Re z = 2', ([x, , h]) => x + 2 * h - 2],
    ['|z - 3i| = 1', ([, y, h]) => (9 - 7 * h - 6 * y) / 9],
    ['Re(z^2) = 1', ([x, y, h]) => x * x - y * y - (1 - h) ** 2],
    ['∮_(|z|=2) 1/z dz', ([, , h]) => h - 0.6],
    ['∫_(-∞)^∞ dx/(x^2 + 1)', ([, y]) => y],
    ['segment(-40 + i, 40 + i)', ([, y, h]) => y + h - 1],
  ])('%s lies where it should, on both sides', (text, error) => {
    const points = shown(text).curve('blue');
    expect(points.length).toBeGreaterThan(15);
    expect(worst(points, error)).toBeLessThan(0.004);
  });

  it('closes a line into a circle through ∞', () => {
    const points = shown('Im z = -1', { sphereTilt: 60 }).curve('blue');
    for (const side of [1, -1]) expect(points.some(([x, , h]) => h > 0.999 && x * side > 0)).toBe(true);
  });

  it('draws the image of a locus', () => {
    const points = shown('f(z) = z^2 @hidden; C: |z| = 2; f(C)').curve('green');
    expect(points.length).toBeGreaterThan(15);
    expect(worst(points, ([, , h]) => h - 15 / 17)).toBeLessThan(0.004);
  });
});

it.each([
  ['|z - 1| < 2', (x, y) => 2 - Math.hypot(x - 1, y)],
  ['|z| > 1', (x, y) => Math.hypot(x, y) - 1],
  ['Im z > 0', (_, y) => y],
  ['1/2 < |z| < 3', (x, y) => Math.min(Math.hypot(x, y) - 0.5, 3 - Math.hypot(x, y))],
  ['Re z · Im z > 0', (x, y) => x * y],
  ['|z - 1| < 1.5 or |z + i| > 2', (x, y) => Math.max(1.5 - Math.hypot(x - 1, y), Math.hypot(x, y + 1) - 2)],
  [
    '|z| > 1 and 0 < arg z < 2',
    (x, y) => Math.min(Math.hypot(x, y) - 1, Math.atan2(y, x), 2 - Math.atan2(y, x)),
  ],
  ['Re(z^2) > 1', (x, y) => x * x - y * y - 1],
])('shades just the points of %s, from every side', (text, margin) => {
  const source = stageOf(text);
  const known = new Map();
  const once = (key, job) => known.get(key) ?? known.set(key, sampleNow(key, job)).get(key);
  for (const [sphereTurn, sphereTilt] of [
    [-70, 25],
    [0, 0],
    [90, 90],
    [-90, -90],
    [140, -35],
    [180, 130],
  ]) {
    const settings = { ...source.settings, sphereTurn, sphereTilt };
    const stage = sphereStage({ ...source, settings }, { width: 400, height: 400 });
    const rings = spherePicture(stage, sphereLayer(once)).shapes.find(({ fill }) => fill?.hatch)?.runs ?? [];
    const wrong = Array.from({ length: 150 }, (_, k) => {
      const radius = 150 * Math.sqrt((k + 2) / 152);
      return { x: 200 + radius * Math.cos(2.4 * k), y: 200 + radius * Math.sin(2.4 * k) };
    }).filter((pixel) => {
      const { re, im } = fromSphere(pointUnder(stage.globe, pixel));
      return Math.abs(margin(re, im)) > 0.05 && encloses(rings, pixel) !== margin(re, im) > 0;
    });
    expect(wrong, `turned to ${sphereTurn}, ${sphereTilt}`).toEqual([]);
  }
});

it('colours each place as the plane does', () => {
  const { shapes, at } = shown('f(z) = z + 1', { bands: 'none' });
  const { pixels, columns } = shapes.find(({ kind }) => kind === 'raster');
  const strongest = ({ x, y }) => {
    const colour = [...pixels.subarray(4 * (Math.floor(y) * columns + Math.floor(x))).subarray(0, 3)];
    return ['red', 'green', 'blue'][colour.indexOf(Math.max(...colour))];
  };
  expect([at(2, -0.3), at(-1.5, -1)].map(strongest)).toEqual(['red', 'blue']);
});

describe('values', () => {
  it('brings an overflow to the pole, and says that a huge value has not arrived', () => {
    const { inked, at, texts } = shown('a = 2^1023; b = 2a', { arithmetic: 'ieee' });
    for (const ink of ['blue', 'orange'])
      expect(inked(ink).find(({ kind }) => kind === 'dots').points).toEqual(nearPixel(at(Infinity, 0)));
    expect(['blue', 'orange'].map((ink) => inked(ink).some(({ kind }) => kind === 'arc'))).toEqual([
      false,
      true,
    ]);
    expect(texts).toEqual(expect.arrayContaining(['b = ∞', expect.stringMatching(/^a = 8\.988/)]));
  });

  it('gives NaN no place', () => {
    const { inked, texts } = shown('a = 0/0; b = (NaN, ∞)', { arithmetic: 'ieee' });
    expect(inked('blue').map(({ kind }) => kind)).toEqual(['text']);
    expect(inked('orange').some(({ kind }) => kind === 'dots')).toBe(true);
    expect(texts).toContain('No place on the sphere');
  });

  it('lists what has no place above buttons that would cover the list', () => {
    const { stage } = shown('a = 0/0', { arithmetic: 'ieee' });
    const lowest = (covered) =>
      spherePicture(stage, sphereLayer(sampleNow), covered).shapes.find(({ ink }) => ink === 'blue').at.y;
    expect(lowest([{ x: 250, y: 340, width: 140, height: 50 }])).toBeGreaterThan(340);
    expect(lowest([{ x: 150, y: 340, width: 240, height: 50 }])).toBeLessThan(335);
  });

  it('runs the ray from the pole through the selected value to the plane', () => {
    const { inked, at, globe } = shown('a = 1 - i', { selected: 0 });
    const [inside, outside] = inked('blue').filter(({ kind, stroke }) => kind === 'path' && !stroke.dash);
    expect(inside.runs).toEqual([[...nearPixel(at(Infinity, 0)), ...nearPixel(at(1, -1))]]);
    expect(outside.runs.at(-1).slice(2)).toEqual(nearPixel(seenAt(globe, [1, -1, 0])));
  });

  it('joins z to 1/z by half a turn about the real axis', () => {
    const { inked, at, texts } = shown('a = 1 - i; 1/a', { selected: 1 });
    const arcs = inked('orange').flatMap(({ runs = [] }) => runs.filter(({ length }) => length > 4));
    expect(arcs.map((run) => run.slice(0, 2))).toContainEqual(nearPixel(at(1, -1)));
    expect(arcs.map((run) => run.slice(-2))).toContainEqual(nearPixel(at(0.5, 0.5)));
    expect(texts).toContain('half turn');
  });
});

describe('placing', () => {
  const { globe, stage, at } = shown('');
  const notation = { form: 'rectangular', unit: 'i', angle: 'deg' };
  const dropped = (pixel, side = 1) =>
    valueAt(placeOnSphere(globe, { frame: stage.frame, weight: 1, grid: 'square', notation }, pixel, side));

  it('writes short numbers, on either side, and ∞ at the pole', () => {
    expect(dropped({ x: at(1, -1).x + 1, y: at(1, -1).y })).toMatchObject({ re: 1, im: -1 });
    expect(dropped(at(0, 1), -1)).toMatchObject({ re: 0, im: 1 });
    expect(dropped(at(90, -90))).toMatchObject({ re: Infinity, im: 0 });
  });

  it('goes on over the pole and round the back', () => {
    const { im } = dropped({ x: 200, y: 200 - globe.radius - 40 });
    expect(im).toBeGreaterThan(1);
    expect(im).toBeLessThan(5);
  });

  it('leads from the equator to ∞ in 18 presses of Up, and back', () => {
    const press = (z, im, times) =>
      times ? press(valueAt(nudgedOnSphere(globe, notation, z, { re: 0, im, size: 1 })), im, times - 1) : z;
    expect(press({ re: 1, im: 0 }, 1, 17).re).toBeLessThan(30);
    expect(press({ re: 1, im: 0 }, 1, 18).re).toBe(Infinity);
    const { re, im } = press({ re: Infinity, im: 0 }, -1, 18);
    expect(Math.hypot(re, im)).toBeCloseTo(1, 1);
  });
});

describe('a measurement', () => {
  it('has its ellipse and its worst case on the sphere', () => {
    const distances = shown('measured(-i, 0.2) @blue')
      .curve('blue')
      .map(fromSphere)
      .map(({ re, im }) => Math.hypot(re, im + 1));
    expect(Math.min(...distances)).toBeCloseTo(0.2, 2);
    expect(Math.max(...distances)).toBeCloseTo(0.2 * Math.SQRT2, 2);
  });

  it('shades nothing where its region is a line, and says maybe', () => {
    const { shapes, texts } = shown('r = measured(1, 0.5) @hidden; a = -i r @blue; a == -1.2i');
    expect(shapes.filter(({ fill }) => fill?.ink === 'blue')).toEqual([]);
    expect(texts).toContain('maybe');
  });
});
