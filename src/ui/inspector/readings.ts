// What the five readouts say of the selected value.
import { exactAngle } from '../../complex/exact/multiples';
import { isShortDecimal, showReal, toDegrees, type AngleUnit } from '../../complex/format';
import * as m from '../../messages';
import { memoizeLast } from '../../scene/memoize';
import { isMoving } from '../../state/stage';
import type { AppState } from '../../state/store';
import { formOf, type ShownForm } from '../../wording/exact-text';
import { angleLoss, inspectedOf, polarReading } from '../hooks/inspected';

export type Part = 're' | 'im' | 'abs' | AngleUnit;

export interface Reading {
  /** Null where it is undefined. */
  readonly value: number | null;
  readonly text: string;
  /** What stands under the number: its exact form, or a note. */
  readonly remark?: string;
  readonly isMeasured?: boolean;
}

/** Undefined while the selected value is not of its kind. */
export type Reader = (state: AppState) => Readonly<Record<Part, Reading>> | undefined;

const LONGEST_FORM = 14;

export const readPlain: Reader = memoizeLast((state) => {
  const inspected = inspectedOf(state);
  if (!inspected || inspected.z.measurement) return undefined;
  const { z } = inspected;
  const { settings, matcher } = state;
  // Between grid lines a drag would flash forms such as √5210/20.
  const isQuiet = inspected.row.hasDecimals && inspected.row.rough && isMoving(state);
  const { size, angle } = polarReading(z, settings);
  const reading = (
    value: number | null,
    exact?: (x: number) => ShownForm | undefined,
    unit = '',
  ): Reading => {
    if (value === null) return { value, text: m.page.undefined };
    const found = isQuiet || isShortDecimal(value, settings.digits) ? undefined : exact?.(value);
    const isShort = found && found.text.length <= LONGEST_FORM && !/\d{5}/.test(found.text);
    return {
      value,
      text: showReal(value, settings.digits) + (Number.isFinite(value) ? unit : ''),
      remark: isShort ? `${found.sign} ${found.text.replaceAll('-', '−')}` : undefined,
    };
  };
  const real = (part: 're' | 'im' | 'abs', value: number, error?: number): Reading =>
    reading(value, (x) => formOf(z, part, () => matcher?.exactReal(x, error)));
  // An angle past π is a turn away from the argument whose form is known.
  const angleForm = (x: number): ShownForm | undefined =>
    formOf(x > Math.PI && z.kind === 'exact' ? { ...z, kind: 'doubles' } : z, 'arg', () => exactAngle(x));
  const loss = angleLoss(inspected);
  const note = loss && { remark: m.page.angleLoss[loss] };
  return {
    re: real('re', z.re, z.reError),
    im: real('im', z.im, z.imError),
    abs: real('abs', size),
    deg: { ...reading(angle === null ? null : toDegrees(angle), undefined, '°'), ...note },
    rad: { ...reading(angle, angleForm), ...note },
  };
});
