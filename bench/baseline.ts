// What exact answers cost: this build beside the last release that computed in doubles alone.
import { median } from 'd3-array';
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Library from '../src/library/index';
import { timed } from './exact';
import { printRatio, stepCosts } from './measure';
import { serve, type Rig } from './rig';
import { SCENES } from './scenes';

const RELEASE = 'c9ea432';
const LINES = 5000;
const ROUNDS = 11;

/** Each gives the kth line. */
const LONG_SHEETS: Readonly<Record<string, (k: number) => string>> = {
  'points, products and quotients': (k) => {
    if (k % 2 === 0) return `a${k} = ${(k % 97) + 1} + ${((k % 89) + 1) / 10}i`;
    return k % 4 === 1 ? `a${k - 1}·(2 - 3i)` : `(a${k - 1} + 1)/a${k - 3}`;
  },
  'a chain, each line from the last': (k) => (k ? `a${k} = a${k - 1}·(0.6 + 0.8i) + 1` : 'a0 = 1 + i'),
  'roots and exponentials': (k) => `sqrt(${k} + i) + exp(i ${k}/100)`,
  'polar forms': (k) => `${(k % 9) + 1}∠${k % 360}° · (1 + i)^${k % 7}`,
  'whole numbers alone': (k) => `${k} + ${k % 7}i`,
};

/** Builds the release from the repository's history, with its own lockfile. The build is kept for the next run. */
function builtRelease(): string {
  const folder = join(tmpdir(), `argand-${RELEASE}`);
  if (['lib/index.js', 'dist/argand.html'].every((file) => existsSync(join(folder, file)))) return folder;
  mkdirSync(folder, { recursive: true });
  execFileSync('git', ['archive', '--output', join(folder, 'source.tar'), RELEASE]);
  execFileSync('tar', ['-xf', 'source.tar'], { cwd: folder });
  execSync('npm run build', { cwd: folder, stdio: 'pipe' });
  return folder;
}

function libraryIn(folder: string): Promise<typeof Library> {
  return import(pathToFileURL(join(folder, 'lib/index.js')).href);
}

async function compareLongSheets(release: string): Promise<void> {
  console.log(`\n${LINES} lines in the library, beside ${RELEASE}, which guesses forms from doubles`);
  const libraries = [await libraryIn('.'), await libraryIn(release)];
  for (const [label, lineAt] of Object.entries(LONG_SHEETS)) {
    const sheet = Array.from({ length: LINES }, (_, k) => lineAt(k)).join('\n');
    const [rows] = libraries.map(({ evaluate }) => {
      const evaluated = evaluate(sheet);
      const mistake = evaluated.find(({ error }) => error);
      if (mistake) throw new Error(`${label}: ${mistake.error}`);
      return evaluated;
    });
    const rounds = Array.from({ length: ROUNDS }, () =>
      libraries.map(({ evaluate }) => timed(() => evaluate(sheet), 1)),
    );
    const [now, before] = libraries.map((_, k) => median(rounds, (round) => round[k])!);
    // The two of a round meet the same load, so their ratio is steadier than that of the medians.
    const ratio = median(rounds, ([mine, theirs]) => mine! / theirs!)!;
    const inDoubles = rows!.filter(({ remarks }) => remarks?.length).length;
    console.log(
      `  ${label.padEnd(36)}${now!.toFixed(0).padStart(5)} ms beside ${before!.toFixed(0).padStart(4)} ms: ${ratio.toFixed(2)}×   goal: at most 2   (${inDoubles} rows past the budget)`,
    );
  }
}

async function compareFirstViews(rig: Rig, release: string): Promise<void> {
  console.log(`\nA drag step in the first view, beside ${RELEASE}`);
  const { origin, stop } = await serve(join(release, 'dist'));
  const { firstView } = SCENES;
  const earlier = { ...firstView, label: RELEASE, path: `${origin}/${firstView.path}` };
  const [now, before] = await stepCosts(rig, [firstView, earlier], ROUNDS).finally(stop);
  printRatio(`this build ÷ ${RELEASE}`, now!, before!, 'at most 1.1');
}

export async function runBaseline(rig: Rig): Promise<void> {
  const release = builtRelease();
  await compareLongSheets(release);
  await compareFirstViews(rig, release);
}
