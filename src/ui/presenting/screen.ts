import { paintPicture } from '../../paint/canvas';
import { DARK, LIGHT } from '../../paint/palette';
import type { Layer } from '../../scene/layer';
import { composePicture } from '../../scene/picture';
import { stageOf } from '../../state/stage';
import { getState } from '../../state/store';
import './screen.css';

export interface Screen {
  show(layer: Layer, caption: string): void;
  remove(): void;
}

/** Covers the plane, under its handles, with the values alone: a motion would be lost among a construction's lines. */
export function coverPlane(): Screen {
  const cover = Object.assign(document.createElement('div'), { className: 'motion', ariaHidden: 'true' });
  const context = cover.appendChild(document.createElement('canvas')).getContext('2d');
  const words = cover.appendChild(document.createElement('p'));
  document.querySelector('[data-plane] > canvas:last-of-type')?.after(cover);
  return {
    show(layer, caption) {
      const stage = { ...stageOf(getState()), selected: null };
      if (context)
        paintPicture(context, composePicture(stage, [layer]), stage.dark ? DARK : LIGHT, devicePixelRatio);
      if (words.textContent !== caption) words.textContent = caption;
    },
    remove: () => cover.remove(),
  };
}
