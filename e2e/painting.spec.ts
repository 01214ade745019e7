// In a gesture a worker paints. Its picture must be the one that the page paints at rest.
import { differingPixels } from '../scripts/differing-pixels';
import { expect, test } from './app';

/** Drags a point until the worker paints two parts of the page and then further, and gives the pictures before and after it is let go. */
async function dragged(app, page, name: string, meanwhile = async () => {}) {
  const [start, end] = [await app.at(1, 2), await app.at(-1, -1)];
  const picture = () => page.screenshot({ mask: [page.locator('.plane-buttons')] });
  await app.grab(name);
  let steps = 0;
  await expect(async () => {
    await app.moveTo({ ...start, x: start.x + 30 * (++steps % 2) });
    await expect(page.locator('[data-covered]')).toHaveCount(2, { timeout: 100 });
  }).toPass({ intervals: [0] });
  const before = await picture();
  await app.moveTo(end);
  await expect.poll(async () => differingPixels(before, await picture())).toBeGreaterThan(3000);
  let moving = before;
  // The worker may still be some steps behind.
  await expect.poll(async () => differingPixels(moving, (moving = await picture()))).toBe(0);
  await meanwhile();
  await page.mouse.up();
  await page.mouse.move(0, 0);
  await expect(page.locator('[data-covered], [data-painted], canvas.cover')).toHaveCount(0);
  return [moving, await picture()] as const;
}

test('in a drag both panes show what they show at rest, with the halos', async ({ app, page }) => {
  await app.open('a = 2 + i; b = -3; a b; |z - a| <= 1', { ui: 'plane', sphere: 'true', theme: 'dark' });
  expect(differingPixels(...(await dragged(app, page, 'a')))).toBeLessThan(100);
});

test('in a drag the fields and the ± handle look as at rest, and the fields hold their values', async ({
  app,
  page,
}) => {
  // The fields are then a whole number of pixels wide, so that their borders are rounded alike.
  await page.setViewportSize({ width: 1281, height: 720 });
  await app.open('a = measured(2 + i, 1); b = -3', { ui: 'compact' });
  // Once the worker is ready, the first step on a both covers the readouts and renders them anew.
  await dragged(app, page, 'a');
  await app.drag('a', 2, 1);
  await app.handle('b').click();
  const [moving, resting] = await dragged(app, page, 'a', async () => {
    await expect(page.locator('[data-painted] > input')).toHaveCount(5);
    await expect(page.getByRole('textbox', { name: 'Real part' })).toHaveValue('−1.0 ± 1.0');
  });
  expect(differingPixels(moving, resting)).toBeLessThan(100);
  const { x, y, width, height } = await page.locator('[data-size="a"]').boundingBox();
  const corner = await app.at(0, -2);
  expect(Math.hypot(x + width / 2 - corner.x, y + height / 2 - corner.y)).toBeLessThan(1);
});

test('in a drag an exact form under a readout is painted as the browser would set it', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 701, height: 720 });
  await app.open('a = 2 + i; a/3', { ui: 'compact', selected: 1 });
  // At rest its sign is =, so the browser is made to set the same text.
  await dragged(app, page, 'a', async () => {
    const form = page.locator('.exact[data-painted]').first();
    await expect(form).toHaveText('≈ −1/3');
    const clip = await form.boundingBox();
    const painted = await page.screenshot({ clip });
    await page.addStyleTag({
      content: '.readouts > .cover { opacity: 0 } .exact { content-visibility: visible !important }',
    });
    expect(differingPixels(painted, await page.screenshot({ clip }))).toBeLessThan(50);
  });
});

test('the drag of a slider is one gesture, and its thumb keeps up in a long worksheet', async ({
  app,
  page,
}) => {
  await app.open(['t = 0 in 0..10 step 1', ...Array(70).fill('t + i')].join(';'), { selected: 0 });
  const slider = page.getByRole('slider', { name: 't', exact: true });
  const { x, y, width, height } = await slider.boundingBox();
  await page.mouse.move(x + 8, y + height / 2);
  await page.mouse.down();
  for (const place of [3, 5, 8]) {
    await page.mouse.move(x + 8 + ((width - 16) * place) / 10, y + height / 2);
    expect(await slider.inputValue()).toBe(`${place}`);
  }
  // The pointer is lifted far from the slider.
  await page.mouse.move(x + 900, y + 300);
  await page.mouse.up();
  expect((await app.value('t')).re).toBe(10);
  await page.keyboard.press('Control+z');
  expect((await app.value('t')).re).toBe(0);
});

test('in a drag a handle is on its point at each step, and afterwards it has the keys', async ({
  app,
  page,
}) => {
  await app.open('a = 2 + i; b = -3', { ui: 'compact' });
  const places = [await app.at(1, -2), await app.at(-2, 3), await app.at(-1, -1)];
  await dragged(app, page, 'a', async () => {
    await expect(app.plane).toHaveAttribute('data-parked');
    for (const place of places) {
      await page.mouse.move(place.x, place.y);
      const { x, y } = await app.middleOf(app.handle('a'));
      expect(Math.hypot(x - place.x, y - place.y)).toBeLessThan(0.5);
      expect(await app.handle('a').isVisible()).toBe(true);
    }
  });
  await expect(app.handle('a')).toBeFocused();
  await page.keyboard.press('ArrowUp');
  expect((await app.value('a')).im).toBeGreaterThan(-1);
});
