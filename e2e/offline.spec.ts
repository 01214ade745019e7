// The two builds as static files: from a folder of a host, with no network, in a sandbox, and from disk.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test as base, expect } from '@playwright/test';
import sirv from 'sirv';

/** It needs the solver and the worker, which the first view does not load. */
const SHEET = '#sheet=z=1+i;f(z)=z^2;|z^2-1|<1;w^3=8';

/** A host with no CORS headers that has a copy of the site in a folder. `stop` takes it off the network. */
const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  host: async ({}, provide) => {
    const root = mkdtempSync(join(tmpdir(), 'argand-host-'));
    const folder = join(root, 'maths/argand');
    cpSync('dist', folder, { recursive: true });
    const server = createServer(sirv(root, { dev: true }));
    await new Promise((done) => server.listen(0, '127.0.0.1', done));
    const stop = () => server.close().closeAllConnections();
    await provide({ url: `http://127.0.0.1:${server.address().port}/maths/argand/`, folder, stop });
    stop();
    rmSync(root, { recursive: true });
  },
});

function watch(page) {
  const seen = { faults: [], requests: [], workers: 0 };
  page.on('pageerror', (error) => seen.faults.push(error.message));
  page.on(
    'console',
    (message) => /Content Security Policy/i.test(message.text()) && seen.faults.push(message.text()),
  );
  page
    .context()
    .on('request', (request) => /^(blob|data):/.test(request.url()) || seen.requests.push(request.url()));
  page.on('worker', () => seen.workers++);
  return seen;
}

async function dragsAndSolves(page, app, seen) {
  const handle = app.locator('[data-point="z"]');
  await handle.hover();
  const before = await handle.boundingBox();
  await page.mouse.down();
  await page.mouse.move(before.x - 70, before.y + 40, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await handle.boundingBox()).x).toBeLessThan(before.x - 30);
  await expect(app.locator('body')).toContainText(/1\.732|√3/);
  await expect.poll(() => seen.workers).toBeGreaterThan(0);
  expect(seen.faults).toEqual([]);
}

const isKept = (page) =>
  page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');

test('after one visit the site works with no network, and asks no other origin', async ({ page, host }) => {
  const seen = watch(page);
  await page.goto(host.url);
  await isKept(page);
  host.stop();
  await page.goto(`${host.url}?from=course${SHEET}`);
  await dragsAndSolves(page, page, seen);
  expect(seen.requests.filter((url) => !url.startsWith(host.url))).toEqual([]);
});

test('the browser finds nothing against installing the site', async ({ page, host }) => {
  await page.goto(host.url);
  const devtools = await page.context().newCDPSession(page);
  const { url, errors } = await devtools.send('Page.getAppManifest');
  expect([url, errors]).toEqual([`${host.url}manifest.webmanifest`, []]);
  const { installabilityErrors } = await devtools.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
});

test('an update waits until the last tab is closed', async ({ page, context, host }) => {
  await page.goto(host.url);
  await isKept(page);
  const edit = (name, from, to) => {
    const path = join(host.folder, name);
    writeFileSync(path, readFileSync(path, 'utf8').replace(from, to));
  };
  edit('index.html', '<html', '<html data-version="next"');
  edit('sw.js', /(?<=index\.html.,revision:.)\w+/, 'next');
  await page.evaluate(async () => {
    window.lesson = await navigator.serviceWorker.ready;
    await window.lesson.update();
  });
  await page.waitForFunction(() => window.lesson.waiting);
  await page.reload();
  await expect(page.locator('html')).not.toHaveAttribute('data-version');

  await page.close();
  await expect(async () => {
    const later = await context.newPage();
    await later.goto(host.url);
    const version = await later.locator('html').getAttribute('data-version');
    await later.close();
    expect(version).toBe('next');
  }).toPass();
});

test('a framed app registers no service worker', async ({ page, context, host }) => {
  await context.addInitScript(() => {
    navigator.serviceWorker.register = async () => void (window.registered = true);
  });
  writeFileSync(join(host.folder, 'host.html'), '<iframe src="./" width="800" height="600"></iframe>');
  await page.goto(`${host.url}host.html`);
  await expect(page.frameLocator('iframe').locator('[data-point="z"]')).toBeVisible();
  // A later page at top level shows that the time to register has come and gone.
  const top = await context.newPage();
  await top.goto(host.url);
  await top.waitForFunction(() => window.registered);
  expect(await page.frames()[1].evaluate(() => window.registered)).toBeUndefined();
});

test('the one file works in a sandbox, and asks for nothing', async ({ page, host }) => {
  const seen = watch(page);
  const frame = `<iframe sandbox="allow-scripts" src="argand.html${SHEET}" width="1100" height="680"></iframe>`;
  writeFileSync(join(host.folder, 'host.html'), `<link rel="icon" href="data:,">${frame}`);
  await page.goto(`${host.url}host.html`);
  await dragsAndSolves(page, page.frameLocator('iframe'), seen);
  expect(seen.requests).toEqual([`${host.url}host.html`, `${host.url}argand.html`]);
});

test('the one file works from disk', async ({ page }) => {
  const seen = watch(page);
  await page.goto(pathToFileURL(resolve('dist/argand.html')) + SHEET);
  await dragsAndSolves(page, page, seen);
  expect(seen.requests).toHaveLength(1);
});

for (const name of ['index.html', 'argand.html']) {
  test(`${name} has a policy that allows no eval and no other origin`, async ({ page }) => {
    await page.goto(name);
    const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content');
    expect(policy).toContain("default-src 'none'");
    expect(policy).not.toMatch(/unsafe-eval|https?:|\*|script-src[^;]*unsafe/);
    const blocked = await page.evaluate(
      () =>
        new Promise((done) => {
          document.addEventListener('securitypolicyviolation', (event) => done(event.blockedURI));
          document.head.append(
            Object.assign(document.createElement('script'), { text: 'window.ran = true' }),
          );
        }),
    );
    expect(blocked).toBe('inline');
  });
}
