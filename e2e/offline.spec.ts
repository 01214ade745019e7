// The site as static files in a folder of a host, and then with no network.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { App, expect } from './app';
import { expectStrictPolicy, watch } from './files';
import { test } from './site';

/** It needs the workers, which the first view does not load. */
const SHEET = '#sheet=z=1+i;f(z)=z^2;|z^2-1|<1;w^3=8&center=0&span=10';

test.use({ serviceWorkers: 'allow' });

const isKept = (page) =>
  page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');

/** Puts a new version on the host, and waits until the browser has it. */
async function deploy(page, host) {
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
}

test('after one visit the site can be installed, works with no network, and asks no other origin', async ({
  page,
  host,
}) => {
  const seen = watch(page);
  await page.goto(host.url);
  await isKept(page);
  const devtools = await page.context().newCDPSession(page);
  const { url, errors } = await devtools.send('Page.getAppManifest');
  expect([url, errors]).toEqual([`${host.url}manifest.webmanifest`, []]);
  const { installabilityErrors } = await devtools.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  host.stop();
  await page.goto(`${host.url}?from=course${SHEET}`);
  const app = new App(page);
  await app.drag('z', 0, 1);
  expect(await app.value('z')).toMatchObject({ re: 0, im: 1 });
  await expect(app.row(4)).toContainText(/1\.732|√3/);
  await expect.poll(() => seen.workers).toBeGreaterThan(0);
  expect(seen.faults).toEqual([]);
  expect(seen.requests.filter((url) => !url.startsWith(host.url))).toEqual([]);
  await expectStrictPolicy(page);
});

test('an update waits until the last tab is closed', async ({ page, context, host }) => {
  await page.goto(host.url);
  await isKept(page);
  await deploy(page, host);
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

test('an update is offered, and taking it keeps the worksheet', async ({ app, page, host }) => {
  await page.goto(`${host.url}#sheet=z=1`);
  await isKept(page);
  await app.field(1).fill('z = 7i');
  await deploy(page, host);
  // About every second time, requests at this moment keep Chromium from activating the new worker.
  await page.evaluate(() =>
    addEventListener('click', () => {
      for (let k = 0; k < 40; k++) setTimeout(() => fetch(`./index.html?${k}`), (k * k) / 8);
    }),
  );
  await app.button('Update').click();
  await expect(page.locator('html')).toHaveAttribute('data-version', 'next');
  await expect(app.field(1)).toHaveValue('z = 7i');
  await isKept(page);
  host.stop();
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-version', 'next');
});

test('a host that refuses all but pages, scripts and styles still works offline', async ({
  app,
  page,
  host,
}) => {
  host.refused = /\.(txt|png|svg|woff2|webmanifest)/;
  await page.goto(host.url);
  await isKept(page);
  host.stop();
  await page.goto(`${host.url}?again${SHEET}`);
  await expect(app.row(4)).toContainText(/1\.732|√3/);
});

test('the user is told if the site cannot be stored', async ({ page, host }) => {
  host.refused = /index\.html/;
  await page.goto(host.url);
  await expect(page.getByText('could not be stored on this device')).toBeVisible();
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
