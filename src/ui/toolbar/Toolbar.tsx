import type { ReactNode } from 'react';
import { CommandButton } from '../commands/CommandButton';
import { COMMANDS } from '../commands/table';
import { ALL_COMMANDS } from '../features/all';
import { useApp } from '../useApp';
import { ArithmeticSwitch } from './ArithmeticSwitch';

export function Toolbar(): ReactNode {
  const title = useApp((state) => state.title);
  return (
    <header className="toolbar">
      <h1>Argand</h1>
      <span className="title">{title}</span>
      <CommandButton command={COMMANDS.undo} />
      <CommandButton command={COMMANDS.redo} />
      <ArithmeticSwitch />
      {ALL_COMMANDS.filter(({ place }) => place === 'toolbar').map((command) => (
        <CommandButton
          key={command.label}
          command={command}
          className="roomy"
          worded={command !== COMMANDS.settings}
        />
      ))}
      <CommandButton command={COMMANDS.menu} />
    </header>
  );
}
