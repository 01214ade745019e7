import type { ReactNode } from 'react';
import { paintedRow } from '../../scene/fields/painted';
import type { Settings } from '../../scene/settings';
import { changeSettings } from '../../state/history';
import { toggleTag } from '../../state/lines';
import { selectedIndex, stageOf } from '../../state/stage';
import { Choice } from '../controls/Choice';
import { Check } from '../explain/Check';
import { inspectedRow } from '../inspector/inspected';
import { useApp } from '../useApp';
import { functionName } from '../../scene/fields/painted';
import { paintBy, picturedIndex } from '../../state/functions/pictured';

/** How the selected function is shown. */
export function PictureTab(): ReactNode {
  const row = useApp(inspectedRow);
  const index = useApp(selectedIndex);
  const { bands, hues, panes } = useApp((state) => state.settings);
  const painted = useApp((state) => paintedRow(stageOf(state)) === index);
  const pictured = useApp((state) => picturedIndex(state) === index);
  if (!row || index === null) return null;
  const name = functionName(row);
  const showPanes = (two: boolean): void => {
    if (two && !pictured) paintBy(index);
    changeSettings({ panes: two ? 2 : 1 });
  };
  return (
    <>
      {painted ? (
        <>
          <Choice<Settings['bands']>
            label="Bands"
            value={bands}
            options={[
              ['none', 'None'],
              ['magnitude', 'Magnitude'],
              ['phase', 'Angle'],
              ['both', 'Both'],
            ]}
            onChange={(value) => changeSettings({ bands: value })}
          />
          <Choice<Settings['hues']>
            label="Palette"
            value={hues}
            options={[
              ['rainbow', 'Rainbow'],
              ['safe', 'For colour blindness'],
            ]}
            onChange={(value) => changeSettings({ hues: value })}
          />
        </>
      ) : (
        <div className="setting">
          <button className="button" onClick={() => paintBy(index)}>
            Colour the plane by {name}
          </button>
        </div>
      )}
      <Check
        label="Map the grid"
        checked={row.tags.includes('grid')}
        onChange={() => toggleTag(row, index, 'grid')}
      />
      <Check
        label={`Two panes: z and w = ${name}(z)`}
        checked={panes === 2 && pictured}
        onChange={showPanes}
      />
    </>
  );
}
