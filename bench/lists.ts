import { pageMetric, printCost, printRatio, stepCost, type Cost } from './measure';
import type { Rig } from './rig';
import { linkTo } from './sheets';

function panList(rig: Rig, count: number): Promise<Cost & { heap: number }> {
  return rig.visit(
    linkTo(['f(k) = 4√(k/n)·cis(2.4k) @hidden', `n = ${count} @hidden`, 'f([1..n])']),
    async (page) => {
      const cost = await stepCost(rig, page, 10);
      printCost(`Argand, ${count.toLocaleString('en')} points`, cost);
      return { ...cost, heap: await (await pageMetric(page, 'JSHeapUsedSize'))() };
    },
  );
}

export async function runLists(rig: Rig): Promise<void> {
  console.log('\nA pan step with a list of points');
  const [short, long] = [await panList(rig, 10_000), await panList(rig, 100_000)];
  const bare = await rig.visit('dots.html#100000', (page) => stepCost(rig, page, 10));
  printCost('bare canvas loop, 100,000 points', bare);
  printRatio('Argand ÷ bare canvas loop', long, bare, 'at most 2');
  printRatio('100,000 ÷ 10,000 points', long, short, 'at most 12');
  console.log(
    `  heap at 100,000 ÷ heap at 10,000 points: ${(long.heap / short.heap).toFixed(2)}×   goal: at most 12`,
  );
}
