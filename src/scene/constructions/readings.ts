import { inRange, showComplex, showReal } from '../../complex/format';
import { argument, modulus } from '../../complex/polar';
import { isFiniteValue, isZero, ZERO, type Complex } from '../../complex/value';
import { angleText } from '../../wording/angle-text';
import { ROOMY, type Pen } from './pen';

const ARC_RADIUS = 64;

/** What the inspector reads out, on the plane: the parts as projections, the modulus as a length, the angle as an arc. */
export function drawReadings(pen: Pen, z: Complex, withParts: boolean): void {
  if (!isFiniteValue(z) || isZero(z)) return;
  const { settings, frame } = pen.stage;
  const angle = inRange(argument(z), settings.range);
  const length = pen.length(z);
  const isRoomy = length >= ROOMY;
  pen.angle(0, angle, Math.min(ARC_RADIUS, 0.7 * length), isRoomy ? angleText(angle, settings) : '');
  if (!isRoomy) return;
  pen.labelAlong(ZERO, z, showReal(modulus(z), settings.digits), angle < 0 ? -1 : 1, length < 2 * ROOMY);
  if (!withParts || frame.scale === 'log' || z.re === 0 || z.im === 0) return;
  const onRe = { re: z.re, im: 0 };
  const onIm = { re: 0, im: z.im };
  pen.line([onRe, z, onIm], 'dotted');
  pen.dots([onRe, onIm], false, 2.5);
  pen.label(onRe, showComplex(onRe, settings), z.im > 0 ? -Math.PI / 2 : Math.PI / 2, true);
  pen.label(onIm, showComplex(onIm, settings), z.re > 0 ? Math.PI : 0, true);
}
