import { addImport } from '../document/import/add';
import { readImport } from '../document/import/read';
import type { Importable } from '../document/import/result';
import { isInside, toPixel } from '../scene/frame';
import { refuseLinesPastLimits } from '../worksheet/limits';
import { evaluateFully } from './evaluation';
import { commit } from './history';
import { openDocument } from './opening';
import { frameOf } from './stage';
import { getState, setState } from './store';
import { fittedTo, prepareFit } from './view';

const MOST_LISTED = 3;
const FREE = { center: null, span: null };

/** What could not be read, each with its row. */
export function problemsOf(result: Importable): readonly string[] {
  if (result.kind === 'worksheet') return [];
  return result.kind === 'saved' ? result.problems : result.problems.map(({ message }) => message);
}

export function summaryOf(problems: readonly string[]): string {
  const more = problems.length - MOST_LISTED;
  return (
    problems.slice(0, MOST_LISTED).join(' ') + (more > 0 ? ` And ${more.toLocaleString('en')} more.` : '')
  );
}

/**
 * Adds an import to the worksheet as one undo step, brings it into view, and gives what the user should be
 * told. Past a limit it rejects, and nothing changes.
 */
export async function addToWorksheet(result: Importable, intention?: string): Promise<string[]> {
  const before = getState().sheet;
  const { text, notes } = addImport(before, result);
  const sheet = await evaluateFully(text, before.arithmetic);
  refuseLinesPastLimits(sheet, before);
  await prepareFit(sheet);
  // An edit that was made while code was being fetched must not be written over.
  if (getState().sheet.text !== before.text) return addToWorksheet(result, intention);
  commit(sheet, { intention, selection: [sheet.rows.length - 1] });
  const state = getState();
  const frame = frameOf(state);
  const added = sheet.rows.slice(before.rows.findLastIndex(({ kind }) => kind !== 'blank') + 1);
  if (added.some(({ values, locus }) => locus || values.some((z) => !isInside(frame, toPixel(frame, z)))))
    setState({ view: fittedTo(sheet, state.size, FREE), fitting: FREE });
  return notes;
}

/** An import that can ask nobody: all of it is added, or it rejects with the cause and nothing changes. */
export async function importWhole(
  name: string,
  data: ArrayBuffer | string,
  choices: readonly string[],
): Promise<string[]> {
  const result = readImport(name, data, choices);
  if (result.kind === 'refused') throw new Error(result.cause);
  if (result.kind === 'ambiguous') {
    const options = result.options.map((option) => JSON.stringify(option.choices));
    throw new Error(`${result.cause} To settle it, pass “choices”: ${options.join(' or ')}.`);
  }
  const problems = problemsOf(result);
  if (problems.length > 0) throw new Error(summaryOf(problems));
  // With nothing to add to, a saved worksheet can bring its settings and its view.
  if (result.kind !== 'saved' || getState().sheet.text.trim()) return addToWorksheet(result);
  await openDocument(result.document, { strict: true });
  return [];
}
