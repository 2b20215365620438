/** The canvas has little DOM and no template, so that a page with only a canvas does not need Lit's renderer. */

type Attributes = Readonly<Record<string, string | number | boolean | null>>;

/** Sets the attributes that differ, and removes those that are `null`. */
export function setAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === null) element.removeAttribute(name);
    else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
}

/** Changes the text only if it differs, since a screen reader speaks each change. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes,
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  setAttributes(element, attributes);
  return element;
}

/** Has `element` at the end of `parent` while it is wanted. */
export function showIf(isWanted: boolean, element: Element, parent: ParentNode): void {
  if (!isWanted) element.remove();
  else if (!element.parentNode) parent.append(element);
}
