// The measures of the selected polygon.
import { isShortDecimal, showAngle, showReal } from '../../complex/format';
import { signedArea } from '../../complex/polygon';
import type { Complex } from '../../complex/value';
import * as m from '../../messages';
import { lengthText } from '../../wording/exact-text';
import { ROOMY, type Pen } from './pen';

/** With more corners the labels would cover the figure. */
const MOST_LABELLED = 12;
const MOST_MEASURED = 100;

/** Its sides and, unless they cross, its inner angles and its area. */
export function drawMeasures(pen: Pen, corners: readonly Complex[]): void {
  const { settings, frame } = pen.stage;
  const n = corners.length;
  if (n > MOST_MEASURED || frame.scale === 'log') return;
  const area = signedArea(corners);
  const sense = Math.sign(area ?? 1);
  if (area !== null) {
    const mean = (part: 're' | 'im'): number => corners.reduce((sum, z) => sum + z[part] / n, 0);
    const text = m.page.area({
      area: showReal(Math.abs(area), settings.digits),
      isRounded: !isShortDecimal(area, settings.digits),
    });
    pen.label({ re: mean('re'), im: mean('im') }, text, Math.PI / 2);
  }
  if (n > MOST_LABELLED) return;
  corners.forEach((z, k) => {
    const [before, after] = [corners.at(k - 1)!, corners[(k + 1) % n]!];
    if (n > 2 || k === 0) pen.labelAlong(z, after, lengthText(z, after, settings), -sense, true);
    if (area === null || Math.min(pen.length(before, z), pen.length(after, z)) < ROOMY) return;
    const [start = 0, end = 0] = (sense > 0 ? [after, before] : [before, after]).map((w) =>
      Math.atan2(w.im - z.im, w.re - z.re),
    );
    const angle = (end - start + 2 * Math.PI) % (2 * Math.PI);
    pen.angle(start, angle, 22, showAngle(angle, settings.angle, settings.digits), z, false);
  });
}
