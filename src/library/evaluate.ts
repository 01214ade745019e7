import { ARITHMETIC_NAMES, type ArithmeticName } from '../complex/arithmetic';
import { solver } from '../worksheet/relations/solver';
import { reportRows, type ReportedRow } from '../worksheet/report';
import { evaluateSheet } from '../worksheet/sheet';

export interface EvaluateOptions {
  /** `classroom` unless given. */
  readonly arithmetic?: ArithmeticName;
}

/**
 * One row for each line of a worksheet that is not blank. A mistake in a line is that row's `error`.
 * Throws a `LimitError` for a worksheet past a limit, and a `TypeError` or `RangeError` for a wrong argument.
 */
export function evaluate(sheet: string, options: EvaluateOptions = {}): ReportedRow[] {
  if (typeof sheet !== 'string') throw new TypeError(`The worksheet must be a string, not ${typeof sheet}.`);
  if (typeof options !== 'object' || options === null) {
    throw new TypeError("The options must be an object, such as { arithmetic: 'ieee' }.");
  }
  const { arithmetic = 'classroom', ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined)
    throw new TypeError(`There is no option “${unknown}”; the only one is arithmetic.`);
  if (!ARITHMETIC_NAMES.includes(arithmetic)) {
    throw new RangeError(
      `There is no arithmetic “${String(arithmetic)}”. Use ${ARITHMETIC_NAMES.join(', ')}.`,
    );
  }
  return reportRows(evaluateSheet(sheet, { arithmetic, solver }));
}
