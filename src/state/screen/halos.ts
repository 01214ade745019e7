// A worker's frames are not in step with the page's, so a handle's halo would part from its point. The worker paints it instead.
import { COLOURS, type Pixel, type Shape } from '../../view/shapes';

export type Places = ReadonlyMap<HTMLElement, Pixel>;

/** Their sizes depend on the pointer and on presenting. To read one costs a layout, so it is read once in a gesture. */
export type Radii = Partial<Record<'idle' | 'selected', number>>;

/** The halos of the handles in a pane, as `.handle` in plane.css shows them. */
export function halosIn(pane: Element, handles: Places, radii: Radii): Shape[] {
  // A border is a whole number of the screen's pixels wide.
  const border = Math.max(1, Math.floor(1.5 * devicePixelRatio)) / devicePixelRatio;
  return [...handles]
    .filter(([handle]) => pane.contains(handle))
    .map(([handle, center]): Shape => {
      const name = handle.getAttribute('data-ink');
      const ink = COLOURS.find((colour) => colour === name) ?? 'muted';
      const isSelected = handle.hasAttribute('data-selected');
      return {
        kind: 'arc',
        center,
        radius: (radii[isSelected ? 'selected' : 'idle'] ??=
          handle.clientWidth / 2 + (isSelected ? border / 2 : 0)),
        start: 0,
        sweep: 2 * Math.PI,
        fill: { ink, opacity: isSelected ? 0.28 : 0.16 },
        stroke: isSelected ? { ink, width: border } : undefined,
      };
    });
}
