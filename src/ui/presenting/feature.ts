import { Play, Presentation, Printer } from 'lucide';
import { createElement } from 'react';
import { warnOf } from '../../state/notices';
import { setState, type AppState } from '../../state/store';
import { afterFirstView } from '../access/afterFirstView';
import type { Command } from '../commands/command';
import { CommandButton } from '../commands/CommandButton';
import type { Feature } from '../features/feature';
import { inspectedRow } from '../inspector/inspected';
import { onDemand } from '../onDemand';
import './motion-button.css';

function canMove(state: AppState): boolean {
  const row = inspectedRow(state);
  const moves = /^(add|sub|mul|div|pow|conj|neg|inverse|sqrt)$/.test(row?.operation?.op ?? '');
  return moves && !row?.point && state.settings.scale === 'linear';
}

export const MOTION: Command = {
  label: 'Play as a motion',
  icon: Play,
  keys: ['m'],
  place: 'menu',
  enabled: canMove,
  run: () => void import('./motion').then(({ playMotion }) => playMotion(), warnOf),
};

export const PRESENTING: Feature = {
  commands: [
    {
      label: 'Present',
      icon: Presentation,
      place: 'toolbar',
      run: () => setState({ revealed: 0, answered: [] }),
    },
    MOTION,
    {
      label: 'Print',
      icon: Printer,
      place: 'menu',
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
