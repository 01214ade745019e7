// Reads a second time the lines that hold letters which no line defines, now as formulas in those letters.
import { isUnit, unary } from '../../../language/fold';
import type { Head } from '../../../language/head';
import { Budget, OutOfWork } from '../../../language/limits';
import { LineError } from '../../../language/mistake';
import type { Scope } from '../../../language/scanner';
import { isClaim, namesLocus, ungroup, type Name, type Node } from '../../../language/tree';
import type { Entry } from '../../evaluation/entry';
import { scopeOf, type Program } from '../../evaluation/program';
import { piecesOf, unknownsAmong } from './letters';
import { readLine, withSetSigns, type Reading } from './memberships';
import { hasEquation, namesOf, nodesOf } from './trees';

export interface ReadLine extends Reading {
  readonly line: number;
  readonly head?: Head;
  /** Read the plain way, the line was a mistake or a definition, so it has no meaning to keep. */
  readonly isNew: boolean;
  /** What follows a formula after a comma or `where`. The `tree` is then the formula alone. */
  readonly proviso?: Node;
  /** The whole line, with any proviso. */
  readonly written: Node;
}

export interface Readings {
  readonly lines: ReadonlyMap<number, ReadLine>;
  /** The line that defines each key. A line such as `zw = 5` no longer does. */
  readonly defining: ReadonlyMap<string, number>;
  readonly unknowns: ReadonlySet<string>;
  /** Letters that are the parts of a number, as x and y are in `z = x + iy`. */
  readonly parts: ReadonlyMap<string, Node>;
  /** The lines that say so, each with the name of that number. */
  readonly splits: ReadonlyMap<number, Name>;
}

/** The work of reading all such lines again. */
const READING_WORK = 2_000_000;

const isRelation = ({ statement }: Entry): boolean =>
  !!statement && (!!statement.variable || namesLocus(statement.tree));

function splitProviso(tree: Node, isUnknown: (node: Node) => boolean): { tree: Node; proviso?: Node } {
  const [first, ...parts] = tree.kind === 'and' ? tree.parts : [];
  if (!first || isClaim(first) || !parts.every(isClaim) || !nodesOf(first).some(isUnknown)) return { tree };
  return { tree: first, proviso: { kind: 'and', parts, from: parts[0]!.from, to: tree.to } };
}

/** Whether a line names a set of numbers or has a proviso, which the plain reading knows nothing of. */
function declares({ mistake, statement, body }: Entry, scope: Scope): boolean {
  if (mistake?.fact.code === 'strayComma')
    return /≠|!=|\\ne|[<>≤≥=].*[<>≤≥=]/.test(body) || withSetSigns(body, scope) !== body;
  if (statement?.variable && splitProviso(statement.tree, ({ kind }) => kind === 'local').proviso)
    return true;
  // The plain reading takes `z is imaginary` for a product of names that nothing defines.
  const isFaulty = !!mistake || !!statement?.uses.some(({ key }) => key !== 'z' && !scope(key));
  return (isFaulty || body.includes('quad')) && withSetSigns(body, scope) !== body;
}

/** The unit at the end of an equation, as in `= 20∠45° V`. */
const UNIT = /(?<=[\d°)j] )[VAΩ](?=\s*(?:#|$))/;

/** The letters a and b of `a + bi`. */
export function partsOf(tree: Node, isFree: (key: string) => boolean): readonly [Name, Name] | undefined {
  const sum = ungroup(tree);
  if (sum.kind !== 'binary' || sum.op !== 'add' || sum.right.kind !== 'binary' || sum.right.op !== 'mul')
    return undefined;
  const factors = [sum.right.left, sum.right.right];
  const [re, im] = [sum.left, factors.find((factor) => !isUnit(factor))];
  if (!factors.some(isUnit) || re.kind !== 'name' || im?.kind !== 'name') return undefined;
  return re.key !== im.key && [re, im].every(({ key }) => key !== 'z' && isFree(key)) ? [re, im] : undefined;
}

class Rereader {
  private readonly budget = new Budget(READING_WORK);
  private readonly defining: Map<string, number>;
  private readonly scope: Scope;
  private readonly heads = new Map<number, Head | undefined>();
  private readonly fresh = new Set<number>();
  private unknowns = new Set<string>();
  /** The letters that stand only where a unit would. */
  private units = new Set(['V', 'A', 'Ω']);

  constructor(private readonly program: Program) {
    const { entries, graph } = program;
    this.defining = new Map(graph.lines);
    this.scope = scopeOf(this.defining, (line) => entries[line]!.head);
    for (const line of graph.order) {
      const entry = entries[line]!;
      const fault = graph.faults.get(line)?.fact.code;
      if (fault === 'circular' || entry.statement?.slider || entry.statement?.on) continue;
      const needs = graph.needs[line]!;
      if (fault || declares(entry, this.scope) || needs.some((need) => this.fresh.has(need)))
        this.fresh.add(line);
      if (this.fresh.has(line) || isRelation(entry) || needs.some((need) => this.heads.has(need)))
        this.heads.set(line, entry.head);
    }
  }

  private read(line: number, head = this.heads.get(line)): Omit<ReadLine, 'line' | 'isNew'> | undefined {
    const scope: Scope = (key) => this.scope(key) ?? (this.unknowns.has(key) ? 'value' : undefined);
    try {
      const body = this.program.entries[line]!.body.replace(UNIT, (unit) =>
        this.units.has(unit) ? ' ' : unit,
      );
      const { tree, memberships } = readLine(body, head, scope, (key) => !this.scope(key), this.budget);
      const isFree = (node: Node): boolean =>
        node.kind === 'name' && (!this.scope(node.key) || this.fresh.has(this.defining.get(node.key)!));
      return { ...splitProviso(tree, isFree), memberships, written: tree };
    } catch (thrown) {
      if (thrown instanceof LineError) return undefined;
      throw thrown;
    }
  }

  private undefinedIn(tree: Node): Name[] {
    return namesOf(tree).filter(({ key }) => !this.scope(key));
  }

  /** The line is an equation, and defines nothing. */
  private behead(line: number): void {
    const { key } = this.program.entries[line]!.head!;
    if (this.defining.get(key) === line) this.defining.delete(key);
    this.heads.set(line, undefined);
    this.fresh.add(line);
  }

  private findUnknowns(): void {
    const runs = [...this.heads.keys()].map((line) => {
      const reading = this.read(line);
      // The plain reading has already found the letters of `2xy = 4`.
      const { variable, tree } = this.program.entries[line]!.statement ?? {};
      const parts = variable
        ? nodesOf(tree!).filter(
            (node) => node.kind === 'local' && node.slot < 3 && /^[xyabpquv]$/.test(node.text),
          )
        : [];
      const names = [...(reading ? this.undefinedIn(reading.written) : []), ...parts];
      return {
        line,
        runs: names.flatMap((node) => ('text' in node && !this.scope(node.text) ? node.text : [])),
      };
    });
    const parameters = new Set([...this.heads.values()].flatMap((head) => head?.parameters ?? []));
    this.unknowns = unknownsAmong(
      runs.map((one) => one.runs),
      (key) => !!this.scope(key) || parameters.has(key),
    );
    this.units = new Set([...this.units].filter((unit) => !this.unknowns.has(unit) && !this.scope(unit)));
    // Beside `z + w = 2`, the line `zw = 5` is an equation, unless a sound line uses zw.
    const asked = new Set(runs.filter(({ line }) => this.fresh.has(line)).flatMap((one) => one.runs));
    const kept = new Set(
      this.program.graph.needs.flatMap((needs, line) => (this.fresh.has(line) ? [] : needs)),
    );
    for (const [key, line] of [...this.defining]) {
      if (kept.has(line)) continue;
      const { head, statement } = this.program.entries[line]!;
      if (!statement || statement.slider || head!.isLabel || head!.parameters || key.length < 2) continue;
      const isKnown = (other: string): boolean =>
        other !== key && (this.unknowns.has(other) || !!this.scope(other));
      const pieces = piecesOf(key, isKnown);
      const isProduct = pieces?.every(isKnown) && pieces.some((piece) => asked.has(piece));
      if (isProduct && !pieces!.every((piece) => statement.uses.some((use) => use.text.includes(piece))))
        this.behead(line);
    }
  }

  readings(): Readings {
    this.findUnknowns();
    const { entries, graph } = this.program;
    const lines = new Map<number, ReadLine>();
    const parts = new Map<string, Node>();
    const splits = new Map<number, Name>();
    const isFree = (key: string): boolean => this.unknowns.has(key) && !parts.has(key);
    const split = (whole: Name, letters: readonly string[]): void =>
      (['re', 'im'] as const).forEach((op, k) => parts.set(letters[k]!, unary(op, whole, whole)));
    const holdsUnknown = (line: number): boolean =>
      entries[line]!.statement?.uses.some(({ key }) => !graph.lines.has(key)) ?? false;

    // Of `w = u + iv` and `w = 1/z`, the second is the definition wherever it stands.
    for (const [line, head] of this.heads) {
      const first = head && !head.isLabel && !head.parameters ? this.defining.get(head.key) : undefined;
      const earlier =
        first !== undefined && first < line && this.heads.has(first) ? this.read(first) : undefined;
      if (earlier && partsOf(earlier.tree, isFree)) this.defining.set(head!.key, line);
    }
    for (const line of this.heads.keys()) {
      let head = this.heads.get(line);
      let reading = this.read(line);
      if (reading && head && !head.isLabel && !head.parameters) {
        const first = this.defining.get(head.key)!;
        const letters = partsOf(reading.tree, isFree);
        if (letters) {
          const whole: Name = { kind: 'name', key: head.key, text: head.name, from: head.from, to: head.to };
          split(whole, [letters[0].key, letters[1].key]);
          splits.set(line, whole);
          if (first === line) this.unknowns.add(head.key);
        } else if (first !== line && (holdsUnknown(first) || holdsUnknown(line))) {
          this.behead(line);
          [head, reading] = [undefined, this.read(line)];
        }
      }
      if (reading) lines.set(line, { ...reading, line, head, isNew: this.fresh.has(line) });
    }

    // A plain relation in x and y is one in z = x + iy, unless there are equations enough for all three.
    const holds = ({ tree }: ReadLine, pattern: RegExp): boolean =>
      namesOf(tree).some(({ key }) => pattern.test(key));
    const all = [...lines.values()];
    const cartesian = all.filter(
      (one) => entries[one.line]!.statement?.variable === 'z' && holds(one, /^[xy]$/),
    );
    const equations = all.filter(
      (one) => isClaim(one.tree) && hasEquation(one.tree) && holds(one, /^[xyz]$/),
    );
    const isPlain = ['x', 'y'].every((key) => !this.scope(key) && !parts.has(key));
    const isInPlane = cartesian.some(({ isNew }) => !isNew) && equations.length < 3;
    // So are the x and y of an extreme, where the conditions are on z alone.
    const inParts = all.filter((one) => holds(one, /^[xy]$/));
    const isAskedOfZ =
      inParts.length > 0 &&
      inParts.every(({ line, tree }) => entries[line]!.statement?.hasOptimum && !isClaim(tree)) &&
      all.some((one) => isClaim(one.tree) && holds(one, /^z$/));
    if (isPlain && this.unknowns.has('z') && (isInPlane || isAskedOfZ))
      split({ kind: 'name', key: 'z', text: 'z', from: 0, to: 0 }, ['x', 'y']);
    for (const key of parts.keys()) this.unknowns.delete(key);
    if (!this.scope('z')) this.unknowns.add('z');
    return { lines, defining: this.defining, unknowns: this.unknowns, parts, splits };
  }
}

/** A quick test, which spares a long worksheet with one slip in it from being read again at every key. */
function mayAsk({ entries, graph }: Program): boolean {
  const scope = scopeOf(graph.lines, (line) => entries[line]!.head);
  if (entries.some((entry) => declares(entry, scope))) return true;
  if (!graph.faults.size) return false;
  const relations = entries.filter(isRelation).map(({ statement }) => statement!);
  const locals = relations.flatMap(({ tree }) =>
    nodesOf(tree).flatMap((node) => (node.kind === 'local' ? node.text : [])),
  );
  const letters = [...new Set([...relations.map(({ variable }) => variable ?? 'z'), ...locals])];
  const needed = new Set(graph.needs.flat());
  // In `zw = 5` the second letter may be what another line asks for.
  const pairs = new Set([...graph.lines.keys()].filter((key) => /^\p{L}{2,3}$/u.test(key)).join(''));
  return [...graph.faults.keys()].some((line) => {
    const { tree, hasOptimum, head, uses } = entries[line]!.statement!;
    const names = [head?.name ?? '', ...uses.flatMap(({ key, text }) => (scope(key) ? [] : text))];
    const isTwice = head && graph.lines.get(head.key) !== line;
    return (
      isClaim(tree) ||
      hasOptimum ||
      isTwice ||
      needed.has(line) ||
      names.some((name) => pairs.has(name) || letters.some((one) => name.includes(one)))
    );
  });
}

/** Undefined where there is nothing to find, or that is too much work. The lines then keep their plain reading. */
export function reread(program: Program): Readings | undefined {
  try {
    return mayAsk(program) ? new Rereader(program).readings() : undefined;
  } catch (thrown) {
    if (thrown instanceof OutOfWork) return undefined;
    throw thrown;
  }
}
