import { expect, test } from './app';
import { downloadBy, expectAccessibleDialog, fromMenu, openFile } from './files';

test('the figure is downloaded as SVG and as PNG at twice its size, and copied', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.open('alpha = 1 + 2i; |z^2 - 4| = 4 @red', { title: '<b>Two</b> loops', theme: 'dark' });
  const box = await app.plane.boundingBox();
  const tip = await app.at(Math.sqrt(8), 0);
  await fromMenu(page, 'Export');
  await expectAccessibleDialog(page);

  const svg = await downloadBy(app.button('Download SVG'));
  expect(svg.name).toBe('b-Two-b-loops.svg');
  const read = await page.evaluate((text) => {
    const figure = new DOMParser().parseFromString(text, 'image/svg+xml');
    return [...figure.querySelectorAll('parsererror, title, text')].map((each) => each.textContent);
  }, String(svg.bytes));
  expect(read[0]).toBe('<b>Two</b> loops');
  expect(read).toContain('alpha');

  const png = await downloadBy(app.button('Download PNG'));
  expect([png.bytes.readUInt32BE(16), png.bytes.readUInt32BE(20)]).toEqual([2 * box.width, 2 * box.height]);
  await app.button('Copy PNG').click();
  await expect(page.getByText('Copied the picture')).toBeVisible();
  const [red, green] = await page.evaluate(
    async ([x, y]) => {
      const [item] = await navigator.clipboard.read();
      const pen = new OffscreenCanvas(1, 1).getContext('2d');
      pen.drawImage(await createImageBitmap(await item.getType('image/png')), -x, -y);
      return [...pen.getImageData(0, 0, 1, 1).data];
    },
    [Math.round(2 * (tip.x - box.x)), Math.round(2 * (tip.y - box.y)) + 6],
  );
  expect(red - green, 'the traced locus is in the picture').toBeGreaterThan(60);
});

test('the CSV imports back, and the worksheet file opens with its settings and view', async ({
  app,
  page,
}) => {
  await app.open('z = 0.1 - 0i; w = z/3', { arithmetic: 'ieee', span: 3 });
  const before = await app.state();
  await page.keyboard.press('ControlOrMeta+s');
  const csv = await downloadBy(app.button('Download CSV'));
  const file = await downloadBy(app.button('Download Worksheet'));
  await app.button('Close').click();

  await app.ask({ type: 'load', sheet: '', arithmetic: 'ieee' });
  await openFile(page, csv.name, csv.bytes);
  const values = ({ rows }) => rows.map(({ name, values: [{ text }] }) => [name, text]);
  await expect.poll(async () => values(await app.state())).toEqual(values(before));

  await app.ask({ type: 'load', sheet: 'other = 1' });
  await openFile(page, file.name, file.bytes);
  await expect.poll(async () => (await app.state()).link).toBe(before.link);
  await app.button('Undo').click();
  expect(await app.sources()).toEqual(['other = 1']);
});
