import type { ReactNode } from 'react';
import { withTags } from '../../language/lines';
import { rewriteLine } from '../../state/lines';
import { select } from '../../state/operations';
import { isConcealed, questionOf } from '../../state/stage';
import { setState } from '../../state/store';
import { reasonOf } from '../../worksheet/reason';
import type { RowProps } from '../features/feature';
import { RowSlot } from '../features/Slot';
import { onDemand } from '../onDemand';
import { useApp } from '../useApp';
import { Values } from './Values';

const SliderControl = onDemand(async () => (await import('./SliderControl')).SliderControl);

function Reason({ index }: { index: number }): ReactNode {
  const text = useApp(({ sheet }) => reasonOf(sheet, index)?.text);
  const origin = useApp(({ sheet }) => reasonOf(sheet, index)?.origin);
  if (!text) return null;
  return (
    <p className="remark reason">
      {text}{' '}
      {origin !== undefined && (
        <button className="link" onClick={() => select(origin)}>
          Go to row {origin + 1}
        </button>
      )}
    </p>
  );
}

function Advice({ row: { hint, tags }, index }: RowProps): ReactNode {
  if (!hint) return null;
  const { message, offer } = hint;
  return (
    <p className="remark">
      {message}{' '}
      {offer && (
        <button className="link" onClick={() => rewriteLine(index, withTags(offer.body, tags))}>
          {offer.label}
        </button>
      )}
    </p>
  );
}

function Answer({ row, index }: RowProps): ReactNode {
  if (row.slider) return <SliderControl row={row} index={index} />;
  if (row.kind === 'truth') return <div className="result">{String(row.truth)}</div>;
  return row.values.length > 0 || row.isList ? <Values row={row} /> : null;
}

/** What a row comes to, and what there is to say about it. */
export function RowResult({ index }: { index: number }): ReactNode {
  const row = useApp((state) => state.sheet.rows[index]);
  const concealed = useApp((state) => isConcealed(state, index));
  const remark = useApp((state) => state.remarks.get(index));
  if (!row) return <div id={`result-${index}`} />;
  const ask = (): void => {
    // The button is about to go, and would take the focus with it.
    document.querySelector<HTMLElement>(`.grip[data-row="${index}"]`)?.focus();
    setState(({ answered }) => ({ answered: [...answered, questionOf(row)] }));
  };
  return (
    <div id={`result-${index}`}>
      {row.error && <p className="remark mistake">{row.error.message}</p>}
      {concealed && !row.error && (
        <div className="result">
          <button className="button" onClick={ask}>
            Show the result
          </button>
        </div>
      )}
      {!concealed && <Answer row={row} index={index} />}
      {!concealed && <Reason index={index} />}
      {!concealed && <RowSlot row={row} index={index} />}
      {remark && <p className="remark">{remark}</p>}
      <Advice row={row} index={index} />
    </div>
  );
}
