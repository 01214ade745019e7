import { useEffect, useLayoutEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { IS_FRAMED } from '../../state/framing';
import { paintOn } from '../../state/painting';
import { pan } from '../../state/view';
import { Slot } from '../features/Slot';
import { ARROWS } from './arrows';
import { listenToPointers } from './gestures/pointers';
import { listenToWheel } from './gestures/wheel';
import { Handles } from './Handles';
import { PlaneButtons } from './PlaneButtons';
import { Tray } from './Tray';

const PAN_PIXELS = 40;

function panByKey(event: KeyboardEvent): void {
  const arrow = ARROWS[event.key];
  if (!arrow || event.target !== event.currentTarget || event.altKey || event.metaKey) return;
  event.preventDefault();
  const pixels = PAN_PIXELS * (event.shiftKey ? 5 : 1);
  pan(arrow.re * pixels, -arrow.im * pixels);
}

export function Plane(): ReactNode {
  const plane = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => paintOn(canvas.current!), []);
  useEffect(() => {
    const listening = new AbortController();
    listenToPointers(plane.current!, listening.signal);
    listenToWheel(plane.current!, listening.signal);
    return () => listening.abort();
  }, []);
  return (
    <div className="pane">
      <div
        ref={plane}
        data-plane=""
        data-framed={IS_FRAMED || undefined}
        role="application"
        aria-label="Complex plane"
        aria-describedby="plane-description"
        tabIndex={0}
        onKeyDown={panByKey}
      >
        <canvas ref={canvas} aria-hidden />
        <Handles />
      </div>
      <Slot name="overlay" />
      <Tray />
      <PlaneButtons />
    </div>
  );
}
