import type { ReactNode } from 'react';

const MARKED = /((?<![a-z])[ij](?![a-z])|[⁻⁰¹²³⁴-⁹]+)/;

/** A number's text with its imaginary unit in italics. It costs far less in a drag than MathML. */
export function Slanted({ text }: { text: string }): ReactNode {
  return text.split(MARKED).map((part, k) => {
    if (k % 2 === 0) return part;
    return /[ij]/.test(part) ? (
      <i key={k}>{part}</i>
    ) : (
      <span key={k} className="power">
        {part}
      </span>
    );
  });
}
