type Spend = (operations: number) => void;

/** An operation on a number with its error takes about as long as two plain ones. */
const WEIGHT = 2;

/** Every step of the solver is synchronous, so one meter serves them all. */
let meter: Spend | null = null;

export function charge(operations: number): void {
  meter?.(WEIGHT * operations);
}

export function metered<T>(spend: Spend, task: () => T): T {
  const outer = meter;
  meter = spend;
  try {
    return task();
  } finally {
    meter = outer;
  }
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
    return metered((operations) => {
      if ((spent += operations) > ALLOWANCE) throw EXHAUSTED;
    }, task);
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
