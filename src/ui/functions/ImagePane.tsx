import { Maximize, Minus, Plus, X } from 'lucide';
import { useEffect, useLayoutEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { showComplex } from '../../complex/format';
import { middleOf } from '../../scene/camera';
import { handleOf } from '../../scene/hits';
import type { Pixel } from '../../scene/shapes';
import { IS_FRAMED } from '../../state/framing';
import { changeSettings, endIntention } from '../../state/history';
import { select } from '../../state/operations';
import { stageOf } from '../../state/stage';
import { IconButton } from '../controls/IconButton';
import '../explain/legend.css';
import { ARROWS } from '../plane/arrows';
import { inkStyle } from '../theme';
import { useApp } from '../useApp';
import {
  currentImageStage,
  fitImage,
  imageCamera,
  imageFrame,
  moveImage,
  zoomImage,
} from '../../state/functions/image-camera';
import { paintImageOn } from './image-painting';
import './image-pane.css';
import { listenToImage } from './image-pointers';
import { functionName } from '../../scene/fields/painted';
import { picturedRow } from '../../state/functions/pictured';
import { pullBack } from './pull-back';

const ZOOM = 1.5;
const PAN_PIXELS = 40;
const NUDGE_PIXELS = 10;

const zoomIn = (): void => zoomImage(ZOOM);
const zoomOut = (): void => zoomImage(1 / ZOOM);
const KEYS: Readonly<Record<string, () => void>> = { '+': zoomIn, '=': zoomIn, '-': zoomOut, '0': fitImage };

/** Where an arrow key leads from a pixel; undefined for another key. */
function stepByKey({ key, shiftKey }: KeyboardEvent, from: Pixel, pixels: number): Pixel | undefined {
  const arrow = ARROWS[key];
  const length = pixels * (shiftKey ? 4 : 1);
  return arrow && { x: from.x + arrow.re * length, y: from.y - arrow.im * length };
}

function onPaneKey(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  const frame = imageFrame();
  const from = stepByKey(event, middleOf(frame), PAN_PIXELS);
  const run = from ? () => moveImage(frame, from, middleOf(frame)) : KEYS[event.key];
  if (!run) return;
  event.preventDefault();
  run();
}

function onHandleKey(event: KeyboardEvent, index: number, at: Pixel): void {
  const to = stepByKey(event, at, NUDGE_PIXELS);
  if (to) pullBack(index, `keys ${index}`)(to);
  else if (event.key === 'Enter' || event.key === ' ') select(index);
  else return;
  event.preventDefault();
}

function ImageHandles(): ReactNode {
  useApp(stageOf);
  useStore(imageCamera);
  const stage = currentImageStage();
  return stage?.sheet.rows.map((row, index) => {
    const colour = stage.colours[index];
    const at = colour && handleOf(stage.frame, row);
    if (!at) return null;
    return (
      <div
        key={index}
        role="button"
        tabIndex={0}
        className="handle"
        aria-label={`${row.name} = ${showComplex(row.values[0]!, stage.settings)}`}
        aria-roledescription="draggable image"
        style={{ ...inkStyle(colour), translate: `${at.x}px ${at.y}px` }}
        onKeyDown={(event) => onHandleKey(event, index, at)}
        onKeyUp={endIntention}
      />
    );
  });
}

function Pane({ name }: { name: string }): ReactNode {
  const plane = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const linear = useApp((state) => state.settings.scale === 'linear');
  const full = useApp((state) => state.appearance.ui === 'full');
  useLayoutEffect(() => paintImageOn(canvas.current!), []);
  useEffect(() => listenToImage(plane.current!), []);
  return (
    <div className="pane image-pane">
      <div
        ref={plane}
        className="image-plane"
        data-framed={IS_FRAMED || undefined}
        role="application"
        aria-label={`Plane of w = ${name}(z)`}
        tabIndex={0}
        onKeyDown={onPaneKey}
      >
        <canvas ref={canvas} aria-hidden />
        <ImageHandles />
      </div>
      <div className="legend">
        <header>
          <p>
            <var>w</var> = <var>{name}</var>(<var>z</var>)
          </p>
          {full && (
            <IconButton icon={X} label="Close the second pane" onClick={() => changeSettings({ panes: 1 })} />
          )}
        </header>
      </div>
      <div className="plane-buttons" role="group" aria-label="View of w">
        <IconButton icon={Plus} label="Zoom in on w" className="zoom" disabled={!linear} onClick={zoomIn} />
        <IconButton
          icon={Minus}
          label="Zoom out of w"
          className="zoom"
          disabled={!linear}
          onClick={zoomOut}
        />
        <IconButton icon={Maximize} label="Fit the image" disabled={!linear} onClick={fitImage} />
      </div>
    </div>
  );
}

/** The second pane, w = f(z). */
export function ImagePane(): ReactNode {
  const name = useApp((state) => {
    const pictured = picturedRow(state);
    return pictured && functionName(pictured);
  });
  return name !== undefined && <Pane name={name} />;
}
