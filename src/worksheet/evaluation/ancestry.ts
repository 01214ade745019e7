import type { Graph } from './program';

/** The lines that `line` needs, however indirectly, in the order of evaluation; `line` itself is last. */
export function ancestry({ needs, order }: Graph, line: number): number[] {
  const needed = new Set([line]);
  for (const found of needed) for (const next of needs[found] ?? []) needed.add(next);
  return order.filter((other) => needed.has(other));
}
