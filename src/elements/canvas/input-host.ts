import type { EventOfSuffix, EventSuffix } from '../../enable/index.js';
import type { Point } from '../../kiva/index.js';

/** What the input controllers need of a canvas. */
export interface InputHost {
  readonly element: HTMLElement & { readonly disabled: boolean; readonly editable: boolean };
  /** A point of the viewport, in the window's pixels. */
  locate(clientX: number, clientY: number): Point | null;
  /** Gives the window an event, and tells whether it was handled. */
  send<Suffix extends EventSuffix>(event: EventOfSuffix[Suffix], suffix: Suffix): boolean;
}

export function modifiersOf({ altKey, ctrlKey, shiftKey, metaKey }: MouseEvent | KeyboardEvent) {
  return { altDown: altKey, controlDown: ctrlKey, shiftDown: shiftKey, metaDown: metaKey };
}

/** The position and modifiers of a DOM event, or `null` if the canvas takes no input now. */
export function placeOf(host: InputHost, event: MouseEvent) {
  const point = host.element.disabled ? null : host.locate(event.clientX, event.clientY);
  return point && { x: point[0], y: point[1], ...modifiersOf(event) };
}
