import type { ReactNode } from 'react';
import { showReal } from '../../../complex/format';
import * as m from '../../../messages';
import { shownName } from '../../../scene/values/plotted';
import type { AppState } from '../../../state/store';
import { sliderOf, type Row } from '../../../worksheet/row';
import { useApp } from '../../hooks/useApp';
import { useShallow } from '../../hooks/useShallow';
import { SliderControl } from '../../worksheet/SliderControl';

/** More would hide the plane. */
const MOST = 3;

function sliderRows({ appearance, sheet }: AppState): Row[] {
  if (appearance.ui === 'full') return [];
  return sheet.rows.filter((row) => sliderOf(row) && !row.tags.includes('hidden')).slice(0, MOST);
}

function Slider({ row }: { row: Row }): ReactNode {
  const index = useApp((state) => state.sheet.rows.indexOf(row));
  const digits = useApp((state) => state.settings.digits);
  return (
    <>
      <p>
        <var>{shownName(row.name ?? row.body)}</var> = {showReal(row.values[0]?.re ?? NaN, digits)}
      </p>
      <SliderControl row={row} index={index} />
    </>
  );
}

/** The layouts without a worksheet show its sliders on the plane. */
export function WidgetSliders(): ReactNode {
  const rows = useApp(useShallow(sliderRows));
  if (rows.length === 0) return null;
  return (
    <div className="widget-sliders" role="group" aria-label={m.files.sliders}>
      {rows.map((row, place) => (
        <Slider key={row.name ?? place} row={row} />
      ))}
    </div>
  );
}
