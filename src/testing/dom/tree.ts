/**
 * The page as it is rendered: through slots, open shadow roots and frames of the same origin. Each frame has
 * its own classes, so nothing here uses `instanceof`.
 */

import type { Point } from '../../kiva/index.js';

export type View = Window & typeof globalThis;

const ELEMENT_NODE = 1;
const nodeTypeOf = (value: unknown) => (value as Partial<Node> | null | undefined)?.nodeType;

export const isNode = (value: unknown): value is Node => typeof nodeTypeOf(value) === 'number';
export const isElement = (value: unknown): value is HTMLElement => nodeTypeOf(value) === ELEMENT_NODE;

export function isTag<Tag extends keyof HTMLElementTagNameMap>(
  value: unknown,
  ...tags: Tag[]
): value is HTMLElementTagNameMap[Tag] {
  return isElement(value) && tags.includes(value.localName as Tag);
}

export const viewOf = (element: Element) => element.ownerDocument.defaultView as View;

const documentIn = (node: unknown) => (isTag(node, 'iframe') ? node.contentDocument : null);

/** Every element inside `root`, rendered or not, in order. */
export function elementsIn(root: ParentNode): HTMLElement[] {
  const found: HTMLElement[] = [];
  const enter = (host: ParentNode) => {
    const inner = (host as Partial<Element>).shadowRoot ?? documentIn(host);
    if (inner) visit(inner);
  };
  const visit = (parent: ParentNode) => {
    for (const element of parent.querySelectorAll<HTMLElement>('*')) {
      found.push(element);
      enter(element);
    }
  };
  enter(root);
  visit(root);
  return found;
}

/** The nodes that are rendered as an element's children. */
export function renderedChildren(element: Element): Node[] {
  const assigned = isTag(element, 'slot') ? element.assignedNodes() : [];
  return assigned.length > 0 ? assigned : [...(element.shadowRoot ?? element).childNodes];
}

/** An element and those rendered inside it, in order. */
export function renderedTree(element: HTMLElement): HTMLElement[] {
  return [element, ...renderedChildren(element).filter(isElement).flatMap(renderedTree)];
}

/** An element and those that it is rendered inside, innermost first, within its own document. */
export function lineageOf(element: Element | null): HTMLElement[] {
  if (!element) return [];
  const host = (element.parentNode as Partial<ShadowRoot> | null)?.host ?? null;
  return [element as HTMLElement, ...lineageOf(element.assignedSlot ?? element.parentElement ?? host)];
}

export const isWithin = (element: Element | null, outer: Element) => lineageOf(element).includes(outer as HTMLElement);

/** The innermost element that has the focus. */
export function focusedIn(root: DocumentOrShadowRoot): HTMLElement | null {
  const active = root.activeElement as HTMLElement | null;
  const inner = active?.shadowRoot ?? documentIn(active);
  return (inner && focusedIn(inner)) ?? active;
}

/** Where a frame's viewport begins, in the viewport of the test. */
export function originOf(view: Window): Point {
  const frame = view === window ? null : view.frameElement;
  if (!frame) return [0, 0];
  const [x, y] = originOf(viewOf(frame));
  const { left, top } = frame.getBoundingClientRect();
  const { paddingLeft, paddingTop } = getComputedStyle(frame);
  return [x + left + frame.clientLeft + parseFloat(paddingLeft), y + top + frame.clientTop + parseFloat(paddingTop)];
}

/** The innermost element at a point in the viewport of the test. */
export function elementAt(point: Point, page = document): HTMLElement | null {
  const [left, top] = originOf(page.defaultView as View);
  const [x, y] = [point[0] - left, point[1] - top];
  let element = page.elementFromPoint(x, y);
  while (element?.shadowRoot) {
    const inner = element.shadowRoot.elementFromPoint(x, y);
    if (!inner || inner === element || !isWithin(inner, element)) break;
    element = inner;
  }
  const inner = documentIn(element);
  return inner ? elementAt(point, inner) : (element as HTMLElement | null);
}

export function describeElement(element: Element): string {
  const naming = ['id', 'name', 'label', 'heading', 'aria-label', 'role', 'class'].find((name) =>
    element.getAttribute(name),
  );
  const text = element.children.length === 0 ? element.textContent.trim().slice(0, 40) : '';
  return `<${element.localName}${naming ? ` ${naming}="${element.getAttribute(naming) ?? ''}"` : ''}>${text && ` "${text}"`}`;
}
