import { useEffect, useMemo, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { inRange, showAngle, showComplex, showReal } from '../../complex/format';
import { argument, modulus } from '../../complex/polar';
import * as m from '../../messages';
import { frequencyText, readingAt } from '../../scene/sweeps/reading';
import { plainLabelOf } from '../../scene/values/plotted';
import { stageOf } from '../../state/stage';
import { toPixel } from '../../view/frame';
import '../controls/legend.css';
import { followPointer, probe } from '../functions/probe';
import { useApp } from '../hooks/useApp';
import { inkStyle } from '../styles/theme';
import './sweeps.css';

/** In pixels from the left: the readout ends before this. */
const CLEAR_WIDTH = 320;

/** The frequency and the value of a sweep under the pointer, and on the Smith chart the impedance. */
export function SweepReadout(): ReactNode {
  const pixel = useStore(probe, (state) => state.pixel);
  const stage = useApp((state) => (pixel && !state.busy ? stageOf(state) : null));
  useEffect(() => followPointer(document.querySelector<HTMLElement>('[data-plane]')!), []);
  const reading = useMemo(() => stage && pixel && readingAt(stage, pixel), [stage, pixel]);
  if (!stage || !pixel || !reading) return null;
  const { settings, frame } = stage;
  const { value, source, impedance } = reading;
  const { x, y } = toPixel(frame, value);
  const angle = showAngle(inRange(argument(value), settings.range), settings.angle, settings.digits);
  // It leaves its corner when the pointer comes near.
  const side = pixel.x < CLEAR_WIDTH && pixel.y < frame.height / 2 ? 'far' : 'near';
  return (
    <>
      {source && <div className="sweep-marker" style={{ ...inkStyle(source.ink), left: x, top: y }} />}
      <div
        className="legend sweep-readout"
        data-side={side}
        role="group"
        aria-label={m.pictures.underPointer}
      >
        {source?.frequency !== undefined && <strong>{frequencyText(source.frequency)}</strong>}
        <p>
          <var>{source ? plainLabelOf(stage.sheet, stage.sheet.rows.indexOf(source.row)) : 'Γ'}</var> ={' '}
          {showComplex(value, settings)}
        </p>
        <p>
          = {showReal(modulus(value), settings.digits)}∠{angle}
        </p>
        {impedance && (
          <>
            <p>
              <var>Z</var> = {m.sweeps.ohms({ size: showComplex(impedance.ohms, settings) })}
            </p>
            <p className="remark">
              {m.sweeps.normalised({
                value: showComplex(impedance.normalised, settings),
                reference: showReal(impedance.reference, settings.digits),
              })}
            </p>
          </>
        )}
      </div>
    </>
  );
}
