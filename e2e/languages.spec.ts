import { TRANSLATIONS } from '../src/messages/all';
import { expect, test } from './app';

const SHEET = 'z = 1.5 + 2i; |z - 1| = 2.537; sqrt(';
const { de, fr } = TRANSLATIONS;

for (const [lang, words] of Object.entries(TRANSLATIONS)) {
  test(`lang=${lang} sets the words on a phone, and what a line means stays`, async ({ app, page }) => {
    await page.setViewportSize({ width: 390, height: 844 });
    await app.open(SHEET, { lang, selected: 0 });
    await expect(page.locator('html')).toHaveAttribute('lang', lang);
    expect(words.page.lessons).not.toBe('Lessons');
    await expect(page.getByLabel(words.page.lessons, { exact: true })).toBeVisible();
    await expect(page.getByLabel(words.page.realPart, { exact: true })).toHaveValue(
      lang === 'zh' ? '1.5' : '1,5',
    );
    await expect(page.locator('.mistake')).toHaveText(words.worksheet.missingAfter({ text: '(' }));
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);

    const [english, own] = [await app.state(), await app.ask({ type: 'get', lang })];
    expect(english.rows[1].description).toBe('circle, centre 1, radius 2.537');
    expect(own.rows[1].description).not.toMatch(/circle/);
    expect(own.rows[0].values).toEqual(english.rows[0].values);
    expect(own.sheet).toBe(english.sheet);
    expect(own.link).toContain(`lang=${lang}`);

    await page.setViewportSize({ width: 1280, height: 720 });
    const addPoint = page.getByRole('button', { name: words.page.addPoint, exact: true });
    await expect(addPoint).toBeVisible();
    await page.getByRole('button', { name: words.page.present, exact: true }).click();
    await expect(addPoint).toBeHidden();
  });
}

test.describe('in a French browser', () => {
  test.use({ locale: 'fr-CA' });

  test('the page is French until another language is chosen, with no reload', async ({ app, page }) => {
    await app.open('z = 1 + i', { selected: 0 });
    await expect(page.locator('html')).toHaveAttribute('lang', 'fr');
    const real = page.getByLabel(fr.page.realPart, { exact: true });
    await real.fill('1,125');
    await real.press('Enter');
    expect((await app.value('z')).re).toBe(1.125);

    await page.getByRole('button', { name: fr.page.settings, exact: true }).click();
    await page.getByLabel(fr.settings.language).selectOption('de');
    await expect(page.getByRole('dialog')).toContainText(de.settings.theme);
    await page.keyboard.press('Escape');
    await page.getByRole('button', { name: de.page.undo, exact: true }).click();
    expect((await app.value('z')).re).toBe(1);

    await app.ask({ type: 'load', sheet: 'z = 2', lang: 'en' });
    await expect(page.getByLabel('Lessons', { exact: true })).toBeVisible();
    expect(await app.ask({ type: 'get', lang: 'xx' })).toMatchObject({
      ok: false,
      error: expect.stringMatching(/lang/),
    });
  });
});
