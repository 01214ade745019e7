import { useRef, type ReactNode } from 'react';
import * as m from '../../messages';
import { useApp } from '../hooks/useApp';
import { useOpenedWithNotes } from '../hooks/useOpenedWithNotes';
import { onDemand } from '../loading/onDemand';
import { RowView } from './RowView';

/** With more rows than this, only those in sight are in the page. */
const LONG_SHEET = 60;
const LongList = onDemand(async () => (await import('./LongList')).LongList);

export function Worksheet(): ReactNode {
  // There is always an empty row at the end to type in.
  const count = useApp(
    ({ sheet: { rows }, revealed }) => revealed ?? rows.length + (rows.at(-1)?.kind === 'blank' ? 0 : 1),
  );
  const scroller = useRef<HTMLElement>(null);
  useOpenedWithNotes(() => scroller.current?.scrollTo(0, 0));
  return (
    <section className="worksheet" aria-label={m.page.worksheet} ref={scroller}>
      {count > LONG_SHEET ? (
        <LongList count={count} scroller={scroller} />
      ) : (
        <ol>
          {Array.from({ length: count }, (_, index) => (
            <li key={index}>
              <RowView index={index} />
            </li>
          ))}
        </ol>
      )}
    </section>
  );
}
