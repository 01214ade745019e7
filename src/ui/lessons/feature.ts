import { BookOpen } from 'lucide';
import { setState } from '../../state/store';
import type { Feature } from '../features/feature';
import { onDemand } from '../onDemand';

export const LESSONS: Feature = {
  commands: [
    { label: 'Lessons', icon: BookOpen, place: 'toolbar', run: () => setState({ dialog: 'lessons' }) },
  ],
  dialogs: { lessons: onDemand(async () => (await import('./Gallery')).Gallery) },
};
