import { lesson, type Topic } from './lesson';

export const POWERS_AND_ROOTS: Topic = {
  name: 'Powers and roots',
  lessons: [
    lesson({
      title: 'De Moivre’s theorem',
      summary: 'Powers walk along a spiral.',
      lines: [
        '# Each factor z turns by the same angle and stretches by the same ratio, so (r∠θ)ⁿ = rⁿ∠nθ.',
        'z = 1.1∠25°',
        'n = 5 in 1..12 step 1',
        'zⁿ',
        '# The powers spiral outwards if z is outside the unit circle, and inwards if it is inside.',
        '# Try: drag z to 1∠30°, on the unit circle, and slide n. Which power is the first to equal 1?',
      ],
      select: 'zⁿ',
      view: [0, -0.5, 5],
      settings: { grid: 'polar', unitCircle: true },
    }),
    lesson({
      title: 'Roots of unity',
      summary: 'The solutions of zⁿ = 1 make a regular polygon.',
      lines: [
        '# Unless w is 0, zⁿ = w has n solutions, 360°/n apart on a circle. For w = 1 they are the roots of unity.',
        'n = 6 in 2..12 step 1',
        'w = 1',
        'roots(w, n)',
        '# Try: slide n, and predict the sum of the roots. Then drag w round 0: the polygon turns n times more slowly.',
        'sum(roots(w, n)) @ask',
      ],
      select: 'roots',
      view: [0, 0, 3],
      settings: { grid: 'polar' },
    }),
    lesson({
      title: 'Euler’s formula',
      summary: 'Imaginary growth goes round in a circle.',
      lines: [
        '# The exponential of iθ is cos θ + i sin θ: the point at angle θ on the unit circle.',
        'θ = 120° in 0°..360° step 5°',
        'e^(iθ) @curve',
        '# Why? It is the limit of n small steps from 1, each at right angles to the radius.',
        'n = 12 in 1..100 step 1',
        '(1 + iθ/n)^[0..n]',
        '# Try: slide θ to 180°, which is π radians. Then raise n, and watch the last dot close in on −1.',
      ],
      select: 'e^',
      view: [0, 0.5, 3.6],
      settings: { angle: 'rad', range: 'positive' },
    }),
    lesson({
      title: 'A quadratic’s roots',
      summary: 'They meet, and leave the real line as a pair.',
      lines: [
        '# Completing the square turns this equation into (z − 1)² = 1 − c.',
        'c = -3 in -3..5 step 0.25',
        'z^2 - 2z + c = 0 @blue',
        '# The roots are real while c ≤ 1. Beyond that they are a conjugate pair. Here is their path:',
        '1 ± √(1 - c) @curve @blue',
        '# Try: slide c up to 5. Where do the roots meet? Check that their sum is always 2, and their product c.',
      ],
      select: 'z^2',
      view: [1.25, 0, 6.5],
    }),
  ],
};
