// Sums of polynomials times exponentials, in a real t. They are closed under the ring operations and under conjugation,
// and have antiderivatives, so they give the integrals that a student works out by parametrising the path.
import { bySquaring } from '../complex/common';
import type { Formula } from '../formula/formula';
import type { UnaryName } from '../functions/table';
import { attempt, BEYOND_ALGEBRA } from '../solver/work';
import { interpret, roughOperation, type Algebra } from './formulas';
import type { FieldOperator, Num, Numbers } from './numbers';
import { placeOn, type PlainPiece } from './path';
import { refuse } from './refusal';

/** size × t^power × e^(rate × t). */
interface Wave {
  readonly size: Num;
  readonly power: number;
  readonly rate: Num;
}

type Waves = readonly Wave[];

const MOST_PRODUCTS = 400;
const HIGHEST_POWER = 60;

export function beyond(): never {
  throw BEYOND_ALGEBRA;
}

/** sin, cos, sinh or cosh of u, from the exponentials of a multiple of u. */
export function fromExponentials<T>(op: UnaryName, u: T, algebra: Algebra<T>, numbers: Numbers): T {
  if (op !== 'sin' && op !== 'cos' && op !== 'sinh' && op !== 'cosh') beyond();
  const unit = op.length > 3 ? numbers.ONE : numbers.I;
  const [up, down] = [unit, numbers.neg(unit)].map((factor) =>
    algebra.unary('exp', algebra.binary('mul', algebra.constant(factor), u)),
  ) as [T, T];
  const isOdd = op[0] === 's';
  const divisor = algebra.constant(numbers.scale(isOdd ? unit : numbers.ONE, 2));
  return algebra.binary('div', algebra.binary(isOdd ? 'sub' : 'add', up, down), divisor);
}

class WaveAlgebra implements Algebra<Waves> {
  constructor(private readonly numbers: Numbers) {}

  collected(waves: Waves): Waves {
    const { numbers: n } = this;
    const sums: Wave[] = [];
    for (const wave of waves) {
      const at = sums.findIndex(({ power, rate }) => power === wave.power && n.isEqual(rate, wave.rate));
      if (at < 0) sums.push(wave);
      else sums[at] = { ...wave, size: n.add(sums[at]!.size, wave.size) };
    }
    return sums.filter(({ size }) => !n.isZero(size));
  }

  /** a + bt. */
  line(a: Num, b: Num): Waves {
    return this.collected([a, b].map((size, power) => ({ size, power, rate: this.numbers.ZERO })));
  }

  /** The a and b of a + bt. */
  coefficients(u: Waves): [Num, Num] {
    const { numbers: n } = this;
    if (u.some(({ power, rate }) => power > 1 || !n.isZero(rate))) beyond();
    const sizeAt = (k: number): Num => u.find(({ power }) => power === k)?.size ?? n.ZERO;
    return [sizeAt(0), sizeAt(1)];
  }

  private fixed(u: Waves): Num {
    const [a, b] = this.coefficients(u);
    return this.numbers.isZero(b) ? a : beyond();
  }

  constant(value: Num): Waves {
    return this.line(value, this.numbers.ZERO);
  }

  number(x: number): Waves {
    return this.constant(this.numbers.number(x));
  }

  unary(op: UnaryName, u: Waves): Waves {
    const { numbers: n } = this;
    switch (op) {
      case 'exp': {
        const [a, rate] = this.coefficients(u);
        return [{ size: n.unary('exp', a), power: 0, rate }];
      }
      case 'conj':
        return u.map(({ size, power, rate }) => ({
          size: n.unary(op, size),
          power,
          rate: n.unary(op, rate),
        }));
      case 're':
        return this.binary('div', this.binary('add', u, this.unary('conj', u)), this.number(2));
      case 'im':
        return this.unary('re', this.binary('div', u, this.constant(n.I)));
      case 'abs':
        return this.constant(n.unary('sqrt', this.fixed(this.binary('mul', u, this.unary('conj', u)))));
      default:
        return fromExponentials(op, u, this, n);
    }
  }

  binary(op: FieldOperator, u: Waves, v: Waves): Waves {
    const { numbers: n } = this;
    switch (op) {
      case 'add':
        return this.collected([...u, ...v]);
      case 'sub':
        return this.collected([...u, ...v.map((wave) => ({ ...wave, size: n.neg(wave.size) }))]);
      case 'mul':
        if (u.length * v.length > MOST_PRODUCTS) beyond();
        return this.collected(
          u.flatMap((a) =>
            v.map((b) => ({
              size: n.mul(a.size, b.size),
              power: a.power + b.power > HIGHEST_POWER ? beyond() : a.power + b.power,
              rate: n.add(a.rate, b.rate),
            })),
          ),
        );
      case 'div': {
        const [only] = v;
        if (!only || v.length > 1 || only.power) beyond();
        return this.binary('mul', u, [{ size: n.div(n.ONE, only.size), power: 0, rate: n.neg(only.rate) }]);
      }
      case 'pow': {
        const count = n.whole(this.fixed(v)) ?? beyond();
        const base = count < 0 ? this.binary('div', this.number(1), u) : u;
        return count ? bySquaring(base, Math.abs(count), (a, b) => this.binary('mul', a, b)) : this.number(1);
      }
    }
  }
}

/** By parts. */
function antiderivativeAt({ size, power, rate }: Wave, t: Num, n: Numbers): Num {
  const raised = (k: number): Num => (k ? n.binary('pow', t, n.number(k)) : n.ONE);
  if (n.isZero(rate)) return n.scale(n.mul(size, raised(power + 1)), 1, power + 1);
  let factor = n.ZERO;
  for (let k = 0; k <= power; k++) factor = n.div(n.sub(raised(k), n.scale(factor, k)), rate);
  return n.mul(n.mul(size, factor), n.unary('exp', n.mul(rate, t)));
}

/** Without an end it runs to ∞. */
function integralOf(waves: Waves, from: Num, to: Num | undefined, n: Numbers): Num {
  if (!to && waves.some(({ rate }) => rate.re >= 0 || n.isZero(n.unary('re', rate))))
    refuse({ code: 'divergesAtInfinity' });
  const at = (t: Num): Num => n.sum(waves.map((wave) => antiderivativeAt(wave, t, n)));
  return n.sub(to ? at(to) : n.ZERO, at(from));
}

function alongPiece(formula: Formula, piece: PlainPiece, n: Numbers): Num {
  const algebra = new WaveAlgebra(n);
  let z: Waves;
  let velocity: Waves;
  if (piece.kind === 'arc') {
    const rate = n.mul(n.I, piece.sweep);
    const size = n.mul(piece.radius, n.unary('exp', n.mul(n.I, piece.start)));
    z = algebra.binary('add', algebra.constant(piece.center), [{ size, power: 0, rate }]);
    velocity = [{ size: n.mul(size, rate), power: 0, rate }];
  } else {
    const along = piece.kind === 'ray' ? n.number(piece.direction) : n.sub(piece.to, piece.from);
    z = algebra.line(piece.from, along);
    velocity = algebra.constant(piece.kind === 'ray' && piece.isInward ? n.neg(along) : along);
  }
  const waves = algebra.binary('mul', interpret(formula, z, algebra, n), velocity);
  return integralOf(waves, n.ZERO, piece.kind === 'ray' ? undefined : n.ONE, n);
}

/** The integral along a piece, if the integrand is a sum of waves in z, or in the piece's parameter. */
export function byAntiderivative(formula: Formula, piece: PlainPiece, n: Numbers): Num | null {
  const algebra = new WaveAlgebra(n);
  const isEntire = piece.kind !== 'ray' && !roughOperation(formula);
  const waves = isEntire && attempt(() => interpret(formula, algebra.line(n.ZERO, n.ONE), algebra, n));
  if (!waves) return attempt(() => alongPiece(formula, piece, n));
  return integralOf(waves, placeOn(piece, n.ZERO, n), placeOn(piece, n.ONE, n), n);
}

/** The a and b of a formula that is a + bt for real t. It throws for any other. */
export function linearParts(formula: Formula, n: Numbers): [Num, Num] {
  const algebra = new WaveAlgebra(n);
  return algebra.coefficients(interpret(formula, algebra.line(n.ZERO, n.ONE), algebra, n));
}
