import { expect, test } from './app';

test('a locus is described, with its extremes marked, and both follow a drag', async ({ app, page }) => {
  await app.open('a = 3 + 4i @dot\nC: |z - a| = 2 @red', { center: '2+3i' });
  const extreme = (name: string) => page.getByRole('row', { name }).getByRole('cell');
  await expect(app.row(2)).toContainText('circle, centre 3 + 4i, radius 2');
  await expect(app.row(2)).toContainText('(x − 3)² + (y − 4)² = 4');
  await expect(extreme('least |z|')).toHaveText('3 at 1.8 + 2.4i');
  await expect(extreme('greatest |z|')).toHaveText('7 at 4.2 + 5.6i');
  await expect.poll(() => app.labels()).toEqual(expect.arrayContaining(['least |z|', 'greatest arg z']));

  await app.grab('a');
  await app.moveTo(await app.at(0, 4));
  await expect(app.row(2)).toContainText('circle, centre 4i, radius 2');
  await expect(extreme('least arg z')).toHaveText('60° = π/3 at √3 + 3i');
  await page.mouse.up();
  await page.getByLabel('Mark them on the plane').uncheck();
  expect(await app.labels()).not.toContain('least |z|');
});

test('the extremes of a traced locus wait until it rests', async ({ app, page }) => {
  await page.clock.install();
  await app.open('a = 4 @dot\nt = 2 in 1..3 step 1\n|z - a| + |z - 2| = 2t');
  const [inspector, greatest] = [page.getByRole('tabpanel'), page.getByRole('row', { name: 'greatest |z|' })];
  await expect(greatest).toContainText('≈ 5 near 5');
  await app.grab('a');
  await app.moveTo(await app.at(3, 0));
  await page.clock.runFor(1000);
  await expect(inspector).toContainText('at rest');
  await page.mouse.up();
  await expect(greatest).toContainText('≈ 4.5 near 4.5');

  await page.clock.pauseAt(await page.evaluate(() => Date.now() + 60_000));
  await page.getByRole('slider', { name: 't', exact: true }).press('ArrowRight');
  await expect(inspector).toContainText('at rest');
  await page.clock.runFor(1000);
  await expect(greatest).toContainText('≈ 5.5 near 5.5');
});

test('an attached point slides along its locus, and a value leaves a trace', async ({ app, page }) => {
  await app.open('|z| = 2');
  await app.button('Attach a point').click();
  expect(await app.sources()).toEqual(['C: |z| = 2', expect.stringMatching(/^p = .* on C$/)]);
  await app.field(3).fill('2p @dot @red @trace');
  await expect(app.button('Clear the trace')).toBeVisible();
  await app.drag('p', 3, 0);
  await app.drag('p', 0, 3);
  expect(await app.value('p')).toMatchObject({ re: 0, im: 2 });
  await app.handle('p').press('ArrowLeft');
  const { re, abs } = await app.value('p');
  expect(re).toBeLessThan(0);
  expect(abs).toBeCloseTo(2, 12);

  const before = await app.at(4, 0);
  expect(await app.inked(before, 'red')).toBeGreaterThan(3);
  await app.button('Clear the trace').click();
  expect(await app.inked(before, 'red')).toBe(0);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a row and the plane’s description say what could not be found or drawn', async ({ app }) => {
  await app.open('|z| = -1\ne^z = 2\nRe sin(300 z^2) > 0');
  const doubts = [/no solutions/, /Searched numerically where .* ≤ 10/, /too fine to draw/];
  for (const [index, doubt] of doubts.entries()) {
    await expect(app.row(index + 1)).toContainText(doubt);
    await expect(app.plane).toHaveAccessibleDescription(doubt);
  }
});
