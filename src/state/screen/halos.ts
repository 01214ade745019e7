// A worker's frames are not in step with the page's, so a handle's halo would part from its point. The worker paints it instead.
import { COLOURS, type Shape } from '../../view/shapes';

/** Their sizes depend on the pointer and on presenting. To read one costs a layout, so it is read once in a gesture. */
export type Radii = Partial<Record<'idle' | 'selected', number>>;

/** The halos of the handles in a pane, as `.handle` in plane.css shows them. */
export function halosIn(pane: Element, radii: Radii): Shape[] {
  // A border is a whole number of the screen's pixels wide.
  const border = Math.max(1, Math.floor(1.5 * devicePixelRatio)) / devicePixelRatio;
  return [...pane.querySelectorAll<HTMLElement>('.handle')].map((handle): Shape => {
    const [x = NaN, y = NaN] = handle.style.transform.slice('translate('.length).split(',').map(parseFloat);
    const ink = COLOURS.find((colour) => colour === handle.dataset.ink) ?? 'muted';
    const isSelected = 'selected' in handle.dataset;
    return {
      kind: 'arc',
      center: { x, y },
      radius: (radii[isSelected ? 'selected' : 'idle'] ??=
        handle.clientWidth / 2 + (isSelected ? border / 2 : 0)),
      start: 0,
      sweep: 2 * Math.PI,
      fill: { ink, opacity: isSelected ? 0.28 : 0.16 },
      stroke: isSelected ? { ink, width: border } : undefined,
    };
  });
}
