import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { listenToParent } from './embed/listen';
import { followAddress } from './state/address';
import { registerOffline } from './state/offline';
import { App } from './ui/App';
import { listenToTransfers } from './ui/files/transfers';
import { Rescue } from './ui/Rescue';
import { followTheme } from './ui/theme';

async function start(): Promise<void> {
  followTheme();
  await followAddress();
  listenToTransfers();
  const root = createRoot(document.getElementById('root')!);
  flushSync(() =>
    root.render(
      <Rescue>
        <App />
      </Rescue>,
    ),
  );
}

/** The rest of the site is fetched once the first view has had the network to itself. */
const OFFLINE_DELAY_MILLISECONDS = 2000;

listenToParent(start());
setTimeout(registerOffline, OFFLINE_DELAY_MILLISECONDS);
