import { bareLoop } from './bare';
import { countInAddress, factors, SIDE, SPAN, times } from './figure';

const FACTORS = factors(countInAddress());
const MIDDLE = SIDE / 2;
const UNIT = SIDE / SPAN;

bareLoop((context, x, y) => {
  context.font = '15px serif';
  context.lineWidth = 2;
  FACTORS.forEach((c, k) => {
    const [re, im] = times({ re: (x - MIDDLE) / UNIT, im: (MIDDLE - y) / UNIT }, c);
    const [right, down, angle] = [MIDDLE + re * UNIT, MIDDLE - im * UNIT, Math.atan2(-im, re)];
    context.beginPath();
    context.moveTo(MIDDLE, MIDDLE);
    context.lineTo(right, down);
    context.stroke();
    context.beginPath();
    context.moveTo(right, down);
    for (const side of [-0.4, 0.4])
      context.lineTo(right - 10 * Math.cos(angle + side), down - 10 * Math.sin(angle + side));
    context.fill();
    context.fillText(`p${k + 1}`, right, down);
  });
});
