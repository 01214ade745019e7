// The least and greatest values that a formula asks for, where its unknowns have infinitely many solutions.
import type { Quantity } from '../../../complex/arithmetic';
import { showComplex } from '../../../complex/format';
import { ZERO, type Complex } from '../../../complex/value';
import * as C from '../../../exact/complex-number';
import { Stopped } from '../../../exact/work';

import type { Condition, Formula } from '../../../formula/formula';
import type { CompoundFunction } from '../../../functions/definition';
import { FUNCTIONS } from '../../../functions/table';
import { fail } from '../../../language/mistake';
import type { Fact } from '../../../messages/fact';
import { optimumOf } from '../../../solver/optimum/optimum';
import { SOLVER_COSTS, solving } from '../../evaluation/costs';
import { formulaOf, isList, variable, type Scalar, type Scalars } from '../../evaluation/term';
import { TrueNumber } from '../../exact/true-number';
import { pivotOf, throughCentre } from '../../figures/centre-line';
import { doublesOf } from '../../figures/recognition';
import { trueOptimum } from '../../figures/true-optimum';
import type { Extreme } from '../../row';
import type { Definition, Formulas } from '../question';
import { planeCondition } from '../solving/solve';
import { valueFor } from './answer';
import { required, WHOLE_LINE, type Setting, type SolvedGroup } from './groups';
import { conditionFor, defined, type Numbers } from './translation';

export interface Optimised {
  /** The least or greatest value, or the places of it. Undefined where there is none. */
  readonly numbers?: readonly TrueNumber[];
  readonly remarks: readonly Fact[];
  readonly extreme?: Extreme;
}

/** The unknowns as parts of the plane's variable: one of any kind, or two real ones. */
function inPlane({ group, system }: SolvedGroup, numbers: Numbers): Map<string, Scalars> {
  const [z, evaluator] = [variable(), numbers.evaluator(numbers.context)];
  const part = (op: 're' | 'im'): Scalar => evaluator.unary(op, z, WHOLE_LINE);
  return new Map(group.unknowns.map(({ key }, k) => [key, system.isReal[k] ? part(k ? 'im' : 're') : z]));
}

function problemOf(
  formulas: Formulas,
  asked: Definition,
  found: SolvedGroup,
  numbers: Numbers,
  { solver }: Setting,
  zero: Quantity,
  fixed: readonly (readonly [string, Quantity])[],
): { condition: Condition; objective: Formula } {
  const { group, system } = found;
  const value = defined(numbers, formulas, new Map([...inPlane(found, numbers), ...fixed])).value(asked.tree);
  if (isList(value)) return fail({ code: 'extremeOfList' }, WHOLE_LINE);
  const objective = formulaOf(value);
  const stepped = objective.find((step) => step.kind === 'unary' && FUNCTIONS.unary[step.op].hasSteps);
  if (stepped?.kind === 'unary') fail({ code: 'stepsInRelation', name: stepped.op }, WHOLE_LINE);
  const condition = conditionFor(numbers, group, inPlane(found, numbers), solver);
  const isOnAxis = system.isReal.length === 1 && system.isReal[0]!;
  return { condition: planeCondition(condition, isOnAxis, zero), objective };
}

/** The optimum of `asked` over one group of conditions. `fixed` gives a value to any other unknown in it. */
export function optimumOver(
  formulas: Formulas,
  asked: Definition,
  only: SolvedGroup,
  { sign, givesPlace }: NonNullable<CompoundFunction['optimum']>,
  setting: Setting,
  fixed: ReadonlyMap<string, TrueNumber> = new Map(),
): Optimised {
  const { means, solver } = setting;
  const inDoubles = [...fixed].map(([key, { re, im }]) => [key, { re, im }] as const);
  const { condition, objective } = problemOf(
    formulas,
    asked,
    only,
    setting.doubles,
    setting,
    ZERO,
    inDoubles,
  );
  const locus = means.locus(condition);
  const optimum = solving(solver.budget, SOLVER_COSTS.start, () => optimumOf(locus, objective, sign));
  const isGreatest = sign < 0;
  const doubts = locus.complete ? [] : locus.remarks;
  if (optimum.kind === 'notReal') {
    fail(
      {
        code: 'extremeNotReal',
        at: { code: 'numbers', text: showComplex(optimum.at, { digits: 4, unit: 'i' }) },
      },
      WHOLE_LINE,
    );
  }
  if (optimum.kind === 'unbounded')
    return {
      remarks: [{ code: 'unbounded', isGreatest }, ...doubts],
      extreme: { kind: 'extreme', isGreatest, outcome: 'unbounded', points: [] },
    };
  if (!('places' in optimum))
    return fail({ code: optimum.kind === 'undefined' ? 'extremeUndefined' : 'extremeUnsettled' }, WHOLE_LINE);

  const problem = required(
    means.within(200_000, () =>
      problemOf(formulas, asked, only, setting.exact, setting, new TrueNumber(C.ZERO), [...fixed]),
    ),
  );
  const attempt = means.within(300_000, () => trueOptimum(locus, optimum, { ...problem, sign }));
  const truth = attempt instanceof Stopped ? undefined : attempt;
  const numerical = (z: Complex): TrueNumber => new TrueNumber('numerical', z);
  const places = truth?.places.map((z) => new TrueNumber(z, doublesOf(z))) ?? optimum.places.map(numerical);
  const value = truth ? new TrueNumber(truth.value) : numerical({ re: optimum.value, im: 0 });
  const isAttained = optimum.kind === 'attained';
  const remarks: Fact[] = [...doubts];
  if (!isAttained) remarks.push({ code: 'notAttained', isGreatest });
  else if (optimum.mayBeApproached) remarks.push({ code: 'mayBeApproached' });
  if (!truth) remarks.push({ code: 'foundNumerically' });
  if (givesPlace && isAttained && (optimum.isContinuum || !truth))
    remarks.push({ code: optimum.isContinuum ? 'oneOfManyPlaces' : 'placesSearched' });

  const [pivot, last] = [pivotOf(objective), objective.at(-1)!];
  const working = truth && means.within(20_000, () => throughCentre(problem.objective, truth));
  const extreme: Extreme = {
    kind: 'extreme',
    isGreatest,
    outcome: optimum.kind,
    points: places.map((z) => valueFor(z, means)),
    isContinuum: optimum.isContinuum,
    names: only.group.unknowns.map(({ text }) => text),
    pivot,
    isAngle: last.kind === 'unary' && last.op === 'arg',
    givesPlace,
    working: working instanceof Stopped ? undefined : working,
  };
  return { numbers: givesPlace ? (isAttained ? places : undefined) : [value], remarks, extreme };
}
