import { CommandStack } from '../../commands/index.js';
import { checkTrait, instanceTrait } from '../../traits/index.js';
import { inheritedStack, page, PAGE_STACK } from './stack-context.js';
import { handleUndoKeys } from './undo-keys.js';

export const stackTrait = instanceTrait(CommandStack);

/** The stack of every element that has no provider and none of its own. */
export function pageCommandStack(): CommandStack {
  return (page[PAGE_STACK] ??= new CommandStack());
}

/**
 * An element's `commandStack`, and the undo keys on it. The stack is looked up each time it is needed,
 * so it is right after the element moves or a provider arrives, and no stack refers to the element.
 */
export class StackController {
  #own: CommandStack | null = null;

  constructor(readonly host: HTMLElement & { disabled?: boolean }) {
    host.addEventListener('keydown', (event) => {
      if (!host.disabled) handleUndoKeys(event, () => this.value);
    });
  }

  /** The element's own stack, else the nearest provider's, else the page's. */
  get value(): CommandStack {
    return this.#own ?? inheritedStack(this.host) ?? pageCommandStack();
  }

  set value(stack: CommandStack | null | undefined) {
    this.#own = checkTrait(this.host, 'commandStack', stackTrait, stack ?? null);
  }
}
