/** For what builds and updates its DOM by hand. */

import { homeDocument } from './place.js';

/** An element from the document that has the library's tags. It may then go into any other. */
export const make = <Tag extends keyof HTMLElementTagNameMap>(tag: Tag) => homeDocument().createElement(tag);

/** An element whose class is `name`. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  name: string,
  attributes: Record<string, string> = {},
  ...children: Node[]
): HTMLElementTagNameMap[Tag] {
  const element = make(tag);
  element.className = name;
  setAttributes(element, attributes);
  element.append(...children);
  return element;
}

/** Sets an attribute, or removes it for `null`. Writing the same value again would still cost a style pass. */
export function setAttribute(element: Element, name: string, value: string | number | boolean | null): void {
  if (value === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

export function setAttributes(element: Element, attributes: Record<string, string | number | boolean | null>): void {
  for (const [name, value] of Object.entries(attributes)) setAttribute(element, name, value);
}

/** Changes the text only if it differs, since a screen reader speaks each change. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** Has `element` at the end of `parent` while it is wanted. */
export function showIf(isWanted: boolean, element: Element, parent: ParentNode): void {
  if (!isWanted) element.remove();
  else if (!element.parentNode) parent.append(element);
}
