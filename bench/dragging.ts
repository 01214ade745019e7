import { printCost, printRatio, stepCost, type Cost } from './measure';
import type { Rig } from './rig';
import { arrows, FULL_WINDOW, linkTo, pointNamed } from './sheets';

const FRAME: Cost = { main: 1000 / 60, whole: 1000 / 60 };

const FIVE_LOCI = [
  '|z - a| <= 1.5',
  '|z - a| = |z + 2|',
  'arg((z - a)/(z + 1)) = π/4',
  '|z - a| + |z + a| = 7',
  '|z - a| = Im z + 3',
];

async function shown(rig: Rig, label: string, path: string, steps?: number): Promise<Cost> {
  const size = path.includes('ui=full') ? FULL_WINDOW : undefined;
  const cost = await rig.visit(path, (page) => stepCost(rig, page, steps), size);
  printCost(label, cost);
  return cost;
}

async function compare(rig: Rig, count: number, goal: number): Promise<Cost> {
  console.log(`\nA drag step with ${count} labelled arrows`);
  const alone = await shown(rig, 'Argand, plane alone', linkTo(arrows(count)));
  const full = await shown(rig, 'Argand, with worksheet and inspector', linkTo(arrows(count), 'full'));
  await shown(rig, 'bare canvas loop', `canvas.html#${count}`, 15);
  const mafs = await shown(rig, 'Mafs', `mafs.html#${count}`, count > 100 ? 8 : 30);
  if (count <= 100)
    printRatio(
      'JSXGraph ÷ Argand',
      await shown(rig, 'JSXGraph', `jsxgraph.html#${count}`, 10),
      alone,
      'at least 8',
    );
  printRatio('Mafs ÷ Argand', mafs, alone, `at least ${goal}`);
  printRatio('with worksheet and inspector ÷ plane alone', full, alone, 'at most 1.5');
  return alone;
}

export async function runArrows(rig: Rig): Promise<void> {
  const hundred = await compare(rig, 100, 2);
  printRatio('1,000 arrows ÷ 100 arrows', await compare(rig, 1000, 4), hundred, 'at most 10');
}

export async function runFrames(rig: Rig): Promise<void> {
  console.log('\nA drag step in the whole page, against a frame at 60 Hz');
  const scenes = {
    'the first view': `#ui=full&center=0&span=10`,
    'five loci that follow the point': linkTo([pointNamed('a'), ...FIVE_LOCI], 'full'),
    'a colouring that follows the point': linkTo([pointNamed('a'), 'f(z) = (z^3 - a)/(z - i/2)'], 'full'),
  };
  for (const [label, path] of Object.entries(scenes))
    printRatio('  ÷ one frame', await shown(rig, label, path), FRAME, 'at most 1');
}
