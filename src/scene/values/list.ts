import type { Complex } from '../../complex/value';
import * as m from '../../messages';
import { toPixel } from '../../view/frame';
import { bearing, hasDirection, placementOf, stepFrom } from '../../view/placement';
import type { Colour, Pixel } from '../../view/shapes';
import { exactOrDecimal } from '../../wording/exact-text';
import { figureOf, sweepOf } from '../../worksheet/row';
import type { Drawing, Stage } from '../layer';
import { labelOf, shownName } from './plotted';

/** How many of a list's values that are out of view get a mark at the edge. All are counted. */
const MOST_MARKS = 24;
const MOST_ARROWS = 2000;
/** A sweep with more values is its curve alone. */
const MOST_BEADS = 100;
const MOST_CAPTIONS = 8;

function markOutside(
  stage: Stage,
  drawing: Drawing,
  name: string,
  ink: Colour,
  outside: Complex[],
  count: number,
): void {
  let anchor: Pixel | undefined;
  let towards = 0;
  for (const z of outside) {
    const place = placementOf(stage.frame, z);
    if (!place) continue;
    towards = bearing(place.from, place.at);
    anchor = stepFrom(place.at, towards, -20 * stage.weight);
    drawing.shapes.push({
      kind: 'arrow',
      from: anchor,
      to: place.at,
      stroke: { ink, width: 1.5 * stage.weight },
    });
    if (place.kind === 'infinite')
      drawing.labels.push({ anchor, towards: towards + 1.6, text: '∞', ink, face: 'plain' });
  }
  const text = m.page.outOfView({ count, name });
  if (anchor) drawing.labels.push({ anchor, towards: towards + Math.PI, text, ink, face: 'plain' });
}

/** A list as dots, or as arrows when it is tagged so. */
export function drawList(stage: Stage, drawing: Drawing, index: number, ink: Colour): void {
  const { sheet, frame, weight, settings } = stage;
  const [row, label] = [sheet.rows[index]!, labelOf(sheet, index)];
  const { values } = row;
  const all = new Float32Array(2 * values.length);
  const outside: Complex[] = [];
  let length = 0;
  let outsideCount = 0;
  for (const z of values) {
    const { x, y } = toPixel(frame, z);
    if (x >= 0 && x <= frame.width && y >= 0 && y <= frame.height) {
      all[length++] = x;
      all[length++] = y;
    } else if (hasDirection(z) && outsideCount++ < MOST_MARKS) outside.push(z);
  }
  const points = all.subarray(0, length);
  const few = values.length <= MOST_CAPTIONS;
  if (row.tags.includes('arrow') && values.length <= MOST_ARROWS) {
    const stroke = { ink, width: few ? 2.25 * weight : 1 };
    for (const z of values) {
      const place = placementOf(frame, z);
      if (place?.kind === 'here')
        drawing.shapes.push({ kind: 'arrow', from: place.from, to: place.at, stroke });
    }
  } else if (!sweepOf(row) || values.length <= MOST_BEADS) {
    const radius =
      values.length > 2000 ? 1 : values.length > 100 || (sweepOf(row) && !few) ? 2.5 * weight : 4.5 * weight;
    drawing.shapes.push({ kind: 'dots', points, radius, ink });
  }
  markOutside(stage, drawing, label, ink, outside, outsideCount);

  // Beside a corner, the name of a polygon would be taken for the corner's.
  if (row.name !== undefined && figureOf(row)?.kind === 'polygon' && length === all.length && length > 4) {
    const mean = (part: number): number =>
      points.reduce((sum, x, k) => (k % 2 === part ? sum + x : sum), 0) / values.length;
    drawing.labels.push({
      anchor: { x: mean(0), y: mean(1) },
      towards: -Math.PI / 2,
      text: label,
      ink,
      face: 'name',
    });
    return;
  }

  // The solutions of an equation are its answer, so each is written out; any other list is named once.
  const captioned = row.kind !== 'value' && few;
  for (const [k, z] of (captioned ? values : values.slice(0, 1)).entries()) {
    const place = placementOf(frame, z);
    const isSame = ({ re, im }: Complex): boolean => re === z.re && im === z.im;
    if (place?.kind !== 'here' || values.findIndex(isSame) < k) continue;
    const spot = { anchor: place.at, towards: bearing(place.from, place.at), ink };
    if (captioned) {
      const { length: times } = values.filter(isSame);
      const value = exactOrDecimal(z, settings);
      const name = row.kind === 'system' && row.labels[k];
      const text = name
        ? `${shownName(name)} = ${value}`
        : times > 1
          ? m.page.repeatedRoot({ value, count: times })
          : value;
      drawing.labels.push({ ...spot, text, face: 'plain' });
    } else if (row.name !== undefined) drawing.labels.push({ ...spot, text: label, face: 'name' });
  }
}
