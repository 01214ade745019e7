import type { ReactNode } from 'react';
import { describeDistance } from '../../worksheet/explain/distance';
import type { RowProps } from '../features/feature';
import { useApp } from '../useApp';

/** How far apart the two sides of an equality are. */
export function Distance({ row: { comparison, truth } }: RowProps): ReactNode {
  const digits = useApp((state) => state.settings.digits);
  if (!comparison || /[<>]/.test(comparison.op)) return null;
  return <p className="remark">{describeDistance(comparison, truth === true, digits)}</p>;
}
