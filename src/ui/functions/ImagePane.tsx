import { Maximize, Minus, Plus, X } from 'lucide';
import { useEffect, useLayoutEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { showComplex } from '../../complex/format';
import * as m from '../../messages';
import { handleOf } from '../../scene/placing/hits';
import { functionName } from '../../scene/sampled/painted';
import { changeSettings, endIntention } from '../../state/editing/history';
import { select } from '../../state/editing/operations';
import { IS_FRAMED } from '../../state/framing';
import { currentImageStage, fitImage, IMAGE_CAMERA, imageCamera } from '../../state/view/image-camera';
import { picturedRow } from '../../state/view/pictured';
import { zoom } from '../../state/view/view';
import type { Colour, Pixel } from '../../view/shapes';
import { IconButton } from '../controls/IconButton';
import '../controls/legend.css';
import { useApp } from '../hooks/useApp';
import { ARROWS } from '../plane/gestures/arrows';
import type { Pane } from '../plane/gestures/gesture';
import { listenToGestures, panByKey } from '../plane/gestures/listen';
import { usePlace } from '../plane/usePlace';
import { withCamera } from '../plane/with-camera';
import { inkStyle } from '../styles/theme';
import { paintImageOn } from './image-painting';
import '../plane/second-pane.css';
import { pullBack } from './pull-back';

const ZOOM = 1.5;

const NUDGE_PIXELS = 10;

const IMAGE_PANE: Pane = {
  ...IMAGE_CAMERA,
  stage: currentImageStage,
  mover: (index) => pullBack(index, 'drag'),
};

const zoomIn = (): void => zoom(IMAGE_PANE, ZOOM);
const zoomOut = (): void => zoom(IMAGE_PANE, 1 / ZOOM);
const KEYS: Readonly<Record<string, () => void>> = { '+': zoomIn, '=': zoomIn, '-': zoomOut, '0': fitImage };

/** Where an arrow key leads from a pixel; undefined for another key. */
function stepByKey({ key, shiftKey }: KeyboardEvent, from: Pixel): Pixel | undefined {
  const arrow = ARROWS[key];
  const length = NUDGE_PIXELS * (shiftKey ? 4 : 1);
  return arrow && { x: from.x + arrow.re * length, y: from.y - arrow.im * length };
}

function onPaneKey(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  const run = KEYS[event.key];
  if (!run) return panByKey(event, IMAGE_PANE);
  event.preventDefault();
  run();
}

function imageHandleOf(index: number): Pixel | null | undefined {
  const stage = currentImageStage();
  const row = stage?.sheet.rows[index];
  return row && handleOf(stage.frame, row);
}

function onHandleKey(event: KeyboardEvent, index: number): void {
  const at = imageHandleOf(index);
  const to = at && stepByKey(event, at);
  if (to) pullBack(index, `keys ${index}`)(to);
  else if (event.key === 'Enter' || event.key === ' ') select(index);
  else return;
  event.preventDefault();
}

function ImageHandle({ index, colour, label }: { index: number; colour: Colour; label: string }): ReactNode {
  const element = usePlace(() => imageHandleOf(index), withCamera(imageCamera));
  return (
    <div
      ref={element}
      role="button"
      tabIndex={0}
      className="handle"
      data-ink={colour}
      aria-label={label}
      aria-roledescription={m.pictures.draggableImage}
      style={inkStyle(colour)}
      onKeyDown={(event) => onHandleKey(event, index)}
      onKeyUp={endIntention}
    />
  );
}

function ImageHandles(): ReactNode {
  useApp((state) => state);
  const stage = currentImageStage();
  return stage?.sheet.rows.map((row, index) => {
    const colour = stage.colours[index];
    if (!colour || !imageHandleOf(index)) return null;
    const label = `${row.name} = ${showComplex(row.values[0]!, stage.settings)}`;
    return <ImageHandle key={index} index={index} colour={colour} label={label} />;
  });
}

function SecondPane({ name }: { name: string }): ReactNode {
  const plane = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const linear = useApp((state) => state.settings.scale === 'linear');
  const full = useApp((state) => state.appearance.ui === 'full');
  useLayoutEffect(() => paintImageOn(canvas.current!), []);
  useEffect(() => listenToGestures(plane.current!, IMAGE_PANE), []);
  return (
    <div className="pane second-pane">
      <div
        ref={plane}
        className="second-plane"
        data-framed={IS_FRAMED || undefined}
        role="application"
        aria-label={m.pictures.imagePlane({ name })}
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
            <IconButton
              icon={X}
              label={m.pictures.closeSecondPane}
              onClick={() => changeSettings({ panes: 1 })}
            />
          )}
        </header>
      </div>
      <div className="plane-buttons" role="group" aria-label={m.pictures.viewOfW}>
        <IconButton
          icon={Plus}
          label={m.pictures.zoomInOnW}
          className="zoom"
          disabled={!linear}
          onClick={zoomIn}
        />
        <IconButton
          icon={Minus}
          label={m.pictures.zoomOutOfW}
          className="zoom"
          disabled={!linear}
          onClick={zoomOut}
        />
        <IconButton icon={Maximize} label={m.pictures.fitImage} disabled={!linear} onClick={fitImage} />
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
  return name !== undefined && <SecondPane name={name} />;
}
