// The row of a formula in unknowns: its values at the solutions, or its image where those are a locus.
import type { Quantity } from '../../../complex/arithmetic';
import { isFiniteValue } from '../../../complex/value';
import { ZERO } from '../../../exact/complex-number';
import { Stopped } from '../../../exact/work';
import { rewritten } from '../../../formula/compose';
import type { Condition, Formula } from '../../../formula/formula';
import { FUNCTIONS } from '../../../functions/table';
import { fail, LineError } from '../../../language/mistake';
import { isClaim, ungroup } from '../../../language/tree';
import type { Fact } from '../../../messages/fact';
import { namedImage } from '../../../solver/images/naming';
import { decide, quantities } from '../../evaluation/claims';
import { SOLVER_COSTS, solving } from '../../evaluation/costs';
import type { Evaluator } from '../../evaluation/evaluator';
import { elements, formulaOf, isList, type Scalars } from '../../evaluation/term';
import { valueResult } from '../../evaluation/value-row';
import { ExactEvaluator } from '../../exact/evaluator';
import { isGap, TrueNumber, truthOf } from '../../exact/true-number';
import { trueImage } from '../../figures/true-image';
import { valueOf, type Role } from '../../row';
import { isOptimum, type Question } from '../question';
import { namesOf } from '../reading/trees';
import { fewValuesOf } from '../solving/constant';
import { repeatsAfter, someOfMany, translates } from '../solving/periodic';
import { search } from '../solving/search';
import { planeCondition, WORK } from '../solving/solve';
import { distinct, isSameList, slotOf, type Solution, type System } from '../solving/system';
import { valueFor, type Answered } from './answer';
import { saying } from './condition-row';
import { optimised } from './extremes';
import { readingHint, required, WHOLE_LINE, type Setting, type SolvedGroup } from './groups';

import { defined, evaluatorWith, variablesFor, type Numbers } from './translation';

type Asked = Extract<Question, { role: 'formula' }> & {
  /** Lists that are known already, by their keys. */
  readonly given?: ReadonlyMap<string, readonly TrueNumber[]>;
};

const MOST_SOLUTIONS = 1_000;
/** A formula such as e^(z/12) repeats only after so many periods of its unknown. */
const MOST_PERIODS = 12;
const PLAIN: Role = { kind: 'plain' };
const MEASURE: Role = { kind: 'figure', figure: { kind: 'measure', points: [] } };

const keysOf = (found: readonly SolvedGroup[]): string[] =>
  found.flatMap(({ group }) => group.unknowns.map(({ key }) => key));

/** The row's values as formulas in the unknowns. */
function formulasOf(
  question: Asked,
  keys: readonly string[],
  numbers: Numbers,
): { formulas: Formula[]; isList: boolean } {
  const value = defined(numbers, question, variablesFor(keys)).value(question.trees[0]!);
  return { formulas: elements(value).map(formulaOf), isList: isList(value) };
}

/** Solutions that repeat, written out as far as the formula needs. */
function unrolled(
  question: Asked,
  found: readonly SolvedGroup[],
  at: number,
  setting: Setting,
  doubts: Fact[],
): readonly Solution[] {
  const { solved } = found[at]!;
  const solutions = solved.kind === 'listed' ? solved.solutions : [];
  if (!solutions.some(({ periods }) => periods)) return solutions;
  const ordered = [found[at]!, ...found.toSpliced(at, 1)];
  const isReal = ordered.flatMap(({ system }) => system.isReal);
  const formulas = isClaim(question.trees[0]!)
    ? undefined
    : formulasOf(question, keysOf(ordered), setting.exact).formulas;
  return solutions.flatMap((solution): Solution | Solution[] => {
    const { periods } = solution;
    if (!periods) return solution;
    const counts = formulas?.map((formula) => repeatsAfter(formula, isReal, periods, MOST_PERIODS));
    const repeats = counts?.every((some) => !!some) ? counts : undefined;
    if (!repeats) doubts.push({ code: 'nearZeroOnly' });
    const point = solution.values.flatMap(({ truth }) => (isGap(truth) ? [] : [truth]));
    const range = (slot: number): number[] =>
      repeats ? [0, repeats.reduce((all, some) => all * some[slot]!, 1) - 1] : someOfMany();
    return translates(point, periods, range).map((values) => ({
      values: values.map((z) => new TrueNumber(z)),
      multiplicity: 1,
    }));
  });
}

/** One solution of each group. */
type Choice = readonly Solution[];

/** An evaluator for each choice, which knows the unknowns, the definitions, and the lists gathered over all choices. */
function evaluatorsAt(
  question: Asked,
  choices: readonly Choice[],
  numbers: Numbers,
  read: (z: TrueNumber) => Quantity,
): Evaluator[] {
  const { groups } = question;
  const places = choices.map((choice) => {
    const entries = groups.flatMap(({ unknowns }, g) =>
      unknowns.map(({ key }, k) => [key, read(choice[g]!.values[k]!)] as const),
    );
    const values = new Map<string, Scalars>(entries);
    for (const [key, list] of question.given ?? []) values.set(key, list.map(read));
    return { choice, values, evaluator: evaluatorWith(numbers, question, values) };
  });
  for (const { key, tree, over } of question.definitions) {
    if (!over) {
      for (const { values, evaluator } of places) values.set(key, evaluator.value(tree));
      continue;
    }
    const counts = groups.map(({ unknowns }) => unknowns.some((unknown) => over.includes(unknown.key)));
    const list = places.flatMap(({ choice, evaluator }) => {
      const times = choice.reduce(
        (n, one, g) => n * (counts[g] ? one.multiplicity : Number(one === choices[0]![g])),
        1,
      );
      return times ? Array.from({ length: times }, () => elements(evaluator.value(tree))).flat() : [];
    });
    for (const { values } of places) values.set(key, list);
  }
  return places.map(({ evaluator }) => evaluator);
}

function atSolutions(question: Asked, found: readonly SolvedGroup[], setting: Setting): Answered {
  const { means } = setting;
  const tree = ungroup(question.trees[0]!);
  const doubts = found.flatMap(({ solved }) => (solved.kind === 'listed' ? solved.doubts : []));
  const choices = required(
    means.within(200_000, () =>
      found.reduce<Choice[]>(
        (all, _, at) => {
          const solutions = unrolled(question, found, at, setting, doubts);
          if (all.length * solutions.length > MOST_SOLUTIONS)
            fail({ code: 'tooManySolutions', most: MOST_SOLUTIONS }, WHOLE_LINE);
          return all.flatMap((choice) => solutions.map((solution) => [...choice, solution]));
        },
        [[]],
      ),
    ),
  );
  const remarks = distinct(doubts, (a, b) => a.code === b.code);
  const rounded = (z: TrueNumber): Quantity => ({
    re: z.re,
    im: z.im,
    reError: Math.abs(z.re) * 2 ** -53,
    imError: Math.abs(z.im) * 2 ** -53,
  });
  const inDoubles = evaluatorsAt(question, choices, setting.chosen, rounded);
  const truly = <T>(compute: (evaluator: Evaluator) => T): T[] | undefined => {
    try {
      const results = means.within(400_000, () =>
        evaluatorsAt(question, choices, setting.exact, (z) => z).map(compute),
      );
      return results instanceof Stopped ? undefined : results;
    } catch (thrown) {
      // A count that has no true value stops the line.
      if (thrown instanceof LineError) return undefined;
      throw thrown;
    }
  };

  if (isClaim(tree)) {
    const rough = inDoubles.map((evaluator) => decide(evaluator, tree).truth);
    const exact = truly((evaluator) => {
      const { truth } = decide(evaluator, tree);
      return evaluator instanceof ExactEvaluator && evaluator.doubt ? undefined : truth;
    });
    const truths = rough.map((truth, k) => (setting.isClassroom ? (exact?.[k] ?? truth) : truth));
    const truth = truths.every(Boolean);
    if (!truth && truths.some(Boolean)) remarks.push({ code: 'trueOfSome' });
    return { answer: { kind: 'truth', truth, remarks }, truth: { values: [], verdict: truth } };
  }

  const results = inDoubles.map((evaluator) =>
    valueResult(evaluator, { tree, uses: [] }, tree, setting.solver.methods),
  );
  const truths = truly((evaluator) => quantities(elements(evaluator.value(tree))).map(truthOf));
  const all = results.map(({ values, role }, at) => ({
    values,
    role,
    numbers: values.map((z, k) => new TrueNumber(truths?.[at]?.[k] ?? 'budget', z)),
  }));
  const shown = required(
    means.within(400_000, () => distinct(all, (a, b) => isSameList(a.numbers, b.numbers))),
  );
  const numbers = shown.flatMap((one) => one.numbers);
  const values = shown.flatMap((one) =>
    one.numbers.map((z, k) =>
      setting.isClassroom && !isGap(z.truth) ? valueFor(z, means) : valueOf(one.values[k]!),
    ),
  );
  if (setting.isClassroom && numbers.some(({ truth }) => truth === 'budget' || truth === 'undecided'))
    remarks.push({ code: 'exactOverBudget', isPartial: numbers.some(({ truth }) => !isGap(truth)) });
  if (numbers.some((z, k) => z.truth === 'undefined' && isFiniteValue(values[k]!)))
    remarks.push({ code: 'trulyUndefined' });
  const [first] = results;
  const [figure, ...others] = shown.flatMap(({ role }) => (role.kind === 'figure' ? role.figure : []));
  const isDrawn = figure && (!others.length || figure.kind === 'polygon' || figure.kind === 'segment');
  const role = isDrawn
    ? ({ kind: 'figure', figure: others.length ? { ...figure, others } : figure } as const)
    : PLAIN;
  const flags =
    values.every(isFiniteValue) && setting.isClassroom
      ? 0
      : inDoubles.reduce((bits, { monitor }) => bits | monitor.flags, 0);
  return {
    answer: { kind: 'value', isList: first!.isList || shown.length > 1, role, values, remarks },
    truth: { values: numbers },
    flags,
  };
}

/** The groups as one system, with their unknowns in turn. */
function joinedSystem(found: readonly SolvedGroup[]): System {
  let offset = 0;
  const parts = found.map(({ system }): Condition => {
    const first = offset;
    offset += system.isReal.length;
    const moved = (formula: Formula): Formula =>
      formula.map((step) => (step.kind === 'variable' ? { ...step, slot: first + slotOf(step) } : step));
    return rewritten(system.condition, (one) => ({ ...one, left: moved(one.left), right: moved(one.right) }));
  });
  return { condition: { kind: 'and', parts }, isReal: found.flatMap(({ system }) => system.isReal) };
}

function constantRow(question: Asked, found: readonly SolvedGroup[], setting: Setting): Answered | undefined {
  const { means } = setting;
  const system = joinedSystem(found);
  const { solved } = found[0]!;
  const known = found.length === 1 && solved.kind === 'many' ? solved.points : undefined;
  const points = known ?? means.within(WORK.search, () => search(system).points);
  if (points instanceof Stopped) return undefined;
  const few = means.within(WORK.algebra, () => {
    const { formulas, isList: many } = formulasOf(question, keysOf(found), setting.exact);
    const each = formulas.map((formula) => fewValuesOf(system, formula, points));
    return each.every((one) => !!one) && (!many || each.every(({ values }) => values.length === 1))
      ? { each, many }
      : undefined;
  });
  if (!few || few instanceof Stopped) return undefined;
  const numbers = few.each.flatMap(({ values }) => values);
  const remarks = distinct(
    few.each.flatMap(({ doubts }) => doubts),
    (a, b) => a.code === b.code,
  );
  const values = numbers.map((z) => valueFor(z, means));
  return {
    answer: { kind: 'value', isList: few.many || values.length > 1, role: PLAIN, values, remarks },
    truth: { values: numbers },
  };
}

function overMany(question: Asked, found: readonly SolvedGroup[], setting: Setting): Answered {
  const keys = keysOf(found);
  const unfixed = (): never =>
    fail(
      {
        code: 'notFixed',
        names: found.flatMap(({ group, solved }) =>
          solved.kind === 'many' ? group.unknowns.map(({ text }) => text) : [],
        ),
      },
      WHOLE_LINE,
    );
  if (isClaim(question.trees[0]!)) unfixed();
  const { formulas, isList: many } = formulasOf(question, keys, setting.doubles);
  const constant = constantRow(question, found, setting);
  if (constant) return constant;
  const { solved, system } = found[0]!;
  if (keys.length > 1 || solved.kind !== 'many' || !solved.locus) return unfixed();
  if (many) fail({ code: 'imageAsList' }, WHOLE_LINE);
  const [source, { means, solver }] = [solved.locus, setting];
  const { budget, methods } = solver;
  const image = solving(budget, SOLVER_COSTS.start, () => methods.image(source, formulas[0]!));
  const named = solving(budget, 0, () => namedImage(image, source, formulas[0]!, methods.solve));
  const locus = formulas[0]!.length > 1 && keys[0] === 'z' ? { ...named, isInW: true } : named;
  const truly = (): Condition => {
    const condition = planeCondition(system.condition, system.isReal[0]!, new TrueNumber(ZERO));
    return trueImage({ ...source, condition }, formulasOf(question, keys, setting.exact).formulas[0]!)
      .condition;
  };
  const condition = image.mapping ? undefined : means.within(100_000, truly);
  const truth = { values: [], condition: condition instanceof Stopped ? undefined : condition };
  const last = formulas[0]!.at(-1)!;
  const isReal = last.kind === 'unary' && FUNCTIONS.unary[last.op].real === 'always';
  const hint = isReal ? { hint: { fact: { code: 'variesOverLocus' } as const } } : {};
  return { answer: { kind: 'locus', locus, remarks: locus.remarks, ...hint }, truth };
}

/** A formula of least and greatest values over loci. Once those are known, the rest is a formula in numbers. */
function overLoci(question: Asked, found: readonly SolvedGroup[], setting: Setting): Answered {
  const tree = ungroup(question.trees[0]!);
  const given = new Map<string, readonly TrueNumber[]>();
  const results = question.definitions.flatMap((asked, at) => {
    if (!isOptimum(asked)) return [];
    const result = optimised(question, asked, found, setting);
    const numbers = result.numbers ?? [];
    // `argmin` is given places that all tie.
    const givesPlace = FUNCTIONS.compound[asked.takenBy!].optimum!.givesPlace;
    given.set(asked.key, givesPlace ? numbers.map(() => new TrueNumber(ZERO)) : numbers);
    if (givesPlace) given.set(question.definitions[at + 1]!.key, numbers);
    return [result];
  });
  const open = [...keysOf(found), ...question.definitions.map(({ key }) => key)].filter(
    (key) => !given.has(key),
  );
  if (namesOf(tree).some(({ key }) => open.includes(key))) fail({ code: 'extremeBesideUnknown' }, WHOLE_LINE);
  const remarks = distinct(
    results.flatMap((one) => one.remarks),
    (a, b) => JSON.stringify(a) === JSON.stringify(b),
  );
  const isAlone = tree.kind === 'call' && !!FUNCTIONS.compound[tree.name].optimum && results.length === 1;
  const role = (isAlone && results[0]!.extreme) || MEASURE;
  if (results.some(({ numbers }) => !numbers))
    return { answer: { kind: 'value', isList: true, role, values: [], remarks }, truth: { values: [] } };
  const { answer, ...rest } = atSolutions({ ...question, groups: [], definitions: [], given }, [], setting);
  const all = [...remarks, ...(answer.remarks ?? [])];
  return {
    ...rest,
    answer:
      answer.kind === 'value' && isAlone ? { ...answer, role, remarks: all } : { ...answer, remarks: all },
  };
}

export function formulaRow(question: Asked, setting: Setting): Answered {
  const found = question.groups.map((group) => setting.solved(group));
  const isListed = found.every(({ solved }) => solved.kind === 'listed' && solved.solutions.length);
  if (question.isOptional && !isListed) return saying({ code: 'inParts' });
  for (const { solved, group } of found) {
    if (solved.kind === 'overBudget') fail({ code: 'tooMuchToSolve' }, WHOLE_LINE);
    if (solved.kind === 'listed' && !solved.solutions.length)
      fail(
        {
          code: 'noCommonSolution',
          rows: group.lines.map((line) => String(line + 1)),
          complete: !solved.doubts.length,
        },
        WHOLE_LINE,
      );
  }
  const made = (isListed ? atSolutions : question.definitions.some(isOptimum) ? overLoci : overMany)(
    question,
    found,
    setting,
  );
  const hint =
    !isListed && question.definitions.some(isOptimum)
      ? undefined
      : found.map((one) => readingHint(one, undefined)).find(Boolean);
  return hint ? { ...made, answer: { hint, ...made.answer } } : made;
}
