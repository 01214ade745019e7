// The key under an exported figure: a sample of each thing that is drawn, and what it is.
import * as m from '../../messages';
import { cutShort, textWidth } from '../../view/text-runs';
import type { Stage } from '../../scene/layer';
import { colouringLegend, overflowLegend, SWATCH } from '../../scene/sampled/legend';
import { hasArea, hasExtent, regionFill } from '../../scene/sampled/locus';
import { functionName, paintedRow } from '../../scene/sampled/painted';
import { formulaOf, isSingle, plottedValues } from '../../scene/values/plotted';
import { hasDirection } from '../../view/placement';
import type { Box, Ink, Picture, Shape, TextShape } from '../../view/shapes';
import { exactOrDecimal } from '../../wording/exact-text';
import { combinedText } from '../../wording/uncertainty-text';
import { figureOf, locusOf, mappingOf, pointOf, sliderOf, type Row } from '../../worksheet/row';

const MOST_ROWS = 24;
/** In pixels, at a weight of 1. */
const [LINE, SAMPLE, MARGIN] = [24, 28, 10];
const TYPE_SIZES = { name: 16, plain: 13 };

interface Entry {
  readonly text: string;
  readonly face: TextShape['face'];
  readonly sample: (box: Box) => Shape[];
}

function rowText(index: number, { sheet, settings }: Stage): string {
  const row = sheet.rows[index]!;
  const formula = formulaOf(sheet.program.entries[index]!, row.kind === 'locus');
  if (!isSingle(row) || pointOf(row) || sliderOf(row) || plottedValues(row).length === 0) return formula;
  const z = row.values[0]!;
  const value = z.measurement ? combinedText(z, z.measurement, settings) : exactOrDecimal(z, settings);
  // The superscript digits of a power of ten might come from two fonts.
  return `${formula} = ${value.replace(/[⁰¹²³⁴-⁹⁻]{2,}/g, (digits) => `^{${digits.normalize('NFKC')}}`)}`;
}

/** Whether a row is drawn as a line, which nothing but its colour and its name tells from another. */
export function isCurve(row: Row): boolean {
  const locus = locusOf(row);
  return !!locus && hasExtent(locus);
}

function rowSample(row: Row, ink: Ink, weight: number, region: number | null): Entry['sample'] {
  return ({ x, y, width, height }) => {
    const [from, to] = [x, x + width].map((end) => ({ x: end, y: y + height / 2 }));
    const stroke = { ink, width: 2.25 * weight };
    if (region !== null) {
      const runs = [[x, y, x + width, y, x + width, y + height, x, y + height]];
      return [
        { kind: 'path', runs, closed: true, fill: regionFill(ink, region), stroke: { ink, width: weight } },
      ];
    }
    const isArrow =
      row.tags.includes('arrow') || (isSingle(row) && !figureOf(row) && !row.tags.includes('dot'));
    if (isCurve(row) || mappingOf(row) || (figureOf(row) && figureOf(row)?.kind !== 'midpoint'))
      return [{ kind: 'path', runs: [[from!.x, from!.y, to!.x, to!.y]], stroke }];
    if (isArrow) return [{ kind: 'arrow', from: from!, to: to!, stroke }];
    return [{ kind: 'dots', points: [x + width / 2, y + height / 2], radius: 4.5 * weight, ink }];
  };
}

function rowEntries(stage: Stage, keys: ReadonlyMap<number, string>): Entry[] {
  let regions = 0;
  const entries = stage.sheet.rows.flatMap((row, index): Entry[] => {
    const [ink, locus, key] = [stage.colours[index], locusOf(row), keys.get(index)];
    const isDrawn =
      isCurve(row) || (mappingOf(row) ? row.tags.includes('grid') : row.values.some(hasDirection));
    if (!ink || !isDrawn) return [];
    const region = locus && hasArea(locus) ? regions++ : null;
    return [
      {
        text: (key ? `${key} ` : '') + rowText(index, stage),
        face: 'name',
        sample: rowSample(row, ink, stage.weight, region),
      },
    ];
  });
  const more = entries.length - MOST_ROWS;
  return more > 0 ? [...entries.slice(0, MOST_ROWS), remark(m.files.andMore({ count: more }))] : entries;
}

function remark(text: string): Entry {
  return { text, face: 'plain', sample: () => [] };
}

/** What the hues, bands and patterns of a painted plane mean. */
function paintEntries(stage: Stage): Entry[] {
  const { sheet, settings, dark, selected } = stage;
  const patterns = overflowLegend(dark).map(({ label, pixels }): Entry => ({
    text: label,
    face: 'plain',
    sample: (box) => [{ kind: 'raster', pixels, columns: SWATCH, rows: SWATCH, box }],
  }));
  if (settings.overflowMap && selected !== null) return patterns;
  const index = paintedRow(stage) ?? -1;
  const row = sheet.rows[index];
  if (!row) return [];
  const { wheel, bands } = colouringLegend(settings, dark);
  const pixels = Uint8ClampedArray.from(
    wheel.flatMap((hex) => [...[1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16)), 255]),
  );
  const hues: Entry = {
    text: m.exporting.hues({ name: functionName(row) }),
    face: 'plain',
    sample: (box) => [{ kind: 'raster', pixels, columns: wheel.length, rows: 1, box }],
  };
  return [{ ...remark(rowText(index, stage)), face: 'name' }, hues, ...bands.map(remark)];
}

/** Breaks at spaces outside groups. A longer word, and what does not fit in three lines, ends in an ellipsis. */
function wrapped(text: string, letters: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.at(-1);
    const isOpen = last && last.split('{').length > last.split('}').length;
    const longer = `${last} ${word}`;
    if (last && (isOpen || lines.length === 3 || cutShort(longer, letters) === longer))
      lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  // A sentence without spaces, as in Chinese, breaks anywhere.
  return lines
    .flatMap((line) => (/\p{sc=Han}/u.test(line) ? line.match(new RegExp(`.{1,${letters}}`, 'gu'))! : line))
    .map((line) => cutShort(line, letters));
}

/** In as many columns as fit across `width`. `keys` are the numbers that rows go by on the plane. Null if it would be empty. */
export function legendPicture(
  stage: Stage,
  width: number,
  keys: ReadonlyMap<number, string>,
): Picture | null {
  const entries = [...rowEntries(stage, keys), ...paintEntries(stage)];
  if (entries.length === 0) return null;
  const { weight } = stage;
  const [line, margin, indent] = [LINE * weight, MARGIN * weight, (SAMPLE + MARGIN) * weight];
  const measure = (text: string, face: Entry['face']): number =>
    textWidth(text, TYPE_SIZES[face] * weight, face);
  const widest = Math.max(...entries.map(({ text, face }) => measure(text, face))) + indent + margin;
  const columns = Math.max(1, Math.floor((width - margin) / widest));
  const pitch = Math.min(widest + 2 * margin, (width - margin) / columns);
  const room = width - indent - 2 * margin;
  const inColumn = Math.ceil(entries.length / columns);

  const shapes: Shape[] = [];
  let [y, bottom] = [0, 0];
  entries.forEach(({ text, face, sample }, k) => {
    const x = margin + pitch * Math.floor(k / inColumn);
    if (k % inColumn === 0) y = margin;
    shapes.push(...sample({ x, y: y + line / 8, width: SAMPLE * weight, height: 0.75 * line }));
    const letters = Math.max(4, Math.floor(room / (measure('x'.repeat(100), face) / 100)));
    for (const part of wrapped(text, letters)) {
      const at = { x: x + indent, y: y + line / 2 };
      shapes.push({
        kind: 'text',
        at,
        text: part,
        ink: 'text',
        size: TYPE_SIZES[face] * weight,
        face,
        align: 'left',
      });
      bottom = Math.max(bottom, (y += line));
    }
  });
  return { width, height: Math.ceil(bottom + margin), shapes };
}
