import type { Arithmetic, Binary, Quantity } from '../arithmetic';
import { complex } from '../common';
import { toDegrees } from '../format';
import { ieee } from '../ieee/ieee';
import { special } from '../ieee/outcome';
import { type Monitor, newMonitor } from '../monitor';
import { ulp } from '../neighbours';
import { argument } from '../polar';
import { type Complex, isFiniteValue, isZero, ONE, stateOf, ZERO } from '../value';
import { sumError } from '../wide/real';
import { alongDirection, FUNCTIONS, reciprocal, UNWATCHED } from './functions';
import { type Bounds, boundsOf, isExact, joined, quantity, roundingOf, settled, size, spread } from './noise';

function plain({ re, im }: Complex): Quantity {
  return quantity(re, im, 0, 0);
}

function additive(name: 'add' | 'sub', sign: number): Binary {
  return (z, w, monitor) => {
    const result = ieee.binary[name](z, w, monitor);
    const rounding = complex(
      Math.abs(sumError(z.re, sign * w.re, result.re)),
      Math.abs(sumError(z.im, sign * w.im, result.im)),
    );
    return settled(monitor, result, joined(boundsOf(z), boundsOf(w)), rounding, Math.max(size(z), size(w)));
  };
}

const sub = additive('sub', -1);

/** For an operation that rounds each part once. */
function roundedOnce(
  monitor: Monitor,
  result: Complex,
  z: Quantity,
  w: Quantity,
  inherited: () => Bounds,
): Quantity {
  const exact = isExact(z) && isExact(w);
  return settled(monitor, result, exact ? ZERO : inherited(), roundingOf(result, 0.5, exact), size(result));
}

const isOnAxis = (z: Complex): boolean => z.re === 0 || z.im === 0;

/**
 * z times or over a w on an axis, part by part. A part that z does not have stays away,
 * where the general formula would make 0 × ∞ of it. Zero itself counts as real.
 */
function byAxis(z: Complex, w: Complex, dividing: boolean): Complex {
  const factor = w.im === 0 ? w.re : dividing ? -w.im : w.im;
  const scale = (x: number): number => (dividing ? x / (factor + 0) : x * factor);
  const re = z.re === 0 && z.im !== 0 ? 0 : scale(z.re);
  const im = z.im === 0 ? 0 : scale(z.im);
  return w.im === 0 ? complex(re, im) : complex(-im, re);
}

function specialOnAxis(monitor: Monitor, z: Complex, w: Complex, dividing: boolean): Quantity {
  const { re, im } = byAxis(z, w, dividing);
  return plain(special(monitor, re, im, z, w));
}

const mul: Binary = (z, w, monitor) => {
  if (!isFiniteValue(z) || !isFiniteValue(w)) {
    if (isOnAxis(w)) return specialOnAxis(monitor, z, w, false);
    if (isOnAxis(z)) return specialOnAxis(monitor, w, z, false);
  }
  return roundedOnce(monitor, ieee.binary.mul(z, w, monitor), z, w, () =>
    joined(spread(w, boundsOf(z)), spread(z, boundsOf(w))),
  );
};

const div: Binary = (z, w, monitor) => {
  if (isZero(w) || (isOnAxis(w) && !(isFiniteValue(z) && isFiniteValue(w))))
    return specialOnAxis(monitor, z, w, true);
  const result = ieee.binary.div(z, w, monitor);
  return roundedOnce(monitor, result, z, w, () =>
    spread(reciprocal(w), joined(boundsOf(z), spread(result, boundsOf(w)))),
  );
};

/** The bounds of ln z. */
function relativeBounds(z: Quantity): Bounds {
  return spread(reciprocal(z), boundsOf(z));
}

const generalPower: Binary = (z, w, monitor) => {
  const result = ieee.binary.pow(plain(z), w, monitor);
  return roundedOnce(monitor, result, z, w, () => {
    const fromExponent = isExact(w) ? ZERO : spread(ieee.unary.ln(z, UNWATCHED), boundsOf(w));
    return spread(result, joined(spread(w, relativeBounds(z)), fromExponent));
  });
};

const pow: Binary = (z, w, monitor) => {
  if (stateOf(z) === 'infinite' && isOnAxis(z) && isFiniteValue(w) && w.im === 0 && w.re > 0) {
    // The general formula loses the direction of an infinity.
    const turn = mul(w, complex(toDegrees(argument(plain(z))), 0), monitor);
    return polarDegrees(complex(Infinity, 0), turn, monitor);
  }
  if (isZero(z) && w.re < 0) return special(monitor, Infinity, 0, z, w);
  const result = generalPower(z, w, monitor);
  if (stateOf(result) !== 'infinite' || w.im !== 0) return result;
  // Noise can overflow too. The same power of z/|z| shows it, provided that this stays in range.
  const trial = newMonitor();
  const direction = generalPower(div(z, FUNCTIONS.abs(z, trial), trial), w, trial);
  return trial.flags ? result : alongDirection(result, direction);
};

function polarIn(name: 'polar' | 'polarDegrees', radiansPerUnit: number): Binary {
  const form: Binary = (r, theta, monitor) => {
    if (!isFiniteValue(r)) return mul(r, form(ONE, theta, monitor), monitor);
    const result = ieee.binary[name](r, theta, monitor);
    return roundedOnce(monitor, result, r, theta, () => {
      const { re, im } = boundsOf(theta);
      return spread(result, joined(relativeBounds(r), complex(im * radiansPerUnit, re * radiansPerUnit)));
    });
  };
  return form;
}

const polarDegrees = polarIn('polarDegrees', Math.PI / 180);

/** The answer a teacher expects: the results of `ieee` without their rounding noise and their signed zeros. */
export const classroom: Arithmetic = {
  name: 'classroom',
  literal: (re, im, reExact, imExact) =>
    quantity(re, im, reExact ? 0 : ulp(re) / 2, imExact ? 0 : ulp(im) / 2),
  unary: FUNCTIONS,
  binary: {
    add: additive('add', 1),
    sub,
    mul,
    div,
    pow,
    polar: polarIn('polar', 1),
    polarDegrees,
    pair: (z, w) => quantity(z.re, w.re, z.reError ?? 0, w.reError ?? 0),
  },
  roots(z, n, monitor) {
    const relative = spread(complex(1 / n, 0), relativeBounds(z));
    return ieee
      .roots(plain(z), n, monitor)
      .map((root, k) => roundedOnce(k ? UNWATCHED : monitor, root, z, ONE, () => spread(root, relative)));
  },
  equal: (z, w) => ieee.equal(z, w) || isZero(sub(z, w, UNWATCHED)),
};
