import type { Page } from '@playwright/test';
import { gzipSync } from 'node:zlib';
import type { Rig } from './rig';

/** Long enough for what a page fetches by itself once it stands. */
const SETTLING_MILLISECONDS = 1800;

/** The gzipped size of the page and of all that it fetches untouched. */
export async function gzippedBytes(page: Page): Promise<number> {
  await page.waitForTimeout(SETTLING_MILLISECONDS);
  const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const bodies = await Promise.all(
    [...new Set([page.url(), ...fetched])].map(async (url) => (await page.request.get(url)).body()),
  );
  return bodies.reduce((sum, body) => sum + gzipSync(body).length, 0);
}

export async function runBytes(rig: Rig): Promise<void> {
  console.log('\nGzipped bytes before the first drag');
  const sizes: number[] = [];
  for (const [label, path] of [
    ['Argand, whole first view', ''],
    ['Mafs', 'mafs.html#1'],
    ['JSXGraph', 'jsxgraph.html#1'],
  ] as const) {
    sizes.push(await rig.visit(path, gzippedBytes, { width: 1280, height: 720 }));
    console.log(`  ${label.padEnd(46)}${(sizes.at(-1)! / 1000).toFixed(1).padStart(7)} kB`);
  }
  console.log(`  Argand ÷ Mafs: ${(sizes[0]! / sizes[1]!).toFixed(2)}×   goal: under 1`);
}
