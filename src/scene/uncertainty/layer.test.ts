import { expect, test } from 'vitest';
import { frameAt, stageFor } from '../stage.testing';
import { drawUncertainties } from './layer';

test('the logarithmic view shows the ± of an angle', () => {
  const drawing = { ground: [], shapes: [], labels: [] };
  drawUncertainties(stageFor('1e200∠measured(90°, 20°)', { frame: frameAt(10, 0, 0, 'log') }), drawing);
  const [run] = drawing.shapes.find(({ stroke }) => stroke?.dash === 'dashed').runs;
  const angles = run.flatMap((x, k) =>
    k % 2 ? [] : (Math.atan2(300 - run[k + 1], x - 400) * 180) / Math.PI,
  );
  expect([Math.min(...angles), Math.max(...angles)]).toEqual([expect.closeTo(70, 0), expect.closeTo(110, 0)]);
});
