import type { IconNode } from 'lucide';
import { createElement, memo, type ReactNode } from 'react';

/** One of Lucide's icons, as decoration. */
export const Icon = memo(function Icon({ of }: { of: IconNode }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 24 24" aria-hidden>
      {of.map(([tag, attributes], key) => createElement(tag, { ...attributes, key }))}
    </svg>
  );
});
