import { isElement, isText } from './place.js';

/**
 * Deals a host's children to the slots of a shadow root whose `slotAssignment` is manual. A child's `slot`
 * attribute is obeyed, and `slotFor` names the slot of any other.
 */
export function assignSlots(host: Element, slotFor: (child: Element) => string): void {
  const nameOf = (node: Node) => (isElement(node) ? node.slot || slotFor(node) : '');
  const children = [...host.childNodes].filter((node) => isElement(node) || isText(node));
  for (const slot of host.shadowRoot?.querySelectorAll('slot') ?? []) {
    const [wanted, assigned] = [children.filter((child) => nameOf(child) === slot.name), slot.assignedNodes()];
    if (wanted.length !== assigned.length || wanted.some((node, at) => node !== assigned[at]))
      assignSlot(slot, ...wanted);
  }
}

/** jsdom has no manual slots, and renders nothing anyway. */
export function assignSlot(slot: Partial<HTMLSlotElement>, ...nodes: (Element | Text)[]): void {
  slot.assign?.(...nodes);
}
