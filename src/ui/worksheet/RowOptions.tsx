import { ArrowDown, ArrowUp } from 'lucide';
import type { ReactNode } from 'react';
import { isSingle } from '../../scene/plotted';
import { COLOURS } from '../../scene/shapes';
import { moveLine, setTag, toggleTag } from '../../state/lines';
import { coloursOf } from '../../state/stage';
import { inputsOf } from '../../worksheet/inline';
import type { Row, Sheet } from '../../worksheet/row';
import { IconButton } from '../controls/IconButton';
import { inkStyle } from '../theme';
import { useApp } from '../useApp';
import './options.css';

/** The tags that make sense on a row, each with its label. */
function tagsFor(sheet: Sheet, row: Row, index: number): [tag: string, label: string][] {
  const isValue = row.kind === 'value';
  const slides =
    isValue &&
    !row.slider &&
    inputsOf(sheet, index).some((name) => sheet.rows[sheet.names.get(name) ?? -1]?.slider);
  const offers: [boolean, string, string][] = [
    [!row.slider, 'hidden', 'Hide'],
    [isSingle(row), 'dot', 'Draw as a dot'],
    [row.isList, 'arrow', 'Draw as arrows'],
    [isValue && !row.slider, 'trace', 'Leave a trace'],
    [slides, 'curve', 'Draw its whole curve'],
    [!!row.mapping, 'paint', 'Paint the plane'],
    [!!row.mapping, 'grid', 'Map the grid'],
    [!row.point && !row.slider && row.kind !== 'function', 'ask', 'Ask before showing'],
  ];
  return offers.filter(([fits, tag]) => fits || row.tags.includes(tag)).map(([, tag, label]) => [tag, label]);
}

export function RowOptions({ index, onMoved }: { index: number; onMoved: () => void }): ReactNode {
  const sheet = useApp((state) => state.sheet);
  const row = sheet.rows[index];
  if (!row) return null;
  const colour = coloursOf(sheet.rows)[index];
  const move = (to: number): void => {
    moveLine(index, to);
    onMoved();
    document.querySelector<HTMLElement>(`.grip[data-row="${to}"]`)?.focus();
  };
  return (
    <div className="row-options" role="group" aria-label={`Style of row ${index + 1}`}>
      <div>
        {colour &&
          COLOURS.map((option) => (
            <button
              key={option}
              className="swatch"
              style={inkStyle(option)}
              aria-label={option}
              title={option}
              aria-pressed={option === colour}
              onClick={() => setTag(index, option, COLOURS)}
            />
          ))}
        <IconButton icon={ArrowUp} label="Move up" disabled={index === 0} onClick={() => move(index - 1)} />
        <IconButton
          icon={ArrowDown}
          label="Move down"
          disabled={index === sheet.rows.length - 1}
          onClick={() => move(index + 1)}
        />
      </div>
      <div>
        {colour &&
          tagsFor(sheet, row, index).map(([tag, label]) => (
            <button
              key={tag}
              className="button"
              aria-pressed={row.tags.includes(tag)}
              onClick={() => toggleTag(row, index, tag)}
            >
              {label}
            </button>
          ))}
      </div>
    </div>
  );
}
