import type { Row } from '../../worksheet/row';
import type { Feature } from '../features/feature';
import { onDemand } from '../onDemand';

const isTraced = (row: Row): boolean => row.tags.includes('trace');

export const LOCI: Feature = {
  rowParts: [
    { needed: (row) => !!row.locus, View: onDemand(async () => (await import('./Summary')).Summary) },
    { needed: isTraced, View: onDemand(async () => (await import('./Traces')).ClearTrace) },
  ],
  parts: [
    {
      slot: 'page',
      needed: ({ sheet }) => sheet.rows.some(isTraced),
      View: onDemand(async () => (await import('./Traces')).Traces),
    },
  ],
  tabs: [
    {
      label: 'Extremes',
      fits: ({ locus }) => locus?.extent === 'curve' || locus?.extent === 'region',
      Panel: onDemand(async () => (await import('./Extremes')).Extremes),
    },
  ],
};
