import { useRef, type ReactNode } from 'react';
import { onDemand } from '../onDemand';
import { useApp } from '../useApp';
import { useOpenedWithNotes } from '../useOpenedWithNotes';
import { RowView } from './RowView';

/** With more rows than this, only those in sight are in the page. */
const LONG = 60;

const LongList = onDemand(async () => (await import('./LongList')).LongList);

export function Worksheet(): ReactNode {
  // There is always an empty row at the end to type in.
  const count = useApp(
    ({ sheet: { rows }, revealed }) => revealed ?? rows.length + (rows.at(-1)?.kind === 'blank' ? 0 : 1),
  );
  const scroller = useRef<HTMLElement>(null);
  useOpenedWithNotes(() => scroller.current?.scrollTo(0, 0));
  return (
    <section className="worksheet" aria-label="Worksheet" ref={scroller}>
      {count > LONG ? (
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
