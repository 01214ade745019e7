import { Columns2, Expand, Maximize, Minus, Plus, X } from 'lucide';
import {
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import * as m from '../../messages';
import { sphereHandle } from '../../scene/sphere/placing';
import { changeSettings } from '../../state/editing/history';
import { IS_FRAMED } from '../../state/framing';
import { currentSphereStage, resetSphere, sphereCamera } from '../../state/view/sphere-camera';
import { zoom } from '../../state/view/view';
import { IconButton } from '../controls/IconButton';
import { useApp } from '../hooks/useApp';
import { listenToGestures, panByKey } from '../plane/gestures/listen';
import { Handles, type Surface } from '../plane/Handles';
import '../plane/second-pane.css';
import { withCamera } from '../plane/with-camera';
import { paintSphereOn } from './sphere-painting';
import { nudgeOnSphere, SPHERE_PANE } from './sphere-pane';
import './sphere.css';

const ZOOM = 1.25;

const zoomIn = (): void => zoom(SPHERE_PANE, ZOOM);
const zoomOut = (): void => zoom(SPHERE_PANE, 1 / ZOOM);
const KEYS: Readonly<Record<string, () => void>> = {
  '+': zoomIn,
  '=': zoomIn,
  '-': zoomOut,
  '0': resetSphere,
};

function onKeyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  const run = KEYS[event.key];
  if (!run) return panByKey(event, SPHERE_PANE);
  event.preventDefault();
  run();
}

const SURFACE: Surface = {
  attribute: 'data-sphere-point',
  handleOf: ({ values: [z] }) => z && sphereHandle(currentSphereStage(), z),
  nudge: nudgeOnSphere,
  subscribe: withCamera(sphereCamera),
};

export function SpherePane(): ReactNode {
  const surface = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const description = useId();
  const full = useApp((state) => state.appearance.ui === 'full');
  const alone = useApp((state) => state.settings.sphere === 'only');
  const [isPartial, setPartial] = useState(false);
  useLayoutEffect(() => paintSphereOn(canvas.current!, setPartial), []);
  useEffect(() => listenToGestures(surface.current!, SPHERE_PANE), []);
  return (
    <div className={alone ? 'sphere-alone' : 'pane second-pane sphere-pane'}>
      <div
        ref={surface}
        className="second-plane"
        data-sphere=""
        data-framed={IS_FRAMED || undefined}
        role="application"
        aria-label={m.page.riemannSphere}
        aria-describedby={description}
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        <canvas ref={canvas} aria-hidden />
        <Handles on={SURFACE} />
      </div>
      <p id={description} hidden>
        {m.sphere.description}
      </p>
      {isPartial && <p className="sphere-note">{m.sphere.tooFine}</p>}
      <div className="plane-buttons" role="group" aria-label={m.sphere.view}>
        <IconButton icon={Plus} label={m.sphere.zoomIn} className="zoom" onClick={zoomIn} />
        <IconButton icon={Minus} label={m.sphere.zoomOut} className="zoom" onClick={zoomOut} />
        <IconButton icon={Maximize} label={m.sphere.reset} onClick={resetSphere} />
        {full && (
          <>
            <IconButton
              icon={alone ? Columns2 : Expand}
              label={alone ? m.sphere.showPlane : m.sphere.showAlone}
              onClick={() => changeSettings({ sphere: alone || 'only' })}
            />
            <IconButton icon={X} label={m.sphere.close} onClick={() => changeSettings({ sphere: false })} />
          </>
        )}
      </div>
    </div>
  );
}
