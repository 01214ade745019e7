import { Maximize, Radar, Waves } from 'lucide';
import type { Complex } from '../../complex/value';
import { changeSettings } from '../../state/history';
import { warnOf } from '../../state/notices';
import type { AppState } from '../../state/store';
import type { Row } from '../../worksheet/row';
import type { Feature } from '../features/feature';
import { onDemand } from '../onDemand';

const isComputed = ({ kind }: Row): boolean => kind === 'value' || kind === 'truth';
const hasValue = (row: Row): boolean => row.values.length > 0;

/** One + − × ÷ of points between 10⁻⁹⁹ and 10⁹⁹ in size is finite in every arithmetic. */
function mayDisagree({ kind, point, slider, operation, uses }: Row, { sheet }: AppState): boolean {
  const points = uses.map((name) => sheet.rows[sheet.names.get(name) ?? -1]);
  const isOrdinaryPoint = (z: Complex): boolean =>
    Math.abs(Math.log10(Math.hypot(z.re, z.im))) < 99 &&
    points.some((row) => row?.point && row.values[0] === z);
  const isSafe =
    operation && /add|sub|mul|div/.test(operation.op) && operation.operands.every(isOrdinaryPoint);
  return kind === 'value' && !point && !slider && !isSafe;
}

export const EXPLAINING: Feature = {
  tabs: [
    { label: 'Steps', fits: isComputed, Panel: onDemand(async () => (await import('./Steps')).Steps) },
    { label: 'Compare', fits: isComputed, Panel: onDemand(async () => (await import('./Compare')).Compare) },
    { label: 'Bits', fits: hasValue, Panel: onDemand(async () => (await import('./Bits')).Bits) },
    { label: 'Range', fits: hasValue, Panel: onDemand(async () => (await import('./Range')).Range) },
  ],
  rowParts: [
    {
      needed: (row, state) => row.flags !== 0 || mayDisagree(row, state),
      View: onDemand(async () => (await import('./RowNote')).RowNote),
    },
    { needed: (row) => !!row.comparison, View: onDemand(async () => (await import('./Distance')).Distance) },
  ],
  dialogs: { why: onDemand(async () => (await import('./WhyDialog')).WhyDialog) },
  parts: [
    {
      slot: 'overlay',
      needed: (state) => state.settings.overflowMap !== '',
      View: onDemand(async () => (await import('./OverflowLegend')).OverflowLegend),
    },
  ],
  commands: [
    {
      label: 'Logarithmic view',
      icon: Radar,
      place: 'menu',
      enabled: (state) => state.settings.scale !== 'log',
      run: () => changeSettings({ scale: 'log' }),
    },
    {
      label: 'Linear view',
      icon: Maximize,
      place: 'menu',
      enabled: (state) => state.settings.scale === 'log',
      run: () => changeSettings({ scale: 'linear' }),
    },
    {
      label: 'Overflow map',
      icon: Waves,
      place: 'menu',
      run: () => void import('./overflow-map').then((map) => map.showOverflowMap(), warnOf),
    },
  ],
};
