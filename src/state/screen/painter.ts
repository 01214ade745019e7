// Has a worker paint the panes while things move.
import type { Palette } from '../../paint/palette';
import type { Picture, Shape } from '../../view/shapes';
import { startCovers, type Cover } from './covers';
import { handleShapes, type Places, type Radii } from './handles';
import { changesSince } from './orders';
import { parkHandles } from './parking';
import { coverReadouts } from './readouts';

export interface Painter {
  /** False where the worker cannot do it. */
  paintOver(canvas: HTMLCanvasElement, picture: Picture, palette: Palette): boolean;
  uncover(canvas: HTMLCanvasElement): void;
}

interface CoveredPane {
  readonly cover: Cover;
  readonly radii: Radii;
  shapes: readonly Shape[];
  palette?: Palette;
}

export function startPainter(handles: Places): Painter | undefined {
  const covers = startCovers();
  if (!covers) return undefined;
  coverReadouts(covers);
  const panes = new Map<HTMLCanvasElement, CoveredPane>();

  function uncover(canvas: HTMLCanvasElement): void {
    panes.get(canvas)?.cover.remove();
    panes.delete(canvas);
  }

  const covered = (canvas: HTMLCanvasElement): CoveredPane => {
    // A pane that was closed in mid-motion never came to rest.
    for (const other of panes.keys()) if (!other.isConnected) uncover(other);
    const pane = { cover: covers.open(canvas.parentElement!), radii: {}, shapes: [] };
    canvas.after(pane.cover.element);
    panes.set(canvas, pane);
    return pane;
  };

  return {
    paintOver(canvas, picture, palette) {
      if (!covers.isReady()) return false;
      const pane = panes.get(canvas) ?? covered(canvas);
      const shapes = picture.shapes.concat(handleShapes(canvas.parentElement!, handles, pane.radii));
      const isCovering = pane.cover.show({
        kind: 'picture',
        width: picture.width,
        height: picture.height,
        palette: palette === pane.palette ? undefined : palette,
        changes: changesSince(pane.shapes, shapes),
      });
      if (isCovering) parkHandles(canvas.parentElement!);
      Object.assign(pane, { shapes, palette });
      return true;
    },
    uncover,
  };
}
