import type { ArithmeticName } from '../complex/arithmetic';
import { ARITHMETICS } from '../complex/arithmetics';
import { Budget, LimitError, MAX_VALUES } from '../language/limits';
import { splitLines } from '../language/lines';
import { compile, type Program } from './evaluation/program';
import { RowMaker } from './evaluation/rows';
import type { Solver } from './locus';
import type { Row, Sheet } from './row';

export interface SheetOptions {
  readonly arithmetic: ArithmeticName;
  readonly solver?: Solver;
  /** Its rows are taken over where nothing that they need has changed. */
  readonly previous?: Sheet;
}

/** What a sheet was made from. It holds no earlier sheet, so a long drag leaves nothing behind. */
export interface Workings extends Program {
  readonly solver?: Solver;
  /** The rows before the point z is tested against relations, which nothing depends on. */
  readonly untested: readonly Row[];
  /** The work of each row, charged again when it is taken over, so that history cannot change the verdict. */
  readonly costs: Uint32Array;
}

const WORKINGS = new WeakMap<readonly Row[], Workings>();

export function workingsOf(sheet: Sheet): Workings {
  return WORKINGS.get(sheet.rows) ?? workingsOf(evaluateSheet(sheet.text, { arithmetic: sheet.arithmetic }));
}

/** Throws a `LimitError` when the worksheet as a whole is past a limit. */
export function evaluateSheet(text: string, { arithmetic, solver, previous }: SheetOptions): Sheet {
  const before = previous && WORKINGS.get(previous.rows);
  const budget = new Budget();
  const [program, origins] = compile(splitLines(text), before, budget);
  const { entries, graph } = program;
  const untested = Array<Row>(entries.length);
  const costs = new Uint32Array(entries.length);
  const maker = new RowMaker(program, untested, ARITHMETICS[arithmetic], solver, budget);
  const reusable = previous?.arithmetic === arithmetic ? before : undefined;

  const isUnchanged = (line: number, old: number, was: Workings): boolean => {
    if (was.entries[old] !== entries[line]) return false;
    const row = was.untested[old]!;
    if (was.solver !== solver && row.kind === 'locus') return false;
    const needs = graph.needs[line]!;
    const oldNeeds = was.graph.needs[old]!;
    if (origins) {
      const fault = graph.faults.get(line);
      const { head } = entries[line]!;
      if (fault?.message !== was.graph.faults.get(old)?.message || needs.length !== oldNeeds.length)
        return false;
      if (head && (graph.lines.get(head.key) === line) !== (row.name !== undefined)) return false;
      if (row.uses.some((name, at) => name !== graph.uses[line]![at])) return false;
    }
    if (graph.faults.has(line)) return true;
    for (let at = 0; at < needs.length; at++)
      if (untested[needs[at]!] !== was.untested[oldNeeds[at]!]) return false;
    return true;
  };

  let evaluated = 0;
  let values = 0;
  const loci: number[] = [];
  for (const line of graph.order) {
    const old = origins ? origins[line]! : line;
    if (reusable && isUnchanged(line, old, reusable)) {
      untested[line] = reusable.untested[old]!;
      budget.spend((costs[line] = reusable.costs[old]!));
    } else {
      const { spent } = budget;
      untested[line] = maker.make(line);
      costs[line] = budget.spent - spent;
      evaluated++;
    }
    if (untested[line]!.kind === 'locus') loci.push(line);
    if ((values += untested[line]!.values.length) > MAX_VALUES) {
      throw new LimitError(
        'This worksheet is over the limit of 650,000 values in all its lists. Use fewer or shorter lists.',
      );
    }
  }

  // Testing z last lets it lie on a locus in z, and spares a drag of z from solving anything again.
  const rows = loci.length ? untested.slice() : untested;
  const z = untested[graph.lines.get('z') ?? -1];
  for (const line of solver && z?.kind === 'value' && !z.isList ? loci : []) {
    const row = untested[line]!;
    if (!row.locus || row.locus.mapping || (entries[line]!.statement?.variable ?? 'z') !== 'z') continue;
    const truth = solver!.satisfies(row.locus.condition, z!.values[0]!, ARITHMETICS[arithmetic]);
    const old = origins ? origins[line]! : line;
    const kept = reusable?.untested[old] === row ? previous?.rows[old] : undefined;
    rows[line] = kept?.truth === truth ? kept : { ...row, truth };
  }

  WORKINGS.set(rows, { entries, graph, solver, untested, costs });
  return { text, arithmetic, rows, names: graph.names, evaluated, needsSolver: !solver && loci.length > 0 };
}
