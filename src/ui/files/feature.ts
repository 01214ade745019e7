import { Download, FilePlus, FolderOpen, Share2, Upload, type IconNode } from 'lucide';
import { IS_FRAMED } from '../../state/framing';
import { FIRST_VIEW, openDocument } from '../../state/opening';
import { setState } from '../../state/store';
import type { Command } from '../commands/command';
import type { Feature } from '../features/feature';
import { onDemand } from '../onDemand';

function opener(dialog: string, label: string, icon: IconNode, more?: Partial<Command>): Command {
  return { label, icon, place: 'menu', run: () => setState({ dialog }), ...more };
}

export const FILES: Feature = {
  commands: [
    opener('share', 'Share', Share2, { place: 'toolbar' }),
    {
      label: 'New worksheet',
      icon: FilePlus,
      place: 'menu',
      run: () => void openDocument({ ...FIRST_VIEW, sheet: '' }).then(() => setState({ focusRequest: 0 })),
    },
    opener('saves', 'Saved worksheets', FolderOpen, { enabled: () => !IS_FRAMED }),
    opener('import', 'Open or import', Upload, { keys: ['Mod+o'] }),
    opener('export', 'Export', Download, { keys: ['Mod+s'] }),
  ],
  dialogs: {
    share: onDemand(async () => (await import('./ShareDialog')).ShareDialog),
    saves: onDemand(async () => (await import('./SavesDialog')).SavesDialog),
    import: onDemand(async () => (await import('./ImportDialog')).ImportDialog),
    export: onDemand(async () => (await import('./ExportDialog')).ExportDialog),
    address: onDemand(async () => (await import('./AddressDialog')).AddressDialog),
    drop: onDemand(async () => (await import('./DropTarget')).DropTarget),
  },
  parts: [
    {
      slot: 'overlay',
      needed: ({ appearance }) => IS_FRAMED || appearance.ui !== 'full',
      View: onDemand(async () => (await import('./WidgetButtons')).WidgetButtons),
    },
  ],
};
