import { fillSlot } from '../shared/assign-slots.js';
import { isElement, isText } from '../shared/place.js';

/** Gives each pane to its own slot, and the other children to the centre's. */
export function fillSlots(dock: Element, panes: ReadonlyMap<string, Element>): void {
  const others = [...dock.childNodes].filter(
    (node): node is Element | Text => isText(node) || (isElement(node) && node.localName !== 'pyface-dock-pane'),
  );
  for (const slot of dock.shadowRoot?.querySelectorAll('slot') ?? []) {
    const id = slot.closest<HTMLElement>('.pane')?.dataset.pane;
    const pane = id === undefined ? undefined : panes.get(id);
    fillSlot(slot, pane ? [pane] : others);
  }
}
