import type { IconNode } from 'lucide';
import type { AppState } from '../../state/store';

/** Something the user can ask for. Its button, its keys and its line in the help all come from here. */
export interface Command {
  readonly label: () => string;
  readonly icon?: IconNode;
  /** As `KeyboardEvent.key` names them; `Mod+` is Ctrl, or ⌘ on a Mac. A printable key acts only on the plane. */
  readonly keys?: readonly string[];
  /** The menu lists both kinds. A button in the toolbar gives way on a narrow screen. */
  readonly place?: 'toolbar' | 'menu';
  /** Its part of the menu. Without one it stands at the end. */
  readonly group?: 'worksheet' | 'class' | 'plane';
  /** Its button stays in the toolbar even on a phone. */
  readonly isEssential?: true;
  readonly enabled?: (state: AppState) => boolean;
  readonly run: () => void;
}
