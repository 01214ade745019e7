import type { Quantity } from '../complex/arithmetic';
import { ARITHMETICS } from '../complex/arithmetics';
import { exactForms } from '../complex/exact/forms';
import { complexText } from '../complex/format';
import { flagNames, newMonitor, type FlagName } from '../complex/monitor';
import { stateOf, type State } from '../complex/value';
import type { Sheet } from './row';

export interface ReportedValue {
  re: number;
  im: number;
  abs: number;
  /** In radians. */
  arg: number;
  state: State;
  /** Reads back to the same bits. */
  text: string;
  /** Such as `1 + √3i`, `2` and `π/3`; each reads back. */
  exact?: { value?: string; abs?: string; arg?: string };
}

/** A line that is not blank, as messages and the library give it. */
export interface ReportedRow {
  source: string;
  name?: string;
  kind: 'value' | 'truth' | 'locus' | 'function' | 'note' | 'error';
  values: ReportedValue[];
  truth?: boolean;
  flags: FlagName[];
  error?: string;
  hint?: string;
}

/** The search for exact forms is slow beside the rest, so a report makes it for this many elements of lists. */
const EXACT_ELEMENTS = 1_000;

export function reportRows(sheet: Sheet): ReportedRow[] {
  const { abs, arg } = ARITHMETICS[sheet.arithmetic].unary;
  const monitor = newMonitor();
  let searches = EXACT_ELEMENTS;
  const report = (z: Quantity, isElement: boolean): ReportedValue => {
    const value: ReportedValue = {
      re: z.re,
      im: z.im,
      abs: abs?.(z, monitor).re ?? NaN,
      arg: arg?.(z, monitor).re ?? NaN,
      state: stateOf(z),
      text: complexText(z),
    };
    const exact = isElement && searches-- <= 0 ? undefined : exactForms(z);
    if (exact) value.exact = exact;
    return value;
  };
  return sheet.rows.flatMap(({ source, name, kind, values, isList, truth, flags, error, hint }) =>
    kind === 'blank'
      ? []
      : {
          source,
          ...(name !== undefined && { name }),
          kind,
          values: values.map((z) => report(z, isList)),
          ...(truth !== undefined && { truth }),
          flags: flagNames(flags),
          ...(error && { error: error.message }),
          ...(hint && { hint: hint.message }),
        },
  );
}
