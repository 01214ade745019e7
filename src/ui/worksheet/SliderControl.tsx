import { Pause, Play } from 'lucide';
import type { ReactNode } from 'react';
import { showReal } from '../../complex/format';
import * as m from '../../messages';
import { shownName } from '../../scene/values/plotted';
import { endIntention } from '../../state/editing/history';
import { shareOf, slide, stepCount, togglePlay } from '../../state/editing/sliders';
import { sliderOf, type Row } from '../../worksheet/row';
import { IconButton } from '../controls/IconButton';
import { useApp } from '../hooks/useApp';

export function SliderControl({ row, index }: { row: Row; index: number }): ReactNode {
  const [{ name }, slider] = [row, sliderOf(row)];
  const playing = useApp((state) => name !== undefined && state.playing.includes(name));
  const digits = useApp((state) => state.settings.digits);
  if (!slider) return null;
  const value = row.values[0]?.re ?? slider.min;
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
        onChange={({ target }) => slide(index, (target.valueAsNumber / steps) * reach)}
        onPointerDown={() => playing && name !== undefined && togglePlay(name)}
        onPointerUp={endIntention}
        onKeyUp={endIntention}
      />
    </div>
  );
}
