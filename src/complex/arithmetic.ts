import type { Monitor } from './monitor';
import type { Complex } from './value';

export const ARITHMETIC_NAMES = ['classroom', 'ieee', 'dotnet', 'naive'] as const;
export type ArithmeticName = (typeof ARITHMETIC_NAMES)[number];

/** A value inside a computation. `classroom` carries a bound of the rounding error with each part. */
export interface Quantity extends Complex {
  readonly reError?: number;
  readonly imError?: number;
  /** In `classroom`, the exact number of degrees that this angle was made from. */
  readonly degrees?: number;
}

/** `degrees` is the postfix `°`: it turns its operand into radians. */
// prettier-ignore
export type UnaryName =
  | 'neg' | 'conj' | 're' | 'im' | 'abs' | 'arg' | 'sqrt' | 'exp' | 'ln' | 'log10' | 'degrees'
  | 'sin' | 'cos' | 'tan' | 'sinh' | 'cosh' | 'tanh'
  | 'asin' | 'acos' | 'atan' | 'asinh' | 'acosh' | 'atanh';

/**
 * `polar` takes a modulus and radians, `polarDegrees` a modulus and degrees.
 * `pair` makes a number from the real parts of its operands, and computes nothing.
 */
export type BinaryName = 'add' | 'sub' | 'mul' | 'div' | 'pow' | 'polar' | 'polarDegrees' | 'pair';

export type Unary = (z: Quantity, monitor: Monitor) => Quantity;
export type Binary = (z: Quantity, w: Quantity, monitor: Monitor) => Quantity;

/** One way to compute with complex numbers. No operation throws. */
export interface Arithmetic {
  readonly name: ArithmeticName;
  /** A number as it was read from text. A part is `exact` when the text names that very double. */
  literal(re: number, im: number, reExact: boolean, imExact: boolean): Quantity;
  /** A function that the arithmetic does not model is absent. */
  readonly unary: Readonly<Partial<Record<UnaryName, Unary>>>;
  readonly binary: Readonly<Record<BinaryName, Binary>>;
  /** The n nth roots of z, the principal one first, then anticlockwise. */
  roots(z: Quantity, n: number, monitor: Monitor): Quantity[];
  equal(z: Quantity, w: Quantity): boolean;
}
