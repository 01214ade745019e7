import type { NumberStyle } from '../../../complex/format';
import type { Complex } from '../../../complex/value';
import type { Locus } from '../../locus';
import { conicOf } from '../algebra/conic';
import { identical } from '../algebra/fraction';
import { analyse } from '../analysis';
import { passesThrough } from '../geometry/carrier';
import { advance, bearing, distance, dot, heading, least, leftOf } from '../geometry/vector';
import { isShape, meetings, type Shape } from '../support';
import { around, holds } from '../verdict';
import { conicEquation, greaterSide, lineWords, signOf } from './cartesian';
import { listWords, pointWords } from './numbers';

/** The half-plane that holds the branch of a hyperbola round one focus. */
function branchWords(centre: Complex, focus: Complex, style: NumberStyle): string {
  const axis = bearing(centre, focus);
  const across = leftOf(axis);
  return lineWords(centre, across, signOf(dot(greaterSide(across), axis) > 0, false), style);
}

/** A locus that is a conic or part of one, or a region that one conic bounds. */
export function conicDescription(
  { condition, mapping, extent }: Locus,
  style: NumberStyle,
): { summary: string; equation?: string } | null {
  if (mapping || condition.kind !== 'compare') return null;
  const analysis = analyse(condition);
  if (analysis.kind !== 'algebraic') return null;
  const [shape, ...others] = analysis.zeros.filter(isShape);
  if (shape?.kind !== 'curve') return null;
  const conic = conicOf(shape.polynomial);
  if (
    !conic ||
    !others.every((other) => other.kind === 'curve' && identical(other.polynomial, shape.polynomial))
  )
    return null;
  const meets = (cut: Shape): boolean => {
    const met = meetings(cut, shape);
    return cut.kind === 'curve' || !Array.isArray(met) || met.some((z) => passesThrough(cut, z));
  };
  const hasCuts = analysis.breaks.filter(isShape).some((cut) => extent === 'region' || meets(cut));
  const onLocus = conic.samples.filter((z) => holds({ ...condition, op: '=' }, around(z, 4 * z.error)));
  const isWhole = !hasCuts && onLocus.length === conic.samples.length;
  const part = isWhole ? '' : !hasCuts && conic.kind === 'hyperbola' ? 'one branch of the ' : 'part of the ';
  const at = (z: Complex): string => pointWords(z, style);
  const places =
    conic.kind === 'parabola'
      ? `vertex ${at(conic.centre)}, focus ${at(conic.foci[0]!)}`
      : `centre ${at(conic.centre)}, foci ${listWords(conic.foci.map(at))}`;
  const name = `${part}${conic.kind}, ${places}`;
  const { text, isGreaterAt } = conicEquation(shape.polynomial, conic, style);
  // A focus lies inside its own branch, so the side of the centre that holds the branch is known from it.
  const focus = least(conic.foci, (z) => (onLocus[0] ? distance(z, onLocus[0]) : 0))!;
  const isBranch = !isWhole && !hasCuts && conic.kind === 'hyperbola';
  if (extent === 'curve') {
    const side = isBranch ? `, ${branchWords(conic.centre, focus, style)}` : '';
    return { summary: name, equation: text + side };
  }
  if (hasCuts || condition.op === '!=') return null;
  const boundary = `boundary ${condition.op === '<' ? 'left out' : 'included'}`;
  // Beside the focus, where a side may be undefined.
  const within = advance(focus, heading(1), 1e-3 * Math.min(...conic.samples.map((z) => distance(z, focus))));
  const inside = holds(condition, around(within));
  const region = conic.kind === 'ellipse' ? `${inside ? 'inside' : 'outside'} of` : 'region bounded by';
  const summary = `${region} ${part ? '' : 'the '}${name}, ${boundary}`;
  if (!isWhole) return { summary };
  return {
    summary,
    equation: text.replace('=', signOf(inside === isGreaterAt(within), condition.op === '<=')),
  };
}
