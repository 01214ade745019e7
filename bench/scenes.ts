// What a class really drags: the whole page in a laptop's window.
import { writeLink } from '../src/document/link';
import { TOPICS } from '../src/lessons/topics';
import { printRatio, stepCosts, type Contender } from './measure';
import type { Rig } from './rig';
import { LAPTOP, linkTo, pointNamed } from './sheets';

const YARDSTICK: Contender = { label: 'Mafs with 100 arrows', path: 'mafs.html#100' };

const FIVE_LOCI = [
  '|z - a| <= 1.5',
  '|z - a| = |z + 2|',
  'arg((z - a)/(z + 1)) = π/4',
  '|z - a| + |z + a| = 7',
  '|z - a| = Im z + 3',
];

/** The first point of a worksheet, or else its first slider. */
const FIRST_HANDLE = '[data-point], .app:not(:has([data-point])) input[type="range"]';

function following(label: string, lines: readonly string[]): Contender {
  return { label, path: linkTo([pointNamed('a'), ...lines], 'full'), size: LAPTOP, grab: FIRST_HANDLE };
}

export const SCENES = {
  firstView: { label: 'the first view', path: '#ui=full', size: LAPTOP, grab: FIRST_HANDLE },
  loci: following('five loci', FIVE_LOCI),
  colouring: following('a colouring', ['f(z) = (z^3 - a)/(z - i/2)']),
  searched: following('a searched equation', ['e^z = a']),
  threeSearched: following('three searched equations', ['e^z = a', 'sin z = a', 'z e^z = a']),
  quadratics: following('three quadratics', ['z^2 = a', 'z^2 + az + 1 = 0', 'z^2 - z = a']),
  extremes: following('a least and a greatest value', ['|z - a| = 1', 'min |z - 3|', 'max |z^2 - z + 1|']),
} satisfies Record<string, Contender>;

export async function runScenes(rig: Rig): Promise<void> {
  console.log('\nA drag step in the whole page, with rows that follow the point');
  const scenes = Object.values(SCENES);
  const [yardstick, ...costs] = await stepCosts(rig, [YARDSTICK, ...scenes]);
  scenes
    .slice(0, 4)
    .forEach(({ label }, k) => printRatio(`${label} ÷ Mafs`, costs[k]!, yardstick!, 'at most 0.5'));
  printRatio('three searched ÷ three quadratics', costs[4]!, costs[5]!, 'at most 2');
  printRatio('extremes ÷ three quadratics', costs[6]!, costs[5]!);
}

/** So many pages are open at once, beside the yardstick. */
const LESSONS_AT_ONCE = 8;

export async function runLessons(rig: Rig): Promise<void> {
  console.log('\nA drag step in each lesson, of its first point or else its slider');
  const lessons = TOPICS.flatMap((topic) => topic.lessons).map(({ document }): Contender => ({
    label: document.title,
    path: writeLink(document, {}),
    size: LAPTOP,
    grab: FIRST_HANDLE,
    steps: 12,
  }));
  for (let first = 0; first < lessons.length; first += LESSONS_AT_ONCE) {
    const some = lessons.slice(first, first + LESSONS_AT_ONCE);
    const [yardstick, ...costs] = await stepCosts(rig, [{ ...YARDSTICK, steps: 12 }, ...some]);
    some.forEach(({ label }, k) => printRatio(`${label} ÷ Mafs`, costs[k]!, yardstick!, 'at most 0.5'));
  }
}

export async function runSphere(rig: Rig): Promise<void> {
  console.log('\nA drag step in the whole page, on the plane and on the sphere');
  const grab = '[data-sphere-point]';
  for (const scene of [SCENES.firstView, SCENES.loci, SCENES.colouring]) {
    const on = (label: string, sphere: string, more: Partial<Contender>): Contender => ({
      ...scene,
      label,
      path: `${scene.path}&sphere=${sphere}`,
      steps: 12,
      ...more,
    });
    const others = [
      on('  the sphere alone', 'only', { grab }),
      on('  the sphere beside the plane', 'true', { grab }),
      on('  turning the sphere alone', 'only', { grab: '[data-sphere]' }),
    ];
    const [plane, ...costs] = await stepCosts(
      rig,
      [on(`${scene.label}, on the plane`, 'false', {}), ...others],
      3,
    );
    others.forEach(({ label }, k) => printRatio(`${label} ÷ the plane`, costs[k]!, plane!, 'at most 2'));
  }
}
