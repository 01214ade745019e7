import { BracketParser } from './brackets';
import { binary, unary } from './fold';
import { fail, shorten, type Span } from './mistake';
import { numeral } from './numeral';
import { ungroup, type Name, type Node } from './tree';
import { builtinOf, isUnary, SIGNATURES, type Builtin } from './vocabulary';

const RECIPROCALS = { sec: 'cos', csc: 'sin', cot: 'tan' } as const;

/** Reads one operand: a number, a name, something in brackets, or a function with its arguments. */
export abstract class OperandParser extends BracketParser {
  /** The first use of each of the worksheet's names, defined or not. */
  readonly uses = new Map<string, Name>();

  /** A signed operand with its powers, and no product. */
  protected abstract signedPower(inExponent: boolean): Node;
  protected abstract bareArgument(callee: Builtin | Name): Node;
  protected abstract angle(modulus: Node | null): Node;

  use(name: Name): Name {
    if (!this.uses.has(name.key)) this.uses.set(name.key, name);
    return name;
  }

  protected operand(): Node {
    const { token } = this;
    const { leaf, callee, sign } = token;
    if (leaf) {
      this.advance();
      return leaf.kind === 'name' ? this.use(leaf) : leaf;
    }
    if (sign === '∠' || callee === 'cis') return this.angle(null);
    if (callee) return this.application(callee);
    switch (sign) {
      case '(':
      case '{':
        return this.group();
      case '<':
        if (this.text.includes('>', token.end)) return this.group();
        break;
      case '[':
        return this.list();
      case '|':
        return unary(
          'abs',
          this.enclosed(() => this.sum()),
          this.since(token),
        );
      case '¯':
        this.advance();
        return unary(
          'conj',
          this.nested(() => this.operand()),
          this.since(token),
        );
      case '⁄': {
        this.advance();
        const [above, below] = this.nested(() => [this.operand(), this.operand()] as const);
        return { kind: 'group', inner: binary('div', above, below), ...this.since(token) };
      }
      case '√': {
        this.advance();
        const index = this.match(/\[\w+\]/y, this.token.start) && this.enclosed(() => this.sum());
        const radicand = this.signedPower(true);
        if (!index) return unary('sqrt', radicand, this.since(token));
        return {
          ...binary('pow', radicand, binary('div', numeral('1', index), index)),
          ...this.since(token),
        };
      }
    }
    const before = shorten(this.written(this.previous));
    const example = 'Add a number or a name';
    if (token.end === token.start) {
      const isFirst = this.previous.end === 0;
      const at = isFirst ? { from: 0, to: token.to } : this.previous;
      fail(`Something is missing ${isFirst ? 'at the end' : `after “${before}”`}. ${example} there.`, at);
    }
    if (!/^([-+*·/^↑‾=<>!)\]},;°∩∪]=?|[a-z]+)$/.test(sign)) this.unexpected();
    return fail(`Something is missing before “${this.written(token)}”. ${example} there.`, token);
  }

  protected abstract nested<T>(read: () => T): T;

  /** `f(z)`, `Sqrt[z]`, `sin 2θ`, `sin²θ`, `tan⁻¹(1)`. */
  private application(callee: Builtin | Name): Node {
    const first = this.advance();
    let power = this.take('^') || this.take('↑') ? this.nested(() => this.exponentOfFunction()) : undefined;
    const exponent = power && ungroup(power);
    if (exponent?.kind === 'number' && exponent.re === -1) {
      const inverse = typeof callee === 'string' && builtinOf(`a${callee}`);
      if (!inverse)
        fail('This inverse function is not known. For a reciprocal write 1/f(z).', this.since(first));
      [callee, power] = [inverse, undefined];
    }
    const { sign, spaced } = this.token;
    let args: Node[];
    if (
      sign === '(' ||
      (sign === '{' && callee === 'complex') ||
      (sign === '[' && !spaced && !this.match(/[^\]]{0,80}\.\./y, this.token.end))
    ) {
      args = this.enclosed(() =>
        this.separated((index) => (callee === 'orbit' && index === 0 ? this.iterated() : this.expression())),
      );
    } else args = [sign === '{' ? this.group() : this.nested(() => this.bareArgument(callee))];
    const call = this.call(callee, args, this.since(first));
    return power ? { ...binary('pow', call, power), ...this.since(first) } : call;
  }

  private exponentOfFunction(): Node {
    const sign = this.token;
    return this.take('-') ? unary('neg', this.operand(), this.since(sign)) : this.operand();
  }

  /** What `orbit` repeats, as an expression in z: a function's name, or such an expression itself. */
  private iterated(): Node {
    const { token } = this;
    const slot = this.locals.push('z') - 1;
    let step: Node;
    if (token.callee && /^[,;]$/.test(this.scan(token.end).sign)) {
      step = this.call(
        token.callee,
        [{ kind: 'local', slot, text: 'z', ...this.span(token.end, token.end) }],
        token,
      );
      this.advance();
    } else {
      this.token = this.scan(token.start);
      step = this.sum();
      const isKnown = step.kind !== 'name' || this.scope(step.key);
      if (isKnown && !this.text.slice(token.start, this.token.start).includes('z')) {
        fail('An orbit starts with a function: define f(z) = z^2 + 1, then write orbit(f, 0, 10).', step);
      }
    }
    this.locals.pop();
    return step;
  }

  protected call(callee: Builtin | Name, args: readonly Node[], { from, to }: Span): Node {
    const at = { from, to };
    if (typeof callee !== 'string') return { kind: 'apply', callee: this.use(callee), args, ...at };
    const a = args[0]!;
    const b = args[1] ?? a;
    if (args.length === 1 && callee === 'angle') return unary('arg', a, at);
    if (args.length === 1 && (callee === 'complex' || callee === 'array'))
      return { kind: 'group', inner: a, ...at };
    const signature = isUnary(callee) ? 'z' : SIGNATURES[callee];
    const count = signature.split(',').length;
    if (signature !== '…' && args.length !== count) {
      const advice =
        /\d,\d/.test(this.written(at)) && args.length > count
          ? ' In brackets write a decimal with a point: 2.5.'
          : '';
      fail(
        `${callee} takes ${count} argument${count > 1 ? 's' : ''}, not ${args.length}: write ${callee}(${signature}).${advice}`,
        at,
      );
    }
    if (/^(sin|cos|tan)$/.test(callee)) this.doubtRadians(a, 15);
    if (isUnary(callee)) return unary(callee, a, at);
    switch (callee) {
      case 'pow':
        return { ...binary('pow', a, b), ...at };
      case 'cis':
        return this.polar('cis', null, a, at);
      case 'polar':
        return this.polar('call', a, b, at);
      case 'complex':
        return { kind: 'pair', left: a, right: b, ...at };
      case 'array':
        return { kind: 'list', items: args, ...at };
      case 'sec':
      case 'csc':
      case 'cot':
        return binary('div', numeral('1', at), unary(RECIPROCALS[callee], a, at));
      default:
        return { kind: 'call', name: callee, args, ...at };
    }
  }
}
