import { createStore } from 'zustand/vanilla';
import { middleOf, movedView } from '../../scene/camera';
import type { Frame, View } from '../../scene/frame';
import type { Stage } from '../../scene/layer';
import type { Pixel } from '../../scene/shapes';
import { stageOf } from '../stage';
import { getState, type AppState } from '../store';
import { fittedImageView, imageStage } from '../../scene/curves/image-stage';
import { picturedRow } from './pictured';

interface ImageCamera {
  readonly view: View;
  readonly size: AppState['size'];
  /** Until the user moves it, the view is fitted again when a pane is resized or the function is rewritten. */
  readonly fitting: boolean;
}

/** The camera of the second pane. It is not saved: a worksheet opens with that pane fitted. */
export const imageCamera = createStore<ImageCamera>(() => ({
  view: getState().view,
  size: getState().size,
  fitting: true,
}));

export function imageFrame(): Frame {
  const { view, size } = imageCamera.getState();
  return { ...view, ...size, scale: getState().settings.scale };
}

let last: { source: Stage; camera: ImageCamera; stage: Stage | null } | undefined;

/** What the second pane shows now; null while its function is concealed. The same object while nothing changes. */
export function currentImageStage(): Stage | null {
  const source = stageOf(getState());
  const camera = imageCamera.getState();
  if (last?.source !== source || last.camera !== camera) {
    const pictured = picturedRow(getState());
    last = { source, camera, stage: pictured ? imageStage(source, pictured, imageFrame()) : null };
  }
  return last.stage;
}

export function fitImage(): void {
  const pictured = picturedRow(getState());
  if (!pictured) return;
  const view = fittedImageView(stageOf(getState()), pictured, imageCamera.getState().size);
  imageCamera.setState({ view, fitting: true });
}

/** Brings what lay at `from` in a frame to `to`, `factor` times as large. The logarithmic view stays. */
export function moveImage(frame: Frame, from: Pixel, to: Pixel, factor = 1): void {
  if (frame.scale === 'linear')
    imageCamera.setState({ view: movedView(frame, from, to, factor), fitting: false });
}

export function zoomImage(factor: number, about = middleOf(imageFrame())): void {
  moveImage(imageFrame(), about, about, factor);
}
