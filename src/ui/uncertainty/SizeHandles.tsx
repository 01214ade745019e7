import { useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import type { Complex } from '../../complex/value';
import * as m from '../../messages';
import { handleAt } from '../../scene/placing/hits';
import { gripsOf, type Grip } from '../../scene/uncertainty/grips';
import { plainLabelOf } from '../../scene/values/plotted';
import { checkpoint, endIntention, setBusy } from '../../state/editing/history';
import { rewriteLine } from '../../state/editing/lines';
import { stageOf } from '../../state/stage';
import { getState, subscribe } from '../../state/store';
import { paintAfter } from '../../state/view/frames';
import { lengthOf } from '../../view/camera';
import { isInside, toPixel, toPlane, type Frame } from '../../view/frame';
import { bearing, pixelsBetween, stepFrom } from '../../view/placement';
import type { Colour, Pixel } from '../../view/shapes';
import type { Row } from '../../worksheet/row';
import { useApp } from '../hooks/useApp';
import { MOUSE } from '../plane/gestures/pointers';
import { usePlace } from '../plane/usePlace';
import { inkStyle } from '../styles/theme';
import './uncertainty.css';

const MOST_HANDLES = 24;
/** In pixels. A handle keeps this far from its point, so that both can be taken. */
const CLEARANCE = 30;
const KEY_FACTORS: Readonly<Record<string, number>> = {
  ArrowRight: 1.25,
  ArrowUp: 1.25,
  ArrowLeft: 0.8,
  ArrowDown: 0.8,
};

interface Props {
  readonly index: number;
  readonly name: string;
  readonly row: Row;
  readonly grip: Grip;
  readonly frame: Frame;
  readonly colour: Colour;
  readonly isSelected: boolean;
}

interface Drag {
  /** From the pointer to the end of the ±. */
  readonly offset: Pixel;
  readonly cancel: () => void;
}

/** Where a point is, where its ± ends, and where the handle of that stands. */
function placesOf(frame: Frame, row: Row, grip: Grip): Record<'point' | 'end' | 'at', Pixel> {
  const [point, end] = [toPixel(frame, row.values[0]!), toPixel(frame, grip.place(grip.size))];
  if (pixelsBetween(point, end) >= CLEARANCE) return { point, end, at: end };
  const step = grip.gives === 'angle' ? 0.01 : lengthOf(frame, CLEARANCE);
  const outwards = bearing(point, toPixel(frame, grip.place({ re: step, im: step })));
  return { point, end, at: stepFrom(point, outwards, CLEARANCE) };
}

function placeNow(index: number, part: Grip['gives']): Pixel | undefined {
  const { sheet, frame } = stageOf(getState());
  const row = sheet.rows[index];
  const grip = row && gripsOf(row).find(({ gives }) => gives === part);
  return grip && placesOf(frame, row, grip).at;
}

/** In a gesture the worker paints it, and no pointer can take it, so the element need not follow. */
function isPainted(handle: HTMLElement): boolean {
  return getState().busy && handle.matches('[data-covered] ~ * > *');
}

/** A ± may lie over another point. A press that is nearer to that point goes to the plane, and true is returned. */
function passOn({ currentTarget, clientX, clientY, nativeEvent }: PointerEvent, at: Pixel): boolean {
  const plane = currentTarget.closest('.pane')!.querySelector('[data-plane]')!;
  const corner = plane.getBoundingClientRect();
  const pixel = { x: clientX - corner.x, y: clientY - corner.y };
  if (!handleAt(stageOf(getState()), pixel, Math.min(MOUSE.reach, pixelsBetween(pixel, at) + 1)))
    return false;
  // Or this handle would take the focus.
  nativeEvent.preventDefault();
  plane.dispatchEvent(new window.PointerEvent('pointerdown', nativeEvent));
  return true;
}

function SizeHandle({ index, name, row, grip, frame, colour, isSelected }: Props): ReactNode {
  const drag = useRef<Drag | null>(null);
  const { point, end, at } = placesOf(frame, row, grip);
  const isShown = (isSelected || pixelsBetween(point, end) > CLEARANCE / 2) && isInside(frame, at, -8);
  const element = usePlace(
    () => (isShown || drag.current || !getState().busy ? placeNow(index, grip.gives) : undefined),
    subscribe,
    isPainted,
  );

  const resize = (size: Complex, grain: number, intention: string): void =>
    void rewriteLine(index, grip.source(size, grain), { intention });
  const finish = (): void => {
    if (drag.current) setBusy(false);
    drag.current = null;
  };
  const cancel = (): void => {
    drag.current?.cancel();
    finish();
  };
  const onPointerDown = (event: PointerEvent): void => {
    const { button, clientX, clientY, currentTarget, pointerId } = event;
    if (button !== 0 || getState().busy || passOn(event, at)) return;
    drag.current = { offset: { x: end.x - clientX, y: end.y - clientY }, cancel: checkpoint() };
    currentTarget.setPointerCapture(pointerId);
    setBusy(true);
  };
  const onPointerMove = ({ clientX, clientY }: PointerEvent): void => {
    const offset = drag.current?.offset;
    if (!offset) return;
    const size = grip.sizeAt(toPlane(frame, { x: clientX + offset.x, y: clientY + offset.y }));
    paintAfter(() => resize(size, lengthOf(frame, 1), 'drag'));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const factor = KEY_FACTORS[event.key];
    if (event.key === 'Escape' && drag.current) cancel();
    else if (!factor) return;
    else {
      const { re, im } = grip.size;
      const arm = grip.gives === 'angle' ? Math.hypot(row.values[0]!.re, row.values[0]!.im) : 1;
      const size =
        re || im
          ? { re: re * factor, im: im * factor }
          : { re: factor > 1 ? lengthOf(frame, 4) / arm : 0, im: 0 };
      resize(size, (arm * Math.min(size.re || Infinity, size.im || Infinity)) / 10, `size ${index}`);
    }
    event.preventDefault();
  };
  return (
    <div
      ref={element}
      className="size-handle"
      data-size={row.name ?? ''}
      data-ink={colour}
      // One that is held must stay, or it would lose the pointer and the focus.
      data-idle={isShown ? undefined : ''}
      style={inkStyle(colour)}
      role="slider"
      aria-roledescription={m.uncertainty.sizeHandle}
      aria-label={m.uncertainty.sizeOf({ name, part: grip.gives })}
      aria-valuenow={/^[\d.]+$/.test(grip.text) ? Number(grip.text) : 0}
      aria-valuetext={`± ${grip.text}`}
      tabIndex={0}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerCancel={cancel}
      onLostPointerCapture={finish}
      onKeyDown={onKeyDown}
      onKeyUp={endIntention}
    >
      ±
    </div>
  );
}

/** A handle at the end of each ± of a measured point. Where the ± is too small to see, the point must be selected. */
export function SizeHandles(): ReactNode {
  const { sheet, frame, colours, selected } = useApp(stageOf);
  if (frame.scale === 'log') return null;
  const handles = sheet.rows.flatMap((row, index) => {
    const colour = row.isMeasured && colours[index];
    if (!colour) return [];
    const name = plainLabelOf(sheet, index);
    return gripsOf(row).map((grip) => ({
      index,
      name,
      row,
      grip,
      frame,
      colour,
      isSelected: index === selected,
    }));
  });
  return (
    <div className="size-handles">
      {handles
        .filter(({ isSelected }, k) => k < MOST_HANDLES || isSelected)
        .map((props) => (
          <SizeHandle key={`${props.index} ${props.grip.gives}`} {...props} />
        ))}
    </div>
  );
}
