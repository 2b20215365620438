import { describeValue, KeySpec, type KeyModifier } from '../traits/index.js';

/** `'command'` is Meta on Apple's systems, and Control elsewhere. */
export type Modifier = KeyModifier;

/** Keys as `KeyboardEvent.key` names them. */
export interface Chord {
  readonly key: string;
  readonly held: readonly string[];
}

const NAMES = [
  ...['Enter', 'Tab', 'Escape', 'Backspace', 'Delete', 'Insert', 'Home', 'End', 'PageUp', 'PageDown'],
  ...['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Shift', 'Control', 'Alt', 'Meta'],
  ...Array.from({ length: 12 }, (_, index) => `F${index + 1}`),
];

const TYPED_KEYS = new Map([
  ['\n', 'Enter'],
  ['\t', 'Tab'],
  ['\b', 'Backspace'],
]);

const NO_MODIFIERS = { altKey: false, ctrlKey: false, shiftKey: false, metaKey: false };

export const isCharacter = (key: string) => /^.$/su.test(key);

/** The keys that hold modifiers down. */
export function modifierKeys(modifiers: readonly Modifier[] = []): string[] {
  const isApple = new KeySpec('a', 'command').match({ ...NO_MODIFIERS, key: 'a', metaKey: true });
  const keys = { alt: 'Alt', control: 'Control', shift: 'Shift', meta: 'Meta', command: isApple ? 'Meta' : 'Control' };
  return new KeySpec('a', ...modifiers).modifiers.map((modifier) => keys[modifier]);
}

/** Reads what `KeySpec.fromStr` does. In a shortcut, only Shift makes a letter a capital. */
export function parseChord(text: string): Chord {
  const spec = text === ' ' ? new KeySpec(text) : KeySpec.fromStr(text);
  const held = modifierKeys(spec.modifiers);
  if (isCharacter(spec.key)) {
    const cased = held.includes('Shift') ? spec.key.toUpperCase() : spec.key.toLowerCase();
    return { key: held.length > 0 ? cased : spec.key, held };
  }
  const bare = new KeySpec(spec.key);
  const key = [...NAMES, ' '].find((name) => bare.match({ ...NO_MODIFIERS, key: name }));
  if (key) return { key, held };
  throw new TypeError(`${describeValue(text)} is not a key. Give a character, Space, or one of ${NAMES.join(', ')}.`);
}

/** The keys that type a text. */
export function keysOf(sequence: string): string[] {
  return Array.from(sequence.replace(/\r\n?/g, '\n'), (character) => TYPED_KEYS.get(character) ?? character);
}

/** The `KeyboardEvent.code` of a letter, a digit or a named key. */
export function codeOf(key: string): string {
  if (/^[a-z]$/i.test(key)) return `Key${key.toUpperCase()}`;
  if (/^\d$/.test(key)) return `Digit${key}`;
  if (/^(Shift|Control|Alt|Meta)$/.test(key)) return `${key}Left`;
  return key === ' ' ? 'Space' : isCharacter(key) ? '' : key;
}
