import type { OpenedLink } from '../document/link';
import { IS_FRAMED } from './framing';
import { documentOf } from './history';
import { messageOf, NOT_LOADED, warn, warnOf } from './notices';
import { FIRST_VIEW, offerAfter, openDocument } from './opening';
import { rememberOrigins } from './origins';
import { documentChanged, whenSettled } from './settling';
import { getState, subscribe, type Notice } from './store';

export function addressWith(hash: string): string {
  return location.href.split('#')[0] + hash;
}

/** The address that restores the present state. */
export async function currentLink(): Promise<string> {
  const state = getState();
  const document = documentOf(state);
  const { shortLink, writeLink } = await import('../document/link');
  return addressWith((await shortLink(document, state.appearance)) ?? writeLink(document, state.appearance));
}

let autosave: Promise<typeof import('./saves/autosave') | void> | undefined;

/** The code that saves is fetched at the first change. What is asked of it meanwhile is done in order. */
export function loadAutosave(): NonNullable<typeof autosave> {
  // Where saving fails the address holds the only copy, so its writer must be at hand too. It reports its own faults.
  if (!autosave) import('../document/link').catch(() => {});
  return (autosave ??= import('./saves/autosave').catch(() =>
    warn(
      'Argand is not saving: a part of it could not be loaded. Check the connection, and reload the page.',
    ),
  ));
}

function mayHaveSaves(): boolean {
  try {
    return !IS_FRAMED && localStorage.length > 0;
  } catch {
    return false;
  }
}

/** The bare address needs no reader of links, which is therefore fetched only for one that has a hash. */
async function linkIn(hash: string): Promise<OpenedLink> {
  const bare = { document: FIRST_VIEW, appearance: {}, hasSheet: false, problems: [], refused: false };
  if (hash === '') return bare;
  return import('../document/link').then(
    ({ readLink }) => readLink(hash),
    () => ({ ...bare, refused: true, problems: [NOT_LOADED] }),
  );
}

/** Opens what the address holds. What is wrong with it is said, and what can be read is kept. */
async function openAddress(): Promise<void> {
  const { hash } = location;
  const visit: unknown = history.state;
  const { document, appearance, hasSheet, problems, refused } = await linkIn(hash);
  const { sheet, selected } = FIRST_VIEW;
  const resume = async (orLast: boolean): Promise<boolean | void> =>
    (orLast || !!visit) && mayHaveSaves() && (await loadAutosave())?.resume(visit, orLast, appearance);
  let offer: Notice['action'];
  try {
    if (!refused && !(await resume(hash === '')))
      await openDocument(hasSheet ? document : { ...document, sheet, selected }, {
        appearance,
        strict: true,
      });
  } catch (error) {
    problems.push(messageOf(error));
    offer = offerAfter(error, document, appearance);
  }
  if (getState().id === '' && !(await resume(true))) await openDocument(FIRST_VIEW, { appearance });
  if (problems.length > 0) warn(problems.join(' '), offer);
}

async function writeAddress(): Promise<void> {
  (await loadAutosave())?.save(getState());
  const { shortLink } = await import('../document/link');
  const state = getState();
  const hash = await shortLink(documentOf(state), state.appearance);
  history.replaceState(history.state, '', addressWith(hash ?? ''));
}

/** Opens the address, and from then on keeps the worksheet, the address and the save in step. */
export async function followAddress(): Promise<void> {
  rememberOrigins();
  await openAddress();
  addEventListener('hashchange', () => void openAddress());
  if (IS_FRAMED) return;
  whenSettled(() => void writeAddress().catch(warnOf));
  subscribe((now, before) => {
    if (now.size === before.size && documentChanged(now, before))
      void loadAutosave().then((saves) => saves?.follow(now, before));
  });
}
