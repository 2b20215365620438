/**
 * Finds the items that overlap an area. A packed R-tree builds fast and is small, but cannot change. So
 * an item that moves becomes loose: the tree's answer for it is ignored, and it is tested directly.
 * The tree is built again once testing the loose ones has cost about as much as building would.
 *
 * Each block of slots has a tree of its own, so that neither building nor searching one holds the page for long.
 */

import { NOWHERE, type Extent } from '../geometry/extent.js';
import { packTree, type PackedTree } from './packed-tree.js';

/** Up to this many loose items are never worth a tree. */
const FEW = 64;
/** Building costs about as much for each item as this many direct tests. */
const BUILD_COST = 200;
const BLOCK = 2 ** 14;

class Block {
  tree: PackedTree | null = null;
  loose: number[] = [];
  /** Since the tree was built. */
  tests = 0;
  added = 0;
}

export class SpatialIndex<Item extends { slot: number }> {
  readonly #items: (Item | undefined)[] = [];
  readonly #freeSlots: number[] = [];
  readonly #blocks: Block[] = [];
  /** Four edges for each slot. */
  #edges = new Float64Array(0);
  #isLoose = new Uint8Array(0);

  /** Adds an item that covers nothing yet. */
  add(item: Item): void {
    item.slot = this.#freeSlots.pop() ?? this.#items.length;
    if (item.slot >= this.#isLoose.length) this.#grow();
    this.#items[item.slot] = item;
    this.#blockOf(item.slot).added++;
    this.move(item, NOWHERE);
  }

  remove(item: Item): void {
    this.move(item, NOWHERE);
    this.#items[item.slot] = undefined;
    this.#freeSlots.push(item.slot);
  }

  move({ slot }: Item, extent: Extent): void {
    const edges = this.#edges;
    for (let side = 0; side < 4; side++) edges[slot * 4 + side] = extent[side] as number;
    if (this.#isLoose[slot]) return;
    this.#isLoose[slot] = 1;
    this.#blockOf(slot).loose.push(slot);
  }

  extentOf({ slot }: Item): Extent {
    const edges = this.#edges;
    return [edges[slot * 4] ?? 0, edges[slot * 4 + 1] ?? 0, edges[slot * 4 + 2] ?? 0, edges[slot * 4 + 3] ?? 0];
  }

  /** It is 0 for an extent that is empty or has no end. */
  areaOf({ slot }: Item): number {
    const edges = this.#edges;
    const area =
      ((edges[slot * 4 + 2] ?? 0) - (edges[slot * 4] ?? 0)) * ((edges[slot * 4 + 3] ?? 0) - (edges[slot * 4 + 1] ?? 0));
    return area < Infinity ? area : 0;
  }

  /** Adds to `found` those of some items that overlap or touch any of `areas`. */
  pick(items: readonly Item[], areas: readonly Extent[], found: Item[]): void {
    for (const item of items) {
      let at = 0;
      while (at < areas.length && !this.#overlaps(item.slot, areas[at] as Extent)) at++;
      if (at < areas.length) found.push(item);
    }
  }

  /** The items that overlap or touch `area`, in no order. */
  search(area: Extent): Item[] {
    return this.searchAll([area], Infinity) ?? [];
  }

  /** The same for any of several areas. It gives up, with `null`, at more than `most`. */
  searchAll(areas: readonly Extent[], most: number): Item[] | null {
    for (const block of this.#blocks) block.tests += block.loose.length * areas.length;
    this.prepare();
    const found: Item[] = [];
    for (const area of areas) {
      for (const { tree, loose } of this.#blocks) {
        // A slot that has been emptied is loose and covers nothing, so neither loop takes it.
        for (const slot of tree?.search(area) ?? []) if (!this.#isLoose[slot]) found.push(this.#items[slot] as Item);
        for (const slot of loose) if (this.#overlaps(slot, area)) found.push(this.#items[slot] as Item);
        if (found.length > most) return null;
      }
    }
    return areas.length > 1 ? [...new Set(found)] : found;
  }

  /**
   * Builds the trees that are due. Calling this after a load keeps the cost out of the first gesture. True if it has
   * stopped at `most` of them.
   */
  prepare(most = Infinity): boolean {
    let count = 0;
    for (const [index, { loose, tests, added }] of this.#blocks.entries()) {
      const [start, end] = [index * BLOCK, Math.min((index + 1) * BLOCK, this.#items.length)];
      if (loose.length <= FEW || (added <= (end - start) / 2 && tests <= (end - start) * BUILD_COST)) continue;
      const tree = packTree(this.#edges, start, end);
      this.#blocks[index] = Object.assign(new Block(), { tree, loose: [...tree.endless] });
      this.#isLoose.fill(0, start, end);
      for (const slot of tree.endless) this.#isLoose[slot] = 1;
      if (++count === most) return true;
    }
    return false;
  }

  #blockOf(slot: number): Block {
    return (this.#blocks[Math.floor(slot / BLOCK)] ??= new Block());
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
