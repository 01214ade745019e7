import { isFiniteValue, type Complex } from '../../complex/value';
import * as m from '../../messages';
import { isInside } from '../../view/frame';
import { NORTH_POLE, seenAt, toSphere, type Globe, type Seen } from '../../view/globe';
import { bearing, pixelsBetween, stepFrom } from '../../view/placement';
import type { Colour, Pixel, Shape } from '../../view/shapes';
import { exactOrDecimal } from '../../wording/exact-text';
import { pointOf } from '../../worksheet/row';
import type { Label, Stage } from '../layer';
import { isCrowded } from '../values/crowd';
import { captionOf, isSingle, labelOf, plottedValues } from '../values/plotted';
import type { Depths } from './projection';

const MOST_CAPTIONS = 8;
/** From this modulus on a value cannot be told from the pole by eye, so its label says what it is. */
const NEARLY_INFINITE = 100;

const outwards = ({ middle }: Globe, at: Pixel): number =>
  pixelsBetween(middle, at) > 1 ? bearing(middle, at) : Math.PI / 4;

/** A dot, or on the far side a faint ring: not the bold one of a point that is left out. */
function mark({ x, y, depth }: Seen, radius: number, ink: Colour): Shape {
  if (depth >= 0) return { kind: 'dots', points: [x, y], radius, ink };
  const [stroke, fill] = [
    { ink, width: 1.25, opacity: 0.7 },
    { ink, opacity: 0.25 },
  ];
  return { kind: 'arc', center: { x, y }, radius: 0.85 * radius, start: 0, sweep: 2 * Math.PI, stroke, fill };
}

/** Marks that a value has arrived at ∞. */
function ringAtPole({ weight }: Stage, globe: Globe, ink: Colour): Shape {
  const stroke = { ink, width: 2 * weight };
  const center = seenAt(globe, NORTH_POLE);
  return { kind: 'arc', center, radius: 10 * weight, start: 0, sweep: 2 * Math.PI, stroke };
}

function drawList(
  stage: Stage,
  globe: Globe,
  depths: Depths,
  labels: Label[],
  index: number,
  ink: Colour,
): void {
  const { sheet, weight, frame, settings } = stage;
  const row = sheet.rows[index]!;
  const { values } = row;
  const radius = values.length > 2000 ? 1 : values.length > 100 ? 2.5 * weight : 4.5 * weight;
  const captioned = row.kind === 'locus' && values.length <= MOST_CAPTIONS;
  const [near, far]: [number[], number[]] = [[], []];
  let [infinite, isNamed] = [0, row.name === undefined];
  for (const z of values) {
    const point = toSphere(z);
    if (!point) continue;
    if (!isFiniteValue(z)) infinite++;
    const at = seenAt(globe, point);
    if (!isInside(frame, at)) continue;
    if (at.depth >= 0) near.push(at.x, at.y);
    else if (values.length > 100) far.push(at.x, at.y);
    else depths.far.push(mark(at, radius, ink));
    if (at.depth < 0 || (isNamed && !captioned)) continue;
    isNamed = true;
    const spot = { anchor: at, towards: outwards(globe, at), ink };
    if (!captioned) labels.push({ ...spot, text: labelOf(sheet, index), face: 'name' });
    else if (values.find(({ re, im }) => re === z.re && im === z.im) === z)
      labels.push({ ...spot, text: exactOrDecimal(z, settings), face: 'plain' });
  }
  if (far.length) depths.far.push({ kind: 'dots', points: far, radius: Math.min(radius, 1.5), ink: 'grid' });
  depths.near.push({ kind: 'dots', points: near, radius, ink });
  if (!infinite) return;
  depths.near.push(ringAtPole(stage, globe, ink));
  const text = m.sphere.atInfinity({ count: infinite, name: labelOf(sheet, index) });
  labels.push({ anchor: seenAt(globe, NORTH_POLE), towards: 0.5, text, ink, face: 'plain' });
}

/** Every value of every drawn row. Points that can be dragged are painted last, and labelled first. */
export function drawValues(stage: Stage, globe: Globe, depths: Depths): Label[] {
  const { sheet, colours, selected, weight, frame, settings } = stage;
  const [labels, frontLabels, front]: [Label[], Label[], Shape[]] = [[], [], []];
  const small = isCrowded(stage) ? 3 : 5 * weight;
  const drawValue = (index: number, z: Complex, ink: Colour, isInFront: boolean): void => {
    const point = toSphere(z);
    const at = point && seenAt(globe, point);
    if (!at || !isInside(frame, at)) return;
    (isInFront ? front : depths.near).push(mark(at, isInFront ? 6.5 * weight : small, ink));
    if (!isFiniteValue(z)) front.push(ringAtPole(stage, globe, ink));
    const spot = { anchor: at, ink };
    (isInFront ? frontLabels : labels).push(
      Math.hypot(z.re, z.im) < NEARLY_INFINITE
        ? { ...spot, towards: outwards(globe, at), text: labelOf(sheet, index), face: 'name' }
        : {
            ...spot,
            anchor: stepFrom(at, 0.3, 6 * weight),
            towards: 0.3,
            text: captionOf(sheet.rows[index]!, labelOf(sheet, index), z, settings),
            face: 'plain',
          },
    );
  };
  sheet.rows.forEach((row, index) => {
    const [ink, [z]] = [colours[index], plottedValues(row)];
    if (!ink || !z) return;
    if (isSingle(row)) drawValue(index, z, ink, index === selected || !!pointOf(row));
    else drawList(stage, globe, depths, labels, index, ink);
  });
  for (const shape of front) depths.near.push(shape);
  return frontLabels.concat(labels);
}
