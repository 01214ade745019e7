import { lesson, type Topic } from './lesson';

export const FLOATING_POINT: Topic = {
  name: 'Floating point',
  lessons: [
    lesson({
      title: 'How a product overflows',
      summary: 'Two finite numbers multiply to (NaN, ∞).',
      lines: [
        '# .NET multiplies a + bi by c + di as (ac − bd) + (ad + bc)i. Past MAX, about 1.8e308, a term becomes ∞.',
        'z = (MAX/2, MAX/2)',
        'w = (2.5, 3.5)',
        'z·w',
        '# If ac and bd both become ∞, the real part is ∞ − ∞, which is NaN. Stripes mark each z that overflows.',
        '# Try: set Arithmetic to IEEE, which rescues the real part. Then drag z out of the stripes, towards 0.',
      ],
      select: 'z·w',
      view: [3.5e307, 4e307, 1.79e308],
      settings: { arithmetic: 'dotnet', overflowMap: 'z' },
    }),
    lesson({
      title: 'Why 0.1 + 0.2 is not 0.3',
      summary: 'Every step rounds, so exp(ln z) misses z too.',
      lines: [
        '# A computer rounds each number to the nearest double, and neither 0.1, 0.2 nor 0.3 is one. The sum comes to 0.30000000000000004.',
        '0.1 + 0.2 == 0.3 @hidden @grey',
        '# Zoomed in this far, the doubles are a lattice. Rounding twice, exp(ln z) can land beside z, though it prints the same.',
        'z = 5 + 7i @dot @blue',
        'w = exp(ln z) @dot @orange',
        'w == z @orange',
        '# So ask whether two results are near, not whether they are equal.',
        'near(w, z, 1e-12) @hidden @green',
        '# Try: drag z from double to double. Is w ever right? Then set Arithmetic to Classroom, which forgives rounding.',
      ],
      select: 'w ==',
      view: [5, 7, 8e-15],
      settings: { arithmetic: 'ieee' },
    }),
  ],
};
