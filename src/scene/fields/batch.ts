import type { Arithmetic } from '../../complex/arithmetic';
import { newMonitor } from '../../complex/monitor';
import { isZero } from '../../complex/value';
import { compileFormula, type Formula, type Instruction } from '../../worksheet/formula';
import { KERNELS, SLIGHT, wholePower, type Kernel, type Values } from './kernels';

/** How many values are evaluated together: few enough for the registers to stay in the cache. */
export const BATCH = 256;

/** Between these magnitudes no textbook product, quotient or modulus overflows or underflows. */
const SMALLEST = 1e-140;
const LARGEST = 1e140;
const HIGHEST_WHOLE_POWER = 1024;

/** Counts work, in units of about one addition over typed arrays. A count, unlike a clock, repeats exactly. */
export interface Meter {
  spent: number;
}

export interface Results extends Values {
  /** The bits of `Monitor.flags`, for the values that left the ordinary range. */
  readonly flags: Uint8Array;
}

/** Evaluates the first n ≤ BATCH values. The results last until the next call. */
export type Batch = (z: Values, n: number) => Results;

export function newValues(length = BATCH): Values {
  return { re: new Float64Array(length), im: new Float64Array(length) };
}

const CHEAP = new Set(['add', 'sub', 'mul', 'div', 'neg', 'conj', 're', 'im', 'abs', 'pair']);

function costOf(step: Instruction, cheap: number, dear: number): number {
  return 'op' in step ? (CHEAP.has(step.op) ? cheap : dear) : 0;
}

/** The work of evaluating a formula once in the arithmetic itself. */
export function exactCost(formula: Formula): number {
  return formula.reduce((total, step) => total + costOf(step, 30, 100), 10);
}

function operandsOf(step: Instruction): number[] {
  if (step.kind === 'unary') return [step.operand];
  return step.kind === 'binary' ? [step.left, step.right] : [];
}

function isOrdinary(re: number, im: number): boolean {
  const size = Math.abs(re) + Math.abs(im);
  return size > SMALLEST && size < LARGEST;
}

/** An operation with no kernel is left to the arithmetic. The cuts of all such functions lie on the axes. */
function borrowedKernel(step: Instruction, arithmetic: Arithmetic): Kernel {
  const monitor = newMonitor();
  const unary = step.kind === 'unary' ? arithmetic.unary[step.op] : undefined;
  const binary = step.kind === 'binary' ? arithmetic.binary[step.op] : undefined;
  return ({ re, im }, z, w, odd, n) => {
    for (let k = 0; k < n; k++) {
      if (odd[k]) continue;
      const first = { re: z.re[k]!, im: z.im[k]! };
      const value = binary ? binary(first, { re: w.re[k]!, im: w.im[k]! }, monitor) : unary?.(first, monitor);
      re[k] = value?.re ?? NaN;
      im[k] = value?.im ?? NaN;
      const slope = Math.abs(first.im / first.re);
      if (unary && (slope < SLIGHT || slope > 1 / SLIGHT)) odd[k] = 1;
    }
  };
}

function kernelFor(step: Instruction, formula: Formula, arithmetic: Arithmetic): [Kernel, cost: number] {
  if (step.kind === 'variable') return [() => {}, 1];
  if (step.kind === 'constant') {
    const { value } = step;
    const safe = isZero(value) || isOrdinary(value.re, value.im);
    const fill: Kernel = ({ re, im }, _, __, odd) => {
      re.fill(value.re);
      im.fill(value.im);
      if (!safe) odd.fill(1);
    };
    return [fill, 0.2];
  }
  const exponent = step.op === 'pow' ? formula[step.right] : undefined;
  if (exponent?.kind === 'constant' && exponent.value.im === 0) {
    const power = exponent.value.re;
    if (Number.isInteger(power) && Math.abs(power) <= HIGHEST_WHOLE_POWER) return [wholePower(power), 3];
  }
  const kernel = step.kind === 'unary' && !arithmetic.unary[step.op] ? undefined : KERNELS[step.op];
  return kernel ? [kernel, costOf(step, 1, 16)] : [borrowedKernel(step, arithmetic), 100];
}

/** Gives each instruction a place for its results, and takes it back after their last use. */
function allocate(formula: Formula, variable: Values): Values[] {
  const lastUse = new Map(formula.flatMap((step, at) => operandsOf(step).map((operand) => [operand, at])));
  const free: Values[] = [];
  const registers: Values[] = [];
  formula.forEach((step, at) => {
    registers.push(step.kind === 'variable' ? variable : (free.pop() ?? newValues()));
    for (const operand of new Set(operandsOf(step))) {
      if (lastUse.get(operand) === at && registers[operand] !== variable) free.push(registers[operand]!);
    }
  });
  return registers;
}

/**
 * A formula over typed arrays. Where every step is ordinary, the four arithmetics agree with the textbook
 * to far less than a pixel shows. Any other value is computed again, whole, by the arithmetic itself.
 */
export function compileBatch(formula: Formula, arithmetic: Arithmetic, meter: Meter): Batch {
  const variable = newValues();
  const registers = allocate(formula, variable);
  const program = formula.map((step, at) => {
    const [z = variable, w = z] = operandsOf(step).map((operand) => registers[operand]!);
    const [kernel, cost] = kernelFor(step, formula, arithmetic);
    return { kernel, cost, out: registers[at]!, z, w, checked: step.kind !== 'constant' };
  });
  const results = { ...(registers.at(-1) ?? newValues()), flags: new Uint8Array(BATCH) };
  const exact = compileFormula(formula, arithmetic);
  const slowCost = exactCost(formula);
  const odd = new Uint8Array(BATCH);
  const monitor = newMonitor();

  return (input, n) => {
    variable.re.set(input.re);
    variable.im.set(input.im);
    odd.fill(0);
    results.flags.fill(0);
    for (const { kernel, cost, out, z, w, checked } of program) {
      kernel(out, z, w, odd, n);
      meter.spent += cost * n;
      const { re, im } = out;
      if (checked) for (let k = 0; k < n; k++) if (!isOrdinary(re[k]!, im[k]!)) odd[k] = 1;
    }
    for (let k = 0; k < n; k++) {
      if (!odd[k]) continue;
      monitor.flags = 0;
      const value = exact({ re: input.re[k]!, im: input.im[k]! }, monitor);
      results.re[k] = value.re;
      results.im[k] = value.im;
      results.flags[k] = monitor.flags;
      meter.spent += slowCost;
    }
    return results;
  };
}
