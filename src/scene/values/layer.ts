import { bearing, pixelsBetween, placementOf, stepFrom } from '../../view/placement';
import type { Colour, Stroke } from '../../view/shapes';
import { pointOf } from '../../worksheet/row';
import { emptyDrawing, type Drawing, type Layer, type Stage } from '../layer';
import { isCrowded } from './crowd';
import { isDot } from './dots';
import { drawList } from './list';
import { captionOf, isSingle, labelOf, plottedValues } from './plotted';

const HANDLE_RADIUS = 6.5;

function drawValue(stage: Stage, drawing: Drawing, index: number, ink: Colour, width: number): void {
  const row = stage.sheet.rows[index]!;
  const z = row.values[0]!;
  const place = placementOf(stage.frame, z);
  if (!place) return;
  const { shapes, labels } = drawing;
  const { at, from, kind } = place;
  const { weight } = stage;
  const text = labelOf(stage.sheet, index);
  const asDot = isDot(stage.sheet, row);
  const length = pixelsBetween(from, at);
  const towards = length > 1 ? bearing(from, at) : Math.PI / 4;
  const dot = (radius: number, hollow = false): void => {
    shapes.push({ kind: 'dots', points: [at.x, at.y], radius: radius * weight, ink, hollow });
  };
  const radius = kind === 'infinite' ? 10 : pointOf(row) ? HANDLE_RADIUS : 0;
  const stroke: Stroke = kind === 'infinite' ? { ink, width, dash: 'dashed' } : { ink, width };
  if (length > radius * weight + 2 && (!asDot || kind !== 'here')) {
    const to = radius > 0 ? stepFrom(at, towards, (1 - radius) * weight) : at;
    shapes.push({
      kind: 'arrow',
      from: asDot ? stepFrom(at, towards, -Math.min(length, 36)) : from,
      to,
      stroke,
    });
  } else if (!pointOf(row)) dot(4.5);

  if (kind === 'here') {
    if (pointOf(row)) dot(HANDLE_RADIUS);
    labels.push({ anchor: at, towards, text, ink, face: 'name' });
    return;
  }
  if (radius > 0) dot(radius, true);
  if (kind === 'infinite')
    shapes.push({ kind: 'text', at, text: '∞', ink, size: 16 * weight, face: 'plain', align: 'center' });
  const anchor = stepFrom(at, towards, -Math.min(length, 26 * weight));
  const side = Math.sin(2 * towards) * (Math.abs(Math.tan(towards)) > 1 ? 1 : -1) > 0 ? 1 : -1;
  // A long caption is pushed in from the edge, and must then stand further off to clear its own arrow.
  const [first, ...elsewhere] = [0, 16, 32, 48].flatMap((off) =>
    [side, -side].map((sign) => {
      const across = towards + (sign * Math.PI) / 2;
      return { anchor: stepFrom(anchor, across, off * weight), towards: across };
    }),
  );
  labels.push({
    ...first!,
    elsewhere,
    text: captionOf(row, text, z, stage.settings),
    ink,
    face: 'plain',
  });
}

/** Every value of every drawn row. Points that can be dragged are painted last, and labelled first. */
export const valuesLayer: Layer = (stage, drawing) => {
  const { sheet, colours, selected, weight } = stage;
  const crowded = isCrowded(stage);
  const front = emptyDrawing();
  const back: Drawing = { ...drawing, labels: [] };
  sheet.rows.forEach((row, index) => {
    const ink = colours[index];
    const values = plottedValues(row);
    if (!ink || values.length === 0) return;
    const isSelected = index === selected;
    const target = pointOf(row) || isSelected ? front : back;
    const width = isSelected ? 3.25 * weight : crowded ? 1 : 2.25 * weight;
    if (isSingle(row)) drawValue(stage, target, index, ink, width);
    else drawList(stage, back, index, ink);
  });
  for (const shape of front.shapes) drawing.shapes.push(shape);
  const others = drawing.labels.splice(0);
  for (const labels of [front.labels, back.labels, others])
    for (const label of labels) drawing.labels.push(label);
};
