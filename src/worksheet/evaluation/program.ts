import { readHead, type Head } from '../../language/head';
import { LATE } from '../../language/late';
import type { Budget } from '../../language/limits';
import type { Line } from '../../language/lines';
import { shorten, type Mistake, type Span } from '../../language/mistake';
import type { Scope } from '../../language/scanner';
import { reservation } from '../../language/vocabulary';
import type { Fact } from '../../messages/fact';
import { draftOf, parseEntry, type Draft, type Entry } from './entry';

/** How the lines depend on one another. A drag leaves it as it is. */
export interface Graph {
  /** The line that defines each key. */
  readonly lines: ReadonlyMap<string, number>;
  readonly names: ReadonlyMap<string, number>;
  /** For each line, the lines and the names that it uses. */
  readonly needs: readonly (readonly number[])[];
  readonly uses: readonly (readonly string[])[];
  /** Every line, after those that it needs. */
  readonly order: readonly number[];
  /** Undefined names, second definitions and circles. */
  readonly faults: ReadonlyMap<number, Mistake>;
}

export interface Program {
  readonly entries: readonly Entry[];
  readonly graph: Graph;
  /** The program before its unknowns were looked for, once they have been. */
  readonly plain?: Program;
}

/** A name that could also be a product with z, or a function of it. */
const OF_Z = /^(i|j|Re|Im|arg)z$/;

export function scopeOf(
  lines: ReadonlyMap<string, number>,
  heads: (line: number) => Head | undefined,
): Scope {
  return (key) => {
    const line = lines.get(key);
    return line === undefined ? undefined : heads(line)?.parameters ? 'function' : 'value';
  };
}

export function link(entries: readonly Entry[], lines: ReadonlyMap<string, number>): Graph {
  const faults = new Map<number, Mistake>();
  const blame = (line: number, fact: Fact, { from, to }: Span): void => {
    if (!faults.has(line)) faults.set(line, { fact, from, to });
  };
  const nameOf = (line: number): string => entries[line]!.head!.name;
  const needs = entries.map(({ head, statement }, line) => {
    if (head && statement && lines.get(head.key) !== line) {
      blame(line, { code: 'definedTwice', name: head.name }, head);
    }
    return (statement?.uses ?? []).flatMap((name) => {
      if (!lines.has(name.key)) blame(line, { code: 'undefinedName', name: shorten(name.text) }, name);
      return lines.get(name.key) ?? [];
    });
  });

  // Depth first, on a stack of our own: a chain of lines may be 5,000 long.
  const order: number[] = [];
  const visited = entries.map(() => -1);
  const depths = entries.map(() => -1);
  for (let root = 0; root < entries.length; root++) {
    const path = visited[root]! < 0 ? [root] : [];
    for (let line; (line = path.at(-1)) !== undefined;) {
      depths[line] = path.length - 1;
      const next = needs[line]![++visited[line]!];
      if (next === undefined) {
        depths[line] = -1;
        order.push(path.pop()!);
      } else if (visited[next]! < 0) path.push(next);
      else if (depths[next]! >= 0 && !faults.has(line)) {
        const at = entries[line]!.statement!.uses.find(({ key }) => lines.get(key) === next)!;
        const through = next === line ? undefined : shorten(nameOf(next));
        blame(
          line,
          { code: 'circular', name: nameOf(line), through, isFunction: !!entries[line]!.head?.parameters },
          at,
        );
      }
    }
  }
  const names = new Map([...lines.values()].sort((a, b) => a - b).map((line) => [nameOf(line), line]));
  return { lines, names, needs, uses: needs.map((used) => used.map(nameOf)), order, faults };
}

/** For each line, the line of `old` with the same source, or −1. */
function matchLines(lines: readonly Line[], old: readonly Entry[]): number[] {
  const places = new Map<string, number[]>();
  for (let line = old.length; line--;) {
    const { source } = old[line]!;
    (places.get(source) ?? places.set(source, []).get(source)!).push(line);
  }
  return lines.map(({ source }) => places.get(source)?.pop() ?? -1);
}

/** `w = 1 or w = 2` is an equation in w. For z the parser decides. */
function hasAlternatives({ key, isLabel }: Head, body: string): boolean {
  const others = body
    .split('#')[0]!
    .split(/\bor\b|∨/)
    .slice(1);
  return key !== 'z' && !isLabel && others.some((other) => readHead(other.trim())?.key === key);
}

function rebuild(lines: readonly Line[], old: readonly Entry[], budget: Budget): [Program, number[]] {
  const origins = matchLines(lines, old);
  const drafts = lines.map(({ source }, line): Draft => old[origins[line]!] ?? draftOf(source));
  const defining = new Map<string, number>();
  const scope = scopeOf(defining, (line) => drafts[line]!.claim);
  const entryOf = (line: number, head: Head | undefined): Entry => {
    const entry = old[origins[line]!];
    if (
      !entry ||
      entry.parsedAs !== head ||
      [...entry.lookups].some(([key, meaning]) => scope(key) !== meaning)
    ) {
      return parseEntry(drafts[line]!, head, scope, budget);
    }
    budget.spend(entry.cost);
    return entry;
  };
  const mayBeRelation = (head: Head | undefined): boolean => head?.key === 'z' && !head.parameters;

  const claimed = new Set(drafts.map(({ claim }) => claim?.key));
  // `iz = 2`, `y = 2x + 1` and `x = y^2` are equations in a worksheet that has no z, no x, or no y.
  const isEquation = ({ key, isLabel, parameters }: Head, body: string): boolean =>
    !isLabel &&
    !parameters &&
    (key === 'y'
      ? !claimed.has('x') && /^[^#]*(?<!\p{L}|_)m?x(?![\p{L}\d_])/u.test(body)
      : key === 'x'
        ? !claimed.has('y') && /^[^#]*(?<!\p{L}|_)y(?![\p{L}\d_])/u.test(body)
        : !claimed.has('z') && OF_Z.test(key));

  const heads = drafts.map(({ claim, body }, line) => {
    if (claim && (isEquation(claim, body) || hasAlternatives(claim, body))) return undefined;
    if (!claim || mayBeRelation(claim) || reservation(claim.key)) return claim;
    if (!defining.has(claim.key)) defining.set(claim.key, line);
    else if (claim.parameters) return undefined;
    return claim;
  });
  // Whether `z = …` defines z is known only once it is parsed, so those lines go first.
  const early = heads.map((head, line) => {
    const entry = mayBeRelation(head) ? entryOf(line, head) : undefined;
    if (entry?.head && !defining.has('z')) defining.set('z', line);
    return entry;
  });
  const entries = heads.map((head, line) => early[line] ?? entryOf(line, head));
  return [{ entries, graph: link(entries, defining) }, origins];
}

function sameLinks(a: Entry, b: Entry): boolean {
  const [first, second] = [a.statement?.uses, b.statement?.uses];
  return (
    a.head?.name === b.head?.name &&
    !!first &&
    first.length === second?.length &&
    first.every(({ key }, at) => key === second[at]!.key)
  );
}

/** The way of a drag: lines change in place, and define and use the names that they did. */
function patch(
  lines: readonly Line[],
  { entries: old, graph }: Program,
  budget: Budget,
): Program | undefined {
  if (lines.length !== old.length) return undefined;
  const entries = old.slice();
  const scope = scopeOf(graph.lines, (line) => old[line]!.head);
  const changed: number[] = [];
  for (let line = 0; line < lines.length; line++) {
    if (lines[line]!.source === old[line]!.source) budget.spend(old[line]!.cost);
    else changed.push(line);
  }
  for (const line of changed) {
    const before = old[line]!;
    const draft = draftOf(lines[line]!.source);
    const { claim } = draft;
    const isAlike = claim?.name === before.claim?.name && !claim?.parameters && !before.claim?.parameters;
    // A line that defines z is parsed as if there were no z yet.
    const defines = graph.lines.get('z') === line;
    if (!isAlike || graph.faults.has(line) || (claim?.key === 'z' && !defines)) return undefined;
    entries[line] = parseEntry(
      draft,
      claim,
      (key) => (defines && key === 'z' ? undefined : scope(key)),
      budget,
    );
    if (!sameLinks(entries[line]!, before)) return undefined;
  }
  return { entries, graph };
}

/** Whether a line reads as line `old` of an earlier program did, and is linked to the same names. */
export function isSameLine(program: Program, line: number, before: Program, old: number): boolean {
  const { head } = program.entries[line]!;
  if (before.entries[old] !== program.entries[line]) return false;
  if (before.graph === program.graph) return true;
  const linksOf = ({ faults, lines, uses }: Graph, at: number): string =>
    JSON.stringify([faults.get(at), head && lines.get(head.key) === at, uses[at]]);
  return linksOf(program.graph, line) === linksOf(before.graph, old);
}

/** Parses the lines that are new. `origins` gives each line's place in `previous`, where lines have moved. */
export function compile(
  lines: readonly Line[],
  previous: Program | undefined,
  budget: Budget,
): [program: Program, origins?: readonly number[]] {
  if (LATE.Parser && previous?.entries.some(({ waits }) => waits)) previous = undefined;
  const patched = previous && patch(lines, previous, budget);
  if (patched) return [patched];
  budget.spent = 0;
  return rebuild(lines, previous?.entries ?? [], budget);
}
