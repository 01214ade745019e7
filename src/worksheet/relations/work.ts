type Spend = (operations: number) => void;

/** An operation on a number with its error takes about as long as two plain ones. */
const WEIGHT = 2;

/** Every step of the solver is synchronous, so one meter serves them all. */
let meter: Spend | null = null;

let charged = 0;

/** Starts a count of the operations that are charged from now on. */
export function tally(): () => number {
  const before = charged;
  return () => charged - before;
}

export function charge(operations: number): void {
  charged += operations;
  meter?.(WEIGHT * operations);
}

/** Counts the tasks that worksheets have paid for; `paying` is the number of the one under way, or 0. */
let paid = 0;
let paying = 0;

export function metered<T>(spend: Spend, task: () => T, isPaid = true): T {
  const outer = { meter, paying };
  meter = spend;
  paying = isPaid ? ++paid : 0;
  try {
    return task();
  } finally {
    ({ meter, paying } = outer);
  }
}

/**
 * Remembers the results of a costly function. A task that a worksheet pays for gets only those that it has
 * paid for itself, so that its cost does not depend on what was solved or inspected before.
 */
export function remembered<Key extends object, T>(find: (key: Key) => T): (key: Key) => T {
  const known = new WeakMap<Key, { readonly result: T; readonly payer: number }>();
  return (key) => {
    let entry = known.get(key);
    if (!entry || (paying && entry.payer !== paying))
      known.set(key, (entry = { result: find(key), payer: paying }));
    return entry.result;
  };
}

/** Work that no worksheet pays for, such as the inspector's, may take this much. */
const ALLOWANCE = 3_000_000;

/** Thrown where algebra gives up. It has no stack, since a drag may throw it every frame. */
export const BEYOND_ALGEBRA = Symbol('beyond algebra');

const EXHAUSTED = Symbol('exhausted');

/** The result of the task, or null if it takes too long. */
export function withinAllowance<T>(task: () => T): T | null {
  let spent = 0;
  try {
    return metered(
      (operations) => {
        if ((spent += operations) > ALLOWANCE) throw EXHAUSTED;
      },
      task,
      false,
    );
  } catch (thrown) {
    if (thrown === EXHAUSTED) return null;
    throw thrown;
  }
}

/** The result of the task, or null if it is beyond algebra. */
export function attempt<T>(task: () => T): T | null {
  try {
    return task();
  } catch (thrown) {
    if (thrown === BEYOND_ALGEBRA) return null;
    throw thrown;
  }
}
