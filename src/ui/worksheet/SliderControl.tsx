import { Pause, Play } from 'lucide';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { showReal } from '../../complex/format';
import * as m from '../../messages';
import { shownName } from '../../scene/values/plotted';
import { endIntention, setBusy } from '../../state/editing/history';
import { shareOf, slide, stepCount, togglePlay } from '../../state/editing/sliders';
import { getState, subscribe } from '../../state/store';
import { paintAfter } from '../../state/view/frames';
import { sliderOf, type Row, type Slider } from '../../worksheet/row';
import { IconButton } from '../controls/IconButton';
import { useApp } from '../hooks/useApp';

/** A drag of the thumb is a gesture. Its end is heard on the window, since the slider may be gone by then. */
function beginGesture(thumb: HTMLInputElement, index: number): void {
  if (getState().busy) return;
  const held = new AbortController();
  const finish = (): void => {
    held.abort();
    setBusy(false);
  };
  for (const type of ['pointerup', 'pointercancel', 'blur'])
    addEventListener(type, finish, { signal: held.signal });
  // Nothing else has a use for the moves, so React's listeners need not run for them.
  const hear = (event: Event): void => {
    if (event.type === 'input' && event.target !== thumb) return;
    event.stopPropagation();
    if (event.type === 'input') take(thumb, index);
  };
  for (const type of ['pointermove', 'mousemove', 'input'])
    addEventListener(type, hear, { signal: held.signal, capture: true });
  setBusy(true);
}

/** The share of its range that a slider's last step reaches, which may fall short of the end. */
function reachOf(slider: Slider): number {
  return slider.step ? shareOf(slider, slider.min + stepCount(slider) * slider.step) : 1;
}

/** Puts the thumb where its row says. */
function show(thumb: HTMLInputElement, index: number): void {
  const row = getState().sheet.rows[index];
  const slider = sliderOf(row);
  if (!slider) return;
  const steps = stepCount(slider);
  const share = shareOf(slider, row?.values[0]?.re ?? slider.min) / reachOf(slider);
  if (thumb.max !== String(steps)) thumb.max = String(steps);
  if (thumb.valueAsNumber !== (Math.round(share * steps) || 0))
    thumb.valueAsNumber = Math.round(share * steps) || 0;
}

/** Sets the row to where the thumb is. */
function take(thumb: HTMLInputElement, index: number): void {
  const slider = sliderOf(getState().sheet.rows[index]);
  if (slider) paintAfter(() => slide(index, (thumb.valueAsNumber / stepCount(slider)) * reachOf(slider)));
  show(thumb, index);
}

/** Ties the thumb to its row directly. Through React it would trail a drag, or cost a render at each step. */
function tie(thumb: HTMLInputElement, index: number): () => void {
  show(thumb, index);
  const listening = new AbortController();
  for (const type of ['input', 'change'])
    thumb.addEventListener(type, () => take(thumb, index), { signal: listening.signal });
  const unsubscribe = subscribe(() => show(thumb, index));
  return () => {
    listening.abort();
    unsubscribe();
  };
}

export function SliderControl({ row, index }: { row: Row; index: number }): ReactNode {
  const { name } = row;
  const playing = useApp((state) => name !== undefined && state.playing.includes(name));
  const digits = useApp((state) => state.settings.digits);
  const thumb = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => tie(thumb.current!, index), [index]);
  return (
    <div className="slider">
      {name !== undefined && (
        <IconButton
          icon={playing ? Pause : Play}
          label={m.page.playSlider({ playing, name })}
          onClick={() => togglePlay(name)}
        />
      )}
      <input
        ref={thumb}
        type="range"
        aria-label={shownName(name ?? row.body)}
        aria-valuetext={showReal(row.values[0]?.re ?? NaN, digits)}
        onPointerDown={({ button }) => {
          if (playing && name !== undefined) togglePlay(name);
          if (button === 0) beginGesture(thumb.current!, index);
        }}
        onKeyUp={endIntention}
      />
    </div>
  );
}
