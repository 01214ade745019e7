import { ZERO } from '../../complex/value';
import { circleShapes } from '../../view/circle';
import type { Shape, TextShape } from '../../view/shapes';
import type { Stage } from '../layer';
import { createCache } from '../memoize';
import { drawAxes } from './axes';
import { drawFiniteEdge } from './edge';
import { drawLogarithmicGrid } from './logarithmic';
import { drawPolarGrid } from './polar';
import { drawLattice, drawSquareGrid } from './square';

/** What lies behind the worksheet. Ticks are kept apart, since they give way to the labels of values. */
export interface Backdrop {
  readonly grid: readonly Shape[];
  readonly axes: readonly Shape[];
  readonly ticks: readonly TextShape[];
}

function draw(stage: Stage): Backdrop {
  const { frame, settings, weight } = stage;
  const grid: Shape[] = [];
  const axes: Shape[] = [];
  const ticks: TextShape[] = [];
  if (frame.scale === 'log') {
    drawLogarithmicGrid(stage, axes, ticks);
    return { grid, axes, ticks };
  }
  // The Smith chart has scales of its own, and comes with the sampled layer.
  if (settings.grid === 'smith') return { grid, axes, ticks };
  if (settings.grid === 'square') drawSquareGrid(stage, grid);
  if (settings.grid === 'polar') drawPolarGrid(stage, grid);
  drawLattice(stage, axes);
  drawFiniteEdge(stage, axes, ticks);
  drawAxes(stage, axes, ticks);
  if (settings.unitCircle) axes.push(...circleShapes(frame, ZERO, 1, { ink: 'axis', width: 1.25 * weight }));
  return { grid, axes, ticks };
}

const cached = createCache<Backdrop>();

/** A drag leaves the backdrop as it is. */
export function backdropOf(stage: Stage): Backdrop {
  return cached(stage.frame, [stage.settings, stage.weight], () => draw(stage));
}
