import { booleanTrait, HasTraits, stringTrait } from '../traits/index.js';
import { splitMnemonic, type MnemonicName } from './mnemonic.js';

/** What actions, groups and menus have in common. */
export abstract class ActionItem extends HasTraits.with({
  /** Finds the item in a manager. Without one, the label does. */
  id: stringTrait(),
  /** What is shown. An `&` marks the next character as the mnemonic, and `&&` is an ampersand. */
  name: stringTrait(),
  /**
   * The URL of an icon, or SVG path data for a 24 × 24 box, which is stroked in the colour of the text
   * and so suits every theme.
   */
  image: stringTrait(),
  /** Shown while the pointer rests on the item. */
  tooltip: stringTrait(),
  /** Whether it can be used. Disabling a group or a menu disables all that is in it. */
  enabled: booleanTrait(true),
  /** Whether it is shown. What is not shown has no accelerator either. */
  visible: booleanTrait(true),
}) {
  /** The name without its mnemonic mark. */
  get label(): string {
    const { before, mnemonic, after } = this.splitName();
    return before + mnemonic + after;
  }

  /** @internal */
  splitName(): MnemonicName {
    return splitMnemonic(this.name);
  }
}
