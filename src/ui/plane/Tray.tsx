import type { ReactNode } from 'react';
import { plainLine } from '../../language/math-line';
import * as m from '../../messages';
import { MOST_IN_TRAY, trayOf } from '../../scene/values/tray';
import { select } from '../../state/editing/operations';
import { stageOf } from '../../state/stage';
import { useLive } from '../hooks/useApp';
import { inkStyle } from '../styles/theme';

/** Holds the values that have a NaN part, and so cannot be drawn. */
export function Tray(): ReactNode {
  // While it is empty, a drag does not render it.
  const stage = useLive((state) => (trayOf(stageOf(state)).length > 0 ? stageOf(state) : null));
  if (!stage) return null;
  const entries = trayOf(stage);
  return (
    <section className="tray" aria-label={m.page.tray}>
      <h2>{m.page.tray}</h2>
      {entries.slice(0, MOST_IN_TRAY).map(({ index, colour, text }) => (
        <button key={index} style={inkStyle(colour)} onClick={() => select(index)}>
          {plainLine(text)}
        </button>
      ))}
      {entries.length > MOST_IN_TRAY && <p>{m.page.andMore({ count: entries.length - MOST_IN_TRAY })}</p>}
    </section>
  );
}
