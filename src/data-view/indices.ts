/** A row, as its index at each level from the top. `[]` is the root, which holds the column headers. */
export type RowIndex = readonly number[];

/** `[]` for the row header, or `[i]` for a data column. */
export type ColumnIndex = readonly number[];

/** A cell. With `[]` as its column it can also stand for a row, and with `[]` as its row for a column. */
export type ItemIndex = readonly [row: RowIndex, column: ColumnIndex];

/** The first and the last cell of a block, both included. */
export type ItemRange = readonly [RowIndex, ColumnIndex, RowIndex, ColumnIndex];

/** The row header, where columns go by their number. */
export const ROW_HEADER = -1;

export const toColumnIndex = (column: number): ColumnIndex => (column === ROW_HEADER ? [] : [column]);

/** Orders rows as a fully expanded tree shows them. */
export function compareRows(a: RowIndex, b: RowIndex): number {
  for (let depth = 0; depth < Math.min(a.length, b.length); depth++) {
    const difference = (a[depth] ?? 0) - (b[depth] ?? 0);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

export function isIndexBelow(index: number | undefined, count: number): index is number {
  return index !== undefined && Number.isInteger(index) && index >= 0 && index < count;
}

/** Whether a cell holds nothing. Such cells show no text and sort last. */
export function isEmptyValue(value: unknown): boolean {
  return value === null || value === undefined || value === '' || Number.isNaN(value);
}

/** The first index at which `test` holds, given that it holds from there on. */
export function firstIndex<Item>(items: ArrayLike<Item>, test: (item: Item, index: number) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle] as Item, middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** How many steps from 0 `holds` is true for, up to `most`. The sooner it fails, the less it is asked. */
export function gallop(most: number, holds: (step: number) => boolean): number {
  let [low, high] = [0, 1];
  while (high <= most && holds(high - 1)) [low, high] = [high, 2 * high];
  for (high = Math.min(high - 1, most); low < high;) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
