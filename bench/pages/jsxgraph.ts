import JXG from 'jsxgraph';
import { countInAddress, factors, SPAN, START, times } from './figure';

const HALF = SPAN / 2;

document.getElementById('root')!.style.position = 'relative';
const board = JXG.JSXGraph.initBoard('root', {
  boundingbox: [-HALF, HALF, HALF, -HALF],
  axis: true,
  showCopyright: false,
});
board.suspendUpdate();
const z = board.create('point', [START.re, START.im], { name: 'z' });
const origin = board.create('point', [0, 0], { visible: false, fixed: true });
factors(countInAddress()).forEach((c, k) => {
  const part = (index: 0 | 1) => (): number => times({ re: z.X(), im: z.Y() }, c)[index];
  const tip = board.create('point', [part(0), part(1)], { name: `p${k + 1}`, size: 0 });
  board.create('arrow', [origin, tip], { fixed: true });
});
board.unsuspendUpdate();
