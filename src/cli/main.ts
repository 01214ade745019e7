#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { exportFile } from './export';
import { DEFAULT_PORT, serve } from './serve';

const HELP = `Usage:
  argand [--port N]                Serve the app on this computer, and print its address.
  argand export FILE --to svg|csv  Write the figure or the values to standard output.

FILE is a saved worksheet, worksheet text, a table or a printed array; - is standard input.

Options:
  --port N           The port (default ${DEFAULT_PORT}; 0 takes any free one).
  --to svg|csv       What to write.
  --as CHOICE        How to read an ambiguous file, such as deg or rad. May be repeated.
  --arithmetic NAME  classroom, ieee, dotnet or naive (default: the worksheet's; ieee for numbers).
  --size WxH         The size of the figure in pixels (default 800x600).
  --theme light|dark The colours of the figure (default light).
  -h, --help         Print this help.
  -v, --version      Print the version.
`;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      port: { type: 'string' },
      to: { type: 'string' },
      as: { type: 'string', multiple: true },
      arithmetic: { type: 'string' },
      size: { type: 'string' },
      theme: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'v' },
    },
  });
  const { port, help, version: wantsVersion, ...options } = values;
  const [command, file, surplus] = positionals;
  if (help || wantsVersion) {
    process.stdout.write(help ? HELP : `${version}\n`);
  } else if (command === 'export') {
    if (file === undefined || surplus !== undefined)
      throw new Error('export takes one file. See argand --help.');
    if (port !== undefined) throw new Error('--port does not go with export.');
    const { output, problems, notes } = await exportFile(file, options);
    process.stdout.write(output);
    notes.forEach(tell);
    problems.forEach(fail);
  } else {
    if (command !== undefined) throw new Error(`There is no command “${command}”. See argand --help.`);
    const [stray] = Object.keys(options);
    if (stray) throw new Error(`--${stray} goes with export. See argand --help.`);
    if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65536)) {
      throw new Error(`--port must be a whole number from 0 to 65535, not “${port}”.`);
    }
    const site = fileURLToPath(new URL('../dist', import.meta.url));
    console.log(`Argand is at ${await serve(site, port === undefined ? undefined : Number(port))}`);
  }
}

/** A file's control characters are kept from the terminal. */
function tell(message: string): void {
  console.error(`argand: ${message.replace(/[^\P{Cc}\n]/gu, ' ')}`);
}

function fail(message: string): void {
  tell(message);
  process.exitCode = 1;
}

// A reader such as `head` may stop early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' || fail(error.message));
main().catch((error: unknown) => fail(error instanceof Error ? error.message : String(error)));
