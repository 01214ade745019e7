import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { useApp } from '../useApp';
import { ALL_PARTS, ALL_ROW_PARTS } from './all';
import type { Part, RowProps } from './feature';

export function Slot({ name }: { name: Part['slot'] }): ReactNode {
  const shown = useApp(
    useShallow((state) => ALL_PARTS.map(({ slot, needed }) => slot === name && needed(state))),
  );
  return ALL_PARTS.map(({ View }, k) => shown[k] && <View key={k} />);
}

export function RowSlot({ row, index }: RowProps): ReactNode {
  const shown = useApp(useShallow((state) => ALL_ROW_PARTS.map(({ needed }) => needed(row, state))));
  return ALL_ROW_PARTS.map(({ View }, k) => shown[k] && <View key={k} row={row} index={index} />);
}
