import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { App, expect, test } from './app';
import { downloadBy, expectAccessibleDialog, fromMenu } from './files';

/** The worksheets in storage, in alphabetical order. */
function stored(page: Page): Promise<string[]> {
  return page.evaluate(() =>
    Object.values(localStorage)
      .map((text) => JSON.parse(text).sheet)
      .sort(),
  );
}

async function store(page: Page, entries: Record<string, string>) {
  await page.goto('./favicon.svg');
  await page.evaluate((all) => void Object.assign(localStorage, all), entries);
}

test('a link is saved once it is edited, and neither a reload nor Back multiplies it', async ({
  app,
  page,
}) => {
  await app.open('z = 1');
  await app.button('Zoom in').click();
  await expect.poll(() => page.url()).toContain('until=end');
  expect(await stored(page)).toEqual([]);
  for (const source of ['z = 2', 'z = 3']) {
    await app.field(1).fill(source);
    await page.reload();
    await expect(app.field(1)).toHaveValue(source);
  }
  await page.goto('./#sheet=w=1');
  await expect(app.field(1)).toHaveValue('w=1');
  await page.goBack();
  await expect(app.field(1)).toHaveValue('z = 3');
  await app.field(1).fill('z = 4');
  await expect.poll(() => stored(page)).toEqual(['z = 4']);
  await app.open();
  expect(await app.sources()).toEqual(['z = 4']);
});

test('work is saved before another worksheet replaces it, and undo goes on with its save', async ({
  app,
  page,
}) => {
  await app.open('z = 1');
  await Promise.all([
    app.ask({ type: 'set', name: 'z', value: '2' }),
    app.ask({ type: 'load', sheet: 'w = 1' }),
  ]);
  expect(await stored(page)).toEqual(['z = 2']);
  await app.button('Undo').click();
  await app.field(1).fill('z = 5');
  await fromMenu(page, 'New worksheet');
  await expect(app.field(1)).toBeFocused();
  await page.keyboard.type('a = 7');
  await expect.poll(() => stored(page)).toEqual(['a = 7', 'z = 5']);
});

test('a link to saved work is a new worksheet, and two tabs keep their own', async ({
  app,
  page,
  context,
}) => {
  await app.open('z = 1');
  await app.field(1).fill('z = 2');
  await expect
    .poll(() => decodeURIComponent(page.url()))
    .toContain('until=end&center=0&span=10&selected=0&sheet=z = 2');
  const other = new App(await context.newPage());
  await other.page.goto(page.url());
  await other.field(1).fill('z = 3');
  await expect.poll(() => stored(page)).toEqual(['z = 2', 'z = 3']);
  await app.open();
  await expect(app.field(1)).toHaveValue('z = 3');
  await Promise.all([app.field(1).fill('z = 4'), other.field(1).fill('z = 5')]);
  await expect.poll(() => stored(page)).toEqual(['z = 2', 'z = 4', 'z = 5']);
});

test('saves of format 1 reopen, and are renamed, deleted and brought back', async ({ app, page }) => {
  await store(page, JSON.parse(readFileSync('test-data/saves/v1-storage.json', 'utf8')));
  await app.open();
  expect(await app.state()).toMatchObject({
    sheet: 'z = 8∠90° @red\nroots(z, 3)',
    center: { re: 0.5, im: 2 },
    span: 14,
    link: expect.stringContaining('arithmetic=ieee'),
  });
  await fromMenu(page, 'Saved worksheets');
  await expectAccessibleDialog(page);
  for (const [before, after] of [
    ['older = 1', '<b>Homework</b>'],
    ['Cube roots', 'Thirds'],
  ]) {
    await app.button(`Rename ${before}`).click();
    await page.keyboard.type(`${after}\n`);
    await expect(app.button(`Rename ${after}`)).toBeFocused();
  }
  await expect(page).toHaveTitle(/Thirds/);
  await app.button('Delete <b>Homework</b>').click();
  expect(await stored(page)).toHaveLength(1);
  await page.getByRole('dialog').getByRole('button', { name: 'Undo' }).click();
  await page.getByRole('button', { name: /^<b>Homework/ }).click();
  await expect(app.field(1)).toHaveValue('older = 1');
  await app.open();
  await expect(page).toHaveTitle(/<b>Homework/);
  expect(await stored(page)).toHaveLength(2);
});

test('an unreadable save is kept and offered as a file, and a newer one is not written over', async ({
  app,
  page,
}) => {
  const [damaged, newer] = ['{"v":"1","sheet":"z = ', '{"v":"2","sheet":"n = 1","more":true}'];
  await store(page, { 'argand:save:2:b': damaged, 'argand:save:1:a': newer });
  await app.open();
  await expect(page.getByRole('alert')).toContainText('damaged');
  await app.button('Show it').click();
  expect(String((await downloadBy(app.button('Download Unreadable worksheet'))).bytes)).toBe(damaged);
  await page.getByRole('button', { name: /^n = 1/ }).click();
  await expect(page.getByRole('alert')).toContainText('newer version');
  await app.field(1).fill('n = 2');
  await expect
    .poll(() => page.evaluate(() => Object.values(localStorage)))
    .toEqual(expect.arrayContaining([damaged, newer, expect.stringContaining('n = 2')]));
});

test('with storage blocked the app works on, and says that it is not saving', async ({ app, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    }),
  );
  await app.open();
  await app.field(1).fill('z = 9');
  await expect(page.getByRole('alert')).toContainText(/not saving.*blocked/);
  await expect.poll(() => decodeURIComponent(page.url())).toMatch(/z ?= ?9/);
  await page.reload();
  await expect(app.field(1)).toHaveValue('z = 9');
});

test('with storage full the last save stays, and saving resumes when there is room', async ({
  app,
  page,
}) => {
  await app.open('z = 1');
  await app.field(1).fill('z = 2');
  await expect.poll(() => stored(page)).toEqual(['z = 2']);
  await page.evaluate(() => {
    for (let step = 2 ** 22; step >= 1; step /= 2) {
      try {
        localStorage.setItem(`filler${step}`, ' '.repeat(step));
      } catch {
        // Too much: a shorter step is tried next.
      }
    }
  });
  await app.field(1).fill(`z = 1 # ${'longer than any gap '.repeat(3)}`);
  await expect(page.getByRole('alert')).toContainText(/not saving.*full/);
  await page.evaluate(() => {
    for (const key of Object.keys(localStorage)) if (key.startsWith('filler')) localStorage.removeItem(key);
  });
  expect(await stored(page)).toEqual(['z = 2']);
  await app.field(1).fill('z = 3');
  await expect.poll(() => stored(page)).toEqual(['z = 3']);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('what is wrong with a link is said, and the rest is kept', async ({ app, page }) => {
  for (const [hash, cause] of [
    ['v=2&sheet=a=1', 'newer version'],
    ['v=1&until=end&sheet=b=1', 'cut short'],
    ['sheet=c=1&arithmetic=abacus', 'abacus'],
  ]) {
    await page.goto(`./#${hash}`);
    await expect(page.getByRole('alert')).toContainText(cause);
    expect(hash).toContain(`sheet=${(await app.state()).sheet}`);
  }
});
