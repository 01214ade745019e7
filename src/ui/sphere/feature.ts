import { Globe } from 'lucide';
import * as m from '../../messages';
import { changeSettings } from '../../state/editing/history';
import { getState } from '../../state/store';
import type { Feature } from '../features/feature';
import { onDemand } from '../loading/onDemand';

const View = onDemand(async () => (await import('./SpherePane')).SpherePane);

export const SPHERE: Feature = {
  commands: [
    {
      label: () => m.page.riemannSphere,
      icon: Globe,
      place: 'menu',
      group: 'plane',
      run: () => changeSettings({ sphere: !getState().settings.sphere }),
    },
  ],
  parts: [
    { slot: 'pane', needed: ({ settings }) => settings.sphere === true, View },
    { slot: 'overlay', needed: ({ settings }) => settings.sphere === 'only', View },
  ],
};
