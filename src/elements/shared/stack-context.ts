/**
 * Finding the command stack that an element uses, through the web components context protocol. This
 * file imports no code from `commands`, so an element that only undoes does not carry the class.
 */

import { ContextEvent, createContext } from '@lit/context';
import type { CommandStack } from '../../commands/index.js';

/** The key that `<pyface-command-stack>` provides. Any context provider can provide it too. */
export const commandStackContext = createContext<CommandStack>(Symbol.for('enable-elements.command-stack'));

/** The page's stack is kept on the global object, so that two copies of the library share it. */
export const PAGE_STACK = Symbol.for('enable-elements.page-stack');
export const page = globalThis as { [PAGE_STACK]?: CommandStack };

/** The nearest provider's stack, else the page's if one has been made. */
export function inheritedStack(element: Element): CommandStack | undefined {
  let provided: CommandStack | undefined;
  element.dispatchEvent(new ContextEvent(commandStackContext, element, (stack) => (provided = stack)));
  return provided ?? page[PAGE_STACK];
}
