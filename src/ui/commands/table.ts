import { CirclePlus, Maximize, Menu, Minus, Plus, Redo2, Settings2, Undo2 } from 'lucide';
import { redo, undo } from '../../state/history';
import { deleteLine } from '../../state/lines';
import { deselect } from '../../state/operations';
import { addPoint } from '../../state/points';
import { selectedIndex } from '../../state/stage';
import { getState, setState, type AppState } from '../../state/store';
import { fitAll, zoom } from '../../state/view';
import type { Command } from './command';

const ZOOM = 1.5;

const isLinear = (state: AppState): boolean => state.settings.scale === 'linear';
const hasSelection = (state: AppState): boolean => state.selection.length > 0;

export const COMMANDS = {
  undo: { label: 'Undo', icon: Undo2, keys: ['Mod+z'], enabled: (state) => state.past.length > 0, run: undo },
  redo: {
    label: 'Redo',
    icon: Redo2,
    keys: ['Mod+Shift+z', 'Mod+y'],
    enabled: (state) => state.future.length > 0,
    run: redo,
  },
  addPoint: { label: 'Add a point', icon: CirclePlus, keys: ['n'], run: () => addPoint() },
  zoomIn: { label: 'Zoom in', icon: Plus, keys: ['+', '='], enabled: isLinear, run: () => zoom(ZOOM) },
  zoomOut: { label: 'Zoom out', icon: Minus, keys: ['-'], enabled: isLinear, run: () => zoom(1 / ZOOM) },
  fit: { label: 'Fit all', icon: Maximize, keys: ['0'], enabled: isLinear, run: fitAll },
  deleteSelected: {
    label: 'Delete the selected row',
    keys: ['Delete'],
    enabled: (state) => hasSelection(state) && state.appearance.ui === 'full',
    run: () => deleteLine(selectedIndex(getState())!),
  },
  deselect: { label: 'Select nothing', keys: ['Escape'], enabled: hasSelection, run: deselect },
  settings: {
    label: 'Settings',
    icon: Settings2,
    place: 'toolbar',
    run: () => setState({ dialog: 'settings' }),
  },
  menu: { label: 'Menu', icon: Menu, run: () => setState({ dialog: 'menu' }) },
} satisfies Record<string, Command>;
