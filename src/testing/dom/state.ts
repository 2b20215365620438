/** What a person sees of an element, and what keeps them from using it. */

import { Disabled } from '../errors.js';
import {
  describeElement,
  elementAt,
  elementsIn,
  isElement,
  isTag,
  isWithin,
  lineageOf,
  originOf,
  renderedChildren,
  viewOf,
} from './tree.js';

const TEXT_NODE = 3;
const NOT_TYPED_IN = /^(button|checkbox|color|file|hidden|image|radio|range|reset|submit)$/;

export type TextBox = HTMLInputElement | HTMLTextAreaElement;

export function isTextBox(value: unknown): value is TextBox {
  return isTag(value, 'input', 'textarea') && !NOT_TYPED_IN.test(value.type);
}

export function isInput(value: unknown, ...types: string[]): value is HTMLInputElement & { type: never } {
  return isTag(value, 'input') && types.includes(value.type);
}

export function isVisible(element: HTMLElement): boolean {
  const select = isTag(element, 'option') && !element.hidden ? element.closest('select') : null;
  if (select) return isVisible(select);
  if (!element.isConnected) return false;
  if (getComputedStyle(element).display === 'contents') {
    return renderedChildren(element).some((child) =>
      isElement(child) ? isVisible(child) : child.textContent?.trim() && lineageOf(element)[1]?.checkVisibility(),
    );
  }
  return element.checkVisibility({ visibilityProperty: true });
}

/** The element, or one around it, that makes it disabled. */
export function disablerOf(element: HTMLElement): HTMLElement | undefined {
  return lineageOf(element).find((each) => {
    // A fieldset disables its controls, which then say so themselves, and not its legend or its links.
    if (isTag(each, 'fieldset') && each !== element) return false;
    // The title bar of a disabled window still works. Its body is inert.
    if (each.shadowRoot?.querySelector(':host > dialog > [part=header]')?.contains(element)) return false;
    return (
      each.matches(':disabled, [aria-disabled=true]') || (each.localName.includes('-') && each.matches('[disabled]'))
    );
  });
}

/** The modal dialog that is on top. Its backdrop covers the page, so it is what any point hits. */
export function topModal(page: Document): HTMLDialogElement | undefined {
  const modals = elementsIn(page).filter((each) => each.ownerDocument === page && each.matches('dialog:modal'));
  const hit = lineageOf(elementAt(originOf(page.defaultView as Window), page));
  return (hit.find((each) => modals.includes(each)) ?? modals.at(-1)) as HTMLDialogElement | undefined;
}

/** Throws `Disabled` if an element is hidden, disabled or inert. */
export function checkUsable(element: HTMLElement, name: string, { mayBeDisabled = false } = {}): void {
  const said = (other: HTMLElement) => (other === element ? 'it' : describeElement(other));
  if (!element.isConnected) throw new Disabled(name, 'hidden', 'it is not in the page');
  const lineage = lineageOf(element);
  if (!isVisible(element)) {
    const outermost = lineage.findLast((each) => !isVisible(each)) ?? element;
    throw new Disabled(name, 'hidden', `${said(outermost)} is not rendered`);
  }
  const disabler = mayBeDisabled ? undefined : disablerOf(element);
  if (disabler) throw new Disabled(name, 'disabled', `${said(disabler)} is marked as disabled`);
  const modal = topModal(element.ownerDocument);
  if (modal && !isWithin(element, modal) && !isWithin(modal, element)) {
    throw new Disabled(name, 'inert', `it is covered by the modal ${describeElement(modal)}`);
  }
  // A modal dialog escapes what is inert around it.
  const inert = lineage.find((each) => each.inert || each === modal);
  if (inert?.inert) throw new Disabled(name, 'inert', `${said(inert)} has the inert attribute`);
  const frame = viewOf(element) === window ? null : viewOf(element).frameElement;
  if (frame) checkUsable(frame as HTMLElement, name);
}

function piecesOf(node: Node, isShown: boolean): string {
  if (node.nodeType === TEXT_NODE) return node.textContent ?? '';
  if (!isElement(node) || node.matches('script, style') || (isShown && !isVisible(node))) return '';
  const text = isTag(node, 'input', 'textarea', 'select')
    ? displayedText(node)
    : renderedChildren(node)
        .map((child) => piecesOf(child, isShown))
        .join('');
  return /^(inline|contents)$/.test(getComputedStyle(node).display) && !isTag(node, 'br') ? text : ` ${text} `;
}

/** A control's contents as they are, or the text rendered in an element with its white space collapsed. */
export function displayedText(element: HTMLElement): string {
  if (isTag(element, 'select')) return [...element.selectedOptions].map((option) => option.label).join(', ');
  if (isTag(element, 'option')) return element.label;
  if (isTag(element, 'img')) return element.alt;
  if (isInput(element, 'checkbox', 'radio')) return labelText(element);
  if (isTag(element, 'input', 'textarea')) {
    return element.type === 'password' ? element.value.replace(/./gsu, '•') : element.value;
  }
  return collapse(piecesOf(element, isVisible(element)));
}

export const collapse = (text: string) => text.replace(/[ \t\r\n]+/g, ' ').trim();

/** The text of a native control's labels, without that of a control inside them. */
export function labelText(element: HTMLElement): string {
  const nodes = [...((element as Partial<HTMLInputElement>).labels ?? [])].flatMap((label) => [...label.childNodes]);
  return collapse(nodes.map((node) => (node.contains(element) ? '' : node.textContent)).join(''));
}
