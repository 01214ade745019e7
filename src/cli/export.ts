import { createReadStream } from 'node:fs';
import type { ArgandDocument } from '../document/document';
import { sheetCsv } from '../document/export/csv';
import { figureSvg } from '../document/export/figure';
import { addImport } from '../document/import/add';
import { readImport } from '../document/import/read';
import type { Ambiguous, Importable } from '../document/import/result';
import { loadDocument } from '../document/load';
import { MAX_TEXT } from '../language/limits';
import { refuseLinesPastLimits } from '../worksheet/limits';
import { solver } from '../worksheet/relations/solver';
import { evaluateSheet } from '../worksheet/sheet';

export interface ExportOptions {
  readonly to?: string;
  readonly as?: readonly string[];
  readonly arithmetic?: string;
  readonly size?: string;
  readonly theme?: string;
}

interface Exported {
  readonly output: string;
  /** One for each row or line that is missing from the output. */
  readonly problems: readonly string[];
  /** What was assumed. */
  readonly notes: readonly string[];
}

const FILE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** Reads only a little past the limit, which is enough for the importer to refuse it. */
async function readBytes(file: string): Promise<ArrayBuffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      chunks.push(chunk);
      if ((size += chunk.length) > MAX_TEXT) break;
    }
  } catch (error) {
    const fault = error instanceof Error && 'code' in error && FILE_FAULTS[String(error.code)];
    throw new Error(`${file} cannot be read: ${fault || String(error)}.`);
  }
  return new Uint8Array(Buffer.concat(chunks)).buffer;
}

function question({ cause, options }: Ambiguous): string {
  const lines = options.map(
    ({ choices, label, preview }) =>
      `  ${choices.map((id) => `--as ${id}`).join(' ')}  ${label}: ${preview.join(', ')}`,
  );
  return [`${cause} Choose one:`, ...lines].join('\n');
}

function sizeOf(text = '800x600'): { width: number; height: number } {
  const [width = 0, height = 0] = /^\d+[x×]\d+$/.test(text) ? text.split(/[x×]/).map(Number) : [];
  if (Math.min(width, height) >= 100 && Math.max(width, height) <= 4000) return { width, height };
  throw new Error(`--size must be like 800x600, each side from 100 to 4000, not “${text}”.`);
}

function documentOf(result: Importable): ArgandDocument {
  if (result.kind === 'saved') return result.document;
  if (result.kind === 'worksheet') return loadDocument({ sheet: result.text }).document;
  // `ieee` keeps the sign of a zero, so that numbers pass through to the bit.
  const { text } = addImport(evaluateSheet('', { arithmetic: 'ieee' }), result);
  return loadDocument({ sheet: text, arithmetic: 'ieee' }).document;
}

/** Throws if nothing can be written. */
export async function exportFile(file: string, options: ExportOptions): Promise<Exported> {
  if (options.to !== 'svg' && options.to !== 'csv') throw new Error('export needs --to svg or --to csv.');
  const size = sizeOf(options.size);
  const asked = loadDocument({ arithmetic: options.arithmetic, theme: options.theme });
  if (asked.problems.length > 0) throw new Error(asked.problems.join(' '));

  const result = readImport(file === '-' ? '' : file, await readBytes(file), options.as);
  if (result.kind === 'refused') throw new Error(result.cause);
  if (result.kind === 'ambiguous') throw new Error(question(result));

  const document = documentOf(result);
  const { arithmetic } = (options.arithmetic ? asked.document : document).settings;
  const sheet = evaluateSheet(document.sheet, { arithmetic, solver });
  refuseLinesPastLimits(sheet);
  const problems = [
    ...(result.kind === 'saved' ? result.problems : []),
    ...(result.kind === 'values' ? result.problems.map(({ message }) => message) : []),
    ...sheet.rows.flatMap(({ error }, index) => (error ? `Line ${index + 1}: ${error.message}` : [])),
  ];
  const notes = result.kind === 'values' ? result.notes : [];
  if (options.to === 'csv') return { output: sheetCsv(sheet), problems, notes };
  const shown = { ...document, settings: { ...document.settings, arithmetic } };
  return { output: figureSvg(shown, sheet, size, asked.appearance.theme === 'dark'), problems, notes };
}
