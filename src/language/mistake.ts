import type { Fact } from '../messages/fact';

/** A range of a line's body. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** `from` and `to` mark the place in the line's body. */
export interface Mistake extends Span {
  readonly fact: Fact;
}

export interface Hint {
  readonly fact: Fact;
  /** The other reading: a button's label, and the whole body that it writes. */
  readonly offer?: { readonly label: string | Fact; readonly body: string };
}

/** A mistake that stays on its line. It has no stack, since a drag may throw it every frame. */
export class LineError {
  constructor(readonly mistake: Mistake) {}
}

export function fail(fact: Fact, { from, to }: Span): never {
  throw new LineError({ fact, from, to });
}

export function shorten(text: string, length = 40): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}
