import { ARITHMETICS } from '../../complex/arithmetics';
import { compileBatch } from './batch';
import { fateAt } from './colouring';
import type { OverflowJob, Quality, Raster, Work } from './job';
import { fateOf, patterned } from './patterns';
import { latticeFor, sweep } from './sweep';

/** Marks each finite point that would make one of the results infinite, NaN or flushed to zero. */
export function* mapOverflow(job: OverflowJob, quality: Quality): Work<Raster> {
  const meter = { spent: 0 };
  const batches = job.formulas.map((formula) => compileBatch(formula, ARITHMETICS[job.arithmetic], meter));
  const lattice = latticeFor(job.frame, quality, meter, (z, n) => batches.map((evaluate) => evaluate(z, n)));
  const fates = new Uint8Array(lattice.columns * lattice.rows);
  yield* sweep(job.frame, lattice, (z, n, column, row) => {
    const first = row * lattice.columns + column;
    for (const evaluate of batches) {
      const results = evaluate(z, n);
      for (let k = 0; k < n; k++) {
        if (!fateOf(z.re[k]!, z.im[k]!)) fates[first + k] = Math.max(fates[first + k]!, fateAt(results, k));
      }
    }
  });
  return patterned(lattice, new Uint8ClampedArray(4 * fates.length), fates, job.dark);
}
