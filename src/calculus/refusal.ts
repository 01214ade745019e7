import { showComplex } from '../complex/format';
import type { Complex } from '../complex/value';
import type { Fact } from '../messages/fact';

/** A question of the calculus that has no answer. The worksheet makes it the line's mistake. */
export class NoAnswer {
  constructor(readonly fact: Fact) {}
}

export function refuse(fact: Fact): never {
  throw new NoAnswer(fact);
}

/** A number as a sentence names it. A part below `noise` is 0. */
export function shown({ re, im }: Complex, noise = 1e-9 * Math.hypot(re, im)): string {
  const part = (x: number): number => (Math.abs(x) < noise ? 0 : x + 0);
  return showComplex({ re: part(re), im: part(im) }, { digits: 4, unit: 'i' });
}
