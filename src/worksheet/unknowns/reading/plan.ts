// Decides what each line with unknowns asks, and which conditions are solved together.
// Conditions among which no line was a mistake in the plain reading are left as they are: they meant something before.
import type { Mistake } from '../../../language/mistake';
import { isClaim, ungroup, type Name, type Node } from '../../../language/tree';
import { undefinedName } from '../../advice';
import type { Entry } from '../../evaluation/entry';
import type { Program } from '../../evaluation/program';
import { isOptimum, type Domain, type Group, type Question } from '../question';
import { Dependences, lociIn, type Dependence } from './dependence';
import { declaredBy, domainsOf } from './domains';
import type { ReadLine, Readings } from './lines';
import { typesetReading } from './memberships';
import { conjunctsOf, hasEquation, namesOf } from './trees';

/** A proviso is a condition of its own, and has no row. */
type Line = ReadLine & Dependence & { readonly isProviso?: true };

/** Of the lines that ask about unknowns or are their conditions. Each may need all the others. */
const MOST_LINES = 300;

/** `w == 2` asks whether the solutions are 2. */
function isTest(tree: Node): boolean {
  const node = ungroup(tree);
  return node.kind === 'compare' && node.ops.every((op) => op === '==');
}

const WHOLE_PLANE: Omit<Group, 'payer'> = {
  trees: [],
  definitions: [],
  functions: new Map(),
  unknowns: [{ key: 'z', text: 'z', domain: 'complex' }],
  lines: [],
};

class Planner {
  readonly entries = new Map<number, Entry>();
  private readonly dependences: Dependences;
  private readonly lines: readonly Line[];
  private readonly conditions: ReadonlySet<Line>;
  /** The unknowns of the lines that were mistakes. */
  private readonly asked: ReadonlySet<string>;
  private readonly domainOf: (key: string) => Domain;
  /** On how many lines each name is written. */
  private readonly mentions = new Map<string, number>();
  private readonly texts = new Map<string, string>();
  /** The conditions of each unknown, with all those that are solved with them. */
  private readonly clusters = new Map<string, { keys: Set<string>; lines: Line[] }>();
  private readonly groups = new Map<object, { group: Group; uses: Name[] }>();

  constructor(
    private readonly program: Program,
    private readonly readings: Readings,
  ) {
    this.dependences = new Dependences(program, readings);
    this.lines = [...readings.lines.values()]
      .sort((a, b) => a.line - b.line)
      .flatMap((line): Line[] => {
        const own = { ...line, ...this.dependences.of(line.tree) };
        if (!line.proviso) return [own];
        const proviso = {
          ...line,
          ...this.dependences.of(line.proviso),
          tree: line.proviso,
          head: undefined,
        };
        const isMistyped = own.isMistyped || proviso.isMistyped;
        return [
          { ...proviso, isProviso: true },
          { ...own, isMistyped },
        ];
      });
    for (const { tree } of this.lines)
      for (const [key, text] of new Map(namesOf(tree).map((name) => [name.key, name.text]))) {
        this.mentions.set(key, (this.mentions.get(key) ?? 0) + 1);
        this.texts.set(key, text);
      }
    this.asked = new Set(this.lines.flatMap(({ isNew, all }) => (isNew ? [...all] : [])));
    this.conditions = new Set(this.findConditions());
    const inParts = [...this.conditions]
      .filter((line) => this.isInParts(line))
      .flatMap(({ all }) => [...all]);
    this.domainOf = domainsOf(this.lines, readings.unknowns, new Set(inParts));
    for (const line of this.conditions) this.cluster(line);
    for (const { lines } of new Set(this.clusters.values())) lines.sort((a, b) => a.line - b.line);
  }

  /** A relation in z alone is a locus, unless z is to be an integer. */
  private isLocus(unknowns: readonly string[]): boolean {
    return unknowns.length === 1 && unknowns[0] === 'z' && this.domainOf('z') !== 'whole';
  }

  private isInParts({ line, isNew, all }: Line): boolean {
    return (
      !isNew &&
      this.program.entries[line]!.statement?.variable === 'z' &&
      !all.has('z') &&
      !this.readings.defining.has('z')
    );
  }

  private claimsOf(line: Line): Node[] {
    return conjunctsOf(line.tree).filter((claim) => !declaredBy(line, claim, this.readings.unknowns).length);
  }

  private unknownsOf(claims: readonly Node[]): string[] {
    return [...new Set(claims.flatMap((claim) => [...this.dependences.of(claim).all]))];
  }

  private findConditions(): Line[] {
    const { graph } = this.program;
    const claims = this.lines.filter(({ tree, head, all }) => isClaim(tree) && !head?.parameters && all.size);
    // What uses an answer, as `|z - c| = 1` does after `c = centre(w)`, cannot be one of its conditions.
    const answers = new Set<number>();
    const byLine = new Map(this.lines.map((line) => [line.line, line]));
    for (const at of graph.order) {
      const line = byLine.get(at);
      const isFormula = ({ key }: Name): boolean => {
        const used = byLine.get(graph.lines.get(key) ?? -1);
        return !!used && !isClaim(used.tree) && used.all.size > 0;
      };
      const takesAnswer = line && (line.all.size > line.open.size || lociIn(line.tree).some(isFormula));
      if (takesAnswer || graph.needs[at]!.some((need) => answers.has(need))) answers.add(at);
    }
    const joined = new Set(claims.flatMap(({ tree }) => lociIn(tree).map(({ key }) => key)));
    const solved = new Set(claims.flatMap(({ tree, all }) => (isTest(tree) ? [] : [...all])));
    return claims.filter(
      ({ line, head, tree, isNew, all }) =>
        !answers.has(line) &&
        !(head && joined.has(head.key) && all.size === 1 && all.has('z')) &&
        !(isNew && isTest(tree) && ([...all].every((key) => solved.has(key)) || !namesOf(tree)[1])),
    );
  }

  private cluster(line: Line): void {
    const claims = this.claimsOf(line);
    for (const key of line.all)
      if (!this.clusters.has(key)) this.clusters.set(key, { keys: new Set([key]), lines: [] });
    const touched = this.unknownsOf(claims).flatMap((key) => this.clusters.get(key) ?? []);
    const [first, ...others] = [...new Set(touched)].sort((a, b) => b.keys.size - a.keys.size);
    if (!first) return;
    for (const other of others) {
      first.lines.push(...other.lines);
      for (const key of other.keys) {
        first.keys.add(key);
        this.clusters.set(key, first);
      }
    }
    first.lines.push(line);
  }

  private groupOf(key: string, asker: number): { group: Group; uses: Name[] } {
    const cluster = this.clusters.get(key)!;
    const known = this.groups.get(cluster);
    if (known) return known;
    const written = cluster.lines.flatMap(({ all }) => [...all]);
    const keys = [...new Set(['z', ...written, key])].filter((other) => cluster.keys.has(other));
    const unknowns = keys.map((other) => {
      const domain =
        other === 'w' && keys[0] === 'z' && /open|paired/.test(this.domainOf('w'))
          ? 'complex'
          : this.domainOf(other);
      return { key: other, text: this.texts.get(other) ?? other, domain };
    });
    const trees = cluster.lines.map((line): Node => ({
      kind: 'and',
      parts: this.claimsOf(line),
      from: 0,
      to: 0,
    }));
    const { formulas, uses } = this.dependences.formulasOf(trees, false);
    const mistaken = cluster.lines.find(({ isMistyped }) => isMistyped)?.line;
    const group = {
      ...formulas,
      unknowns,
      lines: cluster.lines.map(({ line }) => line),
      payer: asker,
      mistaken,
    };
    this.groups.set(cluster, { group, uses });
    return { group, uses };
  }

  private ask(line: Line, question: Question, names: readonly Name[]): void {
    const { head, tree } = line;
    const entry = this.program.entries[line.line]!;
    const own = new Set(namesOf(tree));
    // A name that only another line holds has no place on this one.
    const placed = names.map((name) => (own.has(name) ? name : { ...name, from: 0, to: 0 }));
    const uses = [...new Map(placed.toReversed().map((name) => [name.key, name])).values()].reverse();
    const isSecond = head && this.readings.defining.get(head.key) !== line.line;
    const shown =
      line.memberships.size || line.proviso ? { shown: typesetReading({ ...line, tree: line.written }) } : {};
    const variable = question.role === 'locus' ? 'z' : undefined;
    const isSameReading = entry.head === head && !entry.statement?.variable;
    this.entries.set(line.line, {
      ...entry,
      head: isSecond ? undefined : head,
      statement: { head, tree, uses, variable, ...shown },
      mistake: undefined,
      hint: isSameReading ? entry.hint : undefined,
      question,
    });
  }

  /** Puts the line's mistake on the name that causes it, which need not be its first undefined one. */
  private blame(line: Line): void {
    const { unknowns, defining, parts } = this.readings;
    const names = namesOf(line.written).filter(({ key }) => !defining.has(key) && !parts.has(key));
    const name =
      names.find(({ key }) => !unknowns.has(key)) ?? names.find(({ key }) => !this.clusters.has(key));
    const entry = this.program.entries[line.line]!;
    if (name && (name !== names[0] || entry.mistake))
      this.entries.set(line.line, { ...entry, mistake: undefinedName(this.program, line.line, name) });
  }

  private planCondition(line: Line): void {
    if (!line.isNew && (this.isLocus([...line.all]) || ![...line.all].some((key) => this.asked.has(key))))
      return;
    const { formulas, uses } = this.dependences.formulasOf([line.tree], false);
    const claims = this.claimsOf(line);
    if (!claims.length) return this.ask(line, { role: 'declaration', ...formulas }, []);
    const own = this.unknownsOf(claims);
    if (this.isLocus(own)) return this.ask(line, { role: 'locus', ...formulas }, uses);
    if (!own.length || !this.conditions.has(line)) return;
    const members = this.clusters.get(own[0]!)!.lines;
    if (!this.joins(line, members)) return;
    const joined = members.filter((member) => !member.isMistyped && this.joins(member, members));
    const listedAt = (joined.findLast(({ tree }) => hasEquation(tree)) ?? joined.at(-1)!).line;
    const { group, uses: shared } = this.groupOf(own[0]!, listedAt);
    const lone = namesOf(line.tree).find(
      ({ key }) => key !== 'z' && own.includes(key) && this.mentions.get(key) === 1,
    );
    const slip =
      lone && line.isNew && !line.memberships.size ? undefinedName(this.program, line.line, lone) : undefined;
    this.ask(line, { role: 'condition', ...formulas, group, own, listedAt, slip }, [...uses, ...shared]);
  }

  /** Whether a condition's row is one of a system, and no longer the locus that it would be alone. */
  private joins(line: Line, members: readonly Line[]): boolean {
    if (line.isProviso || this.isLocus([...line.all])) return false;
    if (line.isNew) return true;
    const { statement, body } = this.program.entries[line.line]!;
    if (statement?.variable !== 'z')
      return (
        members.some(({ isNew }) => isNew) ||
        [...line.all].some((key) => /real|whole/.test(this.domainOf(key)))
      );
    // Its letters were read as the parts of z. A line with real coefficients is worth drawing so.
    const isAsked = [...line.all].some((key) => this.asked.has(key));
    if (!isAsked || !this.isInParts(line)) return isAsked && line.all.has('z');
    const isDeclaredOtherwise = [...line.all].some((key) => /complex|whole/.test(this.domainOf(key)));
    return isDeclaredOtherwise || (members.length > 1 && /[ij]/.test(body));
  }

  private planFormula(line: Line): void {
    const whole = this.readings.splits.get(line.line);
    const { all } = whole ? this.dependences.of(whole) : line;
    const isConditioned = [...all].every((key) => this.clusters.has(key));
    // Writing out the definitions of each line of a long chain would take long.
    if (!isConditioned && !whole && line.open.size) return this.blame(line);
    const { formulas, uses } = this.dependences.formulasOf([whole ?? line.tree], true);
    // With no condition on z, a least or greatest value is taken over the whole plane.
    const isFree = all.size === 1 && all.has('z') && !line.open.size && !this.clusters.has('z');
    if (isFree && formulas.definitions.some(isOptimum))
      return this.ask(
        line,
        { role: 'formula', ...formulas, groups: [{ ...WHOLE_PLANE, payer: line.line }] },
        uses,
      );
    if (!isConditioned)
      return whole ? this.ask(line, { role: 'declaration', ...formulas }, []) : this.blame(line);
    if (line.head?.parameters) return this.ask(line, { role: 'function', ...formulas }, uses);
    const found = [...new Set([...all].map((key) => this.groupOf(key, line.line).group))];
    const shared = [...all].flatMap((key) => this.groupOf(key, line.line).uses);
    this.ask(line, { role: 'formula', ...formulas, groups: found, isOptional: !!whole }, [
      ...uses,
      ...shared,
    ]);
  }

  private refuse(lines: readonly Line[]): void {
    for (const { line, isNew } of lines) {
      const mistake: Mistake = { fact: { code: 'tooManyQuestions', most: MOST_LINES }, from: 0, to: 0 };
      if (isNew) this.entries.set(line, { ...this.program.entries[line]!, mistake });
    }
  }

  plan(): void {
    const isSolved = (line: Line): boolean =>
      isClaim(line.tree) &&
      !line.head?.parameters &&
      line.all.size > 0 &&
      (this.conditions.has(line) || !isTest(line.tree));
    const isDuplicate = ({ head, line }: Line): boolean =>
      !!head && this.readings.defining.get(head.key) !== line && !this.readings.splits.has(line);
    const lines = this.lines.filter((line) => !isDuplicate(line) && !line.isProviso);
    const involved = lines.filter(({ all }) =>
      [...all].some((key) => this.asked.has(key) && this.clusters.has(key)),
    );
    if (involved.length > MOST_LINES) return this.refuse(involved);
    for (const line of lines) {
      if (line.isMistyped) this.blame(line);
      else if (isSolved(line)) this.planCondition(line);
    }
    for (const line of lines) {
      const isOwn =
        line.all.size || line.isIndirect || line.memberships.size || this.readings.splits.has(line.line);
      if (line.isNew && !line.isMistyped && isOwn && !isSolved(line)) this.planFormula(line);
    }
  }
}

/** The entries that take the place of plain ones, by their lines. */
export function planned(program: Program, readings: Readings): Map<number, Entry> {
  const planner = new Planner(program, readings);
  planner.plan();
  return planner.entries;
}
