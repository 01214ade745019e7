import type { Page } from '@playwright/test';
import { median } from 'd3-array';
import type { Rig } from './rig';

/** Milliseconds of processor time for one step: on the page's main thread, and in all the browser's processes. */
export interface Cost {
  readonly main: number;
  readonly whole: number;
}

/** In the benchmark's view, z starts at this offset from the middle of the plane. */
const GRAB = { x: 140, y: -70 };
const WARM_UP = 20;
const ROUNDS = 5;

/** Presses the pointer, and returns a function that moves it round a small circle, a step to a frame. */
export async function press(page: Page): Promise<(steps: number) => Promise<void>> {
  const box = (await page.locator('[data-plane], #root:not(:has([data-plane]))').boundingBox())!;
  const start = { x: box.x + box.width / 2 + GRAB.x, y: box.y + box.height / 2 + GRAB.y };
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  const session = await page.context().newCDPSession(page);
  let taken = 0;
  return async (steps) => {
    for (let k = 0; k < steps; k++) {
      // Each step is long enough to escape the pull of a grid line.
      const angle = ++taken * 0.41;
      // Playwright's own `mouse.move` runs scripts in the page, which would be counted.
      await session.send('Input.dispatchMouseEvent', {
        type: 'mouseMoved',
        button: 'left',
        buttons: 1,
        x: start.x + 36 * (Math.cos(angle) - 1),
        y: start.y + 36 * Math.sin(angle),
      });
      await session.send('Runtime.evaluate', {
        expression: 'new Promise(requestAnimationFrame)',
        awaitPromise: true,
      });
    }
  };
}

export async function pageMetric(page: Page, name: string): Promise<() => Promise<number>> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  return async () => {
    if (name.includes('Heap')) await session.send('HeapProfiler.collectGarbage');
    return (await session.send('Performance.getMetrics')).metrics.find((metric) => metric.name === name)!
      .value;
  };
}

/** The median of several rounds of steps. Throws if the steps do not change the picture. */
export async function stepCost({ browser }: Rig, page: Page, steps = 30): Promise<Cost> {
  const mainSeconds = await pageMetric(page, 'TaskDuration');
  const system = await browser.newBrowserCDPSession();
  const wholeSeconds = async (): Promise<number> =>
    (await system.send('SystemInfo.getProcessInfo')).processInfo.reduce(
      (sum, { cpuTime }) => sum + cpuTime,
      0,
    );
  const move = await press(page);
  await move(Math.min(steps, WARM_UP));
  const before = await page.screenshot();
  await move(3);
  if (before.equals(await page.screenshot()))
    throw new Error(`The drag moved nothing in ${page.url().slice(0, 60)}`);
  const costs: Cost[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const [main, whole] = [await mainSeconds(), await wholeSeconds()];
    await move(steps);
    costs.push({
      main: (((await mainSeconds()) - main) * 1000) / steps,
      whole: (((await wholeSeconds()) - whole) * 1000) / steps,
    });
  }
  return { main: median(costs, ({ main }) => main)!, whole: median(costs, ({ whole }) => whole)! };
}

export function printCost(label: string, { main, whole }: Cost): void {
  console.log(
    `  ${label.padEnd(46)}${main.toFixed(1).padStart(7)} ms main thread${whole.toFixed(1).padStart(8)} ms whole browser`,
  );
}

export function printRatio(label: string, top: Cost, bottom: Cost, goal: string): void {
  const [main, whole] = [top.main / bottom.main, top.whole / bottom.whole].map(
    (ratio) => `${ratio.toFixed(2)}×`,
  );
  console.log(`  ${label.padEnd(46)}${main!.padStart(8)}   (whole browser ${whole})   goal: ${goal}`);
}
