import { expect, test } from 'vitest';
import { toPixel } from '../../view/frame';
import { frameAt, stageFor } from '../stage.testing';
import { drawList } from './list';

test.each([
  ['a polygon in its middle', 'T = polygon(0, 3, 3i)', { re: 1, im: 1 }],
  ['a polygon that is partly out of view at its first corner', 'T = polygon(1, 300, 3i)', { re: 1, im: 0 }],
  ['a list at its first value', 'T = [2, 3, 3i]', { re: 2, im: 0 }],
])('the plane names %s', (_, line, place) => {
  const drawing = { ground: [], shapes: [], labels: [] };
  drawList(stageFor(line), drawing, 0, 'blue');
  expect(drawing.labels.find(({ text }) => text === 'T').anchor).toEqual(toPixel(frameAt(), place));
});
