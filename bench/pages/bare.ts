import { SIDE } from './figure';

/** A canvas that is painted for each move of a pressed pointer, with nothing else in the way. */
export function bareLoop(paint: (context: CanvasRenderingContext2D, x: number, y: number) => void): void {
  const canvas = Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE });
  const context = canvas.getContext('2d')!;
  document.getElementById('root')!.append(canvas);
  canvas.addEventListener('pointermove', ({ buttons, clientX, clientY }) => {
    if (!buttons) return;
    context.clearRect(0, 0, SIDE, SIDE);
    paint(context, clientX, clientY);
  });
}
