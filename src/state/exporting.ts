import { sheetCsv } from '../document/export/csv';
import { writeFile } from '../document/file';
import { paintPicture } from '../paint/canvas';
import { DARK, LIGHT, type Palette } from '../paint/palette';
import { pictureSvg } from '../paint/svg';
import { composePicture } from '../scene/picture';
import { trayLayer } from '../scene/tray-layer';
import type { Picture } from '../scene/shapes';
import { documentOf } from './history';
import { createSampling } from './sampling/queue';
import { stageOf } from './stage';
import { getState, type AppState } from './store';

export type Format = 'svg' | 'png' | 'csv' | 'json';

const PNG_DENSITY = 2;

/** What the plane shows once every sampled picture is at its finest. */
async function finalPicture(state: AppState): Promise<Picture> {
  const sampling = createSampling(() => {});
  const compose = (): Picture => composePicture(stageOf(state), [sampling.layer, ...state.layers, trayLayer]);
  try {
    compose();
    await sampling.settled();
    return compose();
  } finally {
    sampling.dispose();
  }
}

function picturePng(picture: Picture, palette: Palette): ArrayBuffer {
  const context = document.createElement('canvas').getContext('2d');
  if (!context) throw new Error('The browser has no memory left for a picture.');
  paintPicture(context, picture, palette, PNG_DENSITY);
  // `toBlob` waits for idle time, which a hidden frame may not get.
  const binary = atob(context.canvas.toDataURL('image/png').split(',')[1] ?? '');
  return Uint8Array.from(binary, (byte) => byte.charCodeAt(0)).buffer;
}

/** The present worksheet in a format: bytes for `png`, and otherwise text. */
export async function exported(format: Format): Promise<ArrayBuffer | string> {
  const state = getState();
  const palette = stageOf(state).dark ? DARK : LIGHT;
  switch (format) {
    case 'svg':
      return pictureSvg(await finalPicture(state), palette, state.title);
    case 'png':
      return picturePng(await finalPicture(state), palette);
    case 'csv':
      return sheetCsv(state.sheet);
    case 'json':
      return writeFile(documentOf(state));
  }
}
