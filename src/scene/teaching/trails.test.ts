import { expect, test } from 'vitest';
import { stageFor } from '../stage.testing';
import { MOST_DOTS, Trails } from './trails';

/** How many dots each trail has after these worksheets, one after another. */
function dotsAfter(texts, trails = new Trails()) {
  const stages = texts.map((text) => stageFor(text));
  for (const { sheet } of stages) trails.record(sheet);
  const drawing = { ground: [], shapes: [], labels: [] };
  trails.layer(stages.at(-1), drawing);
  return drawing.shapes.map(({ points }) => points.length / 2);
}

test('a point and a result each leave one dot at each place', () => {
  expect(dotsAfter([1, 2, -2, 1].map((x) => `z = ${x} @trace; z^2 @trace; -z`))).toEqual([3, 2]);
});

test('a formula that is rewritten, or no longer traced, starts afresh', () => {
  expect(dotsAfter(['z = 1; 2z @trace', 'z = 2; 2z @trace', 'z = 2; iz @trace'])).toEqual([1]);
  expect(dotsAfter(['z = 1 @trace', 'z = 2', 'z = 3 @trace'])).toEqual([1]);
});

test('a hidden row shows no trace', () => {
  expect(dotsAfter(['z = 1 @trace', 'z = 2 @trace @hidden'])).toEqual([]);
});

test('clearing one trail leaves the others', () => {
  const trails = new Trails();
  dotsAfter(['z = 1 @trace; iz @trace'], trails);
  trails.clear(1);
  expect(dotsAfter(['z = 2 @trace; iz @trace'], trails)).toEqual([2, 1]);
});

test('the trails share a bounded number of dots', () => {
  const texts = [1, 2].map((y) => `z = ${y}i; a = [1..2000]/1000 + z @trace; -a @trace`);
  expect(dotsAfter(texts)).toEqual([MOST_DOTS / 2, MOST_DOTS / 2]);
});
