import { median, quantile } from 'd3-array';
import { readFileSync } from 'node:fs';
import { evaluateSheet } from '../src/worksheet/settle';

const OPTIONS = { arithmetic: 'classroom' } as const;

/** The median of some rounds, in milliseconds of processor time. */
export function timed(work: () => unknown, rounds: number): number {
  const times = Array.from({ length: rounds }, () => {
    const before = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1000;
  });
  return median(times)!;
}

export async function run(): Promise<void> {
  console.log('\nExact answers');
  const formulas = readFileSync('test-data/textbook.txt', 'utf8').split('\n').slice(1, -1);
  const settle = (text: string): unknown => evaluateSheet(text, OPTIONS);
  formulas.forEach(settle);
  const times = formulas.map((text) => timed(() => settle(text), 5));
  const [middle, most, all] = [0.5, 0.95, 1].map((share) => quantile(times, share)!.toFixed(1));
  console.log(
    `  settling one of ${times.length} school formulas: median ${middle} ms, 95% ${most} ms, slowest ${all} ms   goal: about 17 ms`,
  );

  for (const text of [
    '9^9^9',
    '9^9^9^9',
    '(1000001/1000000)^1000000',
    `${'7'.repeat(1e6)}/3`,
    '1 - tanh(50000)',
  ])
    console.log(
      `  ${text.length > 40 ? 'a fraction of a million digits' : text}: ${timed(() => settle(text), 3).toFixed(1)} ms`,
    );
}
