import { imageLayer } from '../../scene/image-pane/image-layer';
import { imagePicture } from '../../scene/image-pane/image-stage';
import type { Layer } from '../../scene/layer';
import { createSampling } from '../../state/sampling/queue';
import { showPicture } from '../../state/screen/screen';
import { frameOf } from '../../state/stage';
import { getState, subscribe, type AppState } from '../../state/store';
import { cancelPaint, paintSoon } from '../../state/view/frames';
import { currentImageStage, fitImage, imageCamera } from '../../state/view/image-camera';
import { withNextStep } from '../../state/view/next-step';
import { picturedIndex, picturedRow } from '../../state/view/pictured';
import { isInside, toPixel } from '../../view/frame';
import { probe, probed } from './probe';

/** A ring on the image of the place that is pointed at in the first pane. */
const probeLayer: Layer = ({ frame, weight }, { shapes }) => {
  const w = probed(getState(), probe.getState().pixel)?.w;
  const at = w && toPixel(frame, w);
  if (at && isInside(frame, at))
    shapes.push({ kind: 'dots', points: [at.x, at.y], radius: 5 * weight, ink: 'text', hollow: true });
};

function refit(now: AppState, before: AppState): void {
  const outdated = now.size !== before.size || picturedRow(now)?.body !== picturedRow(before)?.body;
  if (now.id !== before.id || (outdated && imageCamera.getState().fitting)) fitImage();
}

/** Keeps a canvas showing the second pane, until the returned function is called. */
export function paintImageOn(canvas: HTMLCanvasElement): () => void {
  const repaint = (): void => paintSoon(paint);
  const sampling = createSampling(
    () => withNextStep(repaint),
    (sample) => imageLayer(picturedIndex(getState()) ?? -1, frameOf(getState()), sample),
  );

  function paint(): void {
    cancelPaint(paint);
    const stage = currentImageStage();
    if (stage) showPicture(canvas, imagePicture(stage, sampling.layer, [probeLayer]), stage.dark);
  }

  const observer = new ResizeObserver(() => {
    const { width, height } = canvas.getBoundingClientRect();
    if (width < 1 || height < 1) return;
    imageCamera.setState({ size: { width, height } });
    if (imageCamera.getState().fitting) fitImage();
    paint();
  });
  observer.observe(canvas);
  canvas.addEventListener('contextrestored', repaint);
  fitImage();
  const subscriptions = [
    subscribe(refit),
    subscribe(repaint),
    imageCamera.subscribe(repaint),
    probe.subscribe(repaint),
  ];
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    observer.disconnect();
    cancelPaint(paint);
    sampling.dispose();
  };
}
