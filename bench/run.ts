// Usage: npm run bench [-- SECTION…]
import { cpus } from 'node:os';
import { runBaseline } from './baseline';
import { runBytes } from './bytes';
import { runCoarse } from './coarse';
import { runArrows } from './dragging';
import { runLists } from './lists';
import { runResting } from './resting';
import { startRig, type Rig } from './rig';
import { runLessons, runScenes, runSphere } from './scenes';
import { runStartup } from './startup';

const SECTIONS: Readonly<Record<string, (rig: Rig) => Promise<void>>> = {
  arithmetic: async () => (await import('./arithmetic')).run(),
  colouring: async () => (await import('./colouring')).run(),
  exact: async () => (await import('./exact')).run(),
  baseline: runBaseline,
  systems: async () => (await import('./systems')).run(),
  coarse: runCoarse,
  arrows: runArrows,
  scenes: runScenes,
  lessons: runLessons,
  sphere: runSphere,
  lists: runLists,
  bytes: runBytes,
  startup: runStartup,
  resting: runResting,
};

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown)
  throw new Error(`There is no section “${unknown}”. There are: ${Object.keys(SECTIONS).join(', ')}.`);

const rig = await startRig();
console.log(
  `${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}, Chromium ${rig.browser.version()}`,
);
try {
  for (const [name, run] of Object.entries(SECTIONS))
    if (wanted.length === 0 || wanted.includes(name)) await run(rig);
} finally {
  await rig.close();
}
