type Spend = (operations: number) => void;

/** Every step of the solver is synchronous, so one meter serves them all. */
let meter: Spend | null = null;

export function charge(operations: number): void {
  meter?.(operations);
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

/** Thrown where algebra gives up. It has no stack, since a drag may throw it every frame. */
export const BEYOND_ALGEBRA = Symbol('beyond algebra');

/** The result of the task, or null if it is beyond algebra. */
export function attempt<T>(task: () => T): T | null {
  try {
    return task();
  } catch (thrown) {
    if (thrown === BEYOND_ALGEBRA) return null;
    throw thrown;
  }
}
