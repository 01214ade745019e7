import { readHead, type Head } from '../../language/head';
import { LATE, MAY_BE_LATE } from '../../language/late';
import type { Budget } from '../../language/limits';
import { splitTags } from '../../language/lines';
import { LineError, shorten, type Hint, type Mistake } from '../../language/mistake';
import type { Meaning, Scope } from '../../language/scanner';
import { parseStatement, type Statement } from '../../language/statement';
import { takeoverHint } from '../../language/takeover';
import type { Question } from '../unknowns/question';

/** A line before it is parsed. */
export interface Draft {
  readonly source: string;
  readonly body: string;
  readonly tags: readonly string[];
  /** What the line defines, unless other lines show it to be a relation. */
  readonly claim?: Head;
}

/** A parsed line. It serves for as long as the names that it looked up keep their meanings. */
export interface Entry extends Draft {
  readonly parsedAs?: Head;
  /** What it does define. */
  readonly head?: Head;
  readonly statement?: Statement;
  readonly mistake?: Mistake;
  readonly hint?: Hint;
  readonly lookups: ReadonlyMap<string, Meaning>;
  readonly cost: number;
  /** What it asks, if it holds unknowns. Only a second pass can then evaluate it. */
  readonly question?: Question;
  /** It may hold notation that has not been fetched yet, and must be parsed again then. */
  readonly waits?: boolean;
}

const TAGS =
  'blue orange green purple red teal brown grey hidden dot arrow trace ask working curve grid paint polar cloud'.split(
    ' ',
  );

export function draftOf(source: string): Draft {
  const { body, tags } = splitTags(source);
  return { source, body, tags, claim: readHead(body) };
}

export function mistakeOf(error: unknown): Mistake {
  if (!(error instanceof LineError)) throw error;
  return error.mistake;
}

function hintOf(
  { tags, body, claim }: Draft,
  statement: Statement | undefined,
  scope: Scope,
): Hint | undefined {
  const unknown = tags.find((tag) => !TAGS.includes(tag));
  if (unknown) return { fact: { code: 'unknownTag', text: shorten(unknown), tags: TAGS } };
  const apart = body.replace(/(?:,| and) (?=\p{L}[\d_₀-₉]* ?=(?!=))/gu, '; ');
  if (claim && !claim.isLabel && apart !== body && /^[^#<>{|]*$/.test(body) && !statement?.notation)
    return { fact: { code: 'severalDefinitions' }, offer: { label: { code: 'splitLine' }, body: apart } };
  return (statement?.head && takeoverHint(statement.head, body, scope)) ?? statement?.hint;
}

export function parseEntry(draft: Draft, parsedAs: Head | undefined, scope: Scope, budget: Budget): Entry {
  const { source, body, tags, claim } = draft;
  const lookups = new Map<string, Meaning>();
  const noting: Scope = (key) => lookups.set(key, scope(key)).get(key);
  const before = budget.spent;
  let statement: Statement | undefined;
  let mistake: Mistake | undefined;
  try {
    if (body && !body.startsWith('#')) statement = parseStatement(body, parsedAs, noting, budget);
  } catch (error) {
    mistake = mistakeOf(error);
  }
  const head = statement ? statement.head : parsedAs;
  const hint = hintOf(draft, statement, noting);
  return {
    source,
    body,
    tags,
    claim,
    parsedAs,
    head,
    statement,
    mistake,
    hint,
    lookups,
    cost: budget.spent - before,
    // A worksheet's own z' needs nothing.
    waits:
      !LATE.Parser &&
      ((!!mistake && MAY_BE_LATE.test(body)) ||
        [...lookups].some(([key, meaning]) => MAY_BE_LATE.test(meaning ? key.replaceAll("'", '') : key))),
  };
}
