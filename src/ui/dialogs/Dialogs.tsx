import type { ComponentType, ReactNode } from 'react';
import { ALL_DIALOGS } from '../features/all';
import { onDemand } from '../onDemand';
import { useApp } from '../useApp';

const DIALOGS = new Map<string | null, ComponentType>([
  ['settings', onDemand(async () => (await import('./SettingsDialog')).SettingsDialog)],
  ['menu', onDemand(async () => (await import('./MenuDialog')).MenuDialog)],
  ...ALL_DIALOGS,
]);

export function Dialogs(): ReactNode {
  const open = useApp((state) => state.dialog);
  return [...DIALOGS].map(([name, View]) => name === open && <View key={name} />);
}
