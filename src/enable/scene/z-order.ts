interface Ordered {
  order: number;
}

export const byOrder = (a: Ordered, b: Ordered) => a.order - b.order;

/**
 * A list, bottom first, whose items carry a number that rises along it. The numbers let a few items
 * found by place be sorted, and an item be found, without a walk over the whole list.
 */
export class ZOrder<Item extends Ordered> {
  #items: Item[] = [];

  get items(): readonly Item[] {
    return this.#items;
  }

  indexOf(item: Item): number {
    let [low, high] = [0, this.#items.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#items[middle]?.order ?? 0) < item.order) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  insert(index: number, added: readonly Item[]): void {
    const items = this.#items;
    const above = items[index]?.order;
    const below = items[index - 1]?.order ?? (above ?? 0) - added.length - 1;
    const step = above === undefined ? 1 : (above - below) / (added.length + 1);
    let order = below;
    for (const item of added) item.order = order += step;

    if (above === undefined) for (const item of added) items.push(item);
    else if (added.length === 1) items.splice(index, 0, ...added);
    else this.#items = items.slice(0, index).concat(added, items.slice(index));

    // Halving a gap again and again runs out of digits.
    if (step < 1e-6) for (const [position, item] of this.#items.entries()) item.order = position;
  }

  remove(removed: readonly Item[]): void {
    const [only] = removed;
    if (only && removed.length === 1) {
      this.#items.splice(this.indexOf(only), 1);
      return;
    }
    const gone = new Set(removed);
    this.#items = this.#items.filter((item) => !gone.has(item));
  }
}
