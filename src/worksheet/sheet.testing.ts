import type { ArithmeticName } from '../complex/arithmetic';
import { solver } from './relations/solver';
import { evaluateSheet } from './sheet';

export function sheetOf(text: string, arithmetic: ArithmeticName = 'classroom') {
  return evaluateSheet(text, { arithmetic, solver });
}

export function lastRow(text: string, arithmetic: ArithmeticName = 'classroom') {
  return sheetOf(text, arithmetic).rows.at(-1)!;
}
