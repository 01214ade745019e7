import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changesSince, withChanges } from './orders';

const dot = (x) => ({ kind: 'dots', points: [x, 0], radius: 2, ink: 'blue' });
const raster = (pixels, x) => ({
  kind: 'raster',
  pixels,
  columns: 1,
  rows: 1,
  box: { x, y: 0, width: 1, height: 1 },
});
const [red, green] = [Uint8ClampedArray.of(255, 0, 0, 255), Uint8ClampedArray.of(0, 255, 0, 255)];

test('a shape that stays is not sent again, nor is a raster that was only placed anew', () => {
  const grid = dot(0);
  const changes = changesSince([raster(red, 0), grid, dot(1)], [raster(red, 0), grid, dot(2)]);
  expect(changes).toEqual([0, 1, dot(2)]);
});

test('a shape is known wherever it stood, and a mesh arrives whole', () => {
  const tick = dot(0);
  const mesh = { kind: 'path', runs: Array.from({ length: 20 }, (_, k) => [k, 0, k, 1.5]), closed: true };
  const changes = changesSince([tick], [mesh, tick]);
  expect(changes[1]).toBe(0);
  const [sent] = withChanges([tick], structuredClone(changes));
  expect({ ...sent, runs: sent.runs.map((run) => [...run]) }).toEqual(mesh);
});

test('the worker ends with the shapes of the page, whatever the pictures before', () => {
  const shape = fc.constantFrom(
    dot(0),
    dot(1),
    raster(red, 0),
    raster(red, 0),
    raster(red, 1),
    raster(green, 0),
  );
  fc.assert(
    fc.property(fc.array(fc.array(shape, { maxLength: 4 })), (pictures) => {
      let [sent, held] = [[], []];
      for (const shapes of pictures) {
        held = withChanges(held, structuredClone(changesSince(sent, shapes)));
        sent = shapes;
        expect(held).toEqual(shapes);
      }
    }),
    { seed: 1 },
  );
});
