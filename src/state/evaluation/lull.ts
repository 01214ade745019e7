// A traced curve follows a drag without the second pass, whose answer then only corrects the words of its row.
import { locusOf } from '../../worksheet/row';
import type { Sheet } from '../../worksheet/sheet';
import { getState } from '../store';
import { withNextStep } from '../view/next-step';
import { LONGEST_MILLISECONDS } from '../view/paced';

const mayWait = ({ pending, rows }: Sheet): boolean =>
  pending.length > 0 && pending.every((line) => locusOf(rows[line])?.isCarriedOver);

/** Resolves when it is worth asking: at once if the picture needs an answer, and else as often as the worksheet is shown. */
export async function lull(): Promise<void> {
  const until = performance.now() + LONGEST_MILLISECONDS;
  let seen: string | undefined;
  // A wait that ends with the same text was ended by the pointer's rest.
  while (mayWait(getState().sheet) && getState().sheet.text !== seen && performance.now() < until) {
    seen = getState().sheet.text;
    await new Promise<void>(withNextStep);
  }
}
