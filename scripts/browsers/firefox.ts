import { launch } from 'puppeteer-core';
import { findProgram, WINDOW, type Engine } from './engine';

/** Any Firefox, over WebDriver BiDi, which needs no driver program. */
export async function startFirefox(): Promise<Engine> {
  const executablePath = findProgram(
    'FIREFOX_PATH',
    ['firefox', 'firefox-esr', 'firefox.exe'],
    'firefox-esr',
  );
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: WINDOW,
    timeout: 120_000,
  });
  const page = await browser.newPage();
  return {
    version: await browser.version(),
    visit: async (address) => void (await page.goto(address)),
    // The caller knows what its expression gives.
    evaluate: <T>(expression: string) => page.evaluate(expression) as Promise<T>,
    async drag(from, to) {
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(to.x, to.y, { steps: 4 });
      await page.mouse.up();
    },
    type: (text) => page.keyboard.type(text),
    screenshot: () => page.screenshot({ encoding: 'base64' }),
    close: () => browser.close(),
  };
}
