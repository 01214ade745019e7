import type { ReactNode } from 'react';
import { showComplex, showReal } from '../../complex/format';
import { angleText } from '../../wording/angle-text';
import { isShownInFull } from '../../wording/rounding';
import { exactForm, hasPlainAngle } from '../../working/forms';
import type { Value } from '../../worksheet/row';
import { Typeset } from '../controls/Maths';
import { Slanted } from '../controls/Slanted';
import { DecimalValue, type ValueProps } from './DecimalValue';

/** Past this many characters or root signs a form is harder to read than its decimals. Whole numbers may be longer. */
const LONGEST = 72;
const MOST_ROOTS = 4;
const LONGEST_WHOLE = 400;
/** A root with longer parts, as those of a fifth root are, is given in polar form alone. */
const LONGEST_ROOT = 20;

const isWhole = (text: string): boolean => /^[-\d +ij]+$/.test(text);
const fits = (text: string | undefined): text is string =>
  !!text &&
  (isWhole(text)
    ? text.length <= LONGEST_WHOLE
    : text.length <= LONGEST && !/\d{30}/.test(text) && text.split(/[√∛∜]/).length - 1 <= MOST_ROOTS);

/** Whole numbers are text, which can break anywhere. */
const formOf = (text: string): ReactNode =>
  isWhole(text) ? <Slanted text={text.replaceAll('-', '−')} /> : <Typeset text={text} />;

/** The forms that a book would give: the parts, unless they are only r cos θ and r sin θ, and the polar form where it is as plain. */
function formsOf(z: Value, { style, polar: wanted }: ValueProps): string[] {
  const [parts, polar] = (['rectangular', 'exponential'] as const).map((form) => exactForm(z, form, style));
  if (wanted === 'only') return hasPlainAngle(z) && z.im !== 0 && z.re !== 0 && fits(polar) ? [polar] : [];
  if (!fits(polar)) return fits(parts) ? [parts] : [];
  if (!fits(parts) || (/cos\(|sin\(/.test(parts) && polar.length < parts.length)) return [polar];
  if (wanted === 'always' && hasPlainAngle(z) && parts.length > LONGEST_ROOT) return [polar];
  const isPlain =
    hasPlainAngle(z) && (wanted === 'always' ? z.im !== 0 || z.re < 0 : z.re !== 0 && z.im !== 0);
  return isPlain && wanted !== 'never' ? [parts, polar] : [parts];
}

/** A true value as a book prints it: exact first, and its decimals beside it. */
export function ExactValue(props: ValueProps): ReactNode {
  const { z, style, isAlone, polar } = props;
  const forms = formsOf(z, props);
  if (z.kind !== 'exact' || forms.length === 0) return <DecimalValue {...props} />;
  const decimals =
    polar === 'only'
      ? `${showReal(z.abs, style.digits)}∠${angleText(z.arg, style, true)}`
      : showComplex(z, style);
  const areExact =
    polar === 'only'
      ? isShownInFull(z, 'abs', style.digits) && !/\.\d+°/.test(decimals)
      : isShownInFull(z, 're', style.digits) && isShownInFull(z, 'im', style.digits);
  return (
    <span className="value">
      {forms.map((text, k) => (
        <span key={text} className="decimals">
          {(isAlone || k > 0) && '= '}
          {formOf(text)}
        </span>
      ))}
      {forms[0]!.replaceAll('-', '−') !== decimals && (
        <span className="decimals quiet">
          {areExact ? '=' : '≈'} <Slanted text={decimals} />
        </span>
      )}
    </span>
  );
}
