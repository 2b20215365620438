/** How every element reads a key press. */

import { flatTree } from './focus.js';
import { isElement, isTag } from './place.js';

const NOT_TEXT = /^(button|checkbox|color|file|image|radio|range|reset|submit)$/;

/** The name of the key. WebKit on Linux has none for Tab while Shift is held. */
export const keyOf = ({ key, code }: KeyboardEvent): string => (key === 'Unidentified' && code === 'Tab' ? code : key);

/** Safari sends the Enter that ends a composition after it, marked only by this key code. */
export const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || Reflect.get(event, 'keyCode') === 229;

/** Whether something nearer has used the press, or an input method has. */
export const isTaken = (event: KeyboardEvent): boolean => event.defaultPrevented || isComposing(event);

/** Whether a press types a character, AltGr's included. */
export function isTyping(event: KeyboardEvent): boolean {
  return (
    /^.$/u.test(event.key) && (event.getModifierState('AltGraph') || !(event.ctrlKey || event.metaKey || event.altKey))
  );
}

/**
 * Stops a held Enter or Space from pressing whatever has been given the focus since it went down, and tells whether
 * it did. Otherwise the key that opens a question would answer it too.
 */
export function stopHeldKey(event: KeyboardEvent): boolean {
  const [target] = event.composedPath();
  const isTyped = isTextControl(target) && (event.key === ' ' || !isTag(target, 'input'));
  const isHeld = event.repeat && (event.key === 'Enter' || event.key === ' ') && !isTyped;
  if (isHeld) event.preventDefault();
  return isHeld;
}

function isOpen(element: HTMLElement): boolean {
  if (element.popover === 'auto' || element.popover === 'hint') return element.matches(':popover-open');
  // `:is()` passes over a selector that the browser does not know.
  return element.localName === 'select' && element.matches(':is(:open)');
}

/** Gives Escape to what is open over a layer, a popover or the list of a select, and tells whether there was any. */
export function escapeInside(layer: Element, event: KeyboardEvent): boolean {
  const top = flatTree(layer).slice(1).findLast(isOpen);
  if (top?.popover) {
    // Left to itself, WebKit closes the dialog under it too.
    event.preventDefault();
    top.hidePopover();
  }
  return top !== undefined;
}

export function isTextControl(target: EventTarget | undefined): boolean {
  if (isTag(target, 'input')) return !target.readOnly && !NOT_TEXT.test(target.type);
  if (isTag(target, 'textarea')) return !target.readOnly;
  return isElement(target) && target.isContentEditable;
}

/** Whether the press is in a control that has an undo history of its own, or in a closed shadow root that may be. */
export function isEditingText(event: Event): boolean {
  const [target] = event.composedPath();
  if (!isElement(target) || isTextControl(target)) return isElement(target);
  const takesFocus =
    target.tabIndex >= 0 || target.matches('[tabindex], body, dialog') || target.scrollHeight > target.clientHeight + 1;
  return !takesFocus && !target.shadowRoot && target.matches(':focus');
}
