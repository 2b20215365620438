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
  ) {}

  slide(start: number, end: number): void {
    const { items, parent } = this;
    const shift = start - this.start;
    this.start = start;
    if (shift > 0 && shift <= items.length / 2) {
      const left = items.splice(0, shift);
      parent.append(...left.map((item) => item.element));
      items.push(...left);
    } else if (shift < 0 && -shift <= items.length / 2) {
      const left = items.splice(shift);
      items[0]?.element.before(...left.map((item) => item.element));
      items.unshift(...left);
    }
    for (const item of items.splice(Math.max(0, end - start))) item.element.remove();
    while (items.length < end - start) {
      const item = this.make();
      parent.append(item.element);
      items.push(item);
    }
  }

  at(number: number): Item | undefined {
    return this.items[number - this.start];
  }
}
