// Firefox and WebKit, both driven through their makers' WebDriver programs.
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

async function start(program: string, capabilities: object, environment = {}): Promise<Engine> {
  // Selenium ends the driver program when this process exits.
  const service = new DriverService.Builder(program)
    .setHostname('127.0.0.1')
    .setEnvironment({ ...process.env, ...environment })
    .build();
  const driver = await new Builder()
    .disableEnvironmentOverrides()
    .usingServer(await service.start(STARTUP_MILLISECONDS))
    .withCapabilities(capabilities)
    .build();
  await driver.manage().setTimeouts({ script: 120_000 });
  await driver.manage().window().setRect(WINDOW);
  const browser = await driver.getCapabilities();
  return {
    version: `${browser.getBrowserName()} ${browser.getBrowserVersion()}`,
    visit: (address) => driver.get(address),
    evaluate: (expression) => driver.executeScript(`return ${expression}`),
    press: (at) => driver.actions().move(at).press().perform(),
    moveTo: (place) => driver.actions().move(place).perform(),
    release: () => driver.actions().release().perform(),
    type: (text) => driver.actions().sendKeys(text).perform(),
    screenshot: () => driver.takeScreenshot(),
    close: () => driver.quit(),
  };
}

export function startFirefox(): Promise<Engine> {
  const binary = findProgram(
    'FIREFOX_PATH',
    ['firefox', 'firefox-esr', 'firefox.exe'],
    'Debian’s firefox-esr',
  );
  return start(
    findProgram('GECKODRIVER_PATH', ['geckodriver', 'geckodriver.exe'], 'conda-forge’s geckodriver'),
    {
      browserName: 'firefox',
      'moz:firefoxOptions': { binary, args: ['-headless'] },
    },
  );
}

/** WebKitGTK's MiniBrowser, which has the layout and JavaScript engines of Safari. */
export async function startWebKit(): Promise<Engine> {
  const program = findProgram('WEBKIT_DRIVER_PATH', ['WebKitWebDriver'], 'Debian’s webkit2gtk-driver');
  // It has no headless mode, so it is given a screen of its own.
  const options = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1400x900x24'];
  const screen = spawn(findProgram('XVFB_PATH', ['Xvfb'], 'Debian’s xvfb'), options, {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  process.once('exit', () => screen.kill());
  const [display] = await once(screen.stdout, 'data', { signal: AbortSignal.timeout(STARTUP_MILLISECONDS) });
  return start(
    program,
    { browserName: 'MiniBrowser' },
    { DISPLAY: `:${String(display).trim()}`, GDK_BACKEND: 'x11' },
  );
}
