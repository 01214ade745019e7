import { chromium } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
/** The last release of this package that runs on Node 20. */
const PACKAGED = { name: '@sparticuz/chromium', version: '147.0.0' };
const CACHE = fileURLToPath(new URL('../node_modules/.cache/chromium', import.meta.url));

/** The address bar's pop-ups cost a second for each test. The rest are Playwright's, whose list this one replaces. */
const DISABLED_FEATURES =
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,AvoidUnnecessaryBeforeUnloadCheckSync,' +
  'DestroyProfileOnBrowserClose,HttpsUpgrades,LensOverlay,MediaRouter,PaintHolding,' +
  'ThirdPartyStoragePartitioning,OptimizationHints,NetworkTimeServiceQuerying';

/** Keeps the browser from calling home, which stalls it on a closed network. */
export const CHROMIUM_ARGUMENTS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  `--disable-features=${DISABLED_FEATURES}`,
];

function starts(path: string): boolean {
  // On Windows `--version` opens a window and prints nothing.
  return existsSync(path) && (process.platform === 'win32' || spawnSync(path, ['--version']).status === 0);
}

function installed(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [...onPath, chromium.executablePath()].find(starts);
}

async function fromNpm(): Promise<string | undefined> {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  if (!existsSync(join(CACHE, 'node_modules', PACKAGED.name))) {
    const wanted = `${PACKAGED.name}@${PACKAGED.version}`;
    const { status } = spawnSync('npm', ['install', '--no-save', '--prefix', CACHE, wanted], {
      stdio: 'inherit',
    });
    if (status !== 0) return undefined;
  }
  // The package unpacks the system libraries and fonts that it ships only when it believes itself on Lambda.
  process.env.AWS_EXECUTION_ENV = 'AWS_Lambda_nodejs20.x';
  const entry = pathToFileURL(createRequire(join(CACHE, 'index.js')).resolve(PACKAGED.name));
  type Packaged = { executablePath(): Promise<string>; default?: Packaged };
  const loaded: Packaged = (await import(entry.href)).default;
  const path = await (loaded.default ?? loaded).executablePath();
  return starts(path) ? path : undefined;
}

function fromPlaywright(): string | undefined {
  spawnSync('npx playwright install chromium', { shell: true, stdio: 'inherit' });
  return installed();
}

/** The path of a Chromium that starts: from `CHROMIUM_PATH`, from this machine, or freshly fetched. */
export async function findChromium(): Promise<string> {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !starts(setting))
    throw new Error(`CHROMIUM_PATH is ${setting}, but no browser starts from there.`);
  const path = setting || (installed() ?? (await fromNpm()) ?? fromPlaywright());
  if (path) return path;
  throw new Error(
    'No Chromium was found, and none could be fetched. Install one (on Debian: apt-get install chromium), ' +
      'or set CHROMIUM_PATH to a Chromium or Chrome executable.',
  );
}
