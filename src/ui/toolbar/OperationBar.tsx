import type { ReactNode } from 'react';
import { operate, OPERATIONS, selectedValues } from '../../state/operations';
import { useApp } from '../useApp';

export function OperationBar(): ReactNode {
  const count = useApp((state) => selectedValues(state).length);
  const awaiting = useApp((state) => state.awaiting);
  return (
    <div className="operations" role="group" aria-label="Operations on the selected values">
      {OPERATIONS.map((operation) => (
        <button
          key={operation.sign}
          aria-label={operation.label}
          title={operation.label}
          aria-pressed={operation.operands === 2 ? awaiting === operation.sign : undefined}
          data-slanted={operation.sign.includes('z') || undefined}
          disabled={count === 0}
          onClick={() => operate(operation)}
        >
          {operation.sign}
        </button>
      ))}
      <p role="status">{awaiting && 'Now pick the second value, on the plane or in the list.'}</p>
    </div>
  );
}
