import { Preferences } from 'enable-elements/preferences';

/** Every preference, by full path. */
export function valuesOf(preferences, prefix = '') {
  return new Map([
    ...preferences.keys().map((key) => [prefix + key, preferences.get(key)]),
    ...preferences.nodeNames().flatMap((name) => [...valuesOf(preferences.node(name), `${prefix}${name}.`)]),
  ]);
}

export function loaded(source, options) {
  const preferences = new Preferences();
  preferences.load(source, options);
  return preferences;
}
