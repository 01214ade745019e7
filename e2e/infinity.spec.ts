import { expect, test } from './app';

test('a result overflows in a drag, sits on the rim, and comes back', async ({ app, page }) => {
  await app.open('z = 1 + i; p = z·MAX/4');
  await expect(app.row(2)).not.toContainText('∞');
  expect((await app.labels()).some((label) => label.startsWith('p = 4.494×10³⁰⁷'))).toBe(true);
  await app.grab('z');
  await app.moveTo(await app.at(2, 0.5));
  await expect(app.row(2).getByText('Re +∞')).toBeVisible();
  await expect(app.row(2).getByText('Im +∞')).toHaveCount(0);
  await expect(app.row(2)).toContainText(/past the largest double/);
  await expect(app.readout('Real part')).toHaveText('∞');
  const box = await app.plane.boundingBox();
  expect(
    await app.inked({ x: box.x + box.width - 14, y: box.y + box.height / 2 }, 'orange', 12),
  ).toBeGreaterThan(30);
  await app.moveTo(await app.at(0.5, 0.5));
  await page.mouse.up();
  expect((await app.value('p')).state).toBe('finite');
  await expect(app.row(2)).not.toContainText('∞');
});

test('the switch changes the arithmetic, and a value without direction goes to the tray', async ({
  app,
  page,
}) => {
  await app.open('c = (MAX/2, MAX/2); q = c/0; p = c × (2.5, 3.5)');
  const tray = page.getByRole('region', { name: 'No place on the plane' });
  await expect(tray).toHaveCount(0);
  await page.getByRole('combobox', { name: 'Arithmetic' }).selectOption('dotnet');
  expect(await app.value('q')).toMatchObject({ re: NaN, im: NaN });
  expect(await app.value('p')).toMatchObject({ re: NaN, im: Infinity });
  await expect(tray.getByRole('button')).toHaveText(['q = NaN + NaN i', 'p = NaN + ∞ i']);
  await expect(app.row(3).getByText('Re NaN')).toBeVisible();
  await expect(app.row(3).getByText('Im +∞')).toBeVisible();
  await expect(app.row(2)).toContainText(/divi.* by (zero|0)/i);
});

test('a point that is far, infinite or NaN can be dragged back', async ({ app }) => {
  await app.open('a = 1e300 + 1e300i; b = -Infinity; c = NaN');
  await app.drag('a', 1, 1);
  await app.drag('b', 2, 2);
  await app.drag('c', 3, 3);
  expect(await app.sources()).toEqual(['a = 1 + i', 'b = 2 + 2i', 'c = 3 + 3i']);
});
