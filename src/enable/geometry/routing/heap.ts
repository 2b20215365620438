/** Gives numbers back in the order of their keys, least first. */
export class Heap {
  readonly #keys: number[] = [];
  readonly #items: number[] = [];

  push(key: number, item: number): void {
    let at = this.#keys.length;
    for (let above = (at - 1) >> 1; at > 0 && (this.#keys[above] as number) > key; above = (at - 1) >> 1)
      at = this.#move(above, at);
    this.#keys[at] = key;
    this.#items[at] = item;
  }

  pop(): number | undefined {
    const keys = this.#keys;
    const [least] = this.#items;
    const key = keys.pop();
    const item = this.#items.pop();
    if (key === undefined || item === undefined || keys.length === 0) return least;
    let at = 0;
    for (let below = 1; below < keys.length; below = 2 * at + 1) {
      if (below + 1 < keys.length && (keys[below + 1] as number) < (keys[below] as number)) below++;
      if ((keys[below] as number) >= key) break;
      at = this.#move(below, at);
    }
    keys[at] = key;
    this.#items[at] = item;
    return least;
  }

  #move(from: number, to: number): number {
    this.#keys[to] = this.#keys[from] as number;
    this.#items[to] = this.#items[from] as number;
    return from;
  }
}
