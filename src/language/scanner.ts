import type { ImaginaryUnit } from '../complex/format';
import { builtinOf, type Builtin } from '../functions/names';
import type { Fact } from '../messages/fact';
import type { Budget } from './limits';
import { fail, type Hint, type Span } from './mistake';
import { normalise, type Normalised } from './normalise';
import { constant, numeral, withDecimalPoint } from './numeral';
import type { Name, Node } from './tree';
import { constantOf, isCoreFunction, keepsItsCall, keyOf, NAME } from './vocabulary';

/** What the worksheet defines under a name's key. */
export type Meaning = 'value' | 'function' | undefined;
export type Scope = (key: string) => Meaning;

export interface Token extends Span {
  /** A sign, or a word of the language; empty for an operand, and at the end of the line. */
  readonly sign: string;
  readonly leaf?: Node;
  readonly callee?: Builtin | Name;
  /** The base of a logarithm follows it. */
  readonly hasBase?: true;
  readonly spaced: boolean;
  /** Its range in the normalised text. */
  readonly start: number;
  readonly end: number;
}

const SPACE = /\s*/y;
const WORD = new RegExp(NAME, 'uy');
const SIGN = /[<>=!]=|\.{2,3}|[^]/uy;
const DIGITS = /\d+(?:_\d{3}){0,9}(?:\.(?!\.)\d*)?|\.\d+/y;
const DIGITS_WITH_COMMAS = /\d+(?:[.,]\d+){0,110},\d+(?:\.\d+)?/y;
/** After the digits: Mathematica's precision mark, an exponent, and Fortran's kind. */
const EXPONENT = /(?:`[\d.`]*)?(?:([eEdDf]|\*\^)([-+]?\d+))?(?:_(?:(?:real)?\d\d?|[dw]p))?/y;
/** As C's `%a` and Python's `float.hex` print a double. */
const HEXADECIMAL = /0x([\da-f]{1,14})(?:\.([\da-f]{0,14}))?p([-+]?\d{1,4})/iy;
const KEYWORDS = /^(?:and|or|in|on|step|rad|radians?|deg|[dD]egrees?)$/;
/** Only with their limits are Σ and Π more than letters. */
const SERIES = /(?:([Σ∑]|sum)|[Π∏]|prod)(?= ?(?:\^(?:\w{1,9}|\{[^{}]{1,20}\}))?_ ?[({] ?\p{L}\w{0,9} ?=)/uy;
const LOG_WITH_BASE = /log(?: ?_(?!10(?![\d.]))|(?=2\())/y;
const LONGEST_RUN = 24;
/** Each is a token whatever follows it. */
const LONE_SIGNS = '+-*/^()[]{}|,·∠°';

/** Reads one token at a time, so that a line past a limit is refused without being read to its end. */
export class Scanner {
  text: string;
  private readonly origin: Normalised['origin'];
  token: Token = { sign: '', spaced: false, start: 0, end: 0, from: 0, to: 0 };
  previous = this.token;
  /** What a comma between digits is here. Where it is `decimal`, even `1,000` has one reading. */
  commas: 'separator' | 'mark' | 'decimal' = 'mark';
  brackets = 0;
  unit: ImaginaryUnit = 'i';
  hint?: Hint;
  /** The key that the line defines, which may call the function of that name: `area = area(C)`. */
  defines?: string;

  constructor(
    readonly body: string,
    private readonly offset: number,
    readonly scope: Scope,
    readonly locals: string[],
    readonly budget: Budget,
  ) {
    ({ text: this.text, origin: this.origin } = normalise(body.slice(offset), budget));
  }

  span(start: number, end: number): Span {
    return { from: this.offset + this.origin(start, end > start), to: this.offset + this.origin(end) };
  }

  /** From the start of `first` to the last token that was taken. */
  since(first: Span): Span {
    return { from: first.from, to: this.previous.to };
  }

  written(at: Span): string {
    return this.body.slice(at.from, at.to);
  }

  match(pattern: RegExp, at: number): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.text);
  }

  advance(at = this.token.end): Token {
    this.previous = this.token;
    this.token = this.scan(at);
    return this.previous;
  }

  take(sign: string): boolean {
    if (this.token.sign !== sign) return false;
    this.advance();
    return true;
  }

  /** Keeps the first doubt about a line, and offers to write `other` in place of `at`. */
  suggest(fact: Fact, at: Span, other: string): void {
    if (this.hint || other.length > 80) return;
    const body = this.body.slice(0, at.from) + other + this.body.slice(at.to);
    this.hint = { fact, offer: { label: other, body } };
  }

  scan(at: number): Token {
    this.budget.spend(24);
    // Patterns are slow, so each is tried only where the first character allows it.
    let start = at;
    while (this.text[start] === ' ') start++;
    if (!(this.text[start]! > ' ' && this.text[start]! <= '~')) start += this.match(SPACE, start)![0].length;
    const first = this.text[start] ?? '#';
    const token = (length: number, sign: string, leaf?: Node, callee?: Builtin | Name): Token => {
      const { from, to } = this.span(start, start + length);
      return { sign, leaf, callee, spaced: start > at, start, end: start + length, from, to };
    };
    if (first === '#') return token(0, '');
    if (LONE_SIGNS.includes(first)) return token(1, first);

    const hex = this.text[start + 1] === 'x' && this.match(HEXADECIMAL, start);
    if (hex) {
      const [{ length }, whole, fraction = '', power] = hex;
      const scale = Number(power) - 4 * fraction.length;
      // In two steps, since 2 to the whole scale may be out of range where the number is not.
      const value = Number(`0x${whole}${fraction}`) * 2 ** (scale >> 1) * 2 ** (scale - (scale >> 1));
      const leaf = numeral(value === Infinity ? '1e999' : String(value), this.span(start, start + length));
      return token(length, '', { ...leaf, isDouble: true });
    }
    const digits =
      first <= '9' &&
      ((this.commas !== 'separator' && this.text.includes(',') && this.match(DIGITS_WITH_COMMAS, start)) ||
        this.match(DIGITS, start));
    if (digits) {
      const [length, leaf] = this.number(digits[0], start);
      return token(length, '', leaf);
    }

    const series = 'Σ∑sΠ∏p'.includes(first) && this.match(SERIES, start);
    if (series) return token(series[0].length, series[1] ? '∑' : '∏');
    const run = this.match(WORD, start)?.[0];
    if (!run) {
      const sign = this.match(SIGN, start)![0];
      return token(sign.length, sign === '...' ? '..' : sign);
    }
    // Inside brackets `in` is i times n.
    if (KEYWORDS.test(run) && !this.meaning(run) && !(run === 'in' && this.brackets)) {
      return token(run.length, /^deg/i.test(run) ? '°' : run.startsWith('rad') ? 'rad' : run);
    }
    const log = first === 'l' && this.match(LOG_WITH_BASE, start);
    if (log && !this.meaning(run))
      return { ...token(log[0].length, '', undefined, 'logarithm'), hasBase: true };
    const text = run.slice(0, this.firstName(run, this.text[start + run.length]));
    const { length } = text;
    const span = this.span(start, start + length);
    const key = keyOf(text);
    const slot = this.locals.lastIndexOf(key);
    if (slot >= 0) return token(length, '', { kind: 'local', slot, text, ...span });
    const name: Name = { kind: 'name', key, text, ...span };
    const meaning = this.scope(key);
    if (meaning === 'function') return token(length, '', undefined, name);
    const isCall =
      meaning &&
      this.text[start + length] === '(' &&
      builtinOf(key) &&
      (keepsItsCall(key) || key === this.defines);
    if (meaning && !isCall) return token(length, '', name);
    const symbol = constantOf(text);
    const isImOfSomething =
      text === 'im' && this.match(/\s*(?!(?:and|or|in|on)\b)[(\p{L}]/uy, start + length);
    if (!symbol || isImOfSomething) {
      const builtin = builtinOf(key);
      return builtin ? token(length, '', undefined, builtin) : token(length, '', name);
    }
    if (symbol === 'j') this.unit = symbol;
    return token(length, '', constant(symbol, span));
  }

  private number(digits: string, start: number): [length: number, leaf: Node] {
    if (!'`eEdDf*_'.includes(this.text[start + digits.length] ?? ' ') && /^[\d.]+$/.test(digits))
      return [digits.length, numeral(digits, this.span(start, start + digits.length))];
    const [suffix, mark = '', power] = this.match(EXPONENT, start + digits.length)!;
    // `2d+3` is a sum in a worksheet that has a d.
    const isProduct = /[dDf]/.test(mark) && this.meaning(mark);
    const length = digits.length + (isProduct ? 0 : suffix.length);
    const span = this.span(start, start + length);
    const mantissa = withDecimalPoint(digits.replaceAll('_', ''), this.commas === 'decimal', span);
    if (!power || isProduct) return [length, numeral(mantissa, span)];
    if (this.match(/\.\d/y, start + length)) {
      fail({ code: 'fractionalExponent' }, span);
    }
    if (this.match(/\d+e\+[1-9](?!\d)|[2-9]e-[1-6][ij]/y, start)) {
      const other = `${digits}e ${power[0]} ${power.slice(1)}`;
      this.suggest(
        { code: 'exponentNotE', text: digits + suffix, value: Number(digits + suffix) },
        span,
        other,
      );
    }
    return [length, numeral(`${mantissa}e${power}`, span)];
  }

  private meaning(word: string): Meaning {
    const key = keyOf(word);
    return this.locals.includes(key) ? 'value' : this.scope(key);
  }

  /** The length of the first name in a run of letters: `zw`, `isinθ`, `j4`. An unknown run stays whole. */
  private firstName(run: string, next: string | undefined): number {
    if (run === 're' && (next === '^' || next === '↑') && this.meaning('r')) return 1;
    if (run.length > LONGEST_RUN || this.meaning(run) || constantOf(run)) return run.length;
    // Without a bracket, a later function gives way to a run of the worksheet's names: `not` may be n·o·t.
    if (builtinOf(keyOf(run)) && (next === '(' || keepsItsCall(run))) return run.length;
    // `sine(1)` is a misspelling, not the sine of e times 1.
    if (next === '(' && run.endsWith('e') && isCoreFunction(run.slice(0, -1))) return run.length;
    const deadEnds = new Set<number>();
    const split = (from: number): number => {
      for (let to = run.length; to > from && !deadEnds.has(from); to--) {
        this.budget.spend(12);
        const word = run.slice(from, to);
        const isFunction = isCoreFunction(word);
        if (!(word === 'z' || isFunction || constantOf(word) || this.meaning(word))) continue;
        const digits = /^(?:\d+(?:e\d+)?)?/.exec(run.slice(to))![0].length;
        const rest = to + digits;
        // `j4` and `sin30` hold a number; `z2` and `log2(8)` are names that nobody has defined.
        const takesDigits = isFunction
          ? !/\d$/.test(word) && !(rest === run.length && next === '(')
          : /^[ij]$/.test(word);
        if ((!digits || takesDigits) && (rest === run.length || split(rest))) return to;
      }
      deadEnds.add(from);
      return 0;
    };
    // In `kz` and `bi` the name that is missing is one letter.
    return split(0) || (/^(\p{L}[zi]|i[b-dqvy])$/u.test(run) ? 1 : run.length);
  }
}
