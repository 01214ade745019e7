import { lesson, type Topic } from './lesson';

export const FUNCTIONS: Topic = {
  name: 'Functions',
  lessons: [
    lesson({
      title: 'Zeros and poles',
      summary: 'Read a function from its colours.',
      lines: [
        '# Each point z is coloured by the argument of f(z). All the colours meet at the zero a and the pole b.',
        'f(z) = (z - a)^n/(z - b)',
        'a = -1 + 0.5i @dot @blue',
        'b = 1 - 0.5i @dot @purple',
        '# Round a zero of order n the colours come n times. Round a pole they run the other way.',
        'n = 1 in 1..4 step 1',
        '# Try: slide n to 3, and count the reds round a. Then drag b on to a. How many are left?',
      ],
      select: 'f(z)',
      view: [0, 0, 4],
    }),
    lesson({
      title: 'The square root’s branch cut',
      summary: 'Where the principal root has to jump.',
      lines: [
        '# The principal square root halves the argument, so it never lies left of the imaginary axis.',
        'z = -3 + 4i',
        '√z @purple',
        '# A whole turn of z is only half a turn of its root. So the root must jump somewhere: the colours show where.',
        'f(z) = √z',
        '# Try: drag z down across the negative real axis. The root jumps to the hollow dot, which is the other root.',
      ],
      select: '√z',
      view: [-0.5, 0.7, 12],
      settings: { bands: 'none' },
    }),
    lesson({
      title: 'Möbius maps',
      summary: 'Lines and circles go to lines and circles.',
      lines: [
        '# A Möbius map takes every line or circle to a line or a circle. This one bends the grid into circles.',
        'f(z) = (z - i)/(z + i) @grid @grey',
        'a = -2 - i @dot @blue',
        'C: |z - a| = 1 @blue',
        'D = f(C) @orange',
        '# The pole, −i, goes to infinity. So whatever passes through it has a straight image.',
        '# Try: drag a to −1 − i, so that C passes through −i. What has become of D?',
      ],
      select: 'D =',
      view: [-0.25, 0.25, 6.5],
    }),
    lesson({
      title: 'Escaping orbits',
      summary: 'Square and add: settle, cycle or overflow.',
      lines: [
        '# Start at 0. Square and add c, again and again: the values are the orbit of 0.',
        'c = 0.25 + 0.4i @dot',
        'f(z) = z^2 + c @hidden',
        'orbit(f, 0, 60) @orange',
        '# With c inside this cardioid the orbit settles on one point. An orbit that gets further than 2 from 0 escapes.',
        '|1 - √(1 - 4z)| = 1 @teal',
        '# Try: drag c to −1, where the orbit hops to and fro, then to 0.5. At which step does it overflow?',
      ],
      select: 'f(z)',
      view: [-0.2, 0, 1.9],
    }),
  ],
};
