import { readFileSync } from 'node:fs';
import { newMonitor } from './monitor';

/** The rows of a table with the columns op, band, z_re, z_im, w_re, w_im, re and im. */
export function readTable(path) {
  const lines = readFileSync(path, 'utf8')
    .split('\n')
    .filter((line) => line && !line.startsWith('#'));
  return lines.slice(1).map((line) => {
    const [op, band, ...cells] = line.split('\t');
    const [a, b, c, d, re, im] = cells.map(Number);
    return {
      line,
      op,
      band,
      z: { re: a, im: b },
      w: cells[2] ? { re: c, im: d } : null,
      expected: { re, im },
    };
  });
}

export function compute(arithmetic, { op, z, w }, monitor = newMonitor()) {
  return w ? arithmetic.binary[op](z, w, monitor) : arithmetic.unary[op](z, monitor);
}
