import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import * as m from '../../messages';
import { getState } from '../../state/store';
import type { Command } from '../commands/command';
import { Icon } from '../controls/Icon';
import { closeDialog, Dialog } from '../dialogs/Dialog';
import { useRegistry } from '../features/registry';

const GROUPS: readonly Command['group'][] = ['worksheet', 'class', 'plane', undefined];

function choose(command: Command): void {
  flushSync(closeDialog);
  command.run();
}

export function MenuDialog(): ReactNode {
  const commands = useRegistry().commands.filter(
    ({ place, enabled }) => place && (enabled?.(getState()) ?? true),
  );
  return (
    <Dialog title={m.page.menu} shape="side">
      {GROUPS.map((group, k) => (
        <ul key={k} className="menu">
          {commands
            .filter((command) => command.group === group)
            .map((command) => (
              <li key={command.label()}>
                <button onClick={() => choose(command)}>
                  {command.icon && <Icon of={command.icon} />}
                  {command.label()}
                </button>
              </li>
            ))}
        </ul>
      ))}
    </Dialog>
  );
}
