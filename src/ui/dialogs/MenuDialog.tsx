import type { ReactNode } from 'react';
import { Icon } from '../controls/Icon';
import { flushSync } from 'react-dom';
import { getState } from '../../state/store';
import type { Command } from '../commands/command';
import { ALL_COMMANDS } from '../features/all';
import { closeDialog, Dialog } from './Dialog';

function choose(command: Command): void {
  flushSync(closeDialog);
  command.run();
}

export function MenuDialog(): ReactNode {
  const commands = ALL_COMMANDS.filter(({ place, enabled }) => place && (enabled?.(getState()) ?? true));
  return (
    <Dialog title="Menu" shape="side">
      <ul className="menu">
        {commands.map((command) => (
          <li key={command.label}>
            <button onClick={() => choose(command)}>
              {command.icon && <Icon of={command.icon} />}
              {command.label}
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
