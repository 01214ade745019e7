// Ties each opened worksheet to its save. A framed app never loads this.
import type { Appearance, ArgandDocument } from '../../document/document';
import { readFile, writeFile } from '../../document/file';
import { documentOf } from '../history';
import { messageOf, warn } from '../notices';
import { openDocument } from '../opening';
import { ORIGINS } from '../origins';
import { getState, setState, type AppState } from '../store';
import { isIntact, listSaves, putSave, supersede, type Save } from './shelf';

interface Tie {
  readonly save: Save;
  /** What the save holds. */
  readonly document: ArgandDocument;
}

/** By the id of the worksheet. One that has not been edited has none, unless it came from a save. */
const ties = new Map<string, Tie>();
/** The id of the worksheet whose latest work could not be saved. */
let unsaved: string | null = null;

/** Moving the view or the selection is no work. */
function isSameWork(a: ArgandDocument, b: ArgandDocument): boolean {
  return (
    a.sheet === b.sheet && a.title === b.title && JSON.stringify(a.settings) === JSON.stringify(b.settings)
  );
}

/**
 * Notes in the browser's history whose save this visit shows. A reload then goes on with that save, where
 * the address alone would start another. After a failure to save, the address has the later work.
 */
function markVisit(): void {
  const { id } = getState();
  const visit = id === unsaved ? null : `${id} ${ties.get(id)?.save.writer ?? id}`;
  try {
    if (visit !== history.state) history.replaceState(visit, '');
  } catch {
    // Safari rations these calls. A reload then opens the address as a link, and loses nothing.
  }
}

export function storageFault(error: unknown): string {
  const isFull = error instanceof DOMException && /quota/i.test(error.name);
  return `the browser’s storage is ${isFull ? 'full' : 'blocked'}`;
}

function write(id: string, document: ArgandDocument): void {
  const tie = ties.get(id);
  const before = tie?.document ?? ORIGINS.get(id);
  if (!before || !isSameWork(before, document)) {
    ties.set(id, { document, save: supersede(tie?.save ?? null, id, writeFile(document)) });
  } else if (tie && isIntact(tie.save)) {
    ties.set(id, { document, save: putSave({ ...tie.save, text: writeFile(document) }) });
  }
}

/** Saves a worksheet that has been edited, or says once that it cannot. */
export function save(state: AppState): void {
  const notice = 'Argand is not saving';
  try {
    write(state.id, documentOf(state));
    if (unsaved === state.id) {
      unsaved = null;
      if (getState().notice?.text.startsWith(notice)) setState({ notice: null });
    }
  } catch (error) {
    if (unsaved !== state.id)
      warn(`${notice}: ${storageFault(error)}. Keep your work as a file or a link.`, {
        label: 'Export',
        run: () => setState({ dialog: 'export' }),
      });
    unsaved = state.id;
  }
  markVisit();
}

/** Hears of each change as it is made. A worksheet that another replaces is saved without waiting. */
export function follow(now: AppState, before: AppState): void {
  if (now.id === before.id) return markVisit();
  save(before);
  for (const id of ties.keys()) if (!ORIGINS.has(id)) ties.delete(id);
}

export function isOpen({ key }: Save): boolean {
  return ties.get(getState().id)?.save.key === key;
}

/** Resolves to whether it opened. What is wrong with a save is said, and such a save is never written over. */
export async function openSave(saved: Save, appearance?: Partial<Appearance>): Promise<boolean> {
  const { document, problems, refused } = readFile(saved.text);
  try {
    if (refused) throw new Error(problems.join(' '));
    await openDocument(document, { appearance });
  } catch (error) {
    warn(
      `A saved worksheet could not be opened. ${messageOf(error)} It is kept, and you can have it as a file.`,
      {
        label: 'Show it',
        run: () => setState({ dialog: 'saves' }),
      },
    );
    return false;
  }
  if (problems.length > 0) warn(`${problems.join(' ')} Your changes will be saved as a copy.`);
  else ties.set(getState().id, { save: saved, document });
  markVisit();
  return true;
}

/** Makes the open worksheet the one that the bare address reopens. */
export function bringToFront(): void {
  const { id } = getState();
  const tie = ties.get(id);
  if (tie && isIntact(tie.save)) ties.set(id, { ...tie, save: supersede(tie.save, id, tie.save.text) });
}

/** Reopens the save that an earlier visit to this entry of the history showed, or else the last one. */
export async function resume(
  visit: unknown,
  orLast: boolean,
  appearance: Partial<Appearance>,
): Promise<boolean> {
  const saves = listSaves();
  const writers = typeof visit === 'string' ? visit.split(' ') : [];
  const saved = saves.find(({ writer }) => writers.includes(writer)) ?? (orLast ? saves[0] : undefined);
  return saved !== undefined && openSave(saved, appearance);
}

export function renameSave(saved: Save, title: string): void {
  if (isOpen(saved)) {
    setState({ title });
    write(getState().id, documentOf(getState()));
  } else if (isIntact(saved)) {
    putSave({ ...saved, text: writeFile({ ...readFile(saved.text).document, title }) });
  }
}
