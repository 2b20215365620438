/** An element whose class is `name`. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  name: string,
  attributes: Record<string, string> = {},
  ...children: Node[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.className = name;
  for (const [attribute, value] of Object.entries(attributes)) element.setAttribute(attribute, value);
  element.append(...children);
  return element;
}

/** Sets an attribute, or removes it for `null`. Writing the same value again would still cost a style pass. */
export function setAttribute(element: Element, name: string, value: string | number | boolean | null): void {
  if (value === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

export const px = (length: number) => `${length}px`;

/**
 * The elements that a view always has. The grid sticks to the scroller's viewport and is repainted as the
 * empty extent scrolls behind it, so no frame shows rows that are not there yet. The editor is outside the
 * scroller, where the browser will not scroll to it.
 */
export function createParts() {
  const head = create('div', 'head', { role: 'rowgroup', part: 'header' });
  const body = create('div', 'body', { role: 'rowgroup' });
  const grid = create('div', 'grid', { id: 'grid', role: 'grid', tabindex: '0' }, head, body);
  const extent = create('div', 'extent', {}, grid);
  const scroller = create('div', 'scroller', { part: 'scroller', tabindex: '-1' }, extent);
  const input = create('textarea', 'input');
  const editor = create('div', 'editor', { part: 'editor', hidden: '' }, input);
  /** As large as a default cell, which is how the CSS properties are read in any unit. */
  const probe = create('div', 'probe');
  const marker = create('div', 'marker', { hidden: '' });
  return { head, body, grid, extent, scroller, input, editor, probe, marker };
}
