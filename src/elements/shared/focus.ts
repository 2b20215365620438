import { isTag, rootsAround, windowOf } from './place.js';

/** The focused element of a node's document, through open shadow roots and any that the node is in. */
export function focusedElement(near: Node): HTMLElement | null {
  const root = rootsAround(near).find(({ activeElement }) => activeElement) ?? windowOf(near).document;
  let element = root.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}

/** An element and everything that is rendered inside it, through slots and shadow roots, in order. */
export function flatTree(element: Element): HTMLElement[] {
  const children = isTag(element, 'slot')
    ? element.assignedElements({ flatten: true })
    : [...(element.shadowRoot ?? element).children];
  return [element as HTMLElement, ...children.flatMap(flatTree)];
}

/** Gives focus to the first of `elements` that Tab can reach and that takes it. */
export function focusFirst(elements: readonly HTMLElement[]): boolean {
  return elements.some((element) => {
    if (element.tabIndex < 0 && !element.autofocus && !element.isContentEditable) return false;
    element.focus();
    return (element.getRootNode() as Document).activeElement === element;
  });
}
