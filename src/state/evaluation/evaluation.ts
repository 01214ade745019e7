// The two passes in the page. The first runs within an edit; the second runs in a worker, and follows it.
import type { ArithmeticName } from '../../complex/arithmetic';
import type { Fact } from '../../messages/fact';
import type { Answers } from '../../worksheet/evaluation/pass';
import { errorRow } from '../../worksheet/evaluation/rows';
import type { Row } from '../../worksheet/row';
import { firstPass, type Sheet } from '../../worksheet/sheet';
import { keepTrying } from '../loading/retry';
import { attempt, warnOf } from '../notices';
import { isMoving } from '../stage';
import { getState, setState, subscribe, type AppState } from '../store';
import { withNextStep } from '../view/next-step';
import { fittedTo } from '../view/view';
import type { Ask } from './client';
import { lull } from './lull';

let settler: Promise<Ask> | undefined;

/** Fetches and starts the worker, which takes many frames. After a failure the next call tries again. */
export function prepareSettling(): Promise<Ask> {
  settler ??= import('./client').then(({ ALGEBRA, matcher, startSettler }) => {
    setState({ matcher, methods: ALGEBRA });
    return startSettler();
  });
  settler.catch(() => (settler = undefined));
  return settler;
}

/** Answers that wait for the next step of a gesture. An edit takes them in, which spares a pass of their own. */
let arrived: { readonly id: string; readonly answers: Answers } | undefined;
/** The last sheet that has taken them in. */
let informed: Sheet | undefined;

function usefulAnswers({ id, sheet }: AppState): Answers | undefined {
  const isOfUse = arrived?.id === id && (sheet.pending.length > 0 || sheet.text === arrived.answers.text);
  return isOfUse && sheet !== informed ? arrived?.answers : undefined;
}

/** The first pass over an edit of the open worksheet, or over another one. Throws past a limit. */
export function evaluateNow(text: string, arithmetic: ArithmeticName, isEdit = true): Sheet {
  const state = getState();
  const answers = isEdit ? usefulAnswers(state) : undefined;
  const previous = isEdit ? state.sheet : undefined;
  const sheet = firstPass(text, { arithmetic, previous, answers, methods: state.methods });
  if (answers) informed = sheet;
  return sheet;
}

/** Each pending row as an error that says why it has no answer. A rough row keeps its doubles. */
function refused(
  { text, arithmetic, program, untested, costs }: Sheet,
  lines: readonly number[],
  fact: Fact,
): Answers {
  const rowAt = (line: number): Row => ({
    ...(untested[line]!.pending ? errorRow(program, line, fact) : untested[line]!),
    rough: false,
  });
  return {
    text,
    arithmetic,
    rows: new Map(lines.map((line) => [line, { row: rowAt(line), cost: costs[line]! }])),
  };
}

let isWaiting = false;

/** Once the worker can be had, evaluates afresh the rows that were refused for want of it. */
function settleLater(error: unknown): undefined {
  warnOf(error);
  if (isWaiting) return;
  isWaiting = true;
  void keepTrying(prepareSettling).then(() =>
    setState(({ sheet: { text, arithmetic } }) => ({ sheet: firstPass(text, { arithmetic }) })),
  );
}

async function answersFor(sheet: Sheet, pending: readonly number[]): Promise<Answers> {
  const { text, arithmetic } = sheet;
  const ask = await prepareSettling().catch(settleLater);
  const reply = ask ? await ask({ text, arithmetic, pending }) : { refusal: { code: 'notLoaded' } as const };
  return 'refusal' in reply ? refused(sheet, pending, reply.refusal) : reply;
}

function withAnswers(previous: Sheet, answers: Answers): Sheet {
  return firstPass(previous.text, {
    arithmetic: previous.arithmetic,
    previous,
    answers,
    methods: getState().methods,
  });
}

/** A sheet with no row pending or rough. */
export async function settle(sheet: Sheet): Promise<Sheet> {
  return sheet.rough.length > 0 ? settle(withAnswers(sheet, await answersFor(sheet, sheet.rough))) : sheet;
}

/** The present state, settled. It does not wait for a drag or a playing slider to stop. */
export async function settledState(): Promise<AppState> {
  const state = getState();
  return state.sheet.rough.length > 0 ? withSheet(state, await settle(state.sheet)) : state;
}

/** A view that was fitted before some rows had an answer is fitted again. */
function withSheet(state: AppState, sheet: Sheet): AppState {
  const { fitting, size } = state;
  const refits = fitting && state.sheet.rows.some(({ kind }) => kind === 'unsolved');
  return { ...state, sheet, view: refits ? fittedTo(sheet, size, fitting) : state.view };
}

/** While something moves, doubles are enough, and only rows without an answer are asked for. */
function wanted(state: AppState): readonly number[] {
  return isMoving(state) ? state.sheet.pending : state.sheet.rough;
}

function takeAnswers(): void {
  const state = getState();
  const answers = usefulAnswers(state);
  arrived = informed = undefined;
  if (answers) setState(withSheet(state, withAnswers(state.sheet, answers)));
}

/** One question is open at a time, so the steps of a drag that come meanwhile are never solved. */
async function catchUp(): Promise<void> {
  for (await lull(); wanted(getState()).length > 0; await lull()) {
    const asked = getState();
    arrived = { id: asked.id, answers: await answersFor(asked.sheet, wanted(asked)) };
    await new Promise<void>((resolve) =>
      withNextStep(() => {
        resolve();
        attempt(takeAnswers);
      }),
    );
  }
}

/** How long the first view has the network and the processor to itself, unless it is edited. */
const FIRST_VIEW_MILLISECONDS = 1500;

/** From now on settles whatever the first pass leaves. */
export function followPending(firstView: string): void {
  let isWorking = false;
  let isEarly = true;
  const follow = (): void => {
    const state = getState();
    if (isWorking || wanted(state).length === 0 || (isEarly && state.sheet.text === firstView)) return;
    isWorking = true;
    catchUp()
      .catch(warnOf)
      .finally(() => (isWorking = false));
  };
  subscribe(follow);
  setTimeout(() => {
    isEarly = false;
    follow();
  }, FIRST_VIEW_MILLISECONDS);
}
