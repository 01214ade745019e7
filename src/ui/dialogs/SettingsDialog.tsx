import type { ReactNode } from 'react';
import type { Theme } from '../../document/document';
import type { Settings } from '../../scene/settings';
import { changeSettings } from '../../state/history';
import { setState } from '../../state/store';
import { Choice } from '../controls/Choice';
import { useApp } from '../useApp';
import { Dialog } from './Dialog';

const DIGITS = Array.from({ length: 17 }, (_, k) => k + 1);

export function SettingsDialog(): ReactNode {
  const settings = useApp((state) => state.settings);
  const appearance = useApp((state) => state.appearance);
  function choice<Key extends keyof Settings>(
    key: Key,
    label: string,
    ...options: [Settings[Key], string][]
  ): ReactNode {
    return (
      <Choice
        label={label}
        value={settings[key]}
        options={options}
        onChange={(value) => changeSettings({ [key]: value })}
      />
    );
  }
  const check = (key: 'unitCircle' | 'snap', label: string): ReactNode => (
    <label className="setting">
      {label}
      <input
        type="checkbox"
        checked={settings[key]}
        onChange={({ target }) => changeSettings({ [key]: target.checked })}
      />
    </label>
  );
  return (
    <Dialog title="Settings" shape="side">
      <h3>Numbers</h3>
      {choice('unit', 'Imaginary unit', ['i', 'i'], ['j', 'j'])}
      <label className="setting">
        Digits shown
        <select
          value={settings.digits}
          onChange={({ target }) => changeSettings({ digits: Number(target.value) })}
        >
          {DIGITS.map((digits) => (
            <option key={digits}>{digits}</option>
          ))}
        </select>
      </label>
      {choice('angle', 'Angles first in', ['deg', 'Degrees'], ['rad', 'Radians'])}
      {choice('range', 'Angles lie in', ['signed', '(−π, π]'], ['positive', '[0, 2π)'])}
      <h3>Plane</h3>
      {choice('grid', 'Grid', ['square', 'Square'], ['polar', 'Polar'], ['none', 'None'])}
      {choice('scale', 'Scale', ['linear', 'Linear'], ['log', 'Logarithmic'])}
      {check('unitCircle', 'Unit circle')}
      {check('snap', 'Snap to the grid')}
      <h3>Page</h3>
      <Choice<Theme | null>
        label="Theme"
        value={appearance.theme}
        options={[
          [null, 'System'],
          ['light', 'Light'],
          ['dark', 'Dark'],
        ]}
        onChange={(theme) => setState({ appearance: { ...appearance, theme } })}
      />
    </Dialog>
  );
}
