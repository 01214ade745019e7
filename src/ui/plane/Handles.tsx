import { memo, type KeyboardEvent, type ReactNode } from 'react';
import { showComplex } from '../../complex/format';
import { handleOf } from '../../scene/hits';
import type { Colour } from '../../scene/shapes';
import { endIntention } from '../../state/history';
import { select } from '../../state/operations';
import { nudgePoint } from '../../state/points';
import { stageOf } from '../../state/stage';
import { inkStyle } from '../theme';
import { useApp } from '../useApp';
import { ARROWS } from './arrows';

interface Props {
  readonly index: number;
  readonly name: string;
  readonly value: string;
  readonly x: number;
  readonly y: number;
  readonly colour: Colour;
  readonly selected: boolean;
}

const Handle = memo(function Handle({ index, name, value, x, y, colour, selected }: Props): ReactNode {
  const onKeyDown = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    if (arrow) nudgePoint(index, { ...arrow, size: event.shiftKey ? 4 : event.altKey ? 0.1 : 1 });
    else if (event.key === 'Enter' || event.key === ' ') select(index, event.shiftKey);
    else return;
    event.preventDefault();
  };
  return (
    <div
      className="handle"
      data-point={name}
      data-selected={selected || undefined}
      role="button"
      aria-roledescription="draggable point"
      aria-label={name ? `${name} = ${value}` : value}
      tabIndex={0}
      style={{ ...inkStyle(colour), translate: `${x}px ${y}px` }}
      onKeyDown={onKeyDown}
      onKeyUp={endIntention}
    />
  );
});

/** The canvas draws the points; these elements give them focus and a name. */
export function Handles(): ReactNode {
  const { sheet, frame, colours, settings } = useApp(stageOf);
  const selection = useApp((state) => state.selection);
  const handles: ReactNode[] = [];
  sheet.rows.forEach((row, index) => {
    const colour = colours[index];
    const at = colour && handleOf(frame, row);
    if (!at) return;
    const value = showComplex(row.values[0]!, settings);
    handles.push(
      <Handle
        key={index}
        {...at}
        index={index}
        name={row.name ?? ''}
        value={value}
        colour={colour}
        selected={selection.includes(index)}
      />,
    );
  });
  return handles;
}
