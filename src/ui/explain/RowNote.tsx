import { Fragment, memo, useEffect, useState, type ReactNode } from 'react';
import { changeSettings } from '../../state/history';
import { getState, setState, subscribe } from '../../state/store';
import {
  disagreementsOf,
  endingOf,
  workOf,
  type Disagreement,
  type Ending,
} from '../../worksheet/explain/disagreement';
import { reasonOf } from '../../worksheet/reason';
import type { Sheet } from '../../worksheet/row';
import type { RowProps } from '../features/feature';
import { ARITHMETIC_LABELS } from '../toolbar/ArithmeticSwitch';
import { useApp } from '../useApp';
import { LIGHT_WORK } from './paced';
import './row-note.css';

/** In a drag a row looks again this often, and not on each step. */
const MILLISECONDS = 250;

const ENDINGS: Readonly<Record<Ending, string>> = {
  finite: 'stay in range',
  infinite: 'be infinite',
  mixed: 'have a NaN part beside its ∞',
  nan: 'be NaN',
  flushed: 'be flushed to 0',
};

/** A heavy row is computed again only while it is selected and at rest: many of them would freeze the page. */
function useDisagreements(index: number): readonly Disagreement[] {
  const [found, setFound] = useState<readonly Disagreement[]>([]);
  useEffect(() => {
    let timer: number | undefined;
    let postponed = false;
    const look = (): void => {
      timer = undefined;
      const { sheet, selection, busy, playing } = getState();
      const atLeisure = selection.includes(index) && !busy && playing.length === 0;
      postponed = !atLeisure && workOf(sheet, index) > LIGHT_WORK;
      const fresh = postponed ? [] : disagreementsOf(sheet, index);
      setFound((shown) => (JSON.stringify(shown) === JSON.stringify(fresh) ? shown : fresh));
    };
    const unsubscribe = subscribe((now, before) => {
      if (now.sheet.arithmetic !== before.sheet.arithmetic) setFound([]);
      if (postponed || now.sheet.rows[index] !== before.sheet.rows[index])
        timer ??= window.setTimeout(look, now.busy || now.playing.length > 0 ? MILLISECONDS : 0);
    });
    timer = window.setTimeout(look);
    return () => {
      clearTimeout(timer);
      unsubscribe();
    };
  }, [index]);
  return found;
}

/** A value that was only written as ∞ or NaN has nothing to explain. */
function hasStory(sheet: Sheet, index: number): boolean {
  const reason = reasonOf(sheet, index);
  return !!reason && (reason.origin !== undefined || sheet.rows[index]!.flags !== 0);
}

const Remark = memo(function Remark({ index }: { index: number }): ReactNode {
  const found = useDisagreements(index);
  const explicable = useApp(({ sheet }) => hasStory(sheet, index));
  const isMixed = useApp(({ sheet }) => {
    const row = sheet.rows[index];
    return !!row?.values[0] && endingOf(row.values[0], row) === 'mixed';
  });
  if (found.length === 0 && !explicable) return null;
  return (
    <p className="remark">
      {explicable && (
        <button
          className="button show-why"
          aria-label={`Show why, for row ${index + 1}`}
          onClick={() => setState({ selection: [index], awaiting: null, dialog: 'why' })}
        >
          Show why
        </button>
      )}
      {found.map(({ ending, arithmetics }) => (
        <Fragment key={ending}>
          In{' '}
          {arithmetics.map((name, k) => (
            <Fragment key={name}>
              {k > 0 && (k === arithmetics.length - 1 ? ' and ' : ', ')}
              <button
                className="link"
                aria-label={`Switch to ${ARITHMETIC_LABELS[name]}`}
                onClick={() => changeSettings({ arithmetic: name })}
              >
                {ARITHMETIC_LABELS[name]}
              </button>
            </Fragment>
          ))}{' '}
          this would {ending === 'infinite' && isMixed ? 'have no NaN part' : ENDINGS[ending]}.{' '}
        </Fragment>
      ))}
    </p>
  );
});

/** Leads to the explanation of a spoilt result, and says when another arithmetic would end in another state. */
export function RowNote({ index }: RowProps): ReactNode {
  return <Remark index={index} />;
}
