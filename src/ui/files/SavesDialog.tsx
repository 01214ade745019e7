import { useEffect, useRef, useState, type ReactNode } from 'react';
import { bringToFront, isOpen, openSave, renameSave, save, storageFault } from '../../state/saves/autosave';
import { listSaves, putSave, removeSave, type Save } from '../../state/saves/shelf';
import { getState } from '../../state/store';
import { closeDialog, Dialog } from '../dialogs/Dialog';
import './files.css';
import { nameOf, SaveEntry } from './SaveEntry';

interface Shelf {
  readonly saves: readonly Save[];
  readonly fault?: string;
}

/** Makes a change, and gives the saves as they are after it. */
function after(change?: () => void): Shelf {
  let saves: Save[] = [];
  try {
    saves = listSaves();
    change?.();
    return { saves: listSaves() };
  } catch (error) {
    return { saves, fault: `Argand is not saving: ${storageFault(error)}.` };
  }
}

async function reopen(saved: Save): Promise<void> {
  closeDialog();
  if (isOpen(saved) || (await openSave(saved))) after(bringToFront);
}

export function SavesDialog(): ReactNode {
  const [{ saves, fault }, setShelf] = useState<Shelf>(() => after());
  const [deleted, setDeleted] = useState<readonly Save[]>([]);
  const undo = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLUListElement>(null);
  const last = deleted.at(-1);
  useEffect(() => {
    const refresh = (): void => setShelf(after());
    // The last edit may not have come to rest yet.
    save(getState());
    refresh();
    addEventListener('storage', refresh);
    return () => removeEventListener('storage', refresh);
  }, []);
  // The button that had the focus has gone with its entry.
  useEffect(() => undo.current?.focus(), [last]);

  const remove = (saved: Save): void => {
    setShelf(after(() => removeSave(saved)));
    setDeleted([...deleted, saved]);
  };
  const restore = (saved: Save): void => {
    const shelf = after(() => putSave(saved));
    setShelf(shelf);
    if (!shelf.fault) setDeleted(deleted.slice(0, -1));
    list.current?.focus();
  };
  return (
    <Dialog title="Saved worksheets">
      {fault && <p role="alert">{fault}</p>}
      <ul className="entries" ref={list} tabIndex={-1}>
        {saves.map((saved) => (
          <SaveEntry
            key={isOpen(saved) ? 'open' : saved.key}
            save={saved}
            onOpen={() => void reopen(saved)}
            onRename={(title) => setShelf(after(() => renameSave(saved, title)))}
            onDelete={() => remove(saved)}
          />
        ))}
      </ul>
      <div className="actions outcome">
        <p className="remark" role="status">
          {last
            ? `Deleted “${nameOf(last)}”.`
            : !fault &&
              `${saves.length === 0 ? 'Nothing yet. ' : ''}A worksheet is saved in this browser as soon as you change it.`}
        </p>
        {last && (
          <button ref={undo} className="button" onClick={() => restore(last)}>
            Undo
          </button>
        )}
      </div>
    </Dialog>
  );
}
