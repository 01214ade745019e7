// How soon a painted function shows, counted in the page's own frames.
import { median } from 'd3-array';
import type { Rig } from './rig';
import { linkTo } from './sheets';

const WINDOW = { width: 1280, height: 720 };
const ROUNDS = 9;

/** Asks for another function, and counts the frames until a strip of the plane looks different. */
const framesUntilRepainted = (sheet: string): string => `(async () => {
  const canvas = document.querySelector('[data-plane] canvas');
  const strip = new OffscreenCanvas(64, 1).getContext('2d', { willReadFrequently: true });
  const look = () => (strip.drawImage(canvas, 0, -200), strip.getImageData(0, 0, 64, 1).data.join());
  const before = look();
  postMessage({ argand: 1, id: 1, type: 'load', center: '0', span: 4, sheet: ${JSON.stringify(sheet)} }, '*');
  for (let frames = 1; frames < 600; frames++) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    if (look() !== before) return frames;
  }
  throw new Error('The picture never changed.');
})()`;

export async function runCoarse(rig: Rig): Promise<void> {
  const signed = (round: number): string => `f(z) = ${round % 2 ? '-' : ''}(z^3 - 1)/(z - i/2)`;
  const counts = await rig.visit(
    linkTo([signed(1)]).replace('span=10', 'span=4'),
    async (page) => {
      const found: number[] = [];
      for (let round = 0; round < ROUNDS; round++) {
        // The last picture must be finished, or its refinement would be taken for the new one.
        await page.waitForTimeout(1500);
        found.push(await page.evaluate<number>(framesUntilRepainted(signed(round))));
      }
      return found;
    },
    WINDOW,
  );
  console.log(
    `\nFrames until a new function's coarse picture: median ${median(counts)}, most ${Math.max(...counts)}   goal: at most 3`,
  );
}
