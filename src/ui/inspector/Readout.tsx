import { useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { realText } from '../../complex/format';
import * as m from '../../messages';
import type { Fact } from '../../messages/fact';
import { decimalMark } from '../../messages/locale';
import { tidied } from '../../scene/placing/place';
import { warn, warnOf } from '../../state/notices';
import { getState, subscribe } from '../../state/store';
import { errorOf, isListRow } from '../../worksheet/row';
import { firstPass } from '../../worksheet/sheet';
import { Badge } from '../controls/Badge';
import { useApp, useLive } from '../hooks/useApp';
import type { Part, Reader, Reading } from './readings';

interface Props {
  readonly part: Part;
  readonly read: Reader;
  readonly label: string;
  readonly short: string;
  readonly onSet?: (x: number) => void;
  readonly children?: ReactNode;
}

/** A field takes any real expression, such as `√2` or `π/3`. Gives the cause when the text is none. */
function readReal(text: string): number | Fact | string {
  // Where the decimal mark is a comma, 1,125 is not ambiguous.
  const inPoints = decimalMark() === ',' ? text.replace(/^([^(]*?\d),(?=\d)/, '$1.') : text;
  const { rows } = firstPass(inPoints.slice(0, 1000), { arithmetic: 'classroom' });
  const [row] = rows;
  const z = rows.length === 1 && !isListRow(row) ? row?.values[0] : undefined;
  return z?.im === 0 ? z.re : (errorOf(row)?.fact ?? m.page.typeOneReal);
}

/** A text that only changes is quicker to lay out than one that comes and goes. */
const BLANK = '\u200b';

const isLong = ({ text, isMeasured }: Reading): boolean => !!isMeasured || text.length > 9;

/** Writes what differs from the `last` reading into the two lines of a readout. */
function write(number: HTMLElement, under: HTMLElement, reading: Reading, last?: Reading): void {
  const { text, remark } = reading;
  if (text !== last?.text) {
    if (!(number instanceof HTMLInputElement)) number.firstChild!.nodeValue = text;
    else if (number.value !== text) number.value = text;
  }
  if (!last || isLong(reading) !== isLong(last))
    number.parentElement!.toggleAttribute('data-long', isLong(reading));
  if (last && !remark && !last.remark) return;
  // On a phone it stands behind the number, where there is room for both.
  under.dataset.after = remark ? text : '';
  if (last && remark === last.remark) return;
  under.firstChild!.nodeValue = remark ?? BLANK;
  under.toggleAttribute('data-words', /^[^=≈]/.test(remark ?? ''));
}

/** Its texts are written directly, so that a drag step renders no component. */
export function Readout({ part, read, label, short, onSet, children }: Props): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  const number = useRef<HTMLInputElement & HTMLOutputElement>(null);
  const under = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    let last: Reading | undefined;
    const show = (): void => {
      const reading = read(getState())?.[part];
      if (!reading || reading === last || (onSet && typed !== null)) return;
      write(number.current!, under.current!, reading, last);
      last = reading;
    };
    show();
    return subscribe(show);
  });
  const unusual = useLive((state) => {
    const value = read(state)?.[part].value ?? 0;
    return Number.isFinite(value) ? 0 : value;
  });
  // No tooltip shows in a drag.
  const title = useApp((state) => {
    const value = state.busy ? undefined : read(state)?.[part].value;
    if (value === undefined) return undefined;
    return value === null ? m.page.angleOfZero : realText(part === 'deg' ? tidied(value) : value);
  });

  const commit = (): void => {
    setTyped(null);
    if (typed === null) return;
    const x = readReal(part === 'deg' ? typed.replace(/(°|º|deg)\s*$/, '') : typed);
    if (typeof x === 'number') onSet?.(x);
    else
      import('../../messages/fact').then(
        ({ say }) => warn(m.page.notTaken({ label, text: typed.slice(0, 40), cause: say(x) })),
        warnOf,
      );
  };
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    if (key === 'Enter') commit();
    if (key === 'Escape') setTyped(null);
  };
  return (
    <div className="readout">
      <div className="caption">
        <span aria-hidden>{short}</span>
        <Badge value={unusual} />
        {children}
      </div>
      <div className="reading" title={title}>
        {onSet ? (
          <input
            ref={number}
            aria-label={label}
            spellCheck={false}
            autoComplete="off"
            onFocus={({ target }) => target.select()}
            onChange={({ target }) => setTyped(target.value)}
            onBlur={commit}
            onKeyDown={onKeyDown}
          />
        ) : (
          <output ref={number} aria-label={label} aria-live="off">
            {BLANK}
          </output>
        )}
      </div>
      <div ref={under} className="exact">
        {BLANK}
      </div>
    </div>
  );
}
