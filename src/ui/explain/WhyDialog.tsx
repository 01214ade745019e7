import type { ReactNode } from 'react';
import { showComplex } from '../../complex/format';
import { isFiniteValue, isZero } from '../../complex/value';
import * as m from '../../messages';
import { say } from '../../messages/fact';
import { plainLabelOf, shownName } from '../../scene/values/plotted';
import { changeSettings } from '../../state/editing/history';
import { selectedIndex } from '../../state/stage';
import { reasonOf } from '../../worksheet/explain/reason';
import { figureOf, isListRow, type Row } from '../../worksheet/row';
import { Filled } from '../controls/Filled';
import { closeDialog, Dialog } from '../dialogs/Dialog';
import { useApp } from '../hooks/useApp';
import { Comparison } from './Compare';
import { mappablePoints } from './overflow-map';
import { RowSteps } from './Steps';
import './why.css';

/** The first of a row's values that is infinite or NaN, or else 0. */
function firstSpoilt({ values }: Row): number {
  const lost = values.findIndex((z) => !isFiniteValue(z));
  return lost < 0 ? Math.max(0, values.findIndex(isZero)) : lost;
}

function showMap(point: string): void {
  changeSettings({ overflowMap: point, scale: 'log' });
  closeDialog();
}

/** All that there is to say about a spoilt result, large enough to project. */
export function WhyDialog(): ReactNode {
  const index = useApp(selectedIndex) ?? -1;
  const sheet = useApp((state) => state.sheet);
  const settings = useApp((state) => state.settings);
  const row = sheet.rows[index];
  if (!row) return <Dialog title={m.explain.why}>{m.explain.rowGone}</Dialog>;
  const at = firstSpoilt(row);
  const z = row.values[at];
  const name = plainLabelOf(sheet, index);
  const element =
    figureOf(row)?.kind === 'orbit'
      ? m.explain.orbitStep({ at, name })
      : m.explain.listValue({ at: at + 1, name });
  const subject = isListRow(row) ? element : name;
  const origin = reasonOf(sheet, index)?.origin;
  // An origin with no flags is a literal ∞ or NaN, and has no steps to show.
  const source = origin !== undefined && sheet.rows[origin]!.flags ? origin : index;
  return (
    <Dialog
      title={z ? m.explain.whyTitle({ subject, value: showComplex(z, settings) }) : subject}
      shape="wide"
    >
      <div className="why">
        <section aria-label={m.explain.whatHappened}>
          {origin !== undefined && (
            <p>
              <Filled
                message={m.explain.comesFrom}
                with={{ name: <var>{plainLabelOf(sheet, origin)}</var>, row: origin + 1 }}
              />
            </p>
          )}
          {row.kind === 'error' ? (
            <p>{say(row.error.fact)}</p>
          ) : (
            <RowSteps key={`${source} ${sheet.arithmetic}`} index={source} inFull />
          )}
        </section>
        <section>
          <h3>{m.explain.inEachArithmetic}</h3>
          <Comparison index={index} at={at} />
          {mappablePoints(sheet, index)
            .slice(0, 4)
            .map((point) => (
              <button key={point} className="button" onClick={() => showMap(point)}>
                {m.explain.mapOf({ name: shownName(point) })}
              </button>
            ))}
        </section>
      </div>
    </Dialog>
  );
}
