import type { ReactNode } from 'react';
import { toDegrees } from '../../complex/format';
import * as m from '../../messages';
import { memoizeLast } from '../../scene/memoize';
import { polarOf } from '../../scene/placing/place';
import { readingsOf } from '../../wording/uncertainty-text';
import { inspectedOf } from '../hooks/inspected';
import { Fields } from './Fields';
import type { Part, Reader, Reading } from './readings';

const readMeasured: Reader = memoizeLast((state) => {
  const z = inspectedOf(state)?.z;
  if (!z?.measurement) return undefined;
  const texts = readingsOf(z, z.measurement.uncertainty, state.settings);
  const reading = (part: Part, value: number): Reading => ({ value, text: texts[part], isMeasured: true });
  const { modulus, degrees } = polarOf(z);
  return {
    re: { ...reading('re', z.re), remark: m.uncertainty.combinedNote },
    im: reading('im', z.im),
    abs: reading('abs', modulus),
    deg: reading('deg', degrees),
    rad: reading('rad', degrees / toDegrees(1)),
  };
});

/** The readouts of a measured value, each with its combined ±. Those of a point take a new value, and keep the ±. */
export function MeasuredFields(): ReactNode {
  return <Fields read={readMeasured} />;
}
