import type { ReactNode } from 'react';
import type { NumberStyle } from '../../complex/format';
import * as m from '../../messages';
import { exactForm } from '../../working/forms';
import type { Value } from '../../worksheet/row';
import { CopyButton } from '../controls/CopyButton';
import { Typeset } from '../controls/Maths';
import { Slanted } from '../controls/Slanted';
import type { FormText } from './form-texts';

const LONGEST = 80;

export interface ExactFormProps {
  readonly z: Value;
  readonly form: FormText['form'];
  readonly style: NumberStyle;
  /** The same form in decimals, as text and as it is shown. */
  readonly rounded: string;
  readonly children: ReactNode;
}

/** An arctangent of a stacked fraction would be three lines high. */
function OnOneLine({ text }: { text: string }): ReactNode {
  const [, base = '', exponent] = /^(.*?)(?:e\^\((.*)\))?$/.exec(text.replaceAll('-', '−'))!;
  return (
    <>
      <Slanted text={base} />
      {exponent && (
        <>
          <i>e</i>
          <sup>
            <Slanted text={exponent} />
          </sup>
        </>
      )}
    </>
  );
}

/** A form in one exact piece, with its decimals after it where they say something else. */
export function ExactForm({ z, form, style, rounded, children }: ExactFormProps): ReactNode {
  const text = exactForm(z, form, style);
  const bare = (spelt: string): string =>
    spelt
      .replace(/[ ()]/g, '')
      .replaceAll('−', '-')
      .replace(/^1(?=[ec])/, '');
  if (!text || bare(text) === bare(rounded)) return children;
  const copy = <CopyButton label={m.working.copyExact({ form: m.page.forms[form] })} text={() => text} />;
  if (text.length > LONGEST || /\d{9}/.test(text))
    return (
      <>
        {children}
        {copy}
      </>
    );
  return (
    <>
      {text.includes('atan') ? <OnOneLine text={text} /> : <Typeset text={text} />}
      {copy} <span className="decimals quiet">≈ {children}</span>
    </>
  );
}
