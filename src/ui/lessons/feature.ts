import { BookOpen } from 'lucide';
import * as m from '../../messages';
import { setState } from '../../state/store';
import type { Feature } from '../features/feature';
import { onDemand } from '../loading/onDemand';

export const LESSONS: Feature = {
  commands: [
    {
      label: () => m.page.lessons,
      icon: BookOpen,
      place: 'toolbar',
      group: 'class',
      isEssential: true,
      run: () => setState({ dialog: 'lessons' }),
    },
  ],
  dialogs: { lessons: onDemand(async () => (await import('./Gallery')).Gallery) },
};
