// Gives a program its unknowns. The first view does without this, and leaves such lines to the second pass.
import type { Entry } from '../evaluation/entry';
import { link, type Program } from '../evaluation/program';
import { optimaBesidePoint } from './reading/beside-point';
import { otherReading } from './reading/hints';
import { reread } from './reading/lines';
import { planned } from './reading/plan';

/** Whether only lines that no unknown or hint can touch have changed, as in a drag. */
function isUntouched(plain: Program, before: Program): boolean {
  const old = before.plain!;
  return (
    plain.graph === old.graph &&
    plain.entries.every((entry, line) => {
      const last = old.entries[line]!;
      if (entry === last) return true;
      const isAlike = (['notation', 'slider'] as const).some(
        (part) => entry.statement?.[part] && last.statement?.[part],
      );
      return isAlike && before.entries[line] === last && !otherReading(entry);
    })
  );
}

const isSameData = (a: unknown, b: unknown): boolean => {
  const text = (value: unknown): string =>
    JSON.stringify(value, (_, inner: unknown) => (inner instanceof Map ? [...inner] : inner));
  return text(a) === text(b);
};

/** An entry that is as it was keeps its identity, so that its row is taken over. */
function keeping(entries: ReadonlyMap<number, Entry>, plain: Program, before: Program | undefined): Entry[] {
  const sameGroups = new Map<object, boolean>();
  const isSame = (entry: Entry, old: Entry): boolean => {
    const [[groups, rest], [oldGroups, oldRest]] = [apart(entry), apart(old)];
    const isSameGroup = (group: object, k: number): boolean =>
      sameGroups.get(group) ?? sameGroups.set(group, isSameData(group, oldGroups[k])).get(group)!;
    return isSameData(rest, oldRest) && groups.every(isSameGroup);
  };
  return plain.entries.map((entry, line) => {
    const [made, old] = [entries.get(line), before?.entries[line]];
    return made && old?.source === made.source && isSame(made, old) ? old : (made ?? entry);
  });
}

/** A group is shared by many entries, and is compared once. */
function apart(entry: Entry): [groups: readonly object[], rest: object] {
  const { question } = entry;
  const groups =
    question?.role === 'formula' ? question.groups : question?.role === 'condition' ? [question.group] : [];
  return [
    groups,
    { ...entry, question: question && { ...question, group: undefined, groups: groups.length } },
  ];
}

export function withUnknowns(plain: Program, before: Program | undefined): Program {
  if (before?.plain && isUntouched(plain, before)) {
    const { entries: old } = before.plain;
    const entries = plain.entries.map((entry, line) => (entry === old[line] ? before.entries[line]! : entry));
    return { entries, graph: before.graph, plain };
  }
  const readings = reread(plain);
  const made = readings ? planned(plain, readings) : new Map<number, Entry>();
  for (const [line, entry] of optimaBesidePoint(plain)) made.set(line, entry);
  const isRelinked = made.size > 0;
  plain.entries.forEach((entry, line) => {
    const hint = made.has(line) ? undefined : otherReading(entry);
    if (hint) made.set(line, { ...entry, hint });
  });
  const entries = keeping(made, plain, before);
  return {
    entries,
    graph: isRelinked ? link(entries, readings?.defining ?? plain.graph.lines) : plain.graph,
    plain,
  };
}
