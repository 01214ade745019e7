import { setState, type Notice } from './store';

export const NOT_LOADED = 'A part of Argand could not be loaded. Check the connection, and reload the page.';

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Says that something went wrong. The message stays until it is dismissed. */
export function warn(text: string, action?: Notice['action']): void {
  setState({ notice: { text, role: 'alert', action } });
}

export function warnOf(error: unknown): void {
  warn(messageOf(error));
}

export function inform(text: string, action?: Notice['action']): void {
  setState({ notice: { text, role: 'status', action } });
}
