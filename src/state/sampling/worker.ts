import { createScheduler, type Request } from './scheduler';

// A message to itself lets requests in between slices, without the 4 ms that nested timers must wait.
const { port1, port2 } = new MessageChannel();

const scheduler = createScheduler(
  (answer) =>
    postMessage(answer, { transfer: answer.field?.kind === 'raster' ? [answer.field.pixels.buffer] : [] }),
  (next) => {
    port1.onmessage = next;
    port2.postMessage(null);
  },
);

addEventListener('message', ({ data }: MessageEvent<Request>) => scheduler.take(data));
