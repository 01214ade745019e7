import { table } from './normalise';

/** The fewest insertions, deletions, changes and swaps of neighbours that turn one word into another. */
function editDistance(a: string, b: string): number {
  const rows: number[][] = [];
  const at = (i: number, j: number): number => (i && j ? rows[i]![j]! : i + j);
  for (let i = 1; i <= a.length; i++) {
    const row: number[] = (rows[i] = []);
    for (let j = 1; j <= b.length; j++) {
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : Infinity;
      const change = at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]);
      row[j] = Math.min(swap, change, at(i - 1, j) + 1, at(i, j - 1) + 1);
    }
  }
  return at(a.length, b.length);
}

const LONGEST_WORD = 16;

/** What other countries and programs call a function. The name that is spelt most alike would be another one. */
const OTHER_NAMES = table(
  'tg tan arctg atan sen sin arcsen asin senh sinh sh sinh ch cosh th tanh wurzel sqrt raiz sqrt raíz sqrt racine sqrt ' +
    'betrag abs modulo abs módulo abs module abs norm abs nthroot roots',
);

/** The known name that differs least from a word, in about a third of its letters at most, or that begins it: `tan` for `tangent`. */
export function nearestName(word: string, known: readonly string[]): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  const lower = word.toLowerCase();
  if (OTHER_NAMES.has(lower)) return OTHER_NAMES.get(lower);
  let nearest: string | undefined;
  let least = Math.floor((word.length + 4) / 3);
  for (const name of known) {
    const isStem = name.length > 2 && lower.startsWith(name);
    if (!isStem && Math.abs(name.length - word.length) >= least) continue;
    const distance = Math.min(editDistance(lower, name.toLowerCase()), isStem ? 1.5 : Infinity);
    if (distance < least) [nearest, least] = [name, distance];
  }
  return nearest;
}
