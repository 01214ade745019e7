import { Pause, Play } from 'lucide';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { showReal } from '../../complex/format';
import * as m from '../../messages';
import { shownName } from '../../scene/values/plotted';
import { endIntention, setBusy } from '../../state/editing/history';
import { shareOf, slide, stepCount, togglePlay } from '../../state/editing/sliders';
import { getState, store } from '../../state/store';
import { paintAfter } from '../../state/view/painting';
import { sliderOf, type Row } from '../../worksheet/row';
import { IconButton } from '../controls/IconButton';
import { useApp } from '../hooks/useApp';

/** A drag of the thumb is a gesture. Its end is heard on the window, since the slider may be gone by then. */
function beginGesture(): void {
  if (getState().busy) return;
  const held = new AbortController();
  const finish = (): void => {
    held.abort();
    setBusy(false);
  };
  for (const type of ['pointerup', 'pointercancel', 'blur'])
    addEventListener(type, finish, { signal: held.signal });
  setBusy(true);
}

export function SliderControl({ row, index }: { row: Row; index: number }): ReactNode {
  const [{ name }, slider] = [row, sliderOf(row)];
  const playing = useApp((state) => name !== undefined && state.playing.includes(name));
  const digits = useApp((state) => state.settings.digits);
  // The rows of a long worksheet trail a drag, which would pull the thumb back.
  const live = useStore(store, ({ sheet }) => sheet.rows[index]?.values[0]?.re);
  if (!slider) return null;
  const value = live ?? slider.min;
  const steps = stepCount(slider);
  // The last step may fall short of the end of the range.
  const reach = slider.step ? shareOf(slider, slider.min + steps * slider.step) : 1;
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
        type="range"
        max={steps}
        value={Math.round((shareOf(slider, value) / reach) * steps) || 0}
        aria-label={shownName(name ?? row.body)}
        aria-valuetext={showReal(value, digits)}
        onChange={({ target }) => paintAfter(() => slide(index, (target.valueAsNumber / steps) * reach))}
        onPointerDown={({ button }) => {
          if (playing && name !== undefined) togglePlay(name);
          if (button === 0) beginGesture();
        }}
        onKeyUp={endIntention}
      />
    </div>
  );
}
