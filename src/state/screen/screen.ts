// Shows a picture on a pane's canvas. While things move a worker paints it, so that the main thread is free for the next step.
import { paintPicture } from '../../paint/canvas';
import { DARK, LIGHT } from '../../paint/palette';
import type { Picture } from '../../view/shapes';
import { isMoving } from '../stage';
import { getState } from '../store';
import type { Painter } from './painter';

let painter: Painter | undefined;
let isAskedFor = false;

/** Without a worker every picture is painted here, so a failure needs no word. The next gesture tries again. */
function fetchPainter(): void {
  isAskedFor = true;
  import('./painter').then(
    ({ startPainter }) => (painter = startPainter()),
    () => setTimeout(() => (isAskedFor = false), 5000),
  );
}

/** With `atOnce` the canvas itself holds the picture on return, in a gesture too. */
export function showPicture(
  canvas: HTMLCanvasElement,
  picture: Picture,
  dark: boolean,
  atOnce = false,
): void {
  const palette = dark ? DARK : LIGHT;
  const mayWait = isMoving(getState()) && !atOnce;
  if (mayWait && !isAskedFor) fetchPainter();
  if (mayWait && painter?.paintOver(canvas, picture, palette)) return;
  const context = canvas.getContext('2d', { alpha: false });
  if (context) paintPicture(context, picture, palette, devicePixelRatio);
  painter?.uncover(canvas);
}
