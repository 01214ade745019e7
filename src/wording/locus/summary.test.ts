import { describe, expect, it } from 'vitest';
import { ARITHMETIC_NAMES } from '../../complex/arithmetic';
import { saying } from '../../messages/fact.testing';
import { locusOf, remarksOf, STYLE, summaryOf } from '../../solver/locus.testing';
import { describeLocus } from './summary';

describe('describeLocus', () => {
  // prettier-ignore
  it.each([
    ['|z + 2i| = 2', 'circle, centre −2i, radius 2', 'x² + (y + 2)² = 4'],
    ['|z+6| = 2|z-6|', 'circle, centre 10, radius 8', '(x − 10)² + y² = 64'],
    ['|2z - i| = 3', 'circle, centre 1/2 i, radius 3/2', 'x² + (y − 1/2)² = 9/4'],
    ['z z* = 2', 'circle, centre 0, radius √2', 'x² + y² = 2'],
    ['|z|^2 = z + z*', 'circle, centre 1, radius 1', '(x − 1)² + y² = 1'],
    ['|z|^3 = 8', 'circle, centre 0, radius 2', 'x² + y² = 4'],
    ['|z - 2.35| = 1.2', 'circle, centre 2.35, radius 1.2', '(x − 2.35)² + y² = 1.44'],
    ['Im(1/z) = 1', 'circle, centre −1/2 i, radius 1/2, without 0', 'x² + (y + 1/2)² = 1/4'],
    ['Re((z-1)/(z+1)) = 0', 'circle, centre 0, radius 1, without −1', 'x² + y² = 1'],
    ['|z - (2+i)| = |z + 3 - 2i|', 'perpendicular bisector of 2 + i and −3 + 2i, the line y = 5x + 4', 'y = 5x + 4'],
    ['|(iz + 1)/(z - 2)| = 1', 'perpendicular bisector of i and 2, the line y = 2x − 3/2', 'y = 2x − 3/2'],
    ['|z-1|^2 - |z+1|^2 = 3', 'line x = −3/4', 'x = −3/4'],
    ['3|z - i| = |z + 2|', 'circle, centre 1/4 + 9/8 i, radius 3√5/8', '(x − 1/4)² + (y − 9/8)² = 45/64'],
    ['y = 2x + 1', 'line y = 2x + 1', 'y = 2x + 1'],
    ['y > 1', 'half-plane above the line y = 1, boundary left out', 'y > 1'],
    ['1 < Re z < 3', 'strip between x = 1 and x = 3, boundary left out', undefined],
    ['z^2 < 4', 'segment from −2 to 2, ends left out; line x = 0', 'y = 0, −2 < x < 2 or x = 0'],
    ['z + z* = 2', 'line x = 1', 'x = 1'],
    ['|z - 1e200| = |z + 1e200i|', 'perpendicular bisector of 10²⁰⁰ and −10²⁰⁰ i, the line y = −x', 'y = −x'],
    ['arg(z - 1) = π/4', 'half-line from 1 at 45°, end left out', 'y = x − 1, x > 1'],
    ['arg(z + 1 - i) = -135°', 'half-line from −1 + i at −135°, end left out', 'y = x + 2, x < −1'],
    ['arg z = π', 'half-line from 0 at 180°, end left out', 'y = 0, x < 0'],
    ['|z| = z', 'half-line from 0 at 0°', 'y = 0, x ≥ 0'],
    ['|z-1| + |z+1| = 2', 'segment from −1 to 1', 'y = 0, −1 ≤ x ≤ 1'],
    ['|z-1| + |z+1| < 4 and Re z = 1', 'segment from 1 − 3/2 i to 1 + 3/2 i, ends left out', 'x = 1, −3/2 < y < 3/2'],
    ['arg((z-5)/(z-2)) = π/4', 'arc anticlockwise from 5 to 2, centre 7/2 + 3/2 i, radius 3√2/2, ends left out', '(x − 7/2)² + (y − 3/2)² = 9/2, y > 0'],
    ['arg(z-2i) - arg(z+2i) = π/2', 'semicircle anticlockwise from 2i to −2i, centre 0, radius 2, ends left out', 'x² + y² = 4, x < 0'],
    ['|z| = 2 and Im z >= 0', 'semicircle anticlockwise from 2 to −2, centre 0, radius 2', 'x² + y² = 4, y ≥ 0'],
    ['Im(z + 1/z) = 0', 'circle, centre 0, radius 1; line y = 0, without 0', 'x² + y² = 1 or y = 0'],
    ['|z - 3 - 4i| < 5', 'inside of the circle, centre 3 + 4i, radius 5, boundary left out', '(x − 3)² + (y − 4)² < 25'],
    ['Re(1/z) < 1/2', 'outside of the circle, centre 1, radius 1, boundary left out', '(x − 1)² + y² > 1'],
    ['Im z >= 2Re z - 1', 'half-plane above the line y = 2x − 1, boundary included', 'y ≥ 2x − 1'],
    ['1 < |z| <= 2', 'annulus, centre 0, radii 1 and 2, boundary partly included', undefined],
    ['0 < arg z < π/4', 'sector with vertex 0, anticlockwise from 0° to 45°, boundary left out', undefined],
    ['|z| <= 2 and 0 <= arg z <= π/2', 'region bounded by an arc and 2 segments, boundary included', undefined],
    ['|z| > 0', 'the whole plane, without 0', undefined],
    ['|z-3| + |z-5| = 4', 'ellipse, centre 4, foci 3 and 5', '(x − 4)²/4 + y²/3 = 1'],
    ['|z-1-i| + |z+1+i| <= 4', 'inside of the ellipse, centre 0, foci −1 − i and 1 + i, boundary included', '3x² − 2xy + 3y² ≤ 8'],
    ['|z| = Im z + 1', 'parabola, vertex −1/2 i, focus 0', 'x² = 2y + 1'],
    ['|z - 2| > Re z', 'region bounded by the parabola, vertex 1, focus 2, boundary left out', 'y² > 4x − 4'],
    ['Re(z^2) <= 1', 'region bounded by the hyperbola, centre 0, foci −√2 and √2, boundary included', 'x² − y² ≤ 1'],
    ['|z-2| - |z+2| = 2', 'one branch of the hyperbola, centre 0, foci −2 and 2', 'x² − y²/3 = 1, x < 0'],
    ['||z-2| - |z+2|| = 2', 'hyperbola, centre 0, foci −2 and 2', 'x² − y²/3 = 1'],
    ['Im(z^2) = 2', 'hyperbola, centre 0, foci −√2 − √2i and √2 + √2i', 'xy = 1'],
    ['(x^2 + 4y^2 - 4)^2 > 0', 'everything but the ellipse, centre 0, foci −√3 and √3', undefined],
    ['|y - x^2| > 0', 'everything but the parabola, vertex 0, focus 1/4 i', undefined],
    ['(x^2 + 4y^2 - 4)^2 >= 0', 'the whole plane', undefined],
    ['(x^2 + 4y^2 - 4)^2 <= 0', 'ellipse, centre 0, foci −√3 and √3', 'x²/4 + y² = 1'],
    ['(x^2 + 4y^2 - 4)^3 > 0', 'outside of the ellipse, centre 0, foci −√3 and √3, boundary left out', 'x²/4 + y² > 1'],
    ['y = -sqrt(x)', 'part of the parabola, vertex 0, focus 1/4', 'y² = x, y ≤ 0'],
    ['x = -sqrt(y)', 'part of the parabola, vertex 0, focus 1/4 i', 'x² = y, x ≤ 0'],
    ['y = sqrt(x - 1) + 2', 'part of the parabola, vertex 1 + 2i, focus 5/4 + 2i', '(y − 2)² = x − 1, y ≥ 2'],
    ['y = sqrt(1 - x^2/4)', 'part of the ellipse, centre 0, foci −√3 and √3', 'x²/4 + y² = 1, y ≥ 0'],
    ['y = x^3/x', 'part of the parabola, vertex 0, focus 1/4 i', 'x² = y, y > 0'],
    ['y = x + sqrt(x)', 'part of the parabola, vertex 1/16 − 3/16 i, focus 1/8 − 1/8 i', undefined],
    ['|z| = 2 and 0 < arg z <= π/2', 'arc anticlockwise from 2 to 2i, centre 0, radius 2, 2 left out', 'x² + y² = 4, y ≥ −x + 2, z ≠ 2'],
    ['|z| != 1 and |z| < 2', 'region bounded by 2 circles, boundary left out', undefined],
    ['x != 1 and x < 3', 'region bounded by 2 lines, boundary left out', undefined],
    ['|z^2 - 1| = 1', 'curve', undefined],
    ['|e^z| < 2', 'region', undefined],
    ['(z-1)^2 (z+2) = 0', '3 solutions (1 twice)', undefined],
    ['(z-1)^3 = 0', '3 solutions (1 with multiplicity 3)', undefined],
    ['|z| = -1', 'no solutions', undefined],
  ])('describes %s', (text, summary, equation) => {
    expect(describeLocus(locusOf(text), STYLE)).toEqual({ summary, equation });
  });

  it('names the principal argument of a direction beyond it', () => {
    expect(remarksOf('arg z = 225°')).toMatch(/5π\/4 is −3π\/4/);
  });

  it('searches an equation with very many solutions within the budget, and says where it stopped', () => {
    const { points, remarks } = locusOf('sin(100z) = 0');
    expect(points).toContainEqual(expect.objectContaining({ re: expect.closeTo(Math.PI / 100, 12), im: 0 }));
    expect(remarks).toContainEqual(saying(/stopped at its limit/));
    // kπ/100 is at most 5 for |k| up to 159.
    expect(remarks).toContainEqual(
      saying(new RegExp(`≤ 5: up to ${319 - points.length} solutions there are missing`)),
    );
  });

  it('counts the points of an image, which are no solutions', () => {
    expect(summaryOf('S: z^2 = 4; f(w) = w^2; f(S)')).toBe('2 points');
  });

  it.each([
    ['a centre', '|z - e| = 1'],
    ['a centre whose decimals are dropped', '|z - 1000.5| = 1'],
    ['a radius', '|z| = 1.23456'],
    ['the square of a radius, in the equation alone', '|z| = 1.234'],
    ['an angle', 'arg(z - 1) = 1'],
    ['an intercept', '|z - 2.137 - 1.169i| = |z + 2|'],
    ['the coefficients of a conic', '|z - 1.37 - i| + |z + 1.37 + i| = 7'],
    ['a point that is left out', '|z| <= 3 and z != e'],
  ])('says that it rounds %s', (_, text) => {
    expect(describeLocus(locusOf(text), STYLE).remark).toBe('The description is rounded.');
  });

  it.each([
    '|z - 0.1 - 0.2i| = 0.3',
    '|z - 123456| = 1000',
    'arg z = 22.5°',
    'arg((z-1)/(z+1)) = π/3',
    '|z - 3| + |z - 5| = 4',
    '|z| = 1e-200',
    '(z - e)^2 = 0',
  ])('has no such remark for %s', (text) => {
    expect(describeLocus(locusOf(text), STYLE)).not.toHaveProperty('remark');
  });

  it('rounds nothing where the settings give enough digits', () => {
    expect(describeLocus(locusOf('|z| = 1.234'), { ...STYLE, digits: 8 })).toEqual({
      summary: 'circle, centre 0, radius 1.234',
      equation: 'x² + y² = 1.522756',
    });
  });

  it('follows the style of numbers', () => {
    const { summary } = describeLocus(locusOf('arg(z - i) = -π/3'), {
      ...STYLE,
      unit: 'j',
      angle: 'rad',
      range: 'positive',
    });
    expect(summary).toBe('half-line from j at 5π/3, end left out');
  });

  it.each(ARITHMETIC_NAMES)('gives the same shape in the %s arithmetic', (arithmetic) => {
    expect(summaryOf('arg((z - 2i)/(z + 2i)) = -90°', arithmetic)).toBe(
      'semicircle anticlockwise from −2i to 2i, centre 0, radius 2, ends left out',
    );
  });
});
