import { solver } from '../worksheet/relations/solver';
import { evaluateSheet } from '../worksheet/sheet';
import { drawnColours } from './colours';
import { DEFAULT_SETTINGS } from './settings';

export function frameAt(span = 10, re = 0, im = 0, scale = 'linear') {
  return { center: { re, im }, span, width: 800, height: 600, scale };
}

export function stageFor(text, { frame = frameAt(), selected = null, ...settings } = {}) {
  const sheet = evaluateSheet(text, { arithmetic: settings.arithmetic ?? 'classroom', solver });
  const colours = drawnColours(sheet.rows);
  return {
    sheet,
    frame,
    colours,
    selected,
    settings: { ...DEFAULT_SETTINGS, ...settings },
    weight: 1,
    dark: false,
  };
}
