import { easeCubicInOut } from 'd3-ease';
import { Pen } from '../../scene/pen';
import { drawMotion, motionOf } from '../../scene/teaching/motion';
import { inform } from '../../state/notices';
import { addLayer, repaint } from '../../state/painting';
import { getState, subscribe } from '../../state/store';
import { announce } from '../access/speech';
import { inspectedRow } from '../inspector/inspected';

const LEG_MILLISECONDS = 1400;
/** With many legs each is quicker. */
const LONGEST_MILLISECONDS = 9000;
/** The rest after a leg, as a share of the leg. */
const REST = 0.45;

let stop: (() => void) | undefined;

/** Plays the operation of the selected row. It ends by itself, or as soon as the row changes. */
export function playMotion(): void {
  stop?.();
  const row = inspectedRow(getState());
  const [operation, result] = [row?.operation, row?.values[0]];
  const legs = operation && result ? motionOf(operation, result, getState().settings) : [];
  if (!operation || legs.length === 0)
    return inform('There is no motion to show: nothing moves, or a value is not finite.');
  announce(legs.map(({ words }) => words).join('. '));

  // For a reader who wants no movement, each leg is a still picture of its end.
  const still = matchMedia('(prefers-reduced-motion: reduce)').matches;
  const duration = Math.min(LEG_MILLISECONDS, LONGEST_MILLISECONDS / legs.length);
  let [current, started] = [0, performance.now()];
  const removeLayer = addLayer((stage, drawing) => {
    const share = still ? 1 : Math.min(1, (performance.now() - started) / duration);
    drawMotion(new Pen(stage, drawing, 'text'), operation, legs, current, easeCubicInOut(share));
    const anchor = { x: stage.frame.width / 2, y: 8 * stage.weight };
    drawing.labels.push({
      anchor,
      towards: -Math.PI / 2,
      text: legs[current]!.words,
      ink: 'text',
      face: 'name',
    });
    if (share < 1) repaint();
  });
  const timer = setInterval(
    () => {
      if (current + 1 === legs.length) return stop?.();
      [current, started] = [current + 1, performance.now()];
      repaint();
    },
    duration * (1 + REST),
  );
  const unsubscribe = subscribe((state) => inspectedRow(state) !== row && stop?.());
  stop = () => {
    stop = undefined;
    unsubscribe();
    clearInterval(timer);
    removeLayer();
  };
}
