import { isElement, isText } from './place.js';

/**
 * Deals a host's children to the slots of a shadow root whose `slotAssignment` is manual. A child's `slot`
 * attribute is obeyed, and `slotFor` names the slot of any other.
 */
export function assignSlots(host: Element, slotFor: (child: Element) => string): void {
  const nameOf = (node: Node) => (isElement(node) ? node.slot || slotFor(node) : '');
  const children = [...host.childNodes].filter((node) => isElement(node) || isText(node));
  for (const slot of host.shadowRoot?.querySelectorAll('slot') ?? [])
    fillSlot(
      slot,
      children.filter((child) => nameOf(child) === slot.name),
    );
}

/** Assigns nodes to a slot, unless it has just those: they would be laid out afresh. */
export function fillSlot(slot: HTMLSlotElement, wanted: readonly (Element | Text)[]): void {
  const assigned = slot.assignedNodes();
  if (wanted.length !== assigned.length || wanted.some((node, at) => node !== assigned[at]))
    assignSlot(slot, ...wanted);
}

/** What each slot was last given, which it holds on to even after that has left the host. */
const given = new WeakMap<Partial<HTMLSlotElement>, WeakRef<Element | Text>[]>();

/** jsdom has no manual slots, and renders nothing anyway. */
export function assignSlot(slot: Partial<HTMLSlotElement>, ...nodes: (Element | Text)[]): void {
  const former = given.get(slot)?.map((ref) => ref.deref()) ?? [];
  given.set(
    slot,
    nodes.map((node) => new WeakRef(node)),
  );
  slot.assign?.(...nodes);
  for (const node of former) if (isElement(node) && node.isConnected && !nodes.includes(node)) restyle(node);
}

/** WebKit stops rendering what a slot lets go of, wherever that is by now, until its style next changes. */
function restyle(element: HTMLElement): void {
  const hadStyle = element.hasAttribute('style');
  element.style.setProperty('--pyface-moved', '1');
  element.style.removeProperty('--pyface-moved');
  if (!hadStyle && element.getAttribute('style') === '') element.removeAttribute('style');
}
