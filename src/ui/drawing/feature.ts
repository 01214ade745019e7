import { Shapes } from 'lucide';
import * as m from '../../messages';
import { IS_FRAMED } from '../../state/framing';
import { setState } from '../../state/store';
import type { Command } from '../commands/command';
import type { Feature } from '../features/feature';
import { afterFirstView } from '../loading/afterFirstView';
import { onDemand } from '../loading/onDemand';

export const DRAW: Command = {
  label: () => m.page.draw,
  icon: Shapes,
  keys: ['d'],
  place: 'menu',
  group: 'plane',
  enabled: ({ appearance }) => appearance.ui === 'full',
  run: () => setState(({ isDrawing }) => ({ isDrawing: !isDrawing })),
};

export const DRAWING: Feature = {
  commands: [DRAW],
  parts: [
    {
      slot: 'overlay',
      needed: ({ isDrawing }) => isDrawing,
      View: onDemand(async () => (await import('./Tools')).Tools),
    },
    ...(IS_FRAMED ? [] : [afterFirstView('overlay', async () => (await import('./DragHint')).DragHint)]),
  ],
};
