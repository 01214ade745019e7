import type { ReactNode } from 'react';
import { showComplex } from '../../complex/format';
import { isFiniteValue, isZero } from '../../complex/value';
import { labelOf, shownName } from '../../scene/plotted';
import { changeSettings } from '../../state/history';
import { selectedIndex } from '../../state/stage';
import { reasonOf } from '../../worksheet/reason';
import type { Row } from '../../worksheet/row';
import { closeDialog, Dialog } from '../dialogs/Dialog';
import { useApp } from '../useApp';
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
  if (!row) return <Dialog title="Why">There is no such row any more.</Dialog>;
  const at = firstSpoilt(row);
  const z = row.values[at];
  const place = row.figure?.kind === 'orbit' ? `step ${at}` : `value ${at + 1}`;
  const subject = row.isList ? `${place} of ${labelOf(row)}` : labelOf(row);
  const origin = reasonOf(sheet, index)?.origin;
  // An origin with no flags was only written so, and has no steps to show.
  const source = origin !== undefined && sheet.rows[origin]!.flags ? origin : index;
  return (
    <Dialog title={z ? `Why ${subject} is ${showComplex(z, settings)}` : subject} shape="wide">
      <div className="why">
        <section aria-label="What happened">
          {origin !== undefined && (
            <p>
              It comes from <var>{labelOf(sheet.rows[origin]!)}</var>, in row {origin + 1}.
            </p>
          )}
          {row.error ? (
            <p>{row.error.message}</p>
          ) : (
            <RowSteps key={`${source} ${sheet.arithmetic}`} index={source} inFull />
          )}
        </section>
        <section>
          <h3>In each arithmetic</h3>
          <Comparison index={index} at={at} />
          {mappablePoints(sheet, index)
            .slice(0, 4)
            .map((point) => (
              <button key={point} className="button" onClick={() => showMap(point)}>
                Overflow map of {shownName(point)}
              </button>
            ))}
        </section>
      </div>
    </Dialog>
  );
}
