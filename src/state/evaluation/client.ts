import { connect } from '../workers/connection';
import { createSettler, type Question, type Reply } from './settler';

// oxlint-disable-next-line import/default -- the bundler supplies this export
import Worker from './worker?worker&inline';

/** It stands in for the second pass during a drag, and is fetched with it. */
export * as matcher from '../../complex/exact/forms';

/** With it the first pass solves circles and polynomials too, so that they follow a drag in the same frame. */
export { ALGEBRA } from '../../worksheet/methods';

export type Ask = (question: Question) => Promise<Reply>;

/** Starts the worker of the second pass. */
export function startSettler(): Ask {
  const open: { question: Question; resolve: (reply: Reply) => void }[] = [];
  const service = connect<Question, Reply>({
    Worker,
    create: createSettler,
    answer: (reply) => open.shift()?.resolve(reply),
    unanswered: () => open.map(({ question }) => question),
  });
  return (question) =>
    new Promise((resolve) => {
      open.push({ question, resolve });
      service.take(question);
    });
}
