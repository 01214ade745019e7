import { Lock, LockOpen } from 'lucide';
import type { ReactNode } from 'react';
import type { Hold } from '../../scene/placing/place';
import { setState } from '../../state/store';
import { IconButton } from '../controls/IconButton';
import { useApp } from '../useApp';

export function HoldButton({ part }: { part: Hold }): ReactNode {
  const held = useApp((state) => state.hold === part);
  return (
    <IconButton
      icon={held ? Lock : LockOpen}
      label={`Hold the ${part} while dragging`}
      aria-pressed={held}
      onClick={() => setState({ hold: held ? null : part })}
    />
  );
}
