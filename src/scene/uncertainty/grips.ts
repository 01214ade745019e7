// The handles by which the ± of a measured point is dragged.
import { complexText, realText, toDegrees } from '../../complex/format';
import { argument, modulus } from '../../complex/polar';
import type { Complex } from '../../complex/value';
import { parseNumber } from '../../language/number';
import { pointOf, type Row } from '../../worksheet/row';
import { spliced, type Slot } from '../../worksheet/uncertainty/dragging';
import { memoize } from '../memoize';
import { roundTo } from '../placing/place';

/** One ± of a point. Its sizes are in the units of the plane, or in radians. */
export interface Grip {
  readonly gives: Slot['gives'];
  /** As it is written. */
  readonly text: string;
  /** Only a complex point has a second part. */
  readonly size: Complex;
  /** Where the handle is when the ± has a size. */
  place(size: Complex): Complex;
  /** The size that would put the handle at a place. */
  sizeAt(place: Complex): Complex;
  /** The line with another size. `grain` is the length of the plane to which it may be rounded. */
  source(size: Complex, grain: number): string;
}

const real = (re: number): Complex => ({ re: Math.max(0, re), im: 0 });
const polar = (r: number, angle: number): Complex => ({ re: r * Math.cos(angle), im: r * Math.sin(angle) });

function geometryOf({ gives, size }: Slot, z: Complex): Pick<Grip, 'place' | 'sizeAt'> {
  const [r, angle] = [modulus(z), argument(z)];
  const turned = (w: Complex): Complex => polar(modulus(w), argument(w) - angle);
  switch (gives) {
    case 'modulus':
      return { place: (u) => polar(r + u.re, angle), sizeAt: (w) => real(turned(w).re - r) };
    case 'angle':
      return { place: (u) => polar(r, angle + Math.min(3, u.re)), sizeAt: (w) => real(argument(turned(w))) };
    case 'im':
      return { place: (u) => ({ re: z.re, im: z.im + u.re }), sizeAt: (w) => real(w.im - z.im) };
    case 're':
    case 'real':
      return { place: (u) => ({ re: z.re + u.re, im: z.im }), sizeAt: (w) => real(w.re - z.re) };
    case 'complex': {
      // The corner away from the point's name, which stands beyond the tip of its arrow.
      const up = z.re > 0 === z.im < 0 ? 1 : -1;
      const hasTwo = size?.form === 'two';
      return {
        place: (u) => ({ re: z.re + u.re, im: z.im + up * (hasTwo ? u.im : u.re) }),
        sizeAt(w) {
          const [re, im] = [w.re - z.re, up * (w.im - z.im)];
          return hasTwo ? { re: Math.max(0, re), im: Math.max(0, im) } : real((re + im) / 2);
        },
      };
    }
  }
}

function gripOf(row: Row, slot: Slot): Grip[] {
  const { gives, size } = slot;
  const { scale = 1, unit } = pointOf(row)!.notation;
  const z = row.values[0]!;
  const text = size && row.body.slice(size.from, size.to);
  const written = text && parseNumber(text.replace(/\s*(?:[°º˚]|deg\w*)$/, ''));
  if (!size || !text || !written) return [];
  const whole = {
    complex: modulus(z),
    modulus: modulus(z),
    real: z.re,
    re: z.re,
    im: z.im,
    angle: argument(z),
  }[gives];
  const perDegree = size.isDegrees || slot.angle === 'deg' ? 1 / toDegrees(1) : 1;
  /** What 1 in the text is on the plane. */
  const one = size.form === 'percent' ? Math.abs(whole) / 100 : perDegree * (gives === 'angle' ? 1 : scale);
  if (!(one > 0) || (gives === 'angle' && !modulus(z))) return [];
  const source: Grip['source'] = (u, grain) => {
    const fine = grain / one / (gives === 'angle' ? modulus(z) : 1);
    const [re, im] = [roundTo(u.re / one, fine), roundTo(u.im / one, fine)];
    const two = im ? complexText({ re, im }, unit) : `${realText(re)} + 0${unit}`;
    return spliced(row, [[size, size.form === 'two' ? two : realText(re) + (size.isDegrees ? '°' : '')]]);
  };
  return [
    { gives, text, size: { re: written.re * one, im: written.im * one }, ...geometryOf(slot, z), source },
  ];
}

export const gripsOf = memoize(
  (row: Row): readonly Grip[] => pointOf(row)?.slots?.flatMap((slot) => gripOf(row, slot)) ?? [],
);
