import { lesson, type Topic } from './lesson';

export const LOCI_AND_PHASORS: Topic = {
  name: 'Loci and phasors',
  lessons: [
    lesson({
      title: 'Loci',
      summary: 'A circle, a bisector and a half-line.',
      lines: [
        '# Read |z − a| as the distance from a to z. Keep it fixed, and z draws a circle.',
        'a = -1 + i @dot @blue',
        'C: |z - a| = 2 @blue',
        '# The points as far from a as from b make the perpendicular bisector.',
        'b = 1 + 3i @dot @orange',
        'L: |z - a| = |z - b| @orange',
        '# A fixed direction from b gives a half-line, without b itself.',
        'H: arg(z - b) = π/6 @green',
        '# Try: drag b away until L only touches C. How far is b from a then?',
        'C ∩ L @purple',
      ],
      select: 'C:',
      view: [0.25, 1.5, 8],
    }),
    lesson({
      title: 'Regions',
      summary: 'Inequalities shade the plane.',
      lines: [
        '# An inequality shades a region. A solid edge belongs to it, and a dashed edge does not.',
        'D: |z - 3 - 2i| <= 2',
        'S: 0 < arg z < π/4',
        '# Where the shadings cross, both hold. Each row says whether the point z is in its region.',
        'z = 4 + i @dot @purple',
        '# Try: drag z to 5 + 2i, on the solid edge, then to 2 + 2i, on the dashed one. Which is in both regions?',
      ],
      select: 'D:',
      view: [2.75, 2, 7],
    }),
    lesson({
      title: 'Impedance and three phases',
      summary: 'Ohm’s law for alternating current, with j.',
      lines: [
        '# An impedance is Z = R + jX, in ohms. A coil makes the reactance X positive, a capacitor negative.',
        'Z = 1.8 + 1.3j @dot @green',
        '# A three-phase supply is three equal voltages, 120° apart.',
        'V = 4∠[0°, -120°, 120°] @arrow @blue',
        '# With Z on each phase, each current lags its voltage by the angle of Z. The neutral carries their sum.',
        'I = V/Z @arrow @orange',
        'sum(I) @hidden @orange',
        '# Try: drag Z below the real axis, and the currents lead. Does the neutral ever carry a current?',
      ],
      select: 'Z =',
      view: [0.5, 0, 9],
      settings: { unit: 'j' },
    }),
  ],
};
