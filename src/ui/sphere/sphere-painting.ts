import * as m from '../../messages';
import { sphereLayer, spherePicture } from '../../scene/sphere/picture';
import { createSampling } from '../../state/sampling/queue';
import { showPicture } from '../../state/screen/screen';
import { subscribe } from '../../state/store';
import { watchButtons } from '../../state/view/covered';
import { cancelPaint, paintSoon } from '../../state/view/frames';
import { withNextStep } from '../../state/view/next-step';
import { addPane, changesPicture } from '../../state/view/painting';
import { currentSphereStage, sphereCamera } from '../../state/view/sphere-camera';
import type { Box } from '../../view/shapes';

/** Keeps a canvas showing the sphere, until the returned function is called. `tell` hears whether any curve is left out. */
export function paintSphereOn(canvas: HTMLCanvasElement, tell: (isPartial: boolean) => void): () => void {
  let covered: readonly Box[] = [];
  const repaint = (): void => paintSoon(paint);
  const sampling = createSampling(() => withNextStep(repaint), sphereLayer);

  function paint(atOnce = false): void {
    cancelPaint(paint);
    const stage = currentSphereStage();
    showPicture(canvas, spherePicture(stage, sampling.layer, covered), stage.dark, atOnce);
    tell([...sampling.notices().values()].some((notice) => notice !== m.pictures.notices.unseen));
  }

  function refresh(): void {
    const { width, height } = canvas.getBoundingClientRect();
    if (width < 1 || height < 1) return;
    sphereCamera.setState({ size: { width, height } });
    paint(true);
  }

  const observer = new ResizeObserver(refresh);
  observer.observe(canvas);
  canvas.addEventListener('contextrestored', repaint);
  const subscriptions = [
    subscribe((now, before) => changesPicture(now, before) && repaint()),
    sphereCamera.subscribe(repaint),
    addPane(refresh),
    watchButtons(canvas, (boxes) => {
      covered = boxes;
      repaint();
    }),
  ];
  refresh();
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    observer.disconnect();
    cancelPaint(paint);
    sampling.dispose();
  };
}
