import Flatbush from 'flatbush';
import type { Extent } from '../geometry/extent.js';

export interface PackedTree {
  /** The slots whose extents have no end. They are not in the tree, where they would spoil the sorting. */
  readonly endless: number[];
  /** The slots that overlapped or touched `area` when the tree was built. */
  search(area: Extent): number[];
}

/** An R-tree of the slots from `start` up to `end`, each of which has four `edges`. */
export function packTree(edges: Float64Array, start: number, end: number): PackedTree {
  const packed: number[] = [];
  const endless: number[] = [];
  const edge = (slot: number, side: number) => edges[slot * 4 + side] as number;
  for (let slot = start; slot < end; slot++) {
    const width = edge(slot, 2) - edge(slot, 0);
    const height = edge(slot, 3) - edge(slot, 1);
    if (width >= 0 && height >= 0) (width + height < Infinity ? packed : endless).push(slot);
  }
  const slots = Int32Array.from(packed);
  const tree = slots.length > 0 ? new Flatbush(slots.length) : null;
  for (const slot of packed) tree?.add(edge(slot, 0), edge(slot, 1), edge(slot, 2), edge(slot, 3));
  tree?.finish();
  return { endless, search: (area) => tree?.search(...area).map((entry) => slots[entry] as number) ?? [] };
}
