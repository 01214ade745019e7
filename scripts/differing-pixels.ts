import { PNG } from 'pngjs';

/** How many pixels of two screenshots of one size differ plainly. The edges of letters may differ a little. */
export function differingPixels(a: Buffer, b: Buffer): number {
  const [one, other] = [PNG.sync.read(a).data, PNG.sync.read(b).data];
  let count = 0;
  for (let green = 1; green < one.length; green += 4) if (Math.abs(one[green]! - other[green]!) > 20) count++;
  return count;
}
