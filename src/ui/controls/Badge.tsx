import type { ReactNode } from 'react';

/** Marks a part that is not finite. */
export function Badge({ part, value }: { part?: string; value: number }): ReactNode {
  if (Number.isFinite(value)) return null;
  const nan = Number.isNaN(value);
  return (
    <span className="badge" data-state={nan ? 'nan' : 'infinite'}>
      {part && `${part} `}
      {nan ? 'NaN' : value > 0 ? '+∞' : '−∞'}
    </span>
  );
}
