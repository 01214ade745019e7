import * as v from 'valibot';
import { loadDocument } from '../document/load';
import { loadAutosave } from '../state/address';
import { evaluateFully } from '../state/evaluation';
import { IS_FRAMED } from '../state/framing';
import { commit } from '../state/history';
import { openDocument } from '../state/opening';
import { painted, sketched } from '../state/painting';
import { getState } from '../state/store';
import { withValue } from '../worksheet/edit';
import { refuseLinesPastLimits } from '../worksheet/limits';
import type { Request, Replies } from '../worksheet/messages';
import { reportChanges, reportState } from './report';

const missing = (issue: v.BaseIssue<unknown>): string => `The request needs the field ${issue.expected}.`;
const text = (field: string): v.StringSchema<string> => v.string(`“${field}” must be text.`);
const CHOICES = '“choices” must be an array of texts.';

const REQUEST = v.variant(
  'type',
  [
    v.looseObject({ type: v.literal('load'), sheet: text('sheet') }, missing),
    v.object({ type: v.literal('set'), name: text('name'), value: text('value') }, missing),
    v.object({ type: v.literal('get') }),
    v.object({ type: v.literal('subscribe') }),
    v.object(
      {
        type: v.literal('import'),
        name: v.optional(text('name'), ''),
        data: v.union([v.string(), v.instance(ArrayBuffer)], '“data” must be text or an ArrayBuffer.'),
        choices: v.optional(v.array(v.string(CHOICES), CHOICES), []),
      },
      missing,
    ),
    v.object(
      {
        type: v.literal('export'),
        format: v.picklist(['svg', 'png', 'csv', 'json'], '“format” must be svg, png, csv or json.'),
      },
      missing,
    ),
  ],
  (issue) => `“type” must be one of ${issue.expected}, not ${issue.received.slice(0, 40)}.`,
);

async function load(fields: object): Promise<void> {
  const { document, appearance, problems } = loadDocument(fields);
  if (problems.length > 0) throw new Error(problems.join(' '));
  await openDocument(document, { appearance, strict: true });
}

async function set(name: string, value: string): Promise<void> {
  const { sheet } = getState();
  const changed = await evaluateFully(withValue(sheet, name, value), sheet.arithmetic);
  refuseLinesPastLimits(changed, sheet);
  commit(changed);
}

/** Carries out a request and gives the fields of its reply. It rejects with the cause, having changed nothing. */
export async function perform(message: object): Promise<Replies[Request['type']]> {
  const request = v.parse(REQUEST, message);
  // A page that is left straight after the reply has no time to fetch the code that saves.
  if (!IS_FRAMED) await loadAutosave();
  switch (request.type) {
    case 'load':
      await load(request);
      await sketched();
      return reportState();
    case 'set':
      await set(request.name, request.value);
      break;
    case 'import': {
      const { importWhole } = await import('../state/importing');
      const notes = await importWhole(request.name, request.data, request.choices);
      await sketched();
      return { ...(await reportState()), notes };
    }
    case 'export': {
      const { exported } = await import('../state/exporting');
      await painted();
      return { data: await exported(request.format) };
    }
    case 'subscribe':
      reportChanges();
      break;
    case 'get':
      break;
  }
  await painted();
  return reportState();
}
