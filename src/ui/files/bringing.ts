// An import in the page: it asks where it must, and says what became of each file.
import { create } from 'zustand';
import type { Complex } from '../../complex/value';
import { readImport } from '../../document/import/read';
import type { Ambiguous, Importable, ImportResult } from '../../document/import/result';
import { TOO_LARGE } from '../../document/load';
import { MAX_TEXT } from '../../language/limits';
import { parseNumber } from '../../language/number';
import { endIntention } from '../../state/history';
import { addToWorksheet, problemsOf, summaryOf } from '../../state/importing';
import { inform, messageOf, warn } from '../../state/notices';
import { offerAfter, openDocument } from '../../state/opening';
import { getState, setState, subscribe, type Notice } from '../../state/store';
import { evaluateSheet } from '../../worksheet/sheet';

/** What the import dialog shows in the place of its fields. */
export type Matter =
  | {
      readonly kind: 'question';
      readonly doubt: Ambiguous;
      readonly answer: (choices: readonly string[]) => void;
    }
  | { readonly kind: 'problems'; readonly problems: readonly string[] };

export const useMatter = create<Matter | null>(() => null);

/** Shows a matter until the dialog closes. */
function raise(matter: Matter): Promise<void> {
  useMatter.setState(matter, true);
  setState({ dialog: 'import' });
  return new Promise((resolve) => {
    const stop = subscribe(({ dialog }) => {
      if (dialog === 'import') return;
      stop();
      useMatter.setState(null, true);
      resolve();
    });
  });
}

/** Reads data, with a question for each doubt. Null if the user would rather not. */
async function read(
  name: string,
  data: ArrayBuffer | string,
  first?: ImportResult,
): Promise<Importable | null> {
  let result = first ?? readImport(name, data);
  while (result.kind === 'ambiguous') {
    let chosen: readonly string[] | undefined;
    const answer = (choices: readonly string[]): void => {
      chosen = choices;
      setState({ dialog: null });
    };
    await raise({ kind: 'question', doubt: result, answer });
    if (!chosen) return null;
    result = readImport(name, data, chosen);
  }
  if (result.kind === 'refused') throw new Error(result.cause);
  return result;
}

function outcomeOf(name: string, result: Importable): string {
  if (result.kind !== 'values') return `Added ${name || 'the lines'} to the worksheet.`;
  const count = result.values.length;
  return `Imported ${count.toLocaleString('en')} value${count === 1 ? '' : 's'}${name && ` from ${name}`}.`;
}

async function dataOf(source: File | string): Promise<ArrayBuffer | string> {
  if (typeof source === 'string') return source;
  if (source.size > MAX_TEXT) throw new Error(`${source.name}: ${TOO_LARGE}`);
  return source.arrayBuffer().catch(() => {
    throw new Error(`${source.name}: It could not be read. Is it a folder?`);
  });
}

/**
 * Imports files or text as one undo step. A saved worksheet that comes alone is opened, with its settings
 * and view. `reading` is that of the only source, if it has been read already.
 */
export async function bring(sources: readonly (File | string)[], reading?: ImportResult): Promise<void> {
  setState({ dialog: null, intention: null });
  const told: string[] = [];
  let problems: string[] = [];
  let offer: Notice['action'];
  for (const source of sources) {
    const name = typeof source === 'string' ? '' : source.name;
    try {
      const result = await read(name, await dataOf(source), reading);
      if (!result) continue;
      if (result.kind === 'saved' && sources.length === 1) {
        await openDocument(result.document, { strict: true }).catch((error: unknown) => {
          offer = offerAfter(error, result.document);
          throw error;
        });
        told.push(`Opened ${name || 'the worksheet'}.`);
      } else told.push(outcomeOf(name, result), ...(await addToWorksheet(result, 'import')));
      problems = problems.concat(problemsOf(result).map((text) => (sources[1] ? `${name}: ${text}` : text)));
    } catch (error) {
      problems.push(messageOf(error));
    }
  }
  endIntention();
  const showAll = { label: 'Show all', run: () => void raise({ kind: 'problems', problems }) };
  const summary = summaryOf(problems);
  if (summary) warn([...told, summary].join(' '), summary === problems.join(' ') ? offer : showAll);
  else if (told.length > 0) inform(told.join(' '));
}

/** The row and the importer may round differently. */
function isSameNumber(z: Complex, text = ''): boolean {
  const w = parseNumber(text);
  return !!w && !(Math.hypot(z.re - w.re, z.im - w.im) > 1e-9 * (1 + Math.hypot(w.re, w.im)));
}

/** Whether text that was pasted into a row is data. A single line is so only if the row would misread it. */
function isData(text: string, result: ImportResult): boolean {
  if (result.kind === 'worksheet' || result.kind === 'refused') return false;
  if (result.kind === 'saved' || /[\t\n\r]/.test(text.trim())) return true;
  if (result.kind === 'values' && result.problems.length > 0) return false;
  try {
    const { rows } = evaluateSheet(text, getState().settings);
    if (rows.some(({ error }) => error)) return true;
    const typed = rows.flatMap(({ values }) => values);
    return (
      result.kind === 'values' &&
      (typed.length !== result.values.length ||
        !typed.every((z, k) => isSameNumber(z, result.values[k]?.text)))
    );
  } catch {
    return true;
  }
}

/** Does what the browser would have done with the paste. */
function typeInto(row: HTMLTextAreaElement, text: string): void {
  row.setRangeText(text, row.selectionStart, row.selectionEnd, 'end');
  row.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertFromPaste' }));
}

/** Takes what was dropped or pasted; `row` is the field of the worksheet that it was pasted into. */
export async function bringTransfer(files: File[], text: string, row?: HTMLTextAreaElement): Promise<void> {
  if (files.length > 0) return bring(files);
  if (!row || text.length > MAX_TEXT) return bring([text]);
  // A line that is pasted beside other text belongs to that formula.
  const continues = !/[\n\r]/.test(text.trim()) && row.selectionEnd - row.selectionStart < row.value.length;
  const result = continues ? null : readImport('', text);
  if (result && isData(text, result)) return bring([text], result);
  typeInto(row, text);
}
