import { serve } from '../workers/serve';
import { createScheduler, type Request } from './scheduler';
import { packAnswer, type Sent } from './transport';

serve<Request, Sent>(
  (send, defer) => createScheduler((answer) => send(packAnswer(answer)), defer),
  ({ field }) => (field?.kind === 'raster' ? [field.pixels.buffer] : []),
);
