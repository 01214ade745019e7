import { useCallback, type ReactNode } from 'react';
import { classOf, exactDecimal, fieldsOf, flipBit } from '../../complex/bits';
import { showReal, superscript } from '../../complex/format';
import { nextDown, nextUp, ulp } from '../../complex/neighbours';
import { isFiniteValue } from '../../complex/value';
import { isPolar, rectangular } from '../../scene/placing/place';
import { inform } from '../../state/notices';
import { setPoint } from '../../state/points';
import { getState } from '../../state/store';
import { inspectedOf, useInspected } from '../inspector/inspected';
import { BitGrid } from './BitGrid';
import './bits.css';
import { showLattice } from './views';

type Part = 're' | 'im';

/** A modulus and an angle cannot name every pair of doubles, so a polar point is rewritten in parts. */
function flip(part: Part, bit: number): void {
  const state = getState();
  const inspected = inspectedOf(state);
  const written = inspected?.row.point?.notation;
  if (!inspected || !written) return;
  const { index, z } = inspected;
  const flipped = flipBit(z[part], bit);
  if (Object.is(flipped, -0) && state.sheet.arithmetic === 'classroom')
    return inform('That would be −0, and in Classroom zero has no sign. Choose IEEE to keep it.');
  const notation = isPolar(written) ? ({ ...written, form: 'rectangular' } as const) : written;
  setPoint(index, rectangular({ ...z, [part]: flipped }), notation);
}

function classText(x: number): string {
  const kind = classOf(x);
  if (kind === 'normal' || kind === 'subnormal') return kind;
  return `${kind === 'nan' || fieldsOf(x).sign ? '' : '+'}${showReal(x, 1)}`;
}

/** What the three fields stand for. */
function Fields({ x }: { x: number }): ReactNode {
  const { sign, exponent, fraction } = fieldsOf(x);
  const significand = (exponent ? 1 : 0) + Number(fraction) * Number.EPSILON;
  const finite = Number.isFinite(x);
  return (
    <>
      <dt data-field="sign">Sign</dt>
      <dd>{sign ? '1, for −' : '0, for +'}</dd>
      <dt data-field="exponent">Exponent</dt>
      <dd>
        {exponent}, for {finite ? `× 2${superscript((exponent || 1) - 1023)}` : '∞ or NaN'}
      </dd>
      <dt data-field="fraction">Fraction</dt>
      <dd>{finite ? `for ${showReal(significand, 17)}` : fraction ? 'not 0, for NaN' : '0, for ∞'}</dd>
    </>
  );
}

function Double({ part, x, movable }: { part: Part; x: number; movable: boolean }): ReactNode {
  const name = part === 're' ? 'real' : 'imaginary';
  const onFlip = useCallback((bit: number) => flip(part, bit), [part]);
  return (
    <div role="group" aria-label={`The ${name} part as a double`}>
      <h3>
        {part === 're' ? 'Re' : 'Im'} = {showReal(x, 17)} <span className="class">{classText(x)}</span>
      </h3>
      <BitGrid label={`Bits of the ${name} part`} value={x} onFlip={movable ? onFlip : undefined} />
      <dl>
        <Fields x={x} />
        {!Number.isNaN(x) && (
          <>
            <dt>Next down</dt>
            <dd>{x === -Infinity ? 'none' : showReal(nextDown(x), 17)}</dd>
            <dt>Next up</dt>
            <dd>{x === Infinity ? 'none' : showReal(nextUp(x), 17)}</dd>
          </>
        )}
        {Number.isFinite(x) && (
          <>
            <dt>1 ulp</dt>
            <dd>{showReal(ulp(x), 4)}</dd>
            <dt>Exactly</dt>
            <dd>{exactDecimal(x).replace('-', '−')}</dd>
          </>
        )}
      </dl>
      {Number.isNaN(x) && <p className="remark">Many patterns mean NaN. All are shown as this one.</p>}
    </div>
  );
}

/** The two doubles of the selected value, as they are stored. */
export function Bits(): ReactNode {
  const inspected = useInspected();
  if (!inspected) return null;
  const { row, z } = inspected;
  // A point that is attached to a locus would be taken back to it.
  const movable = row.point !== undefined && row.point.on === undefined;
  return (
    <div className="bits">
      <header>
        <p className="remark">{movable ? 'Click a bit to flip it.' : 'Only a free point’s bits flip.'}</p>
        <button className="button" disabled={!isFiniteValue(z)} onClick={() => showLattice(z)}>
          Zoom to the doubles
        </button>
      </header>
      <Double part="re" x={z.re} movable={movable} />
      <Double part="im" x={z.im} movable={movable} />
    </div>
  );
}
