import {
  bindPreference,
  booleanTrait,
  CommandStack,
  editTraits,
  enumTrait,
  HasTraits,
  LocalStorageStore,
  rangeTrait,
  ScopedPreferences,
  traitsOf,
} from 'enable-elements';
import { GRID } from './kinds.js';

export class Settings extends HasTraits.with({
  theme: enumTrait(['System', 'Light', 'Dark']),
  standard: enumTrait(['ANSI', 'IEC'], 'ANSI', { label: 'Resistors', description: 'ANSI is a zigzag, and IEC a box.' }),
  showGrid: booleanTrait(true),
  gridSize: enumTrait([5, GRID, 20], GRID, { description: 'Moving and resizing snap to it.' }),
  /** The sheet's share of the window. */
  split: rangeTrait(0, 1, 0.68),
}) {}

/** Settings that are kept in `localStorage`, and follow other tabs. */
export function loadSettings(onError) {
  const settings = new Settings();
  const preferences = new ScopedPreferences({ store: new LocalStorageStore({ prefix: 'enable-workbench' }), onError });
  for (const name of traitsOf(settings).keys())
    bindPreference(settings, name, `view.${name}`, preferences, { onError });
  return settings;
}

export function applySettings(settings, { canvas, split }) {
  const apply = () => {
    document.documentElement.dataset.theme = settings.theme;
    canvas.showGrid = settings.showGrid;
    canvas.gridSize = settings.gridSize;
    split.ratio = settings.split;
  };
  apply();
  settings.observe('*', apply);
  split.addEventListener('ratio-change', () => (settings.split = split.ratio));
}

/** With a stack of its own, since a preference is no change to the circuit. */
export const editSettings = (settings) =>
  editTraits(settings, {
    title: 'Preferences',
    items: ['theme', 'standard', 'showGrid', 'gridSize'],
    commandStack: new CommandStack(),
  });
