import * as m from '../../messages';
import { RefusalError } from '../../messages/refusal';
import { restart } from '../loading/restart';
import { informWhenFree } from './quiet-notice';
import { warnOf } from '../notices';

/** Taking over needs a few milliseconds, if it happens at all. */
const PATIENCE_MILLISECONDS = 2000;

/**
 * A request that wakes the old worker just as it is replaced makes Chromium leave the new one waiting for minutes.
 * With no worker the page comes from the host, and stores itself anew; so the host must answer first.
 */
async function bypass(worker: ServiceWorker, registration: ServiceWorkerRegistration): Promise<void> {
  if (worker.state !== 'installed') return;
  const script = await fetch(worker.scriptURL, { cache: 'reload' }).catch(() => undefined);
  if (!script?.ok) throw new RefusalError({ code: 'notLoaded' });
  await registration.unregister();
  await restart();
}

function update(worker: ServiceWorker, registration: ServiceWorkerRegistration): void {
  const reload = (): void => void restart().catch(warnOf);
  // Another tab may have taken the update already.
  if (worker.state !== 'installed') return reload();
  navigator.serviceWorker.addEventListener('controllerchange', reload, { once: true });
  worker.postMessage({ type: 'SKIP_WAITING' });
  setTimeout(() => void bypass(worker, registration).catch(warnOf), PATIENCE_MILLISECONDS);
}

/** Offers a version that waits behind an older one, and tells of a first one that could not be stored. */
function follow(worker: ServiceWorker | null, registration: ServiceWorkerRegistration): void {
  if (!worker) return;
  const isUpdate = registration.active !== null;
  const tell = (): void => {
    if (isUpdate && worker.state === 'installed')
      informWhenFree(m.device.updateReady, {
        label: m.device.update,
        run: () => update(worker, registration),
      });
    if (worker.state === 'redundant' && !registration.active) informWhenFree(m.device.notOffline);
  };
  worker.addEventListener('statechange', tell);
  tell();
}

/** Keeps the site on the device. */
export async function keepOffline(): Promise<void> {
  try {
    // Only a browser that has needed the polyfills stores them.
    const script = 'workerPolyfills' in window ? './sw.js?polyfills' : './sw.js';
    const registration = await navigator.serviceWorker.register(script);
    follow(registration.installing ?? registration.waiting, registration);
    registration.addEventListener('updatefound', () => follow(registration.installing, registration));
  } catch {
    // There are no service workers on plain HTTP or where storage is blocked. The app works on from the network.
  }
}
