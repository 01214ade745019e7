/** A range of a line's body. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A mistake that stays on its line. */
export class LineError extends Error {
  readonly from: number;
  readonly to: number;

  constructor(message: string, at: Span) {
    super(message);
    this.from = at.from;
    this.to = at.to;
  }
}

export function fail(message: string, at: Span): never {
  throw new LineError(message, at);
}

export function shorten(text: string, length = 40): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}
