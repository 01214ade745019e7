// In geometry AB is a side and ABC an angle or a triangle. A line reads both as products, and this hint says so.
import { shorten, type Hint } from '../../../language/mistake';
import type { Entry } from '../../evaluation/entry';

/** Two or three of the letters that name points, with what stands round them. R, L, V, I and Z are a circuit's. */
const RUN = /(angle ?|∠|length|\|)?(\()?(?<![\p{L}\\_])([A-HM-Q]{2,3})(?![\p{L}\d_])([)|])?/gu;

function inGeometry(before = '', opener = '', [a, b, c]: string, closer = ''): string {
  const isAlone = opener ? closer === ')' : before === '|' && closer === '|';
  if (c && /angle|∠/.test(before)) return `angle(${a}, ${b}, ${c})${opener ? '' : closer}`;
  const side = before === 'length' ? `segment(${a}, ${b})` : isAlone ? `${b} - ${a}` : `(${b} - ${a})`;
  const meant = c ? `polygon(${a}, ${b}, ${c})` : side;
  return before + opener + meant + closer;
}

export function pointNamesHint({ body, statement }: Entry): Hint | undefined {
  if (!statement || !/[A-Q]{2}/.test(body)) return undefined;
  const used = new Set(statement.uses.map(({ key }) => key));
  const runs: string[] = [];
  const rewritten = body.replace(RUN, (whole, before, opener, run: string, closer) => {
    const letters = new Set(run);
    if (
      used.has(run) ||
      run === statement.head?.key ||
      letters.size < run.length ||
      ![...letters].every((one) => used.has(one))
    )
      return whole;
    runs.push(run);
    return inGeometry(before, opener, run, closer);
  });
  const label = rewritten.slice(statement.head?.end ?? 0).trim();
  return runs[0]
    ? { fact: { code: 'pointsAsProduct', text: runs[0] }, offer: { label: shorten(label), body: rewritten } }
    : undefined;
}
