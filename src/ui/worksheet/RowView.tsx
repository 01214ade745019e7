import { Ellipsis, X } from 'lucide';
import { memo, useEffect, useRef, useState, type MouseEvent, type ReactNode } from 'react';
import * as m from '../../messages';
import { deleteLine } from '../../state/editing/lines';
import { select } from '../../state/editing/operations';
import { coloursOf } from '../../state/stage';
import { IconButton } from '../controls/IconButton';
import { useApp } from '../hooks/useApp';
import { onDemand } from '../loading/onDemand';
import { inkStyle } from '../styles/theme';
import { Grip } from './Grip';
import { RowEditor } from './RowEditor';
import { RowResult } from './RowResult';
import { bringIntoSight } from './scrolling';

const RowOptions = onDemand(async () => (await import('./RowOptions')).RowOptions);

export const RowView = memo(function RowView({ index }: { index: number }): ReactNode {
  const kind = useApp((state) => state.sheet.rows[index]?.kind ?? 'blank');
  const exists = useApp((state) => index < state.sheet.rows.length - (kind === 'blank' ? 1 : 0));
  const colour = useApp((state) => coloursOf(state.sheet.rows)[index]);
  const selected = useApp((state) => state.selection.includes(index));
  const [optionsShown, showOptions] = useState(false);
  const element = useRef<HTMLDivElement>(null);
  const opening = useRef(true);
  useEffect(() => {
    if (selected && !opening.current) bringIntoSight(element.current!);
    opening.current = false;
  }, [selected]);

  // Picking a second value must not put the caret in its row.
  const awaiting = useApp((state) => state.awaiting !== null);
  const onMouseDown = (event: MouseEvent): void => {
    const picking = awaiting || event.ctrlKey || event.metaKey || (event.shiftKey && !selected);
    // A slider leaves the selection on what follows it, so that its construction can be watched.
    if (event.target instanceof Element && event.target.closest('button, [type=range]')) return;
    if (picking) event.preventDefault();
    if (exists) select(index, picking);
  };
  return (
    <div
      ref={element}
      className="row"
      data-kind={kind}
      data-selected={selected || undefined}
      style={inkStyle(colour)}
      onMouseDownCapture={onMouseDown}
    >
      {exists && <Grip index={index} />}
      <div className="row-body">
        <RowEditor index={index} />
        <RowResult index={index} />
      </div>
      {exists && (
        <div className="row-buttons">
          <IconButton
            icon={Ellipsis}
            label={m.page.optionsOfRow({ row: index + 1 })}
            aria-expanded={optionsShown}
            onClick={() => showOptions(!optionsShown)}
          />
          <IconButton
            icon={X}
            label={m.page.deleteRow({ row: index + 1 })}
            onClick={() => deleteLine(index)}
          />
        </div>
      )}
      {exists && optionsShown && <RowOptions index={index} onMoved={() => showOptions(false)} />}
    </div>
  );
});
