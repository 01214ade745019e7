import { pageMetric, printRatio, stepCosts } from './measure';
import type { Rig } from './rig';
import { linkTo } from './sheets';

function listOf(count: number): string {
  return linkTo(['f(k) = 4√(k/n)·cis(2.4k) @hidden', `n = ${count} @hidden`, 'f([1..n])']);
}

export async function runLists(rig: Rig): Promise<void> {
  console.log('\nA pan step with a list of points');
  const [short, long, bare] = await stepCosts(rig, [
    { label: 'Argand, 10,000 points', path: listOf(10_000) },
    { label: 'Argand, 100,000 points', path: listOf(100_000) },
    { label: 'bare canvas loop, 100,000 points', path: 'dots.html#100000', steps: 10 },
  ]);
  printRatio('Argand ÷ bare canvas loop', long!, bare!, 'at most 2');
  printRatio('100,000 ÷ 10,000 points', long!, short!, 'at most 12');
  const heapAt = (count: number): Promise<number> =>
    rig.visit(listOf(count), async (page) => (await pageMetric(page, 'JSHeapUsedSize'))());
  const growth = (await heapAt(100_000)) / (await heapAt(10_000));
  console.log(`  heap at 100,000 ÷ heap at 10,000 points: ${growth.toFixed(2)}×   goal: at most 12`);
}
