// What a person does with menus, files and the clipboard.
import AxeBuilder from '@axe-core/playwright';
import type { Frame, Locator, Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { expect } from './app';

/** Notes what a page throws, what its policy blocks, and what it asks of the network. */
export function watch(page: Page) {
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

export async function expectStrictPolicy(page: Page | Frame) {
  const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content');
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toMatch(/unsafe-eval|https?:|\*|script-src[^;]*unsafe/);
  const blocked = await page.evaluate(
    () =>
      new Promise((done) => {
        document.addEventListener('securitypolicyviolation', (event) => done(event.blockedURI));
        document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
      }),
  );
  expect(blocked).toBe('inline');
}

export async function fromMenu(page: Page | Frame, command: string) {
  await page.getByRole('button', { name: 'Menu' }).click();
  await page.getByRole('dialog').getByRole('button', { name: command }).click();
}

export async function openFile(page: Page, name: string, content: string | Buffer) {
  await fromMenu(page, 'Open or import');
  const chooser = page.waitForEvent('filechooser');
  await page.getByLabel('Choose a file').click();
  await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
}

/** Pastes through the real clipboard, wherever the focus is. */
export async function paste(page: Page, text: string) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+v');
}

export async function downloadBy(button: Locator) {
  const [download] = await Promise.all([button.page().waitForEvent('download'), button.click()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

export async function expectAccessibleDialog(page: Page) {
  await expect(page.getByRole('dialog')).toBeVisible();
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ iframes: false });
  expect((await axe.include('dialog').analyze()).violations).toEqual([]);
}

/** Lets a file go over the page, as the browser does at the end of a drag. */
export async function drop(page: Page, name: string, content: string) {
  await page.evaluate(
    ([name, content]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], name));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, content],
  );
}
