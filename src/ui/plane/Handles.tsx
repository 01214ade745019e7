import { memo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { inRange, showComplex, showReal } from '../../complex/format';
import { argument, modulus } from '../../complex/polar';
import { isZero, ZERO } from '../../complex/value';
import * as m from '../../messages';
import { handleOf } from '../../scene/placing/hits';
import type { Nudge } from '../../scene/placing/nudge';
import { endIntention } from '../../state/editing/history';
import { select } from '../../state/editing/operations';
import { nudgePoint } from '../../state/editing/points';
import { stageOf } from '../../state/stage';
import { getState, subscribe, type AppState } from '../../state/store';
import type { Pixel } from '../../view/shapes';
import { angleText } from '../../wording/angle-text';
import { pointOf, type Row } from '../../worksheet/row';
import { useApp } from '../hooks/useApp';
import { useShallow } from '../hooks/useShallow';
import { inkStyle } from '../styles/theme';
import { ARROWS } from './gestures/arrows';
import { usePlace } from './usePlace';

/** What handles lie on. */
export interface Surface {
  /** The attribute that holds a handle's name. */
  readonly attribute: string;
  handleOf(row: Row): Pixel | null | undefined;
  nudge(index: number, nudge: Nudge): void;
  /** Calls back whenever a handle may have moved. */
  readonly subscribe: (listener: () => void) => () => void;
}

const PLANE: Surface = {
  attribute: 'data-point',
  handleOf: (row) => handleOf(stageOf(getState()).frame, row),
  nudge: nudgePoint,
  subscribe,
};

/** A slider is the one role to which every screen reader passes the arrow keys. */
const Handle = memo(function Handle({ index, on }: { index: number; on: Surface }): ReactNode {
  const element = usePlace(() => {
    const row = getState().sheet.rows[index];
    return row && on.handleOf(row);
  }, on.subscribe);
  const name = useApp(({ sheet }) => sheet.rows[index]?.name ?? '');
  const colour = useApp((state) => stageOf(state).colours[index]);
  const selected = useApp(({ selection }) => selection.includes(index));
  // A screen reader speaks each change, so in a drag the value stands still until the end.
  const resting = useApp(({ busy, sheet }) => (busy ? undefined : sheet.rows[index]?.values[0]));
  const [told, tell] = useState(() => getState().sheet.rows[index]?.values[0] ?? ZERO);
  if (resting && told !== resting) tell(resting);
  const style = useApp((state) => state.settings);
  const value = showComplex(told, style);
  const angle = isZero(told) ? m.page.undefined : angleText(inRange(argument(told), style.range), style);
  const onKeyDown = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    if (arrow) on.nudge(index, { ...arrow, size: event.shiftKey ? 4 : event.altKey ? 0.1 : 1 });
    else if (event.key === 'Enter' || event.key === ' ') select(index, event.shiftKey);
    else return;
    event.preventDefault();
  };
  // The handle's own style is left to `usePlace`.
  return (
    <div style={inkStyle(colour)}>
      {' '}
      <div
        ref={element}
        className="handle"
        {...{ [on.attribute]: name }}
        data-ink={colour}
        data-selected={selected || undefined}
        role="slider"
        aria-roledescription={m.page.draggablePoint}
        aria-label={name ? `${name} = ${value}` : value}
        // The attribute takes plain decimals only; the value's text says the rest.
        aria-valuenow={/^[-\d.]+$/.test(String(told.re)) ? told.re : 0}
        aria-valuetext={m.page.polarReading({
          modulus: showReal(modulus(told), style.digits),
          argument: angle,
        })}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onKeyUp={endIntention}
      />
    </div>
  );
});

function draggableIn(state: AppState): number[] {
  const { sheet, colours } = stageOf(state);
  const indices: number[] = [];
  sheet.rows.forEach((row, index) => pointOf(row) && colours[index] && indices.push(index));
  return indices;
}

/** The canvas draws the points; these elements give them focus and a name. */
export function Handles({ on = PLANE }: { on?: Surface }): ReactNode {
  const indices = useApp(useShallow(draggableIn));
  return indices.map((index) => <Handle key={index} index={index} on={on} />);
}
