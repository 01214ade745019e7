import { Maximize, Radar, Waves } from 'lucide';
import type { Complex } from '../../complex/value';
import { OPERATIONS } from '../../functions/table';
import * as m from '../../messages';
import { changeSettings } from '../../state/editing/history';
import { warnOf } from '../../state/notices';
import type { AppState } from '../../state/store';
import { comparisonOf, operationOf, pointOf, sliderOf, type Row } from '../../worksheet/row';
import type { Feature } from '../features/feature';
import { onDemand } from '../loading/onDemand';

const isComputed = ({ kind }: Row): boolean => kind === 'value' || kind === 'truth';
const hasValue = (row: Row): boolean => row.values.length > 0;

/** One + − × ÷ of points between 10⁻⁹⁹ and 10⁹⁹ in size is finite in every arithmetic. A measurement has one arithmetic. */
function mayDisagree(row: Row, { sheet }: AppState): boolean {
  if (row.kind !== 'value' || row.isMeasured || pointOf(row) || sliderOf(row)) return false;
  const { op = 'inverse', operands = [] } = operationOf(row) ?? {};
  const used = row.uses.map((name) => sheet.rows[sheet.names.get(name) ?? -1]);
  const isOrdinaryPoint = (z: Complex): boolean =>
    Math.abs(Math.log10(Math.hypot(z.re, z.im))) < 99 &&
    used.some((other) => pointOf(other) && other?.values[0]?.re === z.re && other.values[0].im === z.im);
  return !(
    op !== 'inverse' &&
    operands.length === 2 &&
    OPERATIONS[op].cheap &&
    operands.every(isOrdinaryPoint)
  );
}

export const EXPLAINING: Feature = {
  tabs: [
    {
      label: () => m.page.steps,
      fits: isComputed,
      Panel: onDemand(async () => (await import('./Steps')).Steps),
    },
    {
      label: () => m.page.compare,
      fits: isComputed,
      Panel: onDemand(async () => (await import('./Compare')).Compare),
    },
    { label: () => m.page.bits, fits: hasValue, Panel: onDemand(async () => (await import('./Bits')).Bits) },
    {
      label: () => m.page.range,
      fits: hasValue,
      Panel: onDemand(async () => (await import('./Range')).Range),
    },
  ],
  rowParts: [
    {
      needed: (row, state) => row.flags !== 0 || mayDisagree(row, state),
      View: onDemand(async () => (await import('./RowNote')).RowNote),
    },
    {
      needed: (row) => !!comparisonOf(row),
      View: onDemand(async () => (await import('./Distance')).Distance),
    },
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
      label: () => m.page.logarithmicView,
      icon: Radar,
      place: 'menu',
      group: 'plane',
      enabled: (state) => state.settings.scale !== 'log',
      run: () => changeSettings({ scale: 'log' }),
    },
    {
      label: () => m.page.linearView,
      icon: Maximize,
      place: 'menu',
      group: 'plane',
      enabled: (state) => state.settings.scale === 'log',
      run: () => changeSettings({ scale: 'linear' }),
    },
    {
      label: () => m.page.overflowMap,
      icon: Waves,
      place: 'menu',
      group: 'plane',
      run: () => void import('./overflow-map').then((map) => map.showOverflowMap(), warnOf),
    },
  ],
};
