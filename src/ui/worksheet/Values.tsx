import type { ReactNode } from 'react';
import { isFiniteValue } from '../../complex/value';
import * as m from '../../messages';
import { isPolar } from '../../scene/placing/place';
import { angleText } from '../../wording/angle-text';
import { figureOf, isListRow, pointOf, type Row } from '../../worksheet/row';
import { useApp } from '../hooks/useApp';
import { useIsMoving } from '../hooks/useIsMoving';
import { onDemand } from '../loading/onDemand';
import { DecimalValue, type ValueProps } from './DecimalValue';

const MOST_LISTED = 12;

const ExactValue = onDemand<ValueProps>(async () => (await import('./ExactValue')).ExactValue, DecimalValue);

const MeasuredResult = onDemand(async () => (await import('../uncertainty/MeasuredResult')).MeasuredResult);

/** Whether a list is the nth roots of one number, which a book gives in polar form too. */
function areRoots(row: Row): boolean {
  const sizes = new Set(row.values.map((z) => (z.kind === 'exact' ? z.abs : NaN)));
  return (
    figureOf(row)?.kind === 'roots' || (row.kind === 'locus' && row.values.length > 2 && sizes.size === 1)
  );
}

/** A row's values: exact first, unless it was typed with decimals. */
export function Values({ row }: { row: Row }): ReactNode {
  const isMoving = useIsMoving(row);
  const style = useApp((state) => state.settings);
  const [{ values }, point] = [row, pointOf(row)];
  const [z] = values;
  if (row.isMeasured) return <MeasuredResult row={row} />;
  const inPolar = row.tags.includes('polar');
  // The exact corners of a polygon would fill the worksheet. The inspector has them.
  const inDecimals = isMoving || row.hasDecimals || inPolar || figureOf(row)?.kind === 'polygon';
  const Value = z?.kind === 'exact' && !inDecimals ? ExactValue : DecimalValue;
  if (z && figureOf(row)?.kind === 'angle') {
    const text = angleText(z.re, style);
    return (
      <div className="result">{`${text === angleText(z.re, { ...style, digits: 13 }) ? '=' : '≈'} ${text}`}</div>
    );
  }
  if (z && !isListRow(row) && row.kind === 'value') {
    // A point is shown in the form that it is not written in, but an angle of 0 would say nothing.
    const inParts =
      point && !point.on && !isPolar(point.notation) && isFiniteValue(z) && (z.im !== 0 || z.re < 0);
    return (
      <div className={inParts ? 'result quiet' : 'result'}>
        <Value
          z={z}
          style={style}
          isAlone
          isInDoubt={row.remarks.length > 0}
          polar={inParts || inPolar ? 'only' : point && 'never'}
        />
      </div>
    );
  }
  const listed = values.length > MOST_LISTED ? values.slice(0, 4) : values;
  const polar = inPolar ? 'only' : listed === values && areRoots(row) ? 'always' : 'never';
  return (
    <div className="result list">
      {listed.map((value, k) => (
        <Value key={k} z={value} style={style} polar={polar} />
      ))}
      {(listed !== values || !z) && (
        <span className="quiet">
          {z && '… '}
          {m.page.valueCount({ count: values.length })}
        </span>
      )}
    </div>
  );
}
