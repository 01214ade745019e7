import { bareLoop } from './bare';
import { countInAddress, SIDE, SPAN } from './figure';

const COUNT = countInAddress();
const UNIT = SIDE / SPAN;
const POINTS = Float64Array.from({ length: 2 * COUNT }, (_, at) => {
  const k = Math.floor(at / 2) + 1;
  return 4 * Math.sqrt(k / COUNT) * (at % 2 ? Math.sin(2.4 * k) : Math.cos(2.4 * k));
});

bareLoop((context, x, y) => {
  for (let k = 0; k < POINTS.length; k += 2)
    context.fillRect(x - 140 + POINTS[k]! * UNIT, y + 70 - POINTS[k + 1]! * UNIT, 2, 2);
});
