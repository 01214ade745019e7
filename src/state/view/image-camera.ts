import { createStore } from 'zustand/vanilla';
import { fittedImageView, imageStage } from '../../scene/image-pane/image-stage';
import type { Stage } from '../../scene/layer';
import { memoizeLast } from '../../scene/memoize';
import type { Frame, View } from '../../view/frame';
import { frameOf, stageOf } from '../stage';
import { getState, type AppState } from '../store';
import { picturedRow } from './pictured';
import type { Camera } from './view';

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
  return frameOf({ ...imageCamera.getState(), settings: getState().settings });
}

const imageStagesOf = memoizeLast((source: Stage) => {
  const pictured = picturedRow(getState());
  return memoizeLast((camera: ImageCamera) =>
    pictured ? imageStage(source, pictured, frameOf({ ...camera, settings: source.settings })) : null,
  );
});

/** What the second pane shows now; null while its function is concealed. The same object while nothing changes. */
export function currentImageStage(): Stage | null {
  return imageStagesOf(stageOf(getState()))(imageCamera.getState());
}

export function fitImage(): void {
  const pictured = picturedRow(getState());
  if (!pictured) return;
  const view = fittedImageView(stageOf(getState()), pictured, imageCamera.getState().size);
  imageCamera.setState({ view, fitting: true });
}

export const IMAGE_CAMERA: Camera = {
  frame: imageFrame,
  setView(view) {
    if (getState().settings.scale === 'linear') imageCamera.setState({ view, fitting: false });
  },
};
