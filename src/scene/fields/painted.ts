import type { Stage } from '../layer';

/**
 * The index of the function row that colours the plane: the first tagged `paint`, else the first not tagged `grid`.
 * None does under an overflow map, whose patterns are the same but mean another thing.
 */
export function paintedRow({ sheet, colours, settings }: Stage): number | null {
  if (settings.overflowMap) return null;
  let first: number | null = null;
  for (const [index, { kind, mapping, tags }] of sheet.rows.entries()) {
    if (kind !== 'function' || !mapping || !colours[index]) continue;
    if (tags.includes('paint')) return index;
    if (!tags.includes('grid')) first ??= index;
  }
  return first;
}
