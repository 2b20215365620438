/** Where an element is in its window, in the pixels of `clientX`, under any `zoom` and transforms. */

import { make } from './dom.js';
import { flatParent, isElement, styleOf, windowOf } from './place.js';

/** The CSS `zoom` of an element and of all around it. */
export function zoomOf(element: Element): number {
  const { currentCSSZoom } = element as Partial<Element>;
  if (currentCSSZoom !== undefined) return currentCSSZoom;
  let zoom = 1;
  for (let node: Node | null = element; node; node = flatParent(node))
    if (isElement(node)) zoom *= parseFloat(styleOf(node).zoom) || 1;
  return zoom;
}

let unzoomsBoxes: boolean | undefined;

/** WebKit, and Chrome before 128, divide an element's box by its zoom, though not a pointer's position. */
function hidesZoom({ documentElement }: Document): boolean {
  if (unzoomsBoxes !== undefined) return unzoomsBoxes;
  const probe = documentElement.appendChild(make('div'));
  Object.assign(probe.style, { position: 'fixed', width: '8px', zoom: '64' });
  unzoomsBoxes = probe.getBoundingClientRect().width < 16;
  probe.remove();
  return unzoomsBoxes;
}

/** `getBoundingClientRect`, the same in every browser. */
export function boxOf(element: Element): DOMRect {
  const box = element.getBoundingClientRect();
  const zoom = zoomOf(element);
  if (zoom === 1 || !hidesZoom(element.ownerDocument)) return box;
  return new (windowOf(element).DOMRect)(box.x * zoom, box.y * zoom, box.width * zoom, box.height * zoom);
}

/** How many of the window's pixels one of an element's own takes. */
export function scaleOf(element: HTMLElement): number {
  return boxOf(element).width / element.offsetWidth || 1;
}
