import { serve } from '../workers/serve';
import { createScheduler, type Request } from './scheduler';
import { packAnswer, type Sent } from './transport';

serve<readonly Request[], readonly Sent[]>(
  (send, defer) => createScheduler((answers) => send(answers.map(packAnswer)), defer),
  (answers) => answers.flatMap(({ field }) => (field?.kind === 'raster' ? [field.pixels.buffer] : [])),
);
