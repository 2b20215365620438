import { ContextProvider } from '@lit/context';
import { css, html } from 'lit';
import { property } from 'lit/decorators/property.js';
import { CommandStack } from '../../commands/index.js';
import { checkTrait } from '../../traits/index.js';
import { ObserveController } from '../shared/observe-controller.js';
import { commandStackContext } from '../shared/stack-context.js';
import { stackTrait } from '../shared/stack-controller.js';
import { TypedElement } from '../shared/typed-element.js';
import { handleUndoKeys } from '../shared/undo-keys.js';

export interface CommandStackEvents {
  'stack-change': CustomEvent<{ readonly commandStack: CommandStack }>;
}

/**
 * Gives everything inside it one undo history, apart from the rest of the page. It has no box of its own.
 *
 * @tag pyface-command-stack
 * @slot - The elements that share the stack.
 * @fires stack-change - After a command is pushed, undone or redone, `clean` is set, or the stack is replaced.
 */
export class CommandStackElement extends TypedElement<CommandStackEvents> {
  static override styles = css`
    :host(:not([hidden])) {
      display: contents;
    }
  `;

  readonly #provider = new ContextProvider(this, { context: commandStackContext, initialValue: new CommandStack() });
  readonly #observing = new ObserveController(this, () => [
    this.commandStack.observe('updated', () => this.#changed()),
  ]);

  constructor() {
    super();
    this.addEventListener('keydown', (event) => handleUndoKeys(event, () => this.commandStack));
  }

  /** The stack of everything inside. Setting `null` gives a new, empty one. */
  @property({ attribute: false })
  get commandStack(): CommandStack {
    return this.#provider.value;
  }

  set commandStack(stack: CommandStack | null | undefined) {
    if (stack === this.commandStack) return;
    this.#provider.setValue(checkTrait(this, 'commandStack', stackTrait, stack ?? null) ?? new CommandStack());
    this.#observing.refresh();
    if (this.hasUpdated) this.#changed();
  }

  #changed(): void {
    this.emit('stack-change', { commandStack: this.commandStack });
  }

  protected override render() {
    return html`<slot></slot>`;
  }
}
