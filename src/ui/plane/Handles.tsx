import { memo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { inRange, showComplex, showReal } from '../../complex/format';
import { argument, modulus } from '../../complex/polar';
import { isZero, type Complex } from '../../complex/value';
import { angleText } from '../../scene/angle-text';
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
  readonly z: Complex;
  readonly x: number;
  readonly y: number;
  readonly colour: Colour;
  readonly selected: boolean;
}

/** A slider is the one role to which every screen reader passes the arrow keys. */
const Handle = memo(function Handle({ index, name, z, x, y, colour, selected }: Props): ReactNode {
  // A screen reader speaks each change, so in a drag the value stands still until the end.
  const [told, tell] = useState(z);
  const dragging = useApp((state) => state.busy);
  if (!dragging && told !== z) tell(z);
  const style = useApp((state) => state.settings);
  const value = showComplex(told, style);
  const angle = isZero(told) ? 'undefined' : angleText(inRange(argument(told), style.range), style);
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
      role="slider"
      aria-roledescription="draggable point"
      aria-label={name ? `${name} = ${value}` : value}
      // The attribute takes plain decimals only; the value's text says the rest.
      aria-valuenow={/^[-\d.]+$/.test(String(told.re)) ? told.re : 0}
      aria-valuetext={`modulus ${showReal(modulus(told), style.digits)}, argument ${angle}`}
      tabIndex={0}
      style={{ ...inkStyle(colour), translate: `${x}px ${y}px` }}
      onKeyDown={onKeyDown}
      onKeyUp={endIntention}
    />
  );
});

/** The canvas draws the points; these elements give them focus and a name. */
export function Handles(): ReactNode {
  const { sheet, frame, colours } = useApp(stageOf);
  const selection = useApp((state) => state.selection);
  const handles: ReactNode[] = [];
  sheet.rows.forEach((row, index) => {
    const colour = colours[index];
    const at = colour && handleOf(frame, row);
    if (!at) return;
    handles.push(
      <Handle
        key={index}
        {...at}
        index={index}
        name={row.name ?? ''}
        z={row.values[0]!}
        colour={colour}
        selected={selection.includes(index)}
      />,
    );
  });
  return handles;
}
