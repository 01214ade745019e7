import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from './app';

/** A row of every kind and of every colour. */
const SHEET = [
  '# A note',
  'z = 2 + i',
  't = 1 in 0..2',
  'C: |z - 1| <= 2',
  'f(z) = 1/z',
  'roots(z, 3)',
  'z == 2',
  'z^2 @ask',
  '1 +',
  '1/2i @trace',
  'w = (MAX, MAX)',
  'w·z - ∞',
  'z·t',
].join('\n');

const DIALOGS = ['Settings', 'Help', 'Lessons', 'Share', 'Saved worksheets', 'Open or import', 'Export'];

async function expectAccessible(page: Page, part = 'html') {
  // Loading axe takes longer than a check, so a page loads it once.
  const isLoaded = await page.evaluate(() => 'axe' in window);
  const axe = new AxeBuilder({ page, axeSource: isLoaded ? ';' : undefined }).setLegacyMode().include(part);
  const rules = { 'target-size': { enabled: true } };
  const { violations } = await axe.options({ iframes: false, resultTypes: ['violations'], rules }).analyze();
  expect(violations).toEqual([]);
}

for (const theme of ['light', 'dark'])
  test(`axe finds nothing in the ${theme} theme: dialogs, page and presentation`, async ({ app, page }) => {
    await app.open('z = 1', { theme });
    const [menu, dialog] = [page.getByLabel('Menu', { exact: true }).first(), page.locator('dialog')];
    for (const name of DIALOGS) {
      await menu.press('Enter');
      await dialog.getByText(name, { exact: true }).press('Enter');
      await expect(dialog.locator('h2').first()).not.toHaveText('Menu');
      await expectAccessible(page, 'dialog');
      await page.keyboard.press('Escape');
      await expect(menu).toBeFocused();
    }
    await menu.press('Enter');
    await dialog.waitFor();
    await expectAccessible(page, 'dialog');
    await page.keyboard.press('Escape');

    // Contrast is judged only for the rows in sight.
    await page.setViewportSize({ width: 1010, height: 1400 });
    await app.ask({ type: 'load', sheet: SHEET, center: '0', span: 10 });
    await page.getByLabel('Options of row 2').press('Enter');
    await expect(app.plane).toHaveAccessibleDescription(/circle/);
    await expectAccessible(page);
    await page.getByLabel('Present', { exact: true }).press('Enter');
    await page.getByLabel('Show all rows').press('Enter');
    await expectAccessible(page);
  });

test('Tab reaches every control, and each shows that it has the focus', async ({ app, page }) => {
  await app.open('z = 2 + i\nt = 1 in 0..2\nz·t');
  await expect(app.button('Play t')).toBeVisible();
  const reached: string[] = [];
  while (reached.filter((name) => name === 'Menu').length < 2 && reached.length < 100) {
    await page.keyboard.press('Tab');
    const stop = await page.evaluate(() => {
      const focused = document.activeElement;
      const { outlineStyle, boxShadow } = getComputedStyle(focused);
      const isMarked = outlineStyle !== 'none' || boxShadow !== 'none';
      const isSeen = focused.checkVisibility({ opacityProperty: true });
      return focused === document.body
        ? null
        : { name: focused.ariaLabel ?? focused.textContent, isMarked, isSeen };
    });
    if (stop) expect(stop).toMatchObject({ isMarked: true, isSeen: true });
    reached.push(stop?.name);
  }
  const wanted = ['Lessons', 'Complex plane', 'z = 2 + i', 'Zoom in', 'Row 1', 'Delete row 3', 't', 'Forms'];
  expect(reached).toEqual(expect.arrayContaining(wanted));

  await app.plane.press('?');
  await expect(page.getByRole('dialog', { name: 'Help' })).toContainText(/A slider.*Page Down/);
  await page.keyboard.press('Escape');
  await expect(app.plane).toBeFocused();
});

test('a handle says its value, and results are announced once they rest', async ({ app, page }) => {
  await app.open('z = 3 + 4i\nw = 2z\nbig = z·4e307');
  const [handle, speech] = [app.handle('z'), page.locator('[data-announcer]')];
  await expect(handle).toHaveAccessibleName('z = 3 + 4i');
  await expect(handle).toHaveAttribute('aria-valuetext', 'modulus 5, argument 53.13°');
  await handle.focus();
  await expect(app.plane).toHaveAccessibleDescription(
    /imaginary axis from −5 to 5\. z = 3 \+ 4i\. w = 6 \+ 8i, out of view/,
  );
  await expect(speech).toHaveAttribute('aria-live', 'polite');
  await speech.evaluate((region) => {
    window.spoken = [];
    new MutationObserver(() => window.spoken.push(region.textContent)).observe(region, { childList: true });
  });

  await app.grab('z');
  for (const re of [2, 1, 2, 4, 5]) await app.moveTo(await app.at(re, 1));
  await expect(speech).toContainText('big is now infinite');
  await expect(handle).toHaveAccessibleName('z = 3 + 4i');
  await page.mouse.up();
  await expect(speech).toContainText('w = 10 + 2i');
  await expect(handle).toHaveAccessibleName('z = 5 + i');
  // Of fifteen steps: the overflow, the result, and on a slow machine the selection.
  expect(await page.evaluate(() => window.spoken.length)).toBeLessThanOrEqual(3);
});

test('at 200% zoom nothing is cut off or overlaid, and forced colours keep each state', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 640, height: 360 });
  await page.emulateMedia({ forcedColors: 'active' });
  await app.open('z = 2 + i\nw = 1.5∠75°\nz·w\nw·i');
  for (const name of ['Menu', 'Fit all', 'Play as a motion']) {
    await expect(app.button(name)).toBeInViewport({ ratio: 1 });
    await app.button(name).click({ trial: true });
  }
  const overlaid = await page.locator('.readout').evaluateAll(
    (readouts) =>
      readouts.filter((readout) => {
        const [value, exact] = ['output', '.exact'].map((part) => {
          const range = new Range();
          range.selectNodeContents(readout.querySelector(part));
          return range.getBoundingClientRect();
        });
        return exact.width > 0 && exact.left < value.right && exact.top < value.bottom - 4;
      }).length,
  );
  expect(overlaid).toBe(0);

  await app.button('Settings').click();
  const option = (name: string) => page.locator('label').filter({ has: page.getByRole('radio', { name }) });
  const paper = await option('Radians').evaluate((label) => getComputedStyle(label).backgroundColor);
  await expect(option('Degrees')).not.toHaveCSS('background-color', paper);
  await option('Dark').click();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(page.locator('.row[data-selected]')).toHaveCSS('outline-style', 'solid');
});
