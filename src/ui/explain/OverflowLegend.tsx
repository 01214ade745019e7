import { X } from 'lucide';
import { useMemo, type ReactNode } from 'react';
import { mappedFormulas } from '../../scene/fields/dependence';
import { overflowLegend } from '../../scene/fields/legend';
import { labelOf, shownName } from '../../scene/plotted';
import { changeSettings } from '../../state/history';
import { isDark, selectedIndex } from '../../state/stage';
import type { AppState } from '../../state/store';
import { IconButton } from '../controls/IconButton';
import { useApp } from '../useApp';
import { mappablePoints } from './overflow-map';
import { Patterns } from './Patterns';

/** What the selected row is called, if the map is drawn for it. */
function mappedLabel(state: AppState): string | undefined {
  const { sheet, settings } = state;
  const index = selectedIndex(state);
  const mapped = index !== null && mappedFormulas(sheet, index, settings.overflowMap).length > 0;
  return mapped ? labelOf(sheet.rows[index]!) : undefined;
}

export function OverflowLegend(): ReactNode {
  const dark = useApp(isDark);
  const point = useApp((state) => shownName(state.settings.overflowMap));
  const linear = useApp((state) => state.settings.scale === 'linear');
  const result = useApp(mappedLabel);
  const depends = useApp((state) =>
    mappablePoints(state.sheet, selectedIndex(state) ?? -1).includes(state.settings.overflowMap),
  );
  const entries = useMemo(() => overflowLegend(dark), [dark]);
  return (
    <section className="legend overflow-legend" aria-label="Overflow map">
      <header>
        <p>
          {result === undefined ? (
            <>
              Select a result that is a formula in <var>{point}</var>
              {depends && ': this one is too long, or uses it as a count or in a locus'}.
            </>
          ) : (
            <>
              Where <var>{point}</var> makes <var>{result}</var>
            </>
          )}
        </p>
        <IconButton
          icon={X}
          label="Close the overflow map"
          onClick={() => changeSettings({ overflowMap: '' })}
        />
      </header>
      {result !== undefined && <Patterns entries={entries} />}
      {result !== undefined && linear && (
        <button className="link" onClick={() => changeSettings({ scale: 'log' })}>
          Show the whole range
        </button>
      )}
    </section>
  );
}
