import { DARK, LIGHT } from '../../paint/palette';
import { pictureSvg } from '../../paint/svg';
import { drawnColours } from '../../scene/colours';
import { fittedView } from '../../scene/fit';
import { composePicture } from '../../scene/picture';
import { reachOf } from '../../scene/reach';
import { sampledLayer, sampleNow } from '../../scene/sampled';
import { trayLayer } from '../../scene/tray-layer';
import type { Sheet } from '../../worksheet/row';
import type { ArgandDocument } from '../document';

/** The SVG of a document whose worksheet has been evaluated as `sheet`. Its pictures are sampled in full. */
export function figureSvg(
  document: ArgandDocument,
  sheet: Sheet,
  size: { readonly width: number; readonly height: number },
  dark: boolean,
): string {
  const { settings, title, selected } = document;
  const view = fittedView(sheet.rows, size, document, (_, index) => reachOf(sheet, index));
  const stage = {
    sheet,
    settings,
    frame: { ...view, ...size, scale: settings.scale },
    colours: drawnColours(sheet.rows),
    selected: selected !== null && sheet.rows[selected] ? selected : null,
    weight: 1,
    dark,
  };
  return pictureSvg(composePicture(stage, [sampledLayer(sampleNow), trayLayer]), dark ? DARK : LIGHT, title);
}
