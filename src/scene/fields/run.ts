import { traceImage } from '../curves/image';
import { toPlane } from '../frame';
import { traceLocus } from '../loci/trace';
import { colour } from './colouring';
import type { Field, Job, Quality, Work } from './job';
import { mapOverflow } from './overflow';

export function runJob(job: Job, quality: Quality): Work<Field> {
  switch (job.kind) {
    case 'colouring':
      return colour(job, quality);
    case 'overflow':
      return mapOverflow(job, quality);
    case 'image':
      return traceImage(job, quality);
    case 'locus': {
      const { width, height } = job.frame;
      return traceLocus(job, { width, height, at: (x, y) => toPlane(job.frame, { x, y }) }, quality);
    }
  }
}
