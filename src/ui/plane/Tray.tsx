import type { ReactNode } from 'react';
import { MOST_IN_TRAY, TRAY_TITLE, trayOf } from '../../scene/tray';
import { select } from '../../state/operations';
import { stageOf } from '../../state/stage';
import { inkStyle } from '../theme';
import { useApp } from '../useApp';

/** Holds the values that have a NaN part, and so cannot be drawn. */
export function Tray(): ReactNode {
  // While it is empty, a drag does not render it.
  const stage = useApp((state) => (trayOf(stageOf(state)).length > 0 ? stageOf(state) : null));
  if (!stage) return null;
  const entries = trayOf(stage);
  return (
    <section className="tray" aria-label={TRAY_TITLE}>
      <h2>{TRAY_TITLE}</h2>
      {entries.slice(0, MOST_IN_TRAY).map(({ index, colour, text }) => (
        <button key={index} style={inkStyle(colour)} onClick={() => select(index)}>
          {text}
        </button>
      ))}
      {entries.length > MOST_IN_TRAY && <p>and {entries.length - MOST_IN_TRAY} more</p>}
    </section>
  );
}
