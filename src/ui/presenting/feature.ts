import { Play, Presentation, Printer } from 'lucide';
import { createElement } from 'react';
import * as m from '../../messages';
import { isMoving } from '../../scene/teaching/moving';
import { warnOf } from '../../state/notices';
import { setState, type AppState } from '../../state/store';
import { operationOf } from '../../worksheet/row';
import type { Command } from '../commands/command';
import { CommandButton } from '../commands/CommandButton';
import type { Feature } from '../features/feature';
import { inspectedRow } from '../hooks/inspected';
import { afterFirstView } from '../loading/afterFirstView';
import { onDemand } from '../loading/onDemand';
import './motion-button.css';

function canMove(state: AppState): boolean {
  return isMoving(operationOf(inspectedRow(state))?.op) && state.settings.scale === 'linear';
}

export const MOTION: Command = {
  label: () => m.page.playAsMotion,
  icon: Play,
  keys: ['m'],
  place: 'menu',
  group: 'plane',
  enabled: canMove,
  run: () => void import('./motion').then(({ playMotion }) => playMotion(), warnOf),
};

/** The keys that were pressed while the presenter was still on its way. */
export const earlyKeys: KeyboardEvent[] = [];
export const keepKey = (event: KeyboardEvent): number => earlyKeys.push(event);

export const PRESENTING: Feature = {
  commands: [
    {
      label: () => m.page.present,
      icon: Presentation,
      place: 'toolbar',
      group: 'class',
      run() {
        document.addEventListener('keydown', keepKey);
        setState({ revealed: 0, answered: [] });
      },
    },
    MOTION,
    {
      label: () => m.page.print,
      icon: Printer,
      place: 'menu',
      group: 'class',
      run: () => void import('./printing').then(({ printFigure }) => printFigure(), warnOf),
    },
  ],
  parts: [
    {
      slot: 'overlay',
      needed: canMove,
      View: () =>
        createElement(
          'div',
          { className: 'plane-buttons motion-button' },
          createElement(CommandButton, { command: MOTION }),
        ),
    },
    {
      slot: 'page',
      needed: ({ revealed }) => revealed !== null,
      View: onDemand(async () => (await import('./Presenter')).Presenter),
    },
    afterFirstView('page', async () => (await import('./printing')).Printing),
  ],
};
