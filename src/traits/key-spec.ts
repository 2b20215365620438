import { describeValue, TraitError } from './errors.js';

/** `command` is Cmd on Apple's systems and Control elsewhere. */
export type KeyModifier = 'alt' | 'control' | 'shift' | 'meta' | 'command';

/** A key press, as far as `KeySpec` reads it. A DOM `KeyboardEvent` and an `EnableKeyEvent` both fit. */
export interface KeyPress {
  readonly key: string;
  /** The physical key, such as `KeyZ`. */
  readonly code?: string;
  readonly altKey: boolean;
  readonly ctrlKey: boolean;
  readonly shiftKey: boolean;
  readonly metaKey: boolean;
  getModifierState?(key: string): boolean;
}

const MODIFIERS = ['alt', 'control', 'shift', 'meta', 'command'] as const;

/** Other names for modifiers, and Enable's names for keys. */
const ALIASES = new Map(
  Object.entries({
    option: 'alt',
    ctrl: 'control',
    cmd: 'command',
    esc: 'escape',
    return: 'enter',
    del: 'delete',
    space: ' ',
  }),
);

/** The DOM's name in lower case, but with `left` for `ArrowLeft`, and so on. */
function canonical(key: string): string {
  const lower = key.toLowerCase();
  return ALIASES.get(lower) ?? lower.replace(/^arrow|(?<=^page) /, '');
}

function isApple(): boolean {
  return typeof navigator !== 'undefined' && /Mac|iPhone|iPad/.test(navigator.userAgent);
}

/**
 * A key with the modifiers that must be held, and no others.
 *
 * @example
 * new KeySpec('z', 'command', 'shift').match(event);
 * KeySpec.fromStr('Ctrl+Left');
 */
export class KeySpec {
  /** A character, or a key's name: the DOM's (`ArrowLeft`) or Enable's (`Left`). Case does not matter. */
  readonly key: string;
  readonly modifiers: readonly KeyModifier[];

  constructor(key: string, ...modifiers: KeyModifier[]) {
    if (typeof key !== 'string' || key === '')
      throw new TraitError(`A KeySpec needs a key, not ${describeValue(key)}.`);
    this.key = key;
    this.modifiers = Object.freeze([...new Set(modifiers.map(modifierNamed))]);
    Object.freeze(this);
  }

  /** Reads a description such as `Ctrl+Shift+Z` or `Cmd++`. */
  static fromStr(text: string): KeySpec {
    const parts = text.split(/\+(?!\s*$)/).map((part) => part.trim());
    return new KeySpec(parts.pop() ?? '', ...parts.map(modifierNamed));
  }

  /**
   * Whether a press is this key. It follows the keyboard layout, except that a layout with no Latin
   * letters uses the physical key. A character typed with AltGr is never a match.
   */
  match(press: KeyPress): boolean {
    const key = canonical(this.key);
    const wants = (modifier: KeyModifier) =>
      this.modifiers.includes(modifier) ||
      (modifier === (isApple() ? 'meta' : 'control') && this.modifiers.includes('command'));
    // Whether a digit or a sign needs Shift depends on the layout.
    const shiftIsFree = /^[^\p{L} ]$/u.test(key) && !wants('shift');
    return (
      press.altKey === wants('alt') &&
      press.ctrlKey === wants('control') &&
      press.metaKey === wants('meta') &&
      (shiftIsFree || press.shiftKey === wants('shift')) &&
      !(press.key.length === 1 && press.getModifierState?.('AltGraph')) &&
      (canonical(press.key) === key || physicalLetter(press) === key || (wants('shift') && unshifted(press) === key))
    );
  }

  /** The form that `fromStr` reads. */
  toString(): string {
    const names = this.modifiers.map((modifier) => modifier.replace(/^./, (first) => first.toUpperCase()));
    return [...names, this.key === ' ' ? 'Space' : this.key].join('+');
  }
}

function modifierNamed(name: string): KeyModifier {
  const modifier = typeof name === 'string' && MODIFIERS.find((each) => each === canonical(name));
  if (!modifier)
    throw new TraitError(`${describeValue(name)} is not a modifier. Use alt, control, shift, meta or command.`);
  return modifier;
}

const [SHIFTED_SIGNS, SIGNS] = ['~_+{}|:"<>?', "`-=[]\\;',./"];

/** The digit or the sign that is on a key besides what Shift made of it. Signs are known only as English layouts pair them. */
function unshifted({ key, code = '' }: KeyPress): string | undefined {
  if (key.length !== 1 || /\p{L}/u.test(key)) return undefined;
  return /^Digit(\d)$/.exec(code)?.[1] ?? (code.startsWith('Numpad') ? undefined : SIGNS[SHIFTED_SIGNS.indexOf(key)]);
}

/** The Latin letter on the key that a Cyrillic, Greek or other shortcut was pressed with. */
function physicalLetter({ key, code, ctrlKey, metaKey, altKey }: KeyPress): string | undefined {
  if (altKey || !(ctrlKey || metaKey) || !/^[\p{L}\p{M}]$/u.test(key) || /\p{Script=Latin}/u.test(key))
    return undefined;
  return /^Key([A-Z])$/.exec(code ?? '')?.[1]?.toLowerCase();
}
