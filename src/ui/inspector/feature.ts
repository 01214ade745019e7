import type { Row } from '../../worksheet/row';
import type { Feature } from '../features/feature';
import { onDemand } from '../onDemand';
import { Forms } from './Forms';

const hasValue = (row: Row): boolean => row.values.length > 0;

export const INSPECTING: Feature = {
  tabs: [
    { label: 'Forms', fits: hasValue, Panel: Forms },
    { label: 'Working', fits: hasValue, Panel: onDemand(async () => (await import('./Working')).Working) },
  ],
};
