// Names the likely cause of a line's mistake, and what to write instead. The first view does without this.
import { SPELLINGS } from '../functions/names';
import { habitIn } from '../language/habits';
import { shorten, type Mistake } from '../language/mistake';
import { nearestName } from '../language/spelling';
import type { Name } from '../language/tree';
import { UNIT } from '../language/vocabulary';
import type { Fact } from '../messages/fact';
import type { Entry } from './evaluation/entry';
import type { Program } from './evaluation/program';

/** A misspelt name is compared with this many of the worksheet's functions. */
const MOST_COMPARED = 50;

const functionNames = new WeakMap<readonly Entry[], string[]>();

function functionsOf(entries: readonly Entry[]): string[] {
  const names = (): string[] =>
    entries.flatMap(({ head }) => (head?.parameters ? head.name : [])).slice(0, MOST_COMPARED);
  return functionNames.get(entries) ?? functionNames.set(entries, names()).get(entries)!;
}

function causeOf({ entries, graph }: Program, body: string, name: Omit<Name, 'kind'>): Fact {
  const isDefined = (key: string): boolean => graph.lines.has(key);
  const habit = habitIn(body, isDefined);
  if (habit) return habit.fact;
  const text = shorten(name.text);
  const other = [name.key.toLowerCase(), name.key.toUpperCase()].find(isDefined);
  if (other) return { code: 'wrongCase', name: text, other: shorten(other) };
  if (UNIT.test(`1${text}`)) return { code: 'misplacedUnit', name: text };
  if (/\d/.test(body[name.from - 1]!) && UNIT.exec(`1 ${body.slice(name.from)}`)?.index === 1)
    return { code: 'unitWithoutSpace', name: text };
  if (text === 'z') return { code: 'undefinedZ' };
  if (!/^\}?(\\m?left)?\(/.test(body.slice(name.to, name.to + 8)))
    return { code: 'undefinedName', name: text };
  const nearest = nearestName(name.key, [...functionsOf(entries), ...SPELLINGS.keys()]);
  return nearest
    ? { code: 'misspeltFunction', name: text, nearest }
    : { code: 'unknownFunction', name: text };
}

/** The mistake of a name that no line defines. */
export function undefinedName(program: Program, line: number, name: Omit<Name, 'kind'>): Mistake {
  return { fact: causeOf(program, program.entries[line]!.body, name), from: name.from, to: name.to };
}

/** The brackets after an unknown function are read as a pair, and may fail as one before its name is looked up. */
function unknownCall(program: Program, line: number, { fact, to }: Mistake): Mistake | undefined {
  const before = program.entries[line]!.body.slice(0, to);
  const found = /pairSize|missingArgument/.test(fact.code) && /\b[a-z]{3,20}(?=\([^()]*\)?$)/.exec(before);
  if (!found || program.graph.lines.has(found[0]) || SPELLINGS.has(found[0])) return undefined;
  const [text, from] = [found[0], found.index];
  return undefinedName(program, line, { key: text, text, from, to: from + text.length });
}

/** `mistake` is that of the line's entry, or else its fault in the graph. */
export function advised(program: Program, line: number, mistake: Mistake): Mistake {
  const { body, statement, mistake: own } = program.entries[line]!;
  const isDefined = (key: string): boolean => program.graph.lines.has(key);
  if (own) return habitIn(body, isDefined) ?? unknownCall(program, line, own) ?? own;
  const name = mistake.fact.code === 'undefinedName' && statement?.uses.find(({ key }) => !isDefined(key));
  return name ? undefinedName(program, line, name) : mistake;
}
