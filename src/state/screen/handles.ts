// A worker's frames are not in step with the page's, so a handle would part from its point. The worker paints it instead.
import { COLOURS, type Ink, type Pixel, type Shape } from '../../view/shapes';

export type Places = ReadonlyMap<HTMLElement, Pixel>;

/** Their sizes depend on the pointer and on presenting. To read one costs a layout, so it is read once in a gesture. */
export type Radii = Partial<Record<'idle' | 'selected' | 'sign', number>>;

/** A border is a whole number of the screen's pixels wide. */
const borderWidth = (): number => Math.max(1, Math.floor(1.5 * devicePixelRatio)) / devicePixelRatio;

function inkOf(handle: HTMLElement): Ink {
  const name = handle.getAttribute('data-ink');
  return COLOURS.find((colour) => colour === name) ?? 'muted';
}

/** As `.handle` in plane.css shows it. */
function halo(handle: HTMLElement, center: Pixel, radii: Radii): Shape {
  const [ink, width, isSelected] = [inkOf(handle), borderWidth(), handle.hasAttribute('data-selected')];
  return {
    kind: 'arc',
    center,
    radius: (radii[isSelected ? 'selected' : 'idle'] ??=
      handle.clientWidth / 2 + (isSelected ? width / 2 : 0)),
    start: 0,
    sweep: 2 * Math.PI,
    fill: { ink, opacity: isSelected ? 0.28 : 0.16 },
    stroke: isSelected ? { ink, width } : undefined,
  };
}

/** The rounded square of a ± handle, about its centre. */
const SQUARE = [0, 1, 2, 3].flatMap((quarter) =>
  [0, 1, 2].flatMap((third) => {
    const [corner, angle] = [(quarter + 0.5) * (Math.PI / 2), (quarter + third / 2) * (Math.PI / 2)];
    return [Math.cos, Math.sin].map((part) => 4 * Math.sign(part(corner)) + 3.5 * part(angle));
  }),
);

/** As `.size-handle` in uncertainty.css shows it. */
function sizeHandle(handle: HTMLElement, at: Pixel, radii: Radii): Shape[] {
  if (handle.hasAttribute('data-idle') && !handle.matches(':focus, :active')) return [];
  const size = (radii.sign ??= parseFloat(getComputedStyle(handle).fontSize));
  return [
    {
      kind: 'path',
      runs: [SQUARE.map((offset, k) => offset + (k % 2 ? at.y : at.x))],
      closed: true,
      fill: { ink: 'paper', opacity: 1 },
      stroke: { ink: inkOf(handle), width: borderWidth() },
    },
    {
      kind: 'text',
      at: { x: at.x, y: at.y + size / 12 },
      text: '±',
      ink: 'text',
      size,
      face: 'plain',
      align: 'center',
    },
  ];
}

/** The handles of a pane: those of points are inside it, and those of a ± beside it. */
export function handleShapes(pane: Element, handles: Places, radii: Radii): Shape[] {
  const [halos, signs]: [Shape[], Shape[]] = [[], []];
  for (const [handle, at] of handles)
    if (pane.contains(handle)) halos.push(halo(handle, at, radii));
    else if (handle.hasAttribute('data-size') && pane.parentElement!.contains(handle))
      signs.push(...sizeHandle(handle, at, radii));
  return halos.concat(signs);
}
