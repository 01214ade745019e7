import type { ReactNode } from 'react';

/** A number's text with its imaginary unit in italics. It costs far less in a drag than MathML. */
export function Slanted({ text }: { text: string }): ReactNode {
  return text.split(/((?<![a-z])[ij](?![a-z]))/).map((part, k) => (k % 2 ? <i key={k}>{part}</i> : part));
}
