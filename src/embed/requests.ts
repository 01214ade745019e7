import * as v from 'valibot';
import { loadDocument } from '../document/load';
import { evaluateFully } from '../state/evaluation';
import { commit } from '../state/history';
import { openDocument } from '../state/opening';
import { painted } from '../state/painting';
import { getState } from '../state/store';
import { withValue } from '../worksheet/edit';
import { reportChanges, reportState } from './report';

const missing = (issue: v.BaseIssue<unknown>): string => `The request needs the field ${issue.expected}.`;
const text = (field: string): v.StringSchema<string> => v.string(`“${field}” must be text.`);

const REQUEST = v.variant(
  'type',
  [
    v.looseObject({ type: v.literal('load'), sheet: text('sheet') }, missing),
    v.object({ type: v.literal('set'), name: text('name'), value: text('value') }, missing),
    v.object({ type: v.literal('get') }),
    v.object({ type: v.literal('subscribe') }),
  ],
  (issue) => `“type” must be one of ${issue.expected}, not ${issue.received.slice(0, 40)}.`,
);

async function load(fields: object): Promise<void> {
  const { document, appearance, problems } = loadDocument(fields);
  if (problems.length > 0) throw new Error(problems.join(' '));
  await openDocument(document, { appearance });
}

async function set(name: string, value: string): Promise<void> {
  const { sheet } = getState();
  commit(await evaluateFully(withValue(sheet, name, value), sheet.arithmetic));
}

/** Carries out a request and gives the fields of its reply. It rejects with the cause, having changed nothing. */
export async function perform(message: object): Promise<object> {
  const request = v.parse(REQUEST, message);
  switch (request.type) {
    case 'load':
      await load(request);
      break;
    case 'set':
      await set(request.name, request.value);
      break;
    case 'subscribe':
      reportChanges();
      break;
    case 'get':
      break;
  }
  await painted();
  return reportState();
}
