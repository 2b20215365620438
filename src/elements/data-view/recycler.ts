/**
 * Children of `parent` that stand for a window of numbered items, in order. When the window slides, those
 * that left are moved to the other end, and the rest are not touched. After a long jump none is moved, since
 * rewriting an element in place is cheaper than laying it out anew.
 */
export class Recycler<Item extends { readonly element: Element }> {
  items: Item[] = [];
  /** The number of the first item. */
  start = 0;

  constructor(
    private readonly parent: Element,
    private readonly make: () => Item,
    /** The child of `parent` that must stay after the items, if there is one. */
    private readonly next: () => Element | undefined = () => undefined,
  ) {}

  slide(start: number, end: number): void {
    const { items } = this;
    const shift = start - this.start;
    this.start = start;
    if (shift > 0 && shift <= items.length / 2) {
      const left = items.splice(0, shift);
      this.#append(...left.map((item) => item.element));
      items.push(...left);
    } else if (shift < 0 && -shift <= items.length / 2) {
      const left = items.splice(shift);
      items[0]?.element.before(...left.map((item) => item.element));
      items.unshift(...left);
    }
    for (const item of items.splice(Math.max(0, end - start))) item.element.remove();
    while (items.length < end - start) {
      const item = this.make();
      this.#append(item.element);
      items.push(item);
    }
  }

  /**
   * As `slide`, but an item that is still in the window keeps its element, whatever its number is now.
   * @param numberOf `null` for an item that is free.
   * @param pinned The element that holds this is not moved in the document.
   */
  reseat(start: number, end: number, numberOf: (item: Item) => number | null, pinned: Node | null): void {
    const seats = Array.from<Item | undefined>({ length: Math.max(0, end - start) });
    const spares: Item[] = [];
    for (const item of this.items) {
      const seat = (numberOf(item) ?? -Infinity) - start;
      if (seat >= 0 && seat < seats.length && !seats[seat]) seats[seat] = item;
      else spares.push(item);
    }
    const pivot = seats.find((item) => item?.element.contains(pinned)) ?? seats.find((item) => item);
    if (!pivot) {
      this.start = start;
      this.slide(start, end);
      return;
    }
    for (const { element } of spares) element.remove();
    const items = (this.items = seats.map((item) => item ?? spares.pop() ?? this.make()));
    this.start = start;
    const middle = items.indexOf(pivot);
    for (let [at, last] = [middle + 1, pivot.element]; at < items.length; at++) {
      const { element } = items[at] as Item;
      if (last.nextElementSibling !== element) last.after(element);
      last = element;
    }
    for (let [at, last] = [middle - 1, pivot.element]; at >= 0; at--) {
      const { element } = items[at] as Item;
      if (last.previousElementSibling !== element) last.before(element);
      last = element;
    }
  }

  at(number: number): Item | undefined {
    return this.items[number - this.start];
  }

  #append(...elements: Element[]): void {
    const next = this.next();
    if (next) next.before(...elements);
    else this.parent.append(...elements);
  }
}
