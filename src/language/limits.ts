export const MAX_LINES = 5_000;
export const MAX_TEXT = 10_000_000;
export const MAX_LIST = 100_000;
export const MAX_BRACKETS = 200;
/** Operators in one unbroken sum, product or chain of comparisons. */
export const MAX_CHAIN = 1_000;
/** Signs, powers, functions and brackets inside one another. */
export const MAX_NESTING = 600;
/** Instructions in a relation or a sampled function. */
export const MAX_FORMULA = 4_000;
/** Work for one worksheet, in units of about one addition. Whatever stays in memory is charged too. */
export const BUDGET = 5_000_000;

/** The whole worksheet is refused, and the caller keeps the one that it had. */
export class LimitError extends Error {
  override name = 'LimitError';
}

export class Budget {
  spent = 0;

  readonly spend = (work: number): void => {
    if ((this.spent += work) > BUDGET) {
      throw new LimitError(
        'This worksheet is over the limit of work (a budget of 5,000,000 steps). Use fewer or shorter lists, or simpler functions.',
      );
    }
  };
}

export const LIST_TOO_LONG = 'The limit for a list is 100,000 values. Make it shorter.';
export const TOO_DEEP =
  'This is past the limit of operations inside one another. Name a part of it on another line.';
