import { readLink, shortLink, writeLink } from '../document/link';
import { IS_FRAMED } from './framing';
import { documentOf } from './history';
import { messageOf, warn, warnOf } from './notices';
import { FIRST_VIEW, openDocument } from './opening';
import { whenSettled } from './settling';
import { getState } from './store';

export function addressWith(hash: string): string {
  return location.href.split('#')[0] + hash;
}

/** The address that restores the present state. */
export async function currentLink(): Promise<string> {
  const state = getState();
  const document = documentOf(state);
  return addressWith((await shortLink(document, state.appearance)) ?? writeLink(document, state.appearance));
}

/** Opens what the address holds. What is wrong with it is said, and what can be read is kept. */
async function openAddress(): Promise<void> {
  const { document, appearance, hasSheet, problems, refused } = await readLink(location.hash);
  const { sheet, selected } = FIRST_VIEW;
  try {
    if (!refused) await openDocument(hasSheet ? document : { ...document, sheet, selected }, { appearance });
  } catch (error) {
    problems.push(messageOf(error));
  }
  if (getState().id === '') await openDocument(FIRST_VIEW, { appearance });
  if (problems.length > 0) warn(problems.join(' '));
}

async function writeAddress(): Promise<void> {
  const state = getState();
  const hash = await shortLink(documentOf(state), state.appearance);
  history.replaceState(history.state, '', addressWith(hash ?? ''));
}

/** Opens the address, and from then on keeps it and the worksheet in step. */
export async function followAddress(): Promise<void> {
  await openAddress();
  addEventListener('hashchange', () => void openAddress());
  if (!IS_FRAMED) whenSettled(() => void writeAddress().catch(warnOf));
}
