import { Fragment, memo, useEffect, useState, type ReactNode } from 'react';
import type { ArithmeticName } from '../../complex/arithmetic';
import { mapValues } from '../../functions/arithmetics';
import * as m from '../../messages';
import { changeSettings } from '../../state/editing/history';
import { isMoving } from '../../state/stage';
import { getState, setState, subscribe } from '../../state/store';
import { disagreementsOf, endingOf, workOf, type Disagreement } from '../../worksheet/explain/disagreement';
import { mishapOf } from '../../worksheet/explain/reason';
import { Filled } from '../controls/Filled';
import type { RowProps } from '../features/feature';
import { useApp } from '../hooks/useApp';
import { LIGHT_WORK } from './paced';
import './row-note.css';

/** In a drag a row looks again this often, and not on each step. A remark that is shown must not outlive its truth. */
const MILLISECONDS = { shown: 250, silent: 750 };

/** A heavy row is computed again only while it is selected and at rest: many of them would freeze the page. An integral waits for rest too. */
function useDisagreements(index: number): readonly Disagreement[] {
  const [found, setFound] = useState<readonly Disagreement[]>([]);
  useEffect(() => {
    let timer: number | undefined;
    let postponed = false;
    let pause = MILLISECONDS.silent;
    const look = (): void => {
      timer = undefined;
      const { sheet, selection } = getState();
      const isHeavy = workOf(sheet, index) > LIGHT_WORK;
      postponed = isMoving(getState())
        ? isHeavy || !!sheet.costs[index]?.solving
        : isHeavy && !selection.includes(index);
      const fresh = postponed ? [] : disagreementsOf(sheet, index);
      pause = fresh.length > 0 ? MILLISECONDS.shown : MILLISECONDS.silent;
      setFound((shown) => (JSON.stringify(shown) === JSON.stringify(fresh) ? shown : fresh));
    };
    const unsubscribe = subscribe((now, before) => {
      if (now.sheet.arithmetic !== before.sheet.arithmetic) setFound([]);
      const isOutdated =
        postponed || timer !== undefined || now.sheet.rows[index] !== before.sheet.rows[index];
      if (!isOutdated || (timer !== undefined && isMoving(now))) return;
      clearTimeout(timer);
      timer = window.setTimeout(look, isMoving(now) ? pause : 0);
    });
    timer = window.setTimeout(look);
    return () => {
      clearTimeout(timer);
      unsubscribe();
    };
  }, [index]);
  return found;
}

function Switch({ name }: { name: ArithmeticName }): ReactNode {
  const label = m.page.arithmetics[name];
  return (
    <button
      className="link"
      aria-label={m.explain.switchTo({ arithmetic: label })}
      onClick={() => changeSettings({ arithmetic: name })}
    >
      {label}
    </button>
  );
}

const Remark = memo(function Remark({ index }: { index: number }): ReactNode {
  const found = useDisagreements(index);
  const explicable = useApp(({ sheet }) => mishapOf(sheet, index) !== null);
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
          aria-label={m.explain.showWhyRow({ row: index + 1 })}
          onClick={() => setState({ selection: [index], awaiting: null, dialog: 'why' })}
        >
          {m.explain.showWhy}
        </button>
      )}
      {found.map(({ ending, arithmetics }) => (
        <Fragment key={ending}>
          <Filled
            message={(switches) =>
              m.explain.elsewhere({
                arithmetics: arithmetics.map((name) => switches[name]),
                ending: ending === 'infinite' && isMixed ? 'unmixed' : ending,
              })
            }
            with={mapValues(m.page.arithmetics, (_, name) => (
              <Switch name={name} />
            ))}
          />{' '}
        </Fragment>
      ))}
    </p>
  );
});

/** Leads to the explanation of a spoilt result, and says when another arithmetic would end in another state. */
export function RowNote({ index }: RowProps): ReactNode {
  return <Remark index={index} />;
}
