import { inRange } from '../../complex/format';
import { newMonitor, OVERFLOW } from '../../complex/monitor';
import { isZero } from '../../complex/value';
import { ARITHMETICS } from '../../functions/arithmetics';
import type { Settings } from '../../scene/settings';
import { isConcealed, selectedIndex } from '../../state/stage';
import type { AppState } from '../../state/store';
import { hasLostAngle, type Row, type Value } from '../../worksheet/row';
import { useApp } from './useApp';
import { useShallow } from './useShallow';

/** The selected row, and the one of its values that the inspector reads. */
export interface Inspected {
  readonly index: number;
  readonly row: Row;
  readonly z: Value;
}

export function inspectedRow(state: AppState): Row | undefined {
  const index = selectedIndex(state);
  return index === null || isConcealed(state, index) ? undefined : state.sheet.rows[index];
}

export function elementOf(row: Row, { element }: AppState): number {
  return Math.max(0, Math.min(element, row.values.length - 1));
}

export function inspectedOf(state: AppState): Inspected | null {
  const index = selectedIndex(state);
  const row = inspectedRow(state);
  const z = row?.values[elementOf(row, state)];
  return index !== null && row && z ? { index, row, z } : null;
}

export function useInspected(): Inspected | null {
  return useApp(useShallow(inspectedOf));
}

/**
 * The modulus and the angle, as the worksheet's arithmetic computes them, or the true angle where that has lost it.
 * The angle of 0 is null.
 */
export function polarReading(
  z: Value,
  { arithmetic, range }: Settings,
): { size: number; angle: number | null } {
  const { abs, arg } = ARITHMETICS[arithmetic].unary;
  const monitor = newMonitor();
  const known = z.kind === 'exact' && arithmetic === 'classroom' ? z : undefined;
  const angle =
    z.kind === 'lost' && hasLostAngle(z) ? z.truth.arg : (known?.arg ?? arg?.(z, monitor).re ?? NaN);
  return { size: known?.abs ?? abs?.(z, monitor).re ?? NaN, angle: isZero(z) ? null : inRange(angle, range) };
}

/** `recovered` once `polarReading` gives the true angle in place of one that an overflow has lost. */
export function angleLoss({ row, z }: Inspected): 'lost' | 'recovered' | undefined {
  if (z.kind === 'lost') return hasLostAngle(z) && !isZero(z) ? 'recovered' : undefined;
  return row.flags & OVERFLOW && Math.abs(z.re) === Infinity && Math.abs(z.im) === Infinity
    ? 'lost'
    : undefined;
}
