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
/** The values of all rows together, which bounds their memory. */
export const MAX_VALUES = 650_000;
/** Work for one worksheet. Reading and every operation are charged by their time: an addition is 2. */
export const BUDGET = 10_000_000;

/** The whole worksheet is refused, and the caller keeps the one that it had. */
export class LimitError extends Error {
  override name = 'LimitError';
}

export class Budget {
  spent = 0;

  readonly spend = (work: number): void => {
    if ((this.spent += work) > BUDGET) {
      throw new LimitError(
        'This worksheet is over the limit of work (a budget of 10,000,000 steps). Use fewer or shorter lists, or simpler functions.',
      );
    }
  };
}

export const FORMULA_TOO_LONG = 'The limit for a relation is 4,000 operations. Make it simpler.';
export const LIST_TOO_LONG = 'The limit for a list is 100,000 values. Make it shorter.';
export const BRACKETS_TOO_DEEP = 'The limit for brackets is 200 deep. Name a part on another line.';
export const CHAIN_TOO_LONG = 'The limit is 1,000 operators in a row. Use a list with sum or product.';
export const TOO_DEEP =
  'This is past the limit of depth: too many signs or operations inside one another. Name a part on another line.';

/** What a line says when it alone is past a limit. */
export const LINE_LIMITS = [FORMULA_TOO_LONG, LIST_TOO_LONG, BRACKETS_TOO_DEEP, CHAIN_TOO_LONG, TOO_DEEP];
