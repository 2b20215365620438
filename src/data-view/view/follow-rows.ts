import type { RowMove, RowMoves } from '../identity/row-moves.js';
import type { Movement } from '../identity/tracker.js';
import type { RowIndex } from '../indices.js';
import { moved, shifted } from './bands.js';
import type { Branch, RowTree } from './row-tree.js';
import type { Mark } from './view-model.js';

/** Carries everything that points at the children of `branch`, of which there are now `count`. */
function moveChildren(tree: RowTree, marks: Iterable<Mark>, branch: Branch, move: RowMove | null, count: number): void {
  if (!move && count === branch.count) return;
  const newIndex = (index: number) => {
    const to = move ? move(index) : index;
    return to < count ? to : -1;
  };
  const [first] = branch.bands;
  const isAll = move?.keepsAll && first?.start === 0 && first.end === count;
  // Selected columns are a band at -1, and stay.
  if (first && first.start >= 0 && !isAll)
    branch.bands = move?.shift ? shifted(branch.bands, move.shift) : moved(branch.bands, newIndex, count);
  tree.move(branch, newIndex, count);
  for (const mark of marks) {
    if (mark.place?.branch !== branch || mark.place.index < 0) continue;
    const index = newIndex(mark.place.index);
    mark.gap = index < 0 && move?.shift ? { branch, index: move.shift.newGap(mark.place.index) } : undefined;
    mark.place = index < 0 ? null : { branch, index };
  }
}

/** Takes the expansion, the selection and the marks under `top` through a movement. */
export function followRows(tree: RowTree, marks: Iterable<Mark>, top: Branch, { moves, parent }: Movement): void {
  const follow = (branch: Branch, oldRow: RowIndex, all: RowMoves | null) => {
    const children = branch.children.map((child) => [child, [...oldRow, child.index]] as const);
    moveChildren(tree, marks, branch, all?.(oldRow) ?? null, tree.countOf(branch.row));
    for (const [child, row] of children) if (child.index >= 0) follow(child, row, all);
  };
  const move = parent && moves?.(parent);
  if (parent) moveChildren(tree, marks, top, move ?? null, top.count + (move?.shift?.growth ?? 0));
  else follow(top, [], moves);
}
