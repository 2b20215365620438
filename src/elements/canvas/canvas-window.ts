import type { CommandStack } from '../../commands/index.js';
import { EnableWindow } from '../../enable/index.js';

/** A window whose stack is its element's, wherever that comes from at the time. */
export class CanvasWindow extends EnableWindow {
  /** What its errors call it. */
  static readonly className = 'enable-canvas';

  readonly #stack: { value: CommandStack };

  constructor(stack: { value: CommandStack }) {
    super({ connected: false });
    this.#stack = stack;
  }

  override get commandStack(): CommandStack {
    return this.#stack.value;
  }

  override set commandStack(stack: CommandStack) {
    this.#stack.value = stack;
  }
}
