import { Space } from 'lucide';
import type { ReactNode } from 'react';
import * as m from '../../messages';
import { Icon } from '../controls/Icon';

/** Keys that show what their text means. */
const FACES: Readonly<Record<string, ReactNode>> = {
  '-': '−',
  '∫_': '∫',
  '∮_(': '∮',
  '^*': <span className="conjugate">z</span>,
  ' ': <Icon of={Space} />,
};
const keyLabels = (): Readonly<Record<string, string>> => ({ '^*': m.page.conjugate, ' ': m.typing.space });

function kindOf(text: string): 'digit' | 'letter' | 'word' | 'sign' {
  if (/^[\d.]$/.test(text)) return 'digit';
  return /^\p{L}$/u.test(text) ? 'letter' : /\p{L}/u.test(text) ? 'word' : 'sign';
}

export function TextKey({ text, onWrite }: { text: string; onWrite: (text: string) => void }): ReactNode {
  const kind = kindOf(text);
  return (
    <button
      data-key={text}
      data-face={kind}
      aria-label={keyLabels()[text]}
      tabIndex={-1}
      onClick={() => onWrite(text)}
    >
      {FACES[text] ?? (kind === 'word' ? text.replace('(', '') : text)}
    </button>
  );
}
