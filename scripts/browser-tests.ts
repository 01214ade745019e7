// Runs the browser tests in a Chromium that was found or fetched. Arguments go to Playwright.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { createServer, type AddressInfo } from 'node:net';
import { findChromium } from './chromium';

function freePort(): Promise<number> {
  return new Promise((resolve) => {
    const server = createServer().listen(0, '127.0.0.1', () => {
      // A listening TCP server always has an address with a port.
      const { port } = server.address() as AddressInfo;
      server.close(() => resolve(port));
    });
  });
}

try {
  const CHROMIUM_PATH = await findChromium();
  const env = { ...process.env, CHROMIUM_PATH, ARGAND_TEST_PORT: String(await freePort()) };
  const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli');
  const run = spawnSync(process.execPath, [playwright, 'test', ...process.argv.slice(2)], {
    env,
    stdio: 'inherit',
  });
  process.exit(run.status ?? 1);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
