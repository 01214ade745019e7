// Shows a picture on a pane's canvas. While things move a worker paints it, so that the main thread is free for the next step.
import { paintPicture } from '../../paint/canvas';
import { DARK, LIGHT } from '../../paint/palette';
import type { Picture, Pixel } from '../../view/shapes';
import { isMoving } from '../stage';
import { getState } from '../store';
import type { Painter } from './painter';

/** Where each handle of every pane is. To ask the elements would cost time at each step. */
export const handlePlaces = new Map<HTMLElement, Pixel>();

let painter: Painter | undefined;
let isAskedFor = false;

/** Without a worker every picture is painted here, so a failure needs no word. The next gesture tries again. */
function fetchPainter(): void {
  isAskedFor = true;
  import('./painter').then(
    ({ startPainter }) => (painter = startPainter(handlePlaces)),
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
