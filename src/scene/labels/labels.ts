import { stepFrom } from '../../view/placement';
import type { Box, Pixel, Shape, TextShape } from '../../view/shapes';
import { textWidth } from '../../view/text-runs';
import type { Drawing, Label, Spot, Stage } from '../layer';
import { createCache } from '../memoize';
import { around, LINE, Occupancy, TEXT } from './occupancy';

const SIZES = { name: 20, plain: 13 };
/** Turns away from the wanted side, in the order in which they are tried. */
const TURNS = [0, 0.7, -0.7, 1.5, -1.5, 2.3, -2.3, Math.PI];
/** In pixels: how much further from its anchor a label may stand, if that is clear. */
const STEPS = [0, 10];
/** With more labels than this, they are smaller and are tried in one place only. Thinned, they have no halo and may be left out. */
const CROWD = 40;
const MOST_SLIDES = 16;
const ALIGNMENTS = { left: 0, center: 0.5, right: 1 };

/** A text of the backdrop. It is left out where it has no room, unless it may `slide` in steps to find some. */
export type Tick = TextShape & { readonly slide?: Pixel };

function clamp(x: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, x));
}

/** Tries a label's spots in order, until one is taken. */
function someSpot(label: Label, take: (spot: Spot) => boolean): boolean {
  const { anchor, towards, elsewhere } = label;
  if (elsewhere) return take(label) || elsewhere.some(take);
  return STEPS.some((step) =>
    TURNS.some((turn) => take({ anchor: stepFrom(anchor, towards + turn, step), towards: towards + turn })),
  );
}

/** What the buttons and the axes occupy, which a drag leaves as it is. */
const cachedBase = createCache<() => Occupancy>();

/** Sets labels clear of each other and of what is `covered`, and of lines where there is room; then the ticks that still fit. */
export function placeLabels(
  { frame, weight, thinning }: Stage,
  { labels, shapes }: Drawing,
  { ticks, axes }: { readonly ticks: readonly Tick[]; readonly axes: readonly Shape[] },
  covered: readonly Box[],
): TextShape[] {
  const crowded = labels.length > CROWD;
  const afresh = cachedBase(axes, [frame, covered, crowded], () => {
    const fixed = new Occupancy(frame);
    for (const box of covered) fixed.cover(box);
    if (!crowded) for (const shape of axes) fixed.markShape(shape);
    return fixed.checkpoint();
  });
  const taken = afresh();
  const gap = (crowded ? 4 : 11) * weight;
  if (!crowded) {
    for (const { anchor, face } of labels) if (face === 'name') taken.cover(around(anchor, 5 * weight));
    for (const shape of shapes.slice(-4 * CROWD)) taken.markShape(shape);
  }

  const placed: TextShape[] = [];
  const place = (
    { text, ink, face, scale = 1 }: Label,
    { anchor, towards }: Spot,
    avoided: number,
  ): boolean => {
    const size = Math.round(SIZES[face] * scale * weight * (crowded ? 0.75 : 1));
    const width = textWidth(text, size, face);
    const height = size * 0.8;
    const dx = Math.cos(towards);
    const dy = -Math.sin(towards);
    const x = clamp(
      anchor.x + dx * gap + (clamp(2 * dx, -1, 1) * width) / 2,
      width / 2 + 2,
      frame.width - width / 2 - 2,
    );
    const y = clamp(
      anchor.y + dy * gap + (clamp(2 * dy, -1, 1) * height) / 2,
      size / 2 + 2,
      frame.height - size / 2 - 2,
    );
    if (
      !taken.claim({ x: x - width / 2, y: y - height / 2, width, height }, avoided) &&
      (thinning || !crowded)
    )
      return false;
    placed.push({
      kind: 'text',
      at: { x, y },
      text,
      ink,
      size,
      face,
      align: 'center',
      halo: !(crowded && thinning),
    });
    return true;
  };
  const placeClearOf = (label: Label, avoided: number): boolean =>
    someSpot(label, (spot) => place(label, spot, avoided));
  for (const label of labels) {
    if (crowded) place(label, label, TEXT);
    else if (!placeClearOf(label, LINE) && !label.isMinor) placeClearOf(label, TEXT);
  }

  const roomy = ticks.flatMap((tick): TextShape | [] => {
    const { text, size, face, align, slide } = tick;
    const width = textWidth(text, size, face);
    for (let k = 0; k < (slide ? MOST_SLIDES : 1); k++) {
      const at = slide ? { x: tick.at.x + k * slide.x, y: tick.at.y + k * slide.y } : tick.at;
      if (
        taken.claim({
          x: at.x - width * ALIGNMENTS[align] - 2,
          y: at.y - size * 0.35,
          width: width + 2,
          height: size * 0.7,
        })
      )
        // One that is the same object as in the last picture need not be sent to the painter again.
        return k > 0 ? { ...tick, at } : tick;
    }
    return [];
  });
  return [...roomy, ...placed];
}
