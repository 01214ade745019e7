// npm runs `prepare` when it packs the package, which includes an install from a git URL, and also after a
// plain install in the project's own folder. Only packing needs the build.
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';

const { INIT_CWD = '.', npm_command: command } = process.env;
const isOwnInstall = /^(ci|install)$/.test(command ?? '') && realpathSync(INIT_CWD) === realpathSync('.');

if (!isOwnInstall) {
  // Standard output is kept for npm, whose callers read the name of the tarball from it.
  const options = { shell: true, stdio: ['ignore', 2, 2], env: { ...process.env, npm_config_dry_run: '' } };
  // For a git URL npm has just installed the dependencies itself.
  const script = /^(pack|publish)$/.test(command ?? '') ? 'npm run build' : 'tsx build/all.ts';
  process.exit(spawnSync(script, options).status ?? 1);
}
