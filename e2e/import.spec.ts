import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from './app';
import { expectAccessibleDialog, fromMenu, openFile, paste } from './files';

const sample = (name: string) => readFileSync(`test-data/files/${name}`);

test('the dialog imports a table as one undo step, refuses a picture, and takes text', async ({
  app,
  page,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await app.open('q = 1');
  await openFile(page, 'excel-unicode.txt', sample('excel-unicode.txt'));
  await expect(page.getByText('Imported 3 values')).toBeVisible();
  expect(await app.value(-1)).toMatchObject({ re: -0.25, im: 1250.5 });
  await expect(app.handle((await app.state()).rows.at(-1).name)).toBeInViewport();
  await app.button('Undo').click();
  expect(await app.sources()).toEqual(['q = 1']);

  await openFile(page, 'icon.png', readFileSync('public/icon-192.png'));
  await expect(page.getByRole('alert')).toContainText('icon.png');

  await fromMenu(page, 'Open or import');
  await page.getByLabel('Or paste it here').fill('r,theta\n2,1');
  await expectAccessibleDialog(page);
  await app.button('Import').click();
  await app.button('Cancel').click();
  expect(await app.sources()).toEqual(['q = 1']);
  await fromMenu(page, 'Open or import');
  await expect(page.getByLabel('Or paste it here')).toBeVisible();
});

test('dropped files are one undo step, and an ambiguous one asks with a preview', async ({ app, page }) => {
  await app.open('q = 1');
  const session = await page.context().newCDPSession(page);
  const files = ['julia.txt', 'polar-no-unit.csv'].map((name) => resolve('test-data/files', name));
  const drag = (type: 'dragEnter' | 'dragOver' | 'drop') =>
    session.send('Input.dispatchDragEvent', {
      type,
      x: 700,
      y: 300,
      data: { items: [], files, dragOperationsMask: 1 },
    });
  await drag('dragEnter');
  await drag('dragOver');
  await expect(page.getByText('Drop to import')).toBeVisible();
  await drag('dragOver');
  await drag('drop');
  await expect(page.getByRole('dialog')).toContainText('2∠1 = 1.080605 + 1.682942i');
  await expectAccessibleDialog(page);
  await page.getByRole('radio', { name: 'Radians' }).check();
  await app.button('Import').click();
  await expect.poll(() => app.sources()).toHaveLength(5);
  expect((await app.value(-1)).arg).toBeCloseTo(2, 12);
  await app.button('Undo').click();
  expect(await app.sources()).toEqual(['q = 1']);
});

test('in a row a pasted table is imported, and other text is typing', async ({ app, page }) => {
  await app.open('q = 1');
  await app.field(1).click();
  await page.keyboard.press('End');
  await paste(page, ' + 2i');
  await expect(app.field(1)).toHaveValue('q = 1 + 2i');
  for (const [row, text, sources] of [
    [2, 'name\tre\tim\nA\t3\t4\nB\t1,5\t-2\n', ['A = 3 + 4i', 'B = 1.5 - 2i']],
    [4, 'p = A*B\n# a note', ['p = A*B', '# a note']],
    [6, '[1, i, -1]', ['[1, i, -1]']],
    [7, '[3. +4.j 1.5-2.j]', ['[3. +4.j 1.5-2.j]']],
    // As a formula this would be one value.
    [8, '[1] 3+4i 1.5-2i', ['z1 = 3 + 4i', 'z2 = 1.5 - 2i']],
  ] as const) {
    await app.field(row).click();
    await paste(page, text);
    await expect.poll(async () => (await app.sources()).slice(row - 1)).toEqual(sources);
  }
});

test('many values pasted on the plane become one list, and bad cells are named by row', async ({
  app,
  page,
}) => {
  await app.open('');
  const rows = Array.from({ length: 100 }, (_, k) => `${k},${k % 20 === 9 ? 'n/a' : 1}`);
  await app.plane.focus();
  await paste(page, `re,im\n${rows.join('\n')}`);
  await expect(page.getByRole('alert')).toContainText(/Imported 95 values.*Row 11: “n\/a”.*And 2 more/);
  expect((await app.state()).rows.map(({ values }) => values.length)).toEqual([95]);
  await app.button('Show all').click();
  await expect(page.getByRole('textbox', { name: 'Problems' })).toHaveValue(/Row 91/);
});

test('every sample imports by message, or is refused as ambiguous', async ({ app, page }) => {
  await app.open('');
  for (const [name, expected] of Object.entries(JSON.parse(String(sample('expected.json'))))) {
    await app.ask({ type: 'load', sheet: '' });
    const data = await page.evaluateHandle((bytes) => Uint8Array.from(bytes).buffer, [...sample(name)]);
    const reply = await app.ask({ type: 'import', name, data });
    if (expected === 'ambiguous') {
      expect(reply).toMatchObject({ ok: false, error: expect.stringMatching(/degrees or radians.*"rad"/) });
      expect((await app.ask({ type: 'import', name, data, choices: ['rad'] })).rows).toHaveLength(2);
    } else {
      const values = reply.rows.flatMap((row) => row.values.map(({ re, im }) => [re, im]));
      expect(values, name).toEqual(expected.map((parts) => parts.map((part) => expect.closeTo(part, 10))));
    }
  }
});
