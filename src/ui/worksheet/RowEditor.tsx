import {
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { withTags } from '../../language/lines';
import type { Mistake } from '../../language/mistake';
import * as m from '../../messages';
import { endIntention } from '../../state/editing/history';
import { deleteLine, insertLine, moveLine, typeLines } from '../../state/editing/lines';
import { select } from '../../state/editing/operations';
import { prepareSettling } from '../../state/evaluation/evaluation';
import { getState, setState } from '../../state/store';
import { prepareSampling } from '../../state/view/painting';
import { errorOf, type Row } from '../../worksheet/row';
import { typesetRow } from '../../worksheet/typeset';
import { Maths } from '../controls/Maths';
import { useApp } from '../hooks/useApp';
import { useShallow } from '../hooks/useShallow';
import { onDemand } from '../loading/onDemand';
import type { Click } from './caret';

const TypingAids = onDemand(async () => (await import('./TypingAids')).TypingAids);

/** Letters in a field that is not in use. An imported sweep has half a million, which take seconds to lay out. */
const MOST_AT_REST = 5000;

/** What is being typed, which the row trims and may split. It holds until something else rewrites the row. */
interface Draft {
  readonly text: string;
  readonly tags: readonly string[];
  readonly lines: number;
  readonly wrote: string | undefined;
}

/** All that the editor shows of a row. A drag changes none of it in the rows that only follow. */
function writtenPartOf(
  row: Row | undefined,
): (Pick<Row, 'source' | 'body' | 'tags' | 'kind'> & { error?: Mistake; uses: string }) | undefined {
  if (!row) return undefined;
  const { source, body, tags, kind, uses } = row;
  return { source, body, tags, kind, error: errorOf(row), uses: uses.join() };
}

function Marked({ text, mistake, shift }: { text: string; mistake: Mistake; shift: number }): ReactNode {
  const [from, to] = [mistake.from + shift, mistake.to + shift];
  return (
    <div className="marked" aria-hidden>
      {text.slice(0, from)}
      <mark>{text.slice(from, to) || ' '}</mark>
      {text.slice(to)}
    </div>
  );
}

function moveByKey(event: KeyboardEvent<HTMLTextAreaElement>, index: number, lines: number): void {
  const { key, altKey, currentTarget: field } = event;
  const last = getState().sheet.rows.length;
  const step = key === 'ArrowUp' ? -1 : key === 'ArrowDown' ? 1 : 0;
  if (key === 'Enter') insertLine(Math.min(last, index + lines));
  else if (key === 'Escape') field.closest('.row')?.querySelector<HTMLElement>('.grip')?.focus();
  else if (key === 'Backspace' && field.value === '' && index > 0 && !event.repeat) {
    if (index < last) deleteLine(index);
    setState({ focusRequest: index - 1 });
  } else if (step !== 0 && index + step >= 0 && index + step < last + (altKey ? 0 : 1)) {
    if (altKey) moveLine(index, index + step);
    setState({ focusRequest: index + step });
  } else return;
  event.preventDefault();
}

/** A row's text. It is shown typeset, and as typed while it has the focus or a mistake. */
export function RowEditor({ index }: { index: number }): ReactNode {
  const row = useApp(useShallow((state) => writtenPartOf(state.sheet.rows[index])));
  const requested = useApp((state) => state.focusRequest === index);
  const keypad = useApp((state) => state.keypad);
  const [typed, setDraft] = useState<Draft | null>(null);
  const [focused, setFocused] = useState<HTMLTextAreaElement | null>(null);
  const [click, setClick] = useState<Click | null>(null);
  const field = useRef<HTMLTextAreaElement>(null);
  const draft = typed && typed.wrote === row?.source ? typed : null;
  const body = row?.body ?? '';
  const text = draft?.text ?? body;
  const start = text.slice(0, MOST_AT_REST);
  const reading = row && `${row.kind} ${row.uses} ${body}`;
  const typeset = useMemo(() => (reading ? typesetRow(getState().sheet, index) : null), [reading, index]);

  useLayoutEffect(() => {
    if (!requested) return;
    field.current?.focus();
    field.current?.setSelectionRange(text.length, text.length);
    setState({ focusRequest: null });
  }, [requested, text]);

  const type = (next: string): void => {
    const tags = draft?.tags ?? row?.tags ?? [];
    const tagged = next.trim() === '' || next.trim().startsWith('#') ? next : withTags(next.trim(), tags);
    const lines = typeLines(index, draft?.lines ?? 1, tagged);
    const pastedLines = /[\r\n]/.test(next);
    setDraft(pastedLines ? null : { text: next, tags, lines, wrote: getState().sheet.rows[index]?.source });
  };
  // The field lies over the typeset line, but its own letters are elsewhere, so the browser would misplace the caret.
  const aim = (event: MouseEvent): void => {
    const line = event.currentTarget.querySelector('.understood');
    if (!line || event.defaultPrevented || event.button || focused === event.target) return;
    event.preventDefault();
    const { x, y } = line.getBoundingClientRect();
    setClick({ x: event.clientX - x, y: event.clientY - y, text });
    field.current?.focus();
    field.current?.setSelectionRange(text.length, text.length);
  };
  const enter = (): void => {
    setFocused(field.current);
    if (row && row.kind !== 'blank' && getState().awaiting === null) select(index);
    prepareSampling();
    void prepareSettling();
  };
  const leave = (): void => {
    setFocused(null);
    setClick(null);
    setDraft(null);
    endIntention();
  };
  const isNote = row?.kind === 'note';
  const shown = isNote ? (
    <p>{body.replace(/^#\s*/, '')}</p>
  ) : (
    row?.kind !== 'error' && typeset && <Maths node={typeset} />
  );
  return (
    <div className="editor" data-typeset={shown ? '' : undefined} onMouseDown={aim}>
      <div className="source" data-text={start}>
        {row?.error && (
          <Marked text={text} mistake={row.error} shift={text.length - text.trimStart().length} />
        )}
        <textarea
          ref={field}
          rows={1}
          value={focused ? text : start}
          aria-label={m.page.row({ row: index + 1 })}
          aria-invalid={row?.kind === 'error'}
          aria-describedby={`result-${index}`}
          placeholder={m.page.rowPlaceholder}
          autoCapitalize="off"
          autoComplete="off"
          autoCorrect="off"
          spellCheck={false}
          inputMode={keypad ? 'none' : undefined}
          enterKeyHint="next"
          onChange={({ target }) => type(target.value)}
          onFocus={enter}
          onBlur={leave}
          onKeyDown={(event) => moveByKey(event, index, draft?.lines ?? 1)}
        />
      </div>
      {shown && <div className="understood">{shown}</div>}
      {focused && <TypingAids field={focused} index={index} text={text} click={click} />}
    </div>
  );
}
