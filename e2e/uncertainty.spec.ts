import { expect, test } from './app';

test('a measurement and its ± are dragged, and a verdict follows', async ({ app, page }) => {
  await app.open('a = measured(2 + 2i, 0.75); b = measured(3 + 3i, 0.5); a == b');
  await expect(app.row(3)).toContainText('maybe');
  await expect(app.row(1)).toContainText('combined(2.00 ± 0.75) + (2.00 ± 0.75)i');
  await expect(app.row(1)).toContainText('worst caseRe 1.25 to 2.75, Im 1.25 to 2.75');

  await app.grab('b');
  await app.moveTo(await app.at(-1, 2));
  await expect(app.row(3)).toContainText('false');
  await page.mouse.up();
  await app.handle('b').click();
  await expect(app.readout('Real part')).toHaveValue('−1.00 ± 0.50');
  await expect(app.readout('Angle in degrees')).toHaveValue('117° ± 13°');

  const size = page.getByRole('slider', { name: '± of b' });
  await app.moveTo(await app.middleOf(size));
  await page.mouse.down();
  await app.moveTo(await app.at(1.5, 4.5));
  await expect(app.row(3)).toContainText('maybe');
  await page.mouse.up();
  expect((await app.value('b')).uncertainty.re).toBeCloseTo(2.5, 1);

  await page.keyboard.press('Control+z');
  await size.press('ArrowLeft');
  expect((await app.sources())[1]).toBe('b = measured(-1 + 2i, 0.4)');
});

test('the inspector lists the inputs, and its cloud is exported', async ({ app, page }) => {
  await app.open('a = measured(2, 0.3); b = measured(1, 0.1); a + 4ib');
  await app.clickAt(2, 4);
  const rows = page.getByRole('table', { name: 'What each input contributes' }).getByRole('row');
  await expect(rows).toHaveText([/Input/, /^b00\.4.*64%$/, /^a0\.30.*36%$/]);
  const svg = async () => (await app.ask({ type: 'export', format: 'svg' })).data;
  const plain = await svg();
  expect(plain).toContain('stroke-dasharray');
  await page.getByRole('checkbox', { name: 'Monte Carlo cloud' }).check();
  expect((await app.sources())[2]).toBe('a + 4ib @cloud');
  expect((await svg()).length).toBeGreaterThan(plain.length + 5000);
});

test('a value with a prefix is dragged in its unit', async ({ app }) => {
  await app.open('Z = 2 kΩ', { span: 10000 });
  await app.drag('Z', 3000, 1000);
  expect(await app.sources()).toEqual(['Z = 3 + i kΩ']);
});

test('a point that lies under the ± handle of another can be dragged, by mouse and by finger', async ({
  app,
}) => {
  await app.open('a = measured(1 + i, 1); b = 2; c = measured(-3 + i, 1); d = -2');
  await expect(app.page.locator('[data-size]')).toHaveCount(2);
  await app.drag('b', 3, -2);
  const touch = await app.fingers();
  await touch('touchStart', await app.at(-2, 0));
  await touch('touchMove', await app.at(-2, -1));
  await touch('touchMove', await app.at(-2, -3));
  await touch('touchEnd');
  await expect
    .poll(() => app.sources())
    .toEqual(['a = measured(1 + i, 1)', 'b = 3 - 2i', 'c = measured(-3 + i, 1)', 'd = -2 - 3i']);
});
