import { CircleHelp } from 'lucide';
import { setState } from '../../state/store';
import type { Feature } from '../features/feature';
import { onDemand } from '../onDemand';
import { afterFirstView } from './afterFirstView';

export const ACCESS: Feature = {
  commands: [
    {
      label: 'Help',
      icon: CircleHelp,
      keys: ['?', 'F1'],
      place: 'menu',
      run: () => setState({ dialog: 'help' }),
    },
  ],
  dialogs: { help: onDemand(async () => (await import('./Help')).Help) },
  parts: [afterFirstView('page', async () => (await import('./Narrator')).Narrator)],
};
