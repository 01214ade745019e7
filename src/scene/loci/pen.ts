import type { Doubt, Job, Run, Tracing } from '../fields/job';
import type { Drawing, Stage } from '../layer';
import type { Ink, Stroke } from '../shapes';

/** What one row is drawn with. */
export interface Pen {
  readonly stage: Stage;
  readonly drawing: Drawing;
  readonly ink: Ink;
  readonly selected: boolean;
  /** The best tracing so far, placed in the stage's frame. `part` tells a row's tracings apart. */
  trace(part: string, job: Job): Tracing | null;
}

/** What drawing a row came to. */
export interface Seen {
  /** The curves that were drawn. */
  readonly runs: readonly Run[];
  /** Whether anything besides curves is in view. */
  readonly covers: boolean;
  readonly doubt: Doubt | null;
  /** False while there is no tracing to judge by. */
  readonly known: boolean;
}

export function strokeOf({ stage, ink, selected }: Pen, included: boolean): Stroke {
  const width = (selected ? 3 : 2.25) * stage.weight;
  return included ? { ink, width } : { ink, width, dash: 'dashed' };
}

/** Draws a tracing's curves, and greys out where it is too fine to draw. */
export function addTracing(pen: Pen, tracing: Tracing | null, stroke = strokeOf(pen, true)): Seen {
  if (!tracing) return { runs: [], covers: false, doubt: null, known: false };
  const { solid, dashed, unresolved, doubt } = tracing;
  const { ground, shapes } = pen.drawing;
  if (unresolved.length) {
    const edge: Stroke = { ink: 'muted', width: pen.stage.weight, dash: 'dotted' };
    ground.push({ kind: 'path', runs: unresolved, closed: true, fill: { ink: 'muted', opacity: 0.2 }, stroke: edge });
  }
  if (solid.length) shapes.push({ kind: 'path', runs: solid, stroke });
  if (dashed.length) shapes.push({ kind: 'path', runs: dashed, stroke: { ...stroke, dash: 'dashed' } });
  return { runs: [...solid, ...dashed], covers: false, doubt, known: true };
}
