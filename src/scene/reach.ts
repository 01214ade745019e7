import { ARITHMETICS } from '../complex/arithmetics';
import type { Complex } from '../complex/value';
import { compileFormula } from '../worksheet/formula';
import { formulasOf, inputsOf } from '../worksheet/inline';
import { boundsOf } from '../worksheet/relations/bounds';
import type { Sheet } from '../worksheet/row';

const SAMPLES = 48;

/** Points that a view must hold to show a row's locus, or its curve over a slider. */
export function reachOf(sheet: Sheet, index: number): readonly Complex[] {
  const row = sheet.rows[index];
  if (row?.locus) return boundsOf(row.locus);
  if (!row?.tags.includes('curve')) return [];
  for (const name of inputsOf(sheet, index)) {
    const slider = sheet.rows[sheet.names.get(name) ?? -1]?.slider;
    const [formula] = (slider && formulasOf(sheet, index, name)) ?? [];
    if (!slider || !formula) continue;
    const at = compileFormula(formula, ARITHMETICS[sheet.arithmetic]);
    return Array.from({ length: SAMPLES + 1 }, (_, k) =>
      at({ re: slider.min + (slider.max - slider.min) * (k / SAMPLES), im: 0 }),
    );
  }
  return [];
}
