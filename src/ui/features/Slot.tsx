import type { ReactNode } from 'react';
import { useApp } from '../hooks/useApp';
import { useShallow } from '../hooks/useShallow';
import type { Part, RowProps } from './feature';
import { useRegistry } from './registry';

export function Slot({ name }: { name: Part['slot'] }): ReactNode {
  const { parts } = useRegistry();
  const shown = useApp(
    useShallow((state) => parts.map(({ slot, needed }) => slot === name && needed(state))),
  );
  return parts.map(({ View }, k) => shown[k] && <View key={k} />);
}

export function RowSlot({ row, index }: RowProps): ReactNode {
  const { rowParts } = useRegistry();
  const shown = useApp(useShallow((state) => rowParts.map(({ needed }) => needed(row, state))));
  return rowParts.map(({ View }, k) => shown[k] && <View key={k} row={row} index={index} />);
}
