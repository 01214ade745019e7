import type { ArithmeticName, BinaryName, Quantity, UnaryName } from '../complex/arithmetic';
import { ARITHMETICS } from '../complex/arithmetics';
import type { Step } from '../complex/monitor';
import type { Complex } from '../complex/value';
import { Budget, LimitError } from '../language/limits';
import { shorten, type Span } from '../language/mistake';
import type { Literal, Name } from '../language/tree';
import { ancestry } from './evaluation/ancestry';
import { Evaluator } from './evaluation/evaluator';
import { contextOf, RowMaker } from './evaluation/rows';
import { Term, type Scalar, type Value } from './evaluation/term';
import type { Row, Sheet } from './row';
import { workingsOf } from './sheet';

/** One operation as it ran. A `literal` is a number that overflowed or underflowed as it was read. */
export interface TracedOperation {
  readonly op: UnaryName | BinaryName | 'roots' | 'literal';
  /** The subexpression as written, on this line or in a function that it calls. */
  readonly text: string;
  readonly operands: readonly Complex[];
  readonly result: Complex;
  /** The bits of `Monitor.flags` that this operation raised. */
  readonly flags: number;
  readonly steps: readonly Step[];
  /** Its place among all the row's operations, from 0. A gap shows where some were left out. */
  readonly ordinal: number;
}

/** After this many, only an operation that raises a flag for the first time is kept, and the last. */
const KEPT_OPERATIONS = 40;

class Tracer extends Evaluator {
  body = '';
  bodyOf: (key: string) => string = () => '';
  readonly operations: TracedOperation[] = [];
  last?: () => void;
  private performed = 0;

  private record(op: TracedOperation['op'], operands: Quantity[], at: Span, run: () => Quantity): Quantity {
    const { monitor, body, arithmetic } = this;
    const earlier = monitor.flags;
    const ordinal = this.performed++;
    // Steps are costly, so an operation is run again with them only when it is to be kept.
    const keep = (): void => {
      const [flags, steps, current] = [monitor.flags, (monitor.steps = []), this.arithmetic];
      monitor.flags = 0;
      this.arithmetic = arithmetic;
      const result = run();
      const text = shorten(body.slice(at.from, at.to), 80);
      this.operations.push({ op, text, operands, result, flags: monitor.flags, steps, ordinal });
      [monitor.flags, monitor.steps, this.arithmetic, this.last] = [flags, null, current, undefined];
    };
    const result = run();
    if (ordinal < KEPT_OPERATIONS || monitor.flags !== earlier) keep();
    else this.last = keep;
    return result;
  }

  override literal(node: Literal): Quantity {
    return node.flags ? this.record('literal', [], node, () => super.literal(node)) : super.literal(node);
  }

  override computeUnary(op: UnaryName, z: Quantity, at: Span): Quantity {
    return this.record(op, [z], at, () => super.computeUnary(op, z, at));
  }

  override computeBinary(op: BinaryName, z: Quantity, w: Quantity, at: Span): Quantity {
    return this.record(op, [z, w], at, () => super.computeBinary(op, z, w, at));
  }

  /** The steps are those of the principal root. */
  override roots(z: Scalar, n: number, at: Span): Scalar[] {
    if (!(z instanceof Term))
      this.record('roots', [z], at, () => this.arithmetic.roots(z, n, this.monitor)[0]!);
    return super.roots(z, n, at);
  }

  override apply(callee: Name, args: readonly Value[], at: Span): Value {
    const { body } = this;
    this.body = this.bodyOf(callee.key);
    const value = super.apply(callee, args, at);
    this.body = body;
    return value;
  }
}

/** The operations of a value or a comparison in the order in which they ran, by running them again. */
export function traceRow(sheet: Sheet, index: number): TracedOperation[] {
  const row = sheet.rows[index];
  if (row?.kind !== 'value' && row?.kind !== 'truth') return [];
  const workings = workingsOf(sheet);
  const arithmetic = ARITHMETICS[sheet.arithmetic];
  const budget = new Budget();
  const tracer = new Tracer(arithmetic, budget, contextOf(workings, sheet.rows));
  tracer.body = row.body;
  tracer.bodyOf = (key) => tracer.context.row(key).body;
  new RowMaker(workings, sheet.rows, arithmetic, workings.solver, budget, tracer).make(index);
  tracer.last?.();
  return tracer.operations;
}

/** A row as another arithmetic would have it. Only the lines that it needs are evaluated, and loci are kept. */
export function rowIn(sheet: Sheet, index: number, arithmetic: ArithmeticName): Row {
  const row = sheet.rows[index]!;
  if (arithmetic === sheet.arithmetic) return row;
  const workings = workingsOf(sheet);
  const rows: Row[] = [];
  const maker = new RowMaker(workings, rows, ARITHMETICS[arithmetic], workings.solver, new Budget());
  try {
    for (const line of ancestry(workings.graph, index)) {
      rows[line] = sheet.rows[line]!.kind === 'locus' ? sheet.rows[line]! : maker.make(line);
    }
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return {
      ...row,
      kind: 'error',
      values: [],
      error: { message: error.message, from: 0, to: row.body.length },
    };
  }
  return rows[index]!;
}
