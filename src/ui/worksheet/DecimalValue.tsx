import type { ReactNode } from 'react';
import { isShortDecimal, showComplex, showReal, toDegrees, type NumberStyle } from '../../complex/format';
import { argument, modulus } from '../../complex/polar';
import { isFiniteValue } from '../../complex/value';
import { angleText } from '../../wording/angle-text';
import { isShownInFull } from '../../wording/rounding';
import type { Value } from '../../worksheet/row';
import { Badge } from '../controls/Badge';
import { Slanted } from '../controls/Slanted';

export interface ValueProps {
  readonly z: Value;
  readonly style: NumberStyle;
  /** It is no element of a list, and so begins with its sign. */
  readonly isAlone?: boolean;
  /** Its row has a remark, such as that it was found numerically, so even short decimals may be rounded. */
  readonly isInDoubt?: boolean;
  /** When its polar form is shown. Without this, where that is plain and the value lies off the axes. */
  readonly polar?: 'only' | 'always' | 'never';
}

/** A value in decimals, after ≈ if they are rounded. */
export function DecimalValue({ z, style, isAlone, isInDoubt, polar }: ValueProps): ReactNode {
  const [size, angle] = [modulus(z), argument(z)];
  const isFull = (part: 're' | 'im' | 'abs'): boolean =>
    !(isInDoubt && z.kind !== 'exact') && isShownInFull(z, part, style.digits);
  const isRounded =
    isFiniteValue(z) &&
    !(polar === 'only'
      ? isFull('abs') && isShortDecimal(toDegrees(angle), style.digits)
      : isFull('re') && isFull('im'));
  return (
    <span className="value">
      {isAlone && (isRounded ? '≈ ' : '= ')}
      {polar === 'only' ? (
        `${showReal(size, style.digits)}∠${angleText(angle, style, true)}`
      ) : (
        <Slanted text={showComplex(z, style)} />
      )}
      {!isFiniteValue(z) && (
        <>
          {' '}
          <Badge part="Re" value={z.re} /> <Badge part="Im" value={z.im} />
        </>
      )}
    </span>
  );
}
