/**
 * Finds the items that overlap an area. A packed R-tree builds fast and is small, but cannot change. So
 * an item that moves becomes loose: the tree's answer for it is ignored, and it is tested directly.
 * The tree is built again once testing the loose ones has cost about as much as building would.
 */

import { NOWHERE, type Extent } from '../geometry/extent.js';
import { packTree, type PackedTree } from './packed-tree.js';

/** Up to this many loose items are never worth a tree. */
const FEW = 64;
/** Building costs about as much for each item as this many direct tests. */
const BUILD_COST = 200;

export class SpatialIndex<Item extends { slot: number }> {
  readonly #items: (Item | undefined)[] = [];
  readonly #freeSlots: number[] = [];
  /** Four edges for each slot. */
  #edges = new Float64Array(0);
  #isLoose = new Uint8Array(0);
  #loose: number[] = [];
  #tree: PackedTree | null = null;
  #testsSinceBuild = 0;
  #addedSinceBuild = 0;

  /** Adds an item that covers nothing yet. */
  add(item: Item): void {
    item.slot = this.#freeSlots.pop() ?? this.#items.length;
    if (item.slot >= this.#isLoose.length) this.#grow();
    this.#items[item.slot] = item;
    this.#addedSinceBuild++;
    this.move(item, NOWHERE);
  }

  remove(item: Item): void {
    this.move(item, NOWHERE);
    this.#items[item.slot] = undefined;
    this.#freeSlots.push(item.slot);
  }

  move({ slot }: Item, extent: Extent): void {
    const [edges, at] = [this.#edges, slot * 4];
    edges[at] = extent[0];
    edges[at + 1] = extent[1];
    edges[at + 2] = extent[2];
    edges[at + 3] = extent[3];
    if (this.#isLoose[slot]) return;
    this.#isLoose[slot] = 1;
    this.#loose.push(slot);
  }

  extentOf({ slot }: Item): Extent {
    return this.#extentAt(slot);
  }

  overlaps({ slot }: Item, area: Extent): boolean {
    return this.#overlaps(slot, area);
  }

  /** The items that overlap or touch `area`, in no order. */
  search(area: Extent): Item[] {
    this.#testsSinceBuild += this.#loose.length;
    this.prepare();
    const found: Item[] = [];
    // A slot that has been emptied is loose and covers nothing, so neither loop takes it.
    for (const slot of this.#tree?.search(area) ?? []) if (!this.#isLoose[slot]) found.push(this.#items[slot] as Item);
    for (const slot of this.#loose) if (this.#overlaps(slot, area)) found.push(this.#items[slot] as Item);
    return found;
  }

  /** Builds the tree if it is due. Calling this after a load keeps the cost out of the first gesture. */
  prepare(): void {
    const count = this.#items.length;
    const isDue = this.#addedSinceBuild > count / 2 || this.#testsSinceBuild > count * BUILD_COST;
    if (!isDue || this.#loose.length <= FEW) return;
    this.#tree = packTree(count, (slot) => this.#extentAt(slot));
    this.#loose = [...this.#tree.endless];
    this.#isLoose.fill(0);
    for (const slot of this.#loose) this.#isLoose[slot] = 1;
    this.#testsSinceBuild = this.#addedSinceBuild = 0;
  }

  #extentAt(slot: number): Extent {
    const [edges, at] = [this.#edges, slot * 4];
    return [edges[at] ?? 0, edges[at + 1] ?? 0, edges[at + 2] ?? 0, edges[at + 3] ?? 0];
  }

  #overlaps(slot: number, area: Extent): boolean {
    const edges = this.#edges;
    const left = edges[slot * 4] ?? 0;
    const right = edges[slot * 4 + 2] ?? 0;
    if (!(left <= area[2] && right >= area[0] && left <= right)) return false;
    return (edges[slot * 4 + 1] ?? 0) <= area[3] && (edges[slot * 4 + 3] ?? 0) >= area[1];
  }

  #grow(): void {
    const capacity = Math.max(4, this.#isLoose.length * 2);
    const [edges, isLoose] = [new Float64Array(capacity * 4), new Uint8Array(capacity)];
    edges.set(this.#edges);
    isLoose.set(this.#isLoose);
    [this.#edges, this.#isLoose] = [edges, isLoose];
  }
}
