// Finding what a person sees, through shadow roots.

import { deepActiveElement } from '../../support/dom.js';

/** Every visible element at or inside `root` that matches `selector`. */
export function all(selector, root = document.body) {
  const inside = [...(root.shadowRoot?.children ?? []), ...root.children].flatMap((child) => all(selector, child));
  return root.matches(selector) && root.checkVisibility() ? [root, ...inside] : inside;
}

export const nameOf = (element) => element.ariaLabel ?? (element.querySelector('.name') ?? element).textContent.trim();

/** The last visible control of that name, which is the one in the topmost menu or dialog. */
export function named(name, root = document.body) {
  const controls = all('button, input, select, textarea, [role^=menuitem]', root);
  const found = controls.findLast((control) => nameOf(control) === name);
  if (!found) throw new Error(`Nothing is named ${name}. There are: ${controls.map(nameOf).join(', ')}`);
  return found;
}

export const part = (element, name) => element.shadowRoot.querySelector(`[part~=${name}]`);
export const focusedName = () => nameOf(deepActiveElement());
export const openMenus = () => all('[popover][role]').map((menu) => menu.ariaLabel);
