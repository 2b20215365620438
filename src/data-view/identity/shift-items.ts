import type { RowShift } from './row-moves.js';

/** More than this would overflow the arguments of `splice`. */
const MOST_SPLICED = 10_000;

/**
 * Removes and inserts the items of an array in place.
 * @param itemAt Gives each new item, by its number among the new ones and by its index.
 */
export function shiftItems<Item>(
  items: Item[],
  shift: RowShift,
  itemAt: (ordinal: number, index: number) => Item,
): void {
  const { removed, inserted, start } = shift;
  const [span, ...others] = [...removed, ...inserted];
  if (!span) return;
  if (others.length === 0 && (removed.length > 0 || span.count <= MOST_SPLICED)) {
    const added = removed.length > 0 ? [] : Array.from({ length: span.count }, (_, at) => itemAt(at, start + at));
    items.splice(start, removed.length > 0 ? span.count : 0, ...added);
    return;
  }
  const tail = items.slice(start).filter((_, at) => shift.newIndex(start + at) >= 0);
  const result: Item[] = [];
  let [taken, ordinal] = [0, 0];
  for (const { index, count } of inserted) {
    while (start + result.length < index) result.push(tail[taken++] as Item);
    for (let at = 0; at < count; at++) result.push(itemAt(ordinal++, index + at));
  }
  items.length = start;
  for (const item of result) items.push(item);
  while (taken < tail.length) items.push(tail[taken++] as Item);
}
