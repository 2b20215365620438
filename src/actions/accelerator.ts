import { describeValue, KeySpec, TraitError, type KeyModifier, type KeyPress, type Trait } from '../traits/index.js';
import { actionLabels } from './labels.js';

/** In the order in which they are shown. */
const APPLE_MODIFIERS = { control: '⌃', alt: '⌥', shift: '⇧', meta: '⌘' };
const APPLE_KEYS: Readonly<Record<string, string>> = { enter: '↩', backspace: '⌫', delete: '⌦', escape: '⎋', tab: '⇥' };
const ARROWS: Readonly<Record<string, string>> = { left: '←', right: '→', up: '↑', down: '↓' };
const NAMED_KEY =
  /^(f\d\d?|(arrow)?(left|right|up|down)|page ?(up|down)|home|end|insert|del(ete)?|backspace|tab|enter|return|esc(ape)?|space|pause)$/i;

const WITH_META = { key: 'a', altKey: false, ctrlKey: false, shiftKey: false, metaKey: true };

/** A key combination as menus show it: its `Ctrl` is Cmd on Apple's systems. */
export class Accelerator {
  readonly #spec: KeySpec;

  /** @param source Text such as `Ctrl+Shift+S`. A `KeySpec` is taken as it is, so its `control` stays Control. */
  constructor(source: string | KeySpec) {
    if (source instanceof KeySpec) {
      this.#spec = source;
      return;
    }
    const { key, modifiers } = KeySpec.fromStr(source);
    if (!/^.$/u.test(key) && !NAMED_KEY.test(key)) throw new TraitError(`${describeValue(key)} is not a key.`);
    this.#spec = new KeySpec(key, ...modifiers.map((modifier) => (modifier === 'control' ? 'command' : modifier)));
  }

  /** Whether the command key is Cmd. */
  static get isApple(): boolean {
    return new KeySpec('a', 'command').match(WITH_META);
  }

  /** `Ctrl+Shift+S`, or `⇧⌘S`. */
  get text(): string {
    const { key } = this.#spec;
    const lower = key === ' ' ? 'space' : key.toLowerCase();
    const name = ARROWS[lower.replace('arrow', '')] ?? actionLabels.keys[lower] ?? this.#keyName();
    return Accelerator.isApple
      ? this.#modifiers()
          .map((modifier) => APPLE_MODIFIERS[modifier])
          .join('') + (APPLE_KEYS[lower] ?? name)
      : [...this.#modifiers().map((modifier) => actionLabels.keys[modifier]), name].join('+');
  }

  /** The value for `aria-keyshortcuts`. */
  get ariaText(): string {
    const key = this.#keyName()
      .replace(/^(Left|Right|Up|Down)$/, 'Arrow$1')
      .replace('+', 'Plus');
    return [...this.#modifiers().map(capitalised), key].join('+');
  }

  match(press: KeyPress): boolean {
    // Option changes the letter even under Cmd, where it cannot be meant as text.
    const letter =
      press.metaKey && press.altKey && !/^[ -~]$/.test(press.key) && /^Key(.)$/.exec(press.code ?? '')?.[1];
    const { altKey, ctrlKey, shiftKey, metaKey } = press;
    return this.#spec.match(letter ? { key: letter, altKey, ctrlKey, shiftKey, metaKey } : press);
  }

  #keyName(): string {
    return this.#spec.key === ' ' ? 'Space' : capitalised(this.#spec.key);
  }

  #modifiers(): (keyof typeof APPLE_MODIFIERS)[] {
    const command = Accelerator.isApple ? 'meta' : 'control';
    const held: KeyModifier[] = this.#spec.modifiers.map((modifier) => (modifier === 'command' ? command : modifier));
    return (['control', 'alt', 'shift', 'meta'] as const).filter((modifier) => held.includes(modifier));
  }
}

function capitalised(name: string): string {
  return name.replace(/^./u, (first) => first.toUpperCase());
}

/** Holds the accelerator as it was given, once it is known to be one. */
export function acceleratorTrait(defaultValue = ''): Trait<string | KeySpec> {
  return {
    kind: 'string',
    accepts: 'a key combination such as "Ctrl+S", or a KeySpec',
    defaultValue,
    coerce(value) {
      if (typeof value !== 'string' && !(value instanceof KeySpec)) return undefined;
      if (value) new Accelerator(value);
      return value;
    },
  };
}
