// Counts the solver's work. A task is one synchronous call, and nothing of it outlives that call.
type Spend = (operations: number) => void;

/** An operation on a number with its error takes about as long as two plain ones. */
const WEIGHT = 2;

interface Task {
  readonly spend: Spend;
  readonly results: Map<object, unknown>;
  charged: number;
}

/** The task on the call stack, which spares every step of the algebra a parameter. */
let task: Task | null = null;

function chargeTo(payer: Task | null, operations: number): void {
  if (!payer) return;
  payer.charged += operations;
  payer.spend(WEIGHT * operations);
}

export function charge(operations: number): void {
  chargeTo(task, operations);
}

/** Starts a count of the operations that are charged from now on. */
export function tally(): () => number {
  const before = task?.charged ?? 0;
  return () => (task?.charged ?? 0) - before;
}

/** Runs a task. `spend` takes a count of operations, and throws to stop it. */
export function metered<T>(spend: Spend, run: () => T): T {
  const outer = task;
  task = { spend, results: new Map(), charged: 0 };
  try {
    return run();
  } finally {
    task = outer;
  }
}

/** Runs a task within this one, whose operations count for a share of the usual. */
export function discounted<T>(share: number, run: () => T): T {
  const outer = task;
  let owed = 0;
  // Whole operations add up to the same however they are charged.
  return metered((weighed) => {
    owed += (share * weighed) / WEIGHT;
    if (owed < 1) return;
    const whole = Math.floor(owed);
    owed -= whole;
    chargeTo(outer, whole);
  }, run);
}

/** Computes a result once in each task, so that a task's cost does not depend on what was solved before. */
export function oncePerTask<Key extends object, T>(key: Key, find: (key: Key) => T): T {
  if (!task) return find(key);
  if (!task.results.has(key)) task.results.set(key, find(key));
  // A key is always given with the same function.
  return task.results.get(key) as T;
}

/** Work that no worksheet pays for, such as the inspector's, may take this much. */
const ALLOWANCE = 3_000_000;

/** Thrown where algebra gives up. It has no stack, since a drag may throw it every frame. */
export const BEYOND_ALGEBRA = Symbol('beyond algebra');
const EXHAUSTED = Symbol('exhausted');

function unless<T>(signal: symbol, run: () => T): T | null {
  try {
    return run();
  } catch (thrown) {
    if (thrown === signal) return null;
    throw thrown;
  }
}

/** The result, or null if it takes too long. */
export function withinAllowance<T>(run: () => T): T | null {
  let spent = 0;
  const spend: Spend = (operations) => {
    if ((spent += operations) > ALLOWANCE) throw EXHAUSTED;
  };
  return unless(EXHAUSTED, () => metered(spend, run));
}

/** The result, or null if it is beyond algebra. */
export function attempt<T>(run: () => T): T | null {
  return unless(BEYOND_ALGEBRA, run);
}
