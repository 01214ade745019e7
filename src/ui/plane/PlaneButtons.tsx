import type { ReactNode } from 'react';
import * as m from '../../messages';
import { CommandButton } from '../commands/CommandButton';
import { COMMANDS } from '../commands/table';
import { DRAW } from '../drawing/feature';
import { useApp } from '../hooks/useApp';

export function PlaneButtons(): ReactNode {
  const full = useApp((state) => state.appearance.ui === 'full');
  return (
    <div className="plane-buttons" role="group" aria-label={m.page.view}>
      {full && <CommandButton command={COMMANDS.addPoint} className="add-point" />}
      {full && <CommandButton command={DRAW} />}
      <CommandButton command={COMMANDS.zoomIn} className="zoom" />
      <CommandButton command={COMMANDS.zoomOut} className="zoom" />
      <CommandButton command={COMMANDS.fit} />
    </div>
  );
}
