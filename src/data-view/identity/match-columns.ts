/** What tells a column from the others. The first that two columns share decides. */
export interface ColumnKey {
  readonly object?: object;
  /** What it reads from a record. */
  readonly key?: unknown;
  /** For a column that has no key. */
  readonly title?: unknown;
}

/** A column's new number, or `null` if it is gone. The row header is -1. */
export type ColumnMove = (column: number) => number | null;

/** Where each column went, or nothing if all stayed. Both lists begin with the row header. */
export function matchColumns(before: readonly ColumnKey[], after: readonly ColumnKey[]): ColumnMove | undefined {
  const places: (number | undefined)[] = [];
  const free = new Set(after.keys());
  const pair = (from: number, to: number) => free.delete(to) && (places[from] = to);

  for (const name of ['object', 'key', 'title'] as const) {
    const group = (columns: readonly ColumnKey[], isOpen: (index: number) => boolean) => {
      const groups = new Map<unknown, number[]>();
      for (const [index, { [name]: value }] of columns.entries()) {
        if (value !== undefined && isOpen(index) && !groups.get(value)?.push(index)) groups.set(value, [index]);
      }
      return groups;
    };
    const candidates = group(after, (index) => free.has(index));
    for (const [value, indices] of group(before, (index) => places[index] === undefined)) {
      const found = candidates.get(value);
      // If one of several alike has gone, there is no telling which.
      if (found?.length === indices.length) indices.forEach((from, at) => pair(from, found[at] ?? -1));
    }
  }
  // One column that has only a title, and was given another, is still that column.
  const [last, ...others] = free;
  const isTitled = (column?: ColumnKey) => column !== undefined && 'title' in column && !column.object;
  if (last !== undefined && others.length === 0 && before.length === after.length && places[last] === undefined) {
    if (isTitled(before[last]) && isTitled(after[last])) pair(last, last);
  }

  if (before.length === after.length && before.every((_, index) => places[index] === index)) return undefined;
  return (column) => {
    const place = places[column + 1];
    return place === undefined ? null : place - 1;
  };
}
