import { type App, expect, test } from './app';

const SHEET = '# Predict the product.\nz = 2 + i\nw = 1 + 2i\n\np = z·w @ask @red\nq = -z';

const fontSize = (app: App) => app.row(1).evaluate((row) => parseFloat(getComputedStyle(row).fontSize));

test('a clicker reveals the rows, and a result is nowhere until it is asked for', async ({ app, page }) => {
  await app.open(SHEET, { center: '2i' });
  await expect(app.plane).toHaveAccessibleDescription(/Real axis/);
  const [progress, speech] = [
    page.getByRole('group', { name: 'Presentation' }),
    page.locator('[data-announcer]'),
  ];
  const desk = { type: await fontSize(app), ink: await app.inked(await app.at(1, 0.5), 'blue', 8) };
  await app.present();
  await expect(progress).toContainText('1 of 5');
  await expect.poll(() => page.evaluate(() => document.fullscreenElement?.tagName)).toBe('HTML');
  expect(await fontSize(app)).toBeGreaterThan(1.3 * desk.type);
  await expect(app.handle('z')).toHaveCount(0);

  for (const key of ['PageDown', 'ArrowRight', 'Space']) await page.keyboard.press(key);
  await expect(progress).toContainText('4 of 5');
  expect(await app.inked(await app.at(1, 0.5), 'blue', 8)).toBeGreaterThan(1.3 * desk.ink);
  await app.button('Inspector').click();
  await app.handle('w').press('Enter');
  await app.button('Select row 5').click();
  await expect(speech).toContainText('Question: p = z·w.');
  // The product is 5i.
  expect(await page.locator('body').textContent()).not.toMatch(/5i|90°/);
  expect(await app.labels()).not.toContain('p');
  expect(await app.inked(await app.at(0, 4), 'red')).toBe(0);

  await page.keyboard.press('PageDown');
  await expect(speech).toContainText('p = 5i.');
  await expect(app.readout('Magnitude')).toHaveText('5');
  expect(await app.inked(await app.at(0, 4), 'red')).toBeGreaterThan(10);
  await page.keyboard.press('PageUp');
  await expect(app.button('Show the result')).toBeVisible();
  await app.field(2).press('PageUp');
  await expect(progress).toContainText('3 of 5');

  await app.button('Stop presenting').press('Escape');
  await expect(app.button('Present')).toBeFocused();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement)).toBeNull();
  expect((await app.state()).sheet).toBe(SHEET);

  // A key that comes before the presenter is ready still counts.
  await app.button('Present').evaluate((button: HTMLElement) => {
    button.click();
    button.dispatchEvent(new KeyboardEvent('keydown', { key: 'PageDown', bubbles: true }));
  });
  await expect(progress).toContainText('2 of 5');
});

test('a note leaves the row above it selected, and a relation does not give away a point to come', async ({
  app,
  page,
}) => {
  await app.open('w = 2i\n|z| < 2\n# Where is z?\nz = w/2', { arithmetic: 'ieee' });
  await expect(app.plane).toHaveAccessibleDescription(/Real axis/);
  await app.present();
  await app.button('Next').click();
  // The full stop tells it from the same row with its verdict, which may have been announced when it settled.
  await expect(page.locator('[data-announcer]')).toContainText(
    'inside of the circle, centre 0, radius 2, boundary left out.',
  );
  await app.button('Next').click();
  await expect(page.locator('[data-announcer]')).toHaveText('Where is z?');
  await expect(app.button('Select row 2')).toHaveAttribute('aria-pressed', 'true');
  await expect(page.locator('body')).not.toContainText('satisfies');
  await app.button('Next').click();
  await expect(app.row(2)).toContainText('z satisfies this');
  await expect(page.getByRole('combobox', { name: 'Arithmetic' })).toBeVisible();
});

test('a product is played as a turn and then a stretch, in stills if motion is unwanted', async ({
  app,
  page,
}) => {
  await page.clock.install();
  await app.open('z = 2 + 2i\n2i·z');
  const caption = page.locator('.motion p');
  await page.clock.pauseAt(await page.evaluate(() => Date.now() + 60_000));
  const picture = () =>
    page.locator('.motion canvas').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());

  await app.button('Play as a motion').click();
  await expect(caption).toHaveText('Turn 90° anticlockwise');
  const start = await picture();
  await page.clock.runFor(700);
  expect(await picture()).not.toBe(start);
  await page.clock.runFor(1500);
  await expect(caption).toHaveText('Stretch by a factor of 2');
  await page.clock.runFor(2000);
  await expect(caption).toHaveCount(0);

  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.plane.press('m');
  await expect(caption).toHaveText('Turn 90° anticlockwise');
  const still = await picture();
  expect(still).not.toBe(start);
  await page.clock.runFor(700);
  expect(await picture()).toBe(still);
});

test('printing gives a light figure and its key on one page, without answers', async ({ app, page }) => {
  await app.open(`${SHEET}\n|z - 1| = 3\ne^z = 2`, { theme: 'dark', title: 'Homework' });
  await page.evaluate(() => (window.print = () => void (document.body.dataset.printed = '')));
  await app.button('Menu').click();
  await app.button('Print').click();
  await page.locator('[data-printed]').waitFor({ state: 'attached' });

  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('heading')).toHaveText(['Homework']);
  await expect(page.getByRole('button')).toHaveCount(0);
  const key = page.getByRole('list', { name: 'Key' });
  await expect(key).toContainText(/circle, centre 1, radius 3.*Searched numerically/);
  await expect(key).not.toContainText('5i');
  const corner = await page
    .getByRole('img', { name: /Real axis/ })
    .evaluate((canvas: HTMLCanvasElement) => canvas.getContext('2d').getImageData(20, 20, 1, 1).data[0]);
  expect(corner).toBeGreaterThan(200);
  expect((await page.pdf()).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
});

test('a row that uses a question is hidden with it, even above it', async ({ app, page }) => {
  await app.open('q = p + 1 @green; z = 2 + i; p = z·i @ask');
  await expect(app.row(1)).toContainText('Hidden until row 3 is shown');
  expect(await app.labels()).not.toContain('q');
  await app.button('Show the result').click();
  await expect(app.row(1)).toContainText('2i');
  expect(await app.labels()).toContain('q');

  await app.present();
  await expect(app.row(1)).not.toContainText('2i');
  for (let step = 0; step < 3; step++) await page.keyboard.press('PageDown');
  await expect(app.row(1)).toContainText('2i');
});
