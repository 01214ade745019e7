// Builds and serves the contenders, and opens them in Chromium.
import { chromium, type Browser, type Page } from '@playwright/test';
import react from '@vitejs/plugin-react';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import sirv from 'sirv';
import { build } from 'vite';
import { CHROMIUM_ARGUMENTS, findChromium } from '../scripts/chromium';
import { SIDE } from './pages/figure';

const PAGES = fileURLToPath(new URL('pages', import.meta.url));
const DIST = fileURLToPath(new URL('../dist', import.meta.url));

export interface Rig {
  readonly browser: Browser;
  /** Where the pages are served. They come gzipped, as from any host. */
  readonly origin: string;
  open(path: string, size?: { width: number; height: number }): Promise<Page>;
  /** Opens a path in a page of its own, hands it to `work`, and closes it. */
  visit<Result>(
    path: string,
    work: (page: Page) => Promise<Result>,
    size?: { width: number; height: number },
  ): Promise<Result>;
  close(): Promise<void>;
}

export async function serve(folder: string): Promise<{ origin: string; stop: () => void }> {
  const server = createServer(sirv(folder, { gzip: true }));
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  // A listening TCP server always has an address with a port.
  const { port } = server.address() as AddressInfo;
  return { origin: `http://127.0.0.1:${port}`, stop: () => void server.close() };
}

export async function startRig(): Promise<Rig> {
  const outDir = mkdtempSync(join(tmpdir(), 'argand-bench-'));
  const input = ['mafs', 'jsxgraph', 'canvas', 'dots'].map((name) => join(PAGES, `${name}.html`));
  await build({
    configFile: false,
    root: PAGES,
    base: './',
    logLevel: 'error',
    plugins: [react()],
    build: { outDir, assetsDir: 'rivals', rolldownOptions: { input } },
  });
  cpSync(DIST, outDir, { recursive: true });
  for (const name of readdirSync(outDir, { recursive: true, encoding: 'utf8' }))
    if (/\.(html|js|css)$/.test(name))
      writeFileSync(join(outDir, `${name}.gz`), gzipSync(readFileSync(join(outDir, name))));
  const { origin, stop } = await serve(outDir);
  const browser = await chromium.launch({ executablePath: await findChromium(), args: CHROMIUM_ARGUMENTS });
  const open: Rig['open'] = async (path, viewport = { width: SIDE, height: SIDE }) => {
    const page = await browser.newPage({ viewport, serviceWorkers: 'block' });
    await page.goto(new URL(path, origin).href, { waitUntil: 'networkidle', timeout: 0 });
    // A worksheet that was refused leaves a cheaper one open, which must not be measured in its place.
    for (const refusal of await page.getByRole('alert').allTextContents())
      if (refusal) throw new Error(refusal);
    return page;
  };
  return {
    browser,
    origin,
    open,
    async visit(path, work, size) {
      const page = await open(path, size);
      return work(page).finally(() => page.close());
    },
    async close() {
      await browser.close();
      stop();
      rmSync(outDir, { recursive: true });
    },
  };
}
