import { X } from 'lucide';
import { useMemo, type ReactNode } from 'react';
import * as m from '../../messages';
import { mappedFormulas } from '../../scene/sampled/dependence';
import { overflowLegend } from '../../scene/sampled/legend';
import { plainLabelOf, shownName } from '../../scene/values/plotted';
import { changeSettings } from '../../state/editing/history';
import { isDark, selectedIndex } from '../../state/stage';
import type { AppState } from '../../state/store';
import { Filled } from '../controls/Filled';
import { IconButton } from '../controls/IconButton';
import { Patterns } from '../controls/Patterns';
import { useApp } from '../hooks/useApp';
import { mappablePoints } from './overflow-map';

/** What the selected row is called, if the map is drawn for it. */
function mappedLabel(state: AppState): string | undefined {
  const { sheet, settings } = state;
  const index = selectedIndex(state);
  const mapped = index !== null && mappedFormulas(sheet, index, settings.overflowMap).length > 0;
  return mapped ? plainLabelOf(sheet, index) : undefined;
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
    <section className="legend overflow-legend" aria-label={m.explain.overflowMap}>
      <header>
        <p>
          {result === undefined ? (
            <Filled
              message={depends ? m.explain.mapTooHard : m.explain.mapNeedsFormula}
              with={{ point: <var>{point}</var> }}
            />
          ) : (
            <Filled
              message={m.explain.mapTitle}
              with={{ point: <var>{point}</var>, result: <var>{result}</var> }}
            />
          )}
        </p>
        <IconButton
          icon={X}
          label={m.explain.closeOverflowMap}
          onClick={() => changeSettings({ overflowMap: '' })}
        />
      </header>
      {result !== undefined && <Patterns entries={entries} />}
      {result !== undefined && linear && (
        <button className="link" onClick={() => changeSettings({ scale: 'log' })}>
          {m.explain.showWholeRange}
        </button>
      )}
    </section>
  );
}
