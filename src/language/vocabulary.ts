import type { UnaryName } from '../complex/arithmetic';
import { table } from './normalise';

// prettier-ignore
const UNARY = [
  're', 'im', 'abs', 'arg', 'conj', 'sqrt', 'exp', 'ln', 'log10',
  'sin', 'cos', 'tan', 'sinh', 'cosh', 'tanh', 'asin', 'acos', 'atan', 'asinh', 'acosh', 'atanh',
] as const satisfies readonly UnaryName[];

/** The other functions, with the arguments that they take; `…` stands for any number. */
export const SIGNATURES = {
  pow: 'z, w',
  cis: 'θ',
  polar: 'r, θ',
  roots: 'z, n',
  sum: '…',
  product: '…',
  near: 'z, w, tolerance',
  orbit: 'f, z0, n',
  segment: 'a, b',
  polygon: '…',
  distance: 'a, b',
  midpoint: 'a, b',
  angle: 'a, vertex, b',
  complex: 're, im',
  array: '…',
  sec: 'z',
  csc: 'z',
  cot: 'z',
} as const;

export type Builtin = (typeof UNARY)[number] | keyof typeof SIGNATURES;

const ALIASES = table(
  'log ln lg log10 real re imag im aimag im phase arg argument arg mod abs modulus abs conjugate conj conjg conj ' +
    'arcsin asin arccos acos arctan atan arcsinh asinh arccosh acosh arctanh atanh arsinh asinh arcosh acosh artanh atanh ' +
    'cosec csc power pow prod product rect polar frompolarcoordinates polar ' +
    'cmplx complex dcmplx complex complex64 complex complex128 complex complexf32 complex complexf64 complex triangle polygon',
);

export function isUnary(name: string): name is (typeof UNARY)[number] {
  return UNARY.some((unary) => unary === name);
}

function isBuiltin(name: string): name is Builtin {
  return isUnary(name) || Object.hasOwn(SIGNATURES, name);
}

export function builtinOf(word: string): Builtin | undefined {
  const lower = word.toLowerCase();
  const name = ALIASES.get(lower) ?? lower;
  return isBuiltin(name) ? name : undefined;
}

/** Functions that no worksheet can redefine, and that may be run together with other names: `isinθ`. */
export function isCoreFunction(word: string): boolean {
  return isUnary(word.toLowerCase()) || /^(log|pow|cis|polar|roots|sum|product|near|orbit)$/i.test(word);
}

/** Each constant's value, under the symbol that is typeset for it. */
export const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ['π', Math.PI],
  ['e', Math.E],
  ['∞', Infinity],
  ['NaN', NaN],
  ['MAX', Number.MAX_VALUE],
  ['TINY', Number.MIN_VALUE],
  ['EPS', Number.EPSILON],
]);

const SYMBOLS = table(
  'i i I i im i j j J j pi π Pi π PI π E e eps EPS realmax MAX MaxValue MAX M_PI π ImaginaryOne i Indeterminate NaN',
);

/** The symbol of a constant: one of `CONSTANTS`, or `i` or `j`. */
export function constantOf(word: string): string | undefined {
  if (CONSTANTS.has(word)) return word;
  return SYMBOLS.get(word) ?? (/^inf(inity)?$/i.test(word) ? '∞' : /^nan$/i.test(word) ? 'NaN' : undefined);
}

/** Why a worksheet cannot define this name, if it cannot. `sum = z + w` is too natural to forbid. */
export function reservation(name: string): string | undefined {
  if (/^(and|or|in|on|deg)$/.test(name)) return 'a word of the language';
  if (constantOf(name) && !/^([IjJE]|P[iI]|eps|realmax)$/.test(name)) return 'a built-in constant';
  if (isCoreFunction(name) && !/^(sum|product|roots|orbit)$/i.test(name)) return 'a built-in function';
  return undefined;
}

/** An electrical unit at the end of a number, with its prefix and its symbol. */
export const UNIT = / (?<=[\d°)j] )([km]?)([\u03a9\u2126VAW]|VA)(?= ?#|$)/;

/** The source of a pattern for a name. `π` always stands alone. */
export const NAME = "(?:[π∞]|(?!π)\\p{L}(?:(?!π)[\\p{L}\\p{M}\\d_]){0,63}'{0,3})";

/** `z1`, `z_1` and `z₁` are one name. */
export function keyOf(name: string): string {
  return name.includes('_') ? name.replace(/_(?=\d)/g, '') : name;
}
