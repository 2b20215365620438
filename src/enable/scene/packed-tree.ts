import Flatbush from 'flatbush';
import { isEmpty, type Extent } from '../geometry/extent.js';

export interface PackedTree {
  /** The slots whose extents have no end. They are not in the tree, where they would spoil the sorting. */
  readonly endless: number[];
  /** The slots that overlapped or touched `area` when the tree was built. */
  search(area: Extent): number[];
}

/** An R-tree of the slots below `count`. */
export function packTree(count: number, extentAt: (slot: number) => Extent): PackedTree {
  const packed: number[] = [];
  const endless: number[] = [];
  for (let slot = 0; slot < count; slot++) {
    const extent = extentAt(slot);
    if (!isEmpty(extent))
      (Number.isFinite(extent[2] - extent[0] + (extent[3] - extent[1])) ? packed : endless).push(slot);
  }
  const slots = Int32Array.from(packed);
  const tree = slots.length > 0 ? new Flatbush(slots.length) : null;
  for (const slot of slots) tree?.add(...extentAt(slot));
  tree?.finish();
  return { endless, search: (area) => tree?.search(...area).map((entry) => slots[entry] as number) ?? [] };
}
