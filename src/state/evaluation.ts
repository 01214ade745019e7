import type { ArithmeticName } from '../complex/arithmetic';
import type { Solver } from '../worksheet/locus';
import type { Sheet } from '../worksheet/row';
import { evaluateSheet } from '../worksheet/sheet';
import { warnOf } from './notices';
import { getState, setState } from './store';

let solver: Solver | undefined;

export function loadedSolver(): Solver | undefined {
  return solver;
}

async function loadSolver(): Promise<void> {
  ({ solver } = await import('../worksheet/relations/solver'));
}

/** Evaluates at once. If a relation needs the solver, its row is completed when that has loaded. Throws past a limit. */
export function evaluateNow(text: string, arithmetic: ArithmeticName): Sheet {
  const sheet = evaluateSheet(text, { arithmetic, solver, previous: getState().sheet });
  if (sheet.needsSolver) loadSolver().then(completeSheet).catch(warnOf);
  return sheet;
}

function completeSheet(): void {
  const { sheet } = getState();
  if (sheet.needsSolver)
    setState({ sheet: evaluateSheet(sheet.text, { arithmetic: sheet.arithmetic, solver }) });
}

/** Evaluates every row, relations too. Rejects past a limit. */
export async function evaluateFully(text: string, arithmetic: ArithmeticName): Promise<Sheet> {
  const sheet = evaluateSheet(text, { arithmetic, solver, previous: getState().sheet });
  if (!sheet.needsSolver) return sheet;
  await loadSolver();
  return evaluateSheet(text, { arithmetic, solver });
}
