import type { AppState } from '../../state/store';
import type { Feature } from '../features/feature';
import { onDemand } from '../onDemand';

const hasFunction = ({ sheet }: AppState): boolean => sheet.rows.some((row) => row.mapping);

export const FUNCTIONS: Feature = {
  tabs: [
    {
      label: 'Picture',
      fits: (row) => !!row.mapping,
      Panel: onDemand(async () => (await import('./PictureTab')).PictureTab),
    },
  ],
  parts: [
    {
      slot: 'overlay',
      needed: hasFunction,
      View: onDemand(async () => (await import('./Overlay')).Overlay),
    },
    {
      slot: 'pane',
      needed: (state) => state.settings.panes === 2 && hasFunction(state),
      View: onDemand(async () => (await import('./ImagePane')).ImagePane),
    },
  ],
};
