import type { RowIndex } from '../indices.js';
import { append, columnsAt, type Band, type Columns } from './bands.js';
import { rowOf, type Branch, type Place, type RowTree } from './row-tree.js';
import type { Mark } from './view-model.js';

/** A larger selection keeps only the rows that stay in their groups. */
const MOST_CARRIED = 10_000;

/**
 * Notes the records that are marked, expanded or selected, before a change that may put them in other groups.
 * @returns What gives that state back to them afterwards.
 */
export function carrying(
  tree: RowTree,
  marks: Iterable<Mark>,
  selectedCount: number,
): (carry: (row: RowIndex) => RowIndex | null) => void {
  const marked = [...marks].flatMap((mark) =>
    mark.place && mark.place.index >= 0 ? [[mark, rowOf(mark.place)] as const] : [],
  );
  const expanded: RowIndex[] = [];
  const selected: [RowIndex, Columns][] = [];
  for (const { isExpanded, parent, row, bands } of tree.branches()) {
    if (isExpanded && parent) expanded.push(row);
    for (const { start, end, columns } of selectedCount > MOST_CARRIED ? [] : bands)
      for (let index = Math.max(0, start); index < end; index++) selected.push([[...row, index], columns]);
  }

  return (carry) => {
    const placeOf = (old: RowIndex): Place | null => {
      const row = carry(old);
      return row && { branch: tree.make(row.slice(0, -1)), index: row.at(-1) ?? 0 };
    };
    for (const [mark, row] of marked) if (!mark.place || mark.place.branch.isGone) mark.place = placeOf(row);
    for (const row of expanded.map(carry)) {
      const branch = row && tree.make(row);
      if (branch) Object.assign(branch, { isExpanded: true }).invalidate();
    }
    const arrivals = new Map<Branch, Band[]>();
    for (const [row, columns] of selected) {
      const place = placeOf(row);
      if (!place || columnsAt(place.branch.bands, place.index).size > 0) continue;
      const band = { start: place.index, end: place.index + 1, columns };
      if (!arrivals.get(place.branch)?.push(band)) arrivals.set(place.branch, [band]);
    }
    for (const [branch, added] of arrivals) {
      const bands: Band[] = [];
      for (const { start, end, columns } of [...branch.bands, ...added].sort((a, b) => a.start - b.start))
        append(bands, start, end, columns);
      branch.bands = bands;
    }
  };
}
