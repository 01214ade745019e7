import type { ReactNode } from 'react';
import { ARITHMETIC_NAMES, type ArithmeticName } from '../../complex/arithmetic';
import { changeSettings } from '../../state/history';
import { useApp } from '../useApp';

export const ARITHMETIC_LABELS: Readonly<Record<ArithmeticName, string>> = {
  classroom: 'Classroom',
  ieee: 'IEEE',
  dotnet: '.NET',
  naive: 'Naive',
};

export function ArithmeticSwitch(): ReactNode {
  const arithmetic = useApp((state) => state.settings.arithmetic);
  return (
    <label className="arithmetic">
      <span className="word">Arithmetic</span>
      <select
        aria-label="Arithmetic"
        value={arithmetic}
        onChange={({ target }) => changeSettings({ arithmetic: ARITHMETIC_NAMES[target.selectedIndex] })}
      >
        {ARITHMETIC_NAMES.map((name) => (
          <option key={name} value={name}>
            {ARITHMETIC_LABELS[name]}
          </option>
        ))}
      </select>
    </label>
  );
}
