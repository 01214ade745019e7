// The syntax of a Touchstone file: comments after `!`, one option line after `#`, keywords in brackets, and numbers.
import type { ImportFact } from '../../messages/import-fact';
import { quoted } from './result';

export interface NumberLine {
  readonly row: number;
  readonly numbers: number[];
}

interface Options {
  unit: string;
  parameter: string;
  format: string;
  /** One for all ports, or one for each. */
  resistances: number[];
}

export interface TouchstoneParts {
  readonly isVersion1: boolean;
  readonly options: Options;
  /** In lower case and with hyphens for spaces, each with its argument. */
  readonly keywords: ReadonlyMap<string, string>;
  /** The network data. */
  readonly lines: readonly NumberLine[];
}

const COUNT = /^\d+$/;
const NOTHING = /^$/;
/** What each keyword takes. */
const KEYWORDS: ReadonlyMap<string, RegExp> = new Map([
  ['version', /^[12](\.\d+)?$/],
  ['number-of-ports', COUNT],
  ['two-port-data-order', /^(12_21|21_12)$/],
  ['number-of-frequencies', COUNT],
  ['number-of-noise-frequencies', COUNT],
  ['reference', /^[\d.e+\s-]*$/i],
  ['matrix-format', /^(full|lower|upper)$/i],
  ['mixed-mode-order', /^[DCS\d,\s]*$/i],
  ['begin-information', NOTHING],
  ['end-information', NOTHING],
  ['network-data', NOTHING],
  ['noise-data', NOTHING],
  ['end', NOTHING],
]);

/** A logarithm of 0 is written as `-inf`. */
function numberOf(word: string): number | undefined {
  if (/^[+-]?nan$/i.test(word)) return NaN;
  const x = /^[+-]?(\d|\.\d|inf)[\d.e+-]*$/i.test(word) ? Number(word.replace(/inf/i, 'Infinity')) : NaN;
  return Number.isNaN(x) ? undefined : x;
}

/** Against the specification, some instruments write decimal commas, or commas between the numbers. */
function wordsOf(line: string): string[] {
  const hasDecimalCommas = !line.includes('.') && /\d\s+[-+\d]|^#/.test(line);
  return (hasDecimalCommas ? line.replace(/(\d),(?=\d)/g, '$1.') : line).match(/[^\s,]+/g) ?? [];
}

const CHOICES = { unit: /^[KMGT]?HZ$/, parameter: /^[SYZHG]$/, format: /^(DB|MA|RI)$/ };

/** The options come in any order, and each has a default. Gives the first word that is none, or contradicts one. */
function readOptions(line: string): Options | string {
  const given: Partial<Options> = {};
  const resistances: number[] = [];
  let isAfterR = false;
  for (const word of wordsOf(line.toUpperCase().replace(/^#|(?<=\bR)(?=\d)/g, '$& ')).slice(1)) {
    const choice = (['unit', 'parameter', 'format'] as const).find((key) => CHOICES[key].test(word));
    if (choice && (given[choice] ?? word) === word) given[choice] = word;
    else if (word === 'R') isAfterR = true;
    else if (isAfterR && Number(word) > 0 && Number(word) < Infinity) resistances.push(Number(word));
    else return word;
  }
  if (resistances.length === 0) resistances.push(50);
  return { unit: 'GHZ', parameter: 'S', format: 'MA', resistances, ...given };
}

const withoutComment = (line: string): string => line.split('!', 1)[0]!.trim();

/** A line that starts with `#` is also a worksheet's note and a table's comment, so it must leave no doubt. */
function isTouchstone(lines: readonly string[], isNamed: boolean): boolean {
  const at = lines.findIndex(withoutComment);
  const first = withoutComment(lines[at] ?? '').slice(0, 999);
  if (/^\[version\]/i.test(first)) return true;
  if (isNamed) return /^[#[]|^[\d\s.e+-]+$/i.test(first);
  if (!first.startsWith('#')) return false;
  if (/^#\s*[kmg]?hz\s+[syzhg]\s+\w+\s+r\b/i.test(first)) return true;
  const isCommented = lines.slice(0, at).some((line) => line.includes('!'));
  return (
    typeof readOptions(first) === 'object' &&
    (isCommented || (/\b(db|ma|ri|r\s+\d+)\b|hz\s+s\b/i.test(first) && /hz|\bs\b/i.test(first)))
  );
}

/** Undefined if the text is no Touchstone file. `isNamed` says that its name is that of one. */
export function splitTouchstone(text: string, isNamed: boolean): TouchstoneParts | ImportFact | undefined {
  const source = text.split('\n');
  if (!isTouchstone(source, isNamed)) return undefined;
  const keywords = new Map<string, string>();
  const lines: NumberLine[] = [];
  let options: Options | undefined;
  let section = '';
  for (const [at, written] of source.entries()) {
    const [row, line] = [at + 1, withoutComment(written)];
    const [, bracketed, argument = ''] = /^\[([^\]]*)\](.*)/.exec(line) ?? [];
    const keyword = bracketed
      ?.trim()
      .toLowerCase()
      .replace(/[\s_]+/g, '-');
    if (!line || (section === 'begin-information' && keyword !== 'end-information')) continue;
    if (keyword === 'end') break;
    if (keyword !== undefined) {
      const contradicts = (keywords.get(keyword) ?? argument.trim()) !== argument.trim();
      if (contradicts || !KEYWORDS.get(keyword)?.test(argument.trim()))
        return { code: 'badKeyword', row, cell: quoted(line) };
      keywords.set((section = keyword), argument.trim());
    } else if (line.startsWith('#')) {
      // Option lines after the first are to be ignored.
      const read = options ?? readOptions(line);
      if (typeof read === 'string') return { code: 'badOption', row, cell: quoted(read) };
      options = read;
    } else if (!options) return { code: 'noOptionLine' };
    else if (section === 'reference' || section === 'mixed-mode-order') {
      if (!KEYWORDS.get(section)?.test(line)) return { code: 'badKeyword', row, cell: quoted(line) };
      keywords.set(section, keywords.get(section) ? `${keywords.get(section)} ${line}` : line);
    } else if (section !== 'noise-data') {
      const words = wordsOf(line);
      const numbers = words.flatMap((word) => numberOf(word) ?? []);
      const bad = numbers.length < words.length && words.find((word) => numberOf(word) === undefined);
      if (bad) return { code: 'badCell', row, cell: quoted(bad), isComplex: false };
      if (numbers.length > 0) lines.push({ row, numbers });
    }
  }
  if (!options) return { code: 'noOptionLine' };
  return { isVersion1: !keywords.get('version')?.startsWith('2'), options, keywords, lines };
}
