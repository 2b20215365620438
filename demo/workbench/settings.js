import {
  bindPreference,
  booleanTrait,
  CommandStack,
  editTraits,
  enumTrait,
  HasTraits,
  rangeTrait,
  traitsOf,
} from 'enable-elements';
import { GRID } from './kinds.js';

export class Settings extends HasTraits.with({
  theme: enumTrait(['System', 'Light', 'Dark']),
  standard: enumTrait(['ANSI', 'IEC'], 'ANSI', { label: 'Resistors', description: 'ANSI is a zigzag, and IEC a box.' }),
  showGrid: booleanTrait(true),
  gridSize: enumTrait([5, GRID, 20], GRID, { description: 'Moving and resizing snap to it.' }),
  /** The sheet's share of the window, until the panes have been arranged. */
  split: rangeTrait(0, 1, 0.68),
}) {}

/** Calls `apply` now, and after each change of the settings, until the returned function is called. */
export function follow(settings, apply) {
  apply();
  return settings.observe('*', apply);
}

/** Settings that are kept in some preferences, and so follow other tabs. */
export function loadSettings(preferences, onError) {
  const settings = new Settings();
  for (const name of traitsOf(settings).keys())
    bindPreference(settings, name, `view.${name}`, preferences, { onError });
  follow(settings, () => (document.documentElement.dataset.theme = settings.theme));
  return settings;
}

/** With a stack of its own, since a preference is no change to the circuit. */
export const editSettings = (settings) =>
  editTraits(settings, {
    title: 'Preferences',
    items: ['theme', 'standard', 'showGrid', 'gridSize'],
    commandStack: new CommandStack(),
  });
