import { Fragment, memo, useEffect, useState, type ReactNode } from 'react';
import { changeSettings } from '../../state/history';
import { getState, subscribe } from '../../state/store';
import {
  disagreementsOf,
  workOf,
  type Disagreement,
  type Ending,
} from '../../worksheet/explain/disagreement';
import type { RowProps } from '../features/feature';
import { ARITHMETIC_LABELS } from '../toolbar/ArithmeticSwitch';
import { LIGHT_WORK } from './paced';

/** In a drag a row looks again this often, and not on each step. */
const MILLISECONDS = 250;

const ENDINGS: Readonly<Record<Ending, string>> = {
  finite: 'stay in range',
  infinite: 'be infinite',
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

const Remark = memo(function Remark({ index }: { index: number }): ReactNode {
  const found = useDisagreements(index);
  if (found.length === 0) return null;
  return (
    <p className="remark">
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
          this would {ENDINGS[ending]}.{' '}
        </Fragment>
      ))}
    </p>
  );
});

/** Says so when another arithmetic would end the row in another state. */
export function Elsewhere({ index }: RowProps): ReactNode {
  return <Remark index={index} />;
}
