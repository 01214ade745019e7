import { useEffect, useState, type ReactNode } from 'react';
import { isFiniteValue, isZero } from '../../complex/value';
import * as m from '../../messages';
import { isConcealed, openQuestions, questionOf } from '../../state/stage';
import { setState } from '../../state/store';
import { errorOf, extremeOf, isListRow, locusOf, sliderOf, type Row } from '../../worksheet/row';
import type { RowProps } from '../features/feature';
import { RowSlot } from '../features/Slot';
import { useApp } from '../hooks/useApp';
import { onDemand } from '../loading/onDemand';
import { Values } from './Values';

const SliderControl = onDemand(async () => (await import('./SliderControl')).SliderControl);
const StepList = onDemand(async () => (await import('../working/StepList')).StepList);
const Solutions = onDemand(async () => (await import('./Solutions')).Solutions);
const Caveats = onDemand(async () => (await import('./RowWords')).Caveats);
const Advice = onDemand(async () => (await import('./RowWords')).Advice);

/** A locus shows its remarks itself, after its description. A zero or an infinity may have a reason in another row. */
function hasCaveats(row: Row): boolean {
  const { kind, flags, remarks, values } = row;
  return (
    kind !== 'locus' &&
    (flags !== 0 ||
      !!extremeOf(row) ||
      remarks.length > 0 ||
      values.some((z) => isZero(z) || !isFiniteValue(z)))
  );
}

function Answer({ row, index }: RowProps): ReactNode {
  if (sliderOf(row)) return <SliderControl row={row} index={index} />;
  if (row.kind === 'unsolved') return <p className="remark solving">{m.page.solving}</p>;
  if (row.kind === 'system') return <Solutions row={row} />;
  if (row.kind === 'truth')
    return row.isMeasured ? <Values row={row} /> : <div className="result">{m.page.truth(row)}</div>;
  return row.values.length > 0 || (isListRow(row) && !row.remarks.length) ? <Values row={row} /> : null;
}

const OVERDUE_MILLISECONDS = 500;

/** Whether a pending row has long shown the same answer. One that a drag keeps renewing does not fade. */
function useIsOverdue(row: Row | undefined): boolean {
  const shown = row?.pending ? (locusOf(row) ?? row.values) : undefined;
  const [overdue, setOverdue] = useState<object>();
  useEffect(() => {
    const timer = shown && setTimeout(() => setOverdue(shown), OVERDUE_MILLISECONDS);
    return () => {
      clearTimeout(timer);
      setOverdue(undefined);
    };
  }, [shown]);
  return !!shown && shown === overdue;
}

/** What a row comes to, and what there is to say about it. */
export function RowResult({ index }: { index: number }): ReactNode {
  const row = useApp((state) => state.sheet.rows[index]);
  const concealed = useApp((state) => isConcealed(state, index));
  const question = useApp((state) => openQuestions(state)[index] ?? index);
  const remark = useApp((state) => state.remarks.get(index));
  const isOverdue = useIsOverdue(row);
  if (!row) return <div id={`result-${index}`} />;
  const ask = (): void => {
    // The button is about to go, and would take the focus with it.
    document.querySelector<HTMLElement>(`.grip[data-row="${index}"]`)?.focus();
    setState(({ answered }) => ({ answered: [...answered, questionOf(row)] }));
  };
  return (
    <div id={`result-${index}`} aria-busy={row.pending || undefined} data-overdue={isOverdue || undefined}>
      {row.tags.includes('working') && question === index && !errorOf(row) && <StepList index={index} />}
      {concealed && !errorOf(row) && (
        <div className="result">
          {question === index ? (
            <button className="button" onClick={ask}>
              {m.page.showResult}
            </button>
          ) : (
            <span className="remark">{m.page.hiddenWith({ row: question + 1 })}</span>
          )}
        </div>
      )}
      {!concealed && <Answer row={row} index={index} />}
      {(row.kind === 'error' || (!concealed && hasCaveats(row))) && <Caveats row={row} index={index} />}
      {!concealed && <RowSlot row={row} index={index} />}
      {remark && <p className="remark">{remark}</p>}
      {row.hint && <Advice row={row} index={index} />}
    </div>
  );
}
