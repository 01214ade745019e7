import * as m from '../messages';
import { lesson, NOTE, type Topic } from './lesson';

export const FUNCTIONS: Topic = {
  name: () => m.lessons.functionsTopic,
  lessons: [
    lesson({
      words: m.lessons.zerosPoles,
      lines: [
        NOTE,
        'f(z) = (z - a)^n/(z - b)',
        'a = -1 + 0.5i @dot @blue',
        'b = 1 - 0.5i @dot @purple',
        NOTE,
        'n = 1 in 1..4 step 1',
        NOTE,
      ],
      select: 'f(z)',
      view: [0, 0.5, 4],
    }),
    lesson({
      words: m.lessons.squareRootBranch,
      lines: [NOTE, 'z = -3 + 4i', '√z @purple', NOTE, 'f(z) = √z', NOTE],
      select: '√z',
      view: [-0.5, 0.7, 12],
      settings: { bands: 'none' },
    }),
    lesson({
      words: m.lessons.mBiusMaps,
      lines: [
        NOTE,
        'f(z) = (z - i)/(z - p) @grid @grey',
        'p = -i @dot @red',
        'a = -2 - i @dot @blue',
        'C: |z - a| = 1 @blue',
        'D = f(C) @orange',
        NOTE,
        NOTE,
      ],
      select: 'D =',
      view: [-0.25, 0.25, 6.5],
    }),
    lesson({
      words: m.lessons.imageUnderSquare,
      lines: [NOTE, 'c = 1 in -2..2 step 0.25', 'Re z = c @blue', NOTE, 'w = z^2 @orange', NOTE],
      select: 'w =',
      view: [-0.5, 0, 9],
    }),
    lesson({
      words: m.lessons.escapingOrbits,
      lines: [
        NOTE,
        'c = 0.25 + 0.4i @dot',
        'f(z) = z^2 + c @hidden',
        'orbit(f, 0, 60) @orange',
        NOTE,
        '|1 - √(1 - 4z)| = 1 @teal',
        NOTE,
      ],
      select: 'f(z)',
      view: [-0.2, 0, 1.9],
    }),
  ],
};
