import { describeValue, HasTraits, reportUncaught, traitsOf } from '../traits/index.js';
import { PreferencesError } from './errors.js';
import type { Preferences } from './preferences.js';
import { ScopedPreferences } from './scoped-preferences.js';
import { canBeText, formatTrait, parseTrait } from './trait-text.js';

/** The options of `bindPreference`. */
export interface BindPreferenceOptions {
  /** Told of a stored value that the trait does not accept. By default that is an uncaught error. */
  readonly onError?: (error: Error) => void;
}

/**
 * Keeps a trait and a preference equal, until the returned function is called. Binding writes nothing:
 * the trait takes the preference if there is one, and whenever there is none, it has the value that it
 * had before binding.
 *
 * @example
 * bindPreference(grid, 'spacing', 'plot.grid.spacing', preferences);
 */
export function bindPreference<Target extends HasTraits>(
  object: Target,
  traitName: keyof Target & string,
  path: string,
  preferences: Preferences,
  { onError = reportUncaught }: BindPreferenceOptions = {},
): () => void {
  const trait = object instanceof HasTraits ? traitsOf(object).get(traitName) : undefined;
  if (!trait || !canBeText(trait)) {
    throw new PreferencesError(`${describeValue(object)} has no trait ${describeValue(traitName)} that can be text.`);
  }
  const split = Math.max(path.lastIndexOf('.'), preferences instanceof ScopedPreferences ? path.indexOf('/') : -1) + 1;
  const [nodePath, key] = [path.slice(0, split).replace(/\.$/, ''), path.slice(split)];
  const currentText = () => formatTrait(trait, object[traitName]);
  const fallback = currentText();
  /** The trait's value as last read or written. A change to this value is only an echo. */
  let inStep = fallback;
  let isWriting = false;

  const read = () => {
    const text = preferences.get(path) ?? fallback;
    const value = parseTrait(trait, text);
    if (value === undefined) {
      onError(new PreferencesError(`The preference "${path}" must be ${trait.accepts}, not ${describeValue(text)}.`));
      return;
    }
    inStep = formatTrait(trait, value);
    if (inStep !== currentText()) Reflect.set(object, traitName, value);
  };

  const write = () => {
    if (currentText() === inStep) return;
    isWriting = true;
    try {
      preferences.set(path, (inStep = currentText()));
    } finally {
      isWriting = false;
    }
    // Another listener may have answered with a value of its own.
    if (preferences.node(nodePath).get(key) !== inStep) read();
  };

  read();
  const paths = [trait.item ? `${traitName}.items` : traitName];
  // A colour, a font or a margin can also change in place.
  if ((trait.item ?? trait).thaw) paths.push(`${paths[0]}.*`);
  const stops = [
    preferences.addPreferencesListener((_, changed) => {
      if (changed === key && !isWriting) read();
    }, nodePath),
    ...paths.map((each) => object.observe(each as `${string}.${string}`, write)),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}
