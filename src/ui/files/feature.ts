import { Download, FilePlus, FolderOpen, Share2, Upload, type IconNode } from 'lucide';
import * as m from '../../messages';
import { FIRST_VIEW, openDocument } from '../../state/documents/opening';
import { IS_FRAMED } from '../../state/framing';
import { setState } from '../../state/store';
import type { Command } from '../commands/command';
import type { Feature } from '../features/feature';
import { onDemand } from '../loading/onDemand';

function opener(dialog: string, label: () => string, icon: IconNode, more?: Partial<Command>): Command {
  return { label, icon, place: 'menu', group: 'worksheet', run: () => setState({ dialog }), ...more };
}

export const FILES: Feature = {
  commands: [
    opener('share', () => m.page.share, Share2, { place: 'toolbar', group: 'class', isEssential: true }),
    {
      label: () => m.page.newWorksheet,
      icon: FilePlus,
      place: 'menu',
      group: 'worksheet',
      run() {
        openDocument({ ...FIRST_VIEW, sheet: '' });
        setState({ focusRequest: 0 });
      },
    },
    opener('saves', () => m.page.savedWorksheets, FolderOpen, { enabled: () => !IS_FRAMED }),
    opener('import', () => m.page.openOrImport, Upload, { keys: ['Mod+o'] }),
    opener('export', () => m.page.export, Download, { keys: ['Mod+s'] }),
  ],
  dialogs: {
    share: onDemand(async () => (await import('./share/ShareDialog')).ShareDialog),
    saves: onDemand(async () => (await import('./saves/SavesDialog')).SavesDialog),
    import: onDemand(async () => (await import('./import/ImportDialog')).ImportDialog),
    export: onDemand(async () => (await import('./export/ExportDialog')).ExportDialog),
    address: onDemand(async () => (await import('./widget/AddressDialog')).AddressDialog),
    drop: onDemand(async () => (await import('./import/DropTarget')).DropTarget),
  },
  parts: [
    {
      slot: 'overlay',
      needed: ({ appearance }) => IS_FRAMED || appearance.ui !== 'full',
      View: onDemand(async () => (await import('./widget/WidgetButtons')).WidgetButtons),
    },
  ],
};
