import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Builder } from 'selenium-webdriver';
import { findProgram, WINDOW, type Engine } from './engine';

// The package has no entry for this folder that an ES module could import with its types.
const { DriverService }: typeof import('selenium-webdriver/remote') = createRequire(import.meta.url)(
  'selenium-webdriver/remote',
);

const STARTUP_MILLISECONDS = 60_000;

/** WebKitGTK's MiniBrowser, which has the layout and JavaScript engines of Safari. */
export async function startWebKit(): Promise<Engine> {
  const program = findProgram('WEBKIT_DRIVER_PATH', ['WebKitWebDriver'], 'webkit2gtk-driver');
  // It has no headless mode, so it is given a screen of its own.
  const options = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1400x900x24'];
  const screen = spawn(findProgram('XVFB_PATH', ['Xvfb'], 'xvfb'), options, {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  process.once('exit', () => screen.kill());
  const [display] = await once(screen.stdout, 'data', { signal: AbortSignal.timeout(STARTUP_MILLISECONDS) });
  // Selenium ends the driver program when this process exits.
  const service = new DriverService.Builder(program)
    .setHostname('127.0.0.1')
    .setEnvironment({ ...process.env, DISPLAY: `:${String(display).trim()}`, GDK_BACKEND: 'x11' })
    .build();
  const driver = await new Builder()
    .disableEnvironmentOverrides()
    .usingServer(await service.start(STARTUP_MILLISECONDS))
    .withCapabilities({ browserName: 'MiniBrowser' })
    .build();
  await driver.manage().setTimeouts({ script: 120_000 });
  await driver.manage().window().setRect(WINDOW);
  return {
    version: `WebKitGTK/${(await driver.getCapabilities()).getBrowserVersion()}`,
    visit: (address) => driver.get(address),
    evaluate: (expression) => driver.executeScript(`return ${expression}`),
    drag: (from, to) => driver.actions().move(from).press().move(to).release().perform(),
    type: (text) => driver.actions().sendKeys(text).perform(),
    screenshot: () => driver.takeScreenshot(),
    close: () => driver.quit(),
  };
}
