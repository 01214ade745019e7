import { expect, test } from './app';

test.describe('by finger', () => {
  test.use({ hasTouch: true, viewport: { width: 1024, height: 768 } });

  test('each tool writes an ordinary line, and takes points that are there', async ({ app, page }) => {
    await app.open('');
    await app.button('Draw').tap();
    const draw = async (tool: string, ...places: [number, number][]) => {
      await app.button(tool).tap();
      for (const [re, im] of places) {
        const { x, y } = await app.at(re, im);
        await page.touchscreen.tap(x, y);
      }
    };
    await draw('Point', [-2, -1]);
    await draw('Polygon', [-2, -1], [2, -1], [-2, 2], [-2, -1]);
    expect(await app.labels()).toEqual(expect.arrayContaining(['area 6', '90°', '5']));
    await draw('Segment', [2, -1], [3, 2]);
    await draw('Line', [-2, 2], [3, 2]);
    await draw('Circle', [-2, -1], [-2, 2]);
    await draw('Angle', [2, -1], [-2, -1], [-2, 2]);
    expect(await app.sources()).toEqual([
      'A = -2 - i @dot',
      'B = 2 - i @dot',
      'C = -2 + 2i @dot',
      'polygon(A, B, C)',
      'D = 3 + 2i',
      'segment(B, D)',
      'line(C, D)',
      'circle(A, |C - A|)',
      'angle(B, A, C)',
    ]);
    await app.drag('C', -2, 1);
    await expect(app.row(8)).toContainText('radius 2');
    await app.button('Stop drawing').tap();
    await app.clickAt(4, -3);
    expect(await app.sources()).toHaveLength(9);
  });
});

test('zⁿ asks for n', async ({ app, page }) => {
  await app.open('z = 1 + i');
  await app.button('Power').click();
  await page.keyboard.type('-3');
  await page.keyboard.press('Enter');
  expect(await app.sources()).toEqual(['z = 1 + i', 'z^(-3)']);
});

test('the first visit says once that points can be dragged', async ({ app, page }) => {
  await app.open();
  await expect(page.getByText('Drag me')).toBeVisible();
  await app.open();
  await expect(app.plane).toHaveAccessibleDescription(/Real axis/);
  await expect(page.getByText('Drag me')).toHaveCount(0);
});

test('a new row’s answer comes into view, until the view is placed', async ({ app, page }) => {
  await page.clock.install();
  await app.open();
  const top = async () => {
    await app.state();
    await page.clock.runFor(2000);
    const { center, span } = await app.state();
    return center.im + span / 2;
  };
  expect(await top()).toBeLessThan(6);
  await app.field(4).fill('|z - 3 - 4i| = 2');
  // The next row follows with no pause, and lies in view itself.
  await app.field(5).fill('i');
  expect(await top()).toBeGreaterThan(6);
  await app.button('Zoom in').click();
  const placed = await top();
  await app.field(5).fill('100i');
  expect(await top()).toBe(placed);
});

test('a phone has Lessons and Share in its toolbar, and the arithmetic in its settings', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open();
  await expect(app.button('Lessons')).toBeVisible();
  await expect(app.button('Share')).toBeVisible();
  await expect(page.getByRole('combobox', { name: 'Arithmetic' })).toBeHidden();
  await app.button('Menu').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Settings' }).click();
  await page.getByLabel('Compute in').selectOption('ieee');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('combobox', { name: 'Arithmetic' })).toHaveValue('ieee');
});

test('a small compact embed keeps both angles', async ({ app, page }) => {
  await page.setViewportSize({ width: 400, height: 300 });
  await app.open('z = 3 + 4i', { ui: 'compact' });
  await expect(app.button('Reset')).toBeVisible();
  await expect(app.readout('Angle in degrees')).toBeInViewport({ ratio: 1 });
  await expect(app.readout('Angle in radians')).toBeInViewport({ ratio: 1 });
});
