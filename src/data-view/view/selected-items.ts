/** The selection as users see it: `[row, column]` pairs in their model's indices. */

import { describeValue } from '../../traits/index.js';
import { DataViewError } from '../errors.js';
import { firstIndex, ROW_HEADER, toColumnIndex, type ItemIndex } from '../indices.js';
import { append, NO_COLUMNS, type Band, type Columns } from './bands.js';
import type { Branch } from './row-tree.js';
import { toggling } from './selection.js';
import type { ViewModel } from './view-model.js';

export type SelectionType = 'row' | 'column' | 'item';
export type SelectionMode = 'none' | 'single' | 'extended';

/** A longer list makes each pair when it is read. */
const MOST_MADE_AT_ONCE = 10_000;

/** An array whose items are computed on demand. */
function lazyArray<Item>(length: number, itemAt: (index: number) => Item): Item[] {
  const indexOf = (key: string | symbol) => (typeof key === 'string' && /^\d+$/.test(key) && +key < length ? +key : -1);
  return new Proxy<Item[]>([], {
    get: (target, key) =>
      key === 'length' ? length : indexOf(key) >= 0 ? itemAt(indexOf(key)) : (Reflect.get(target, key) as unknown),
    has: (target, key) => indexOf(key) >= 0 || key in target,
    set: () => false,
  });
}

export function selectedItems(view: ViewModel): readonly ItemIndex[] {
  return (view.selection.items ??= listItems(view));
}

function listItems(view: ViewModel): readonly ItemIndex[] {
  const ordered = new Map<Columns, number[]>();
  let length = 0;
  const records = view.selection.runs().filter(({ branch, start }) => start < 0 || view.holdsRecords(branch));
  const runs = records.map(({ branch, start, end, columns: set }) => {
    const columns = ordered.get(set) ?? [...set].sort((a, b) => a - b);
    ordered.set(set, columns);
    const first = length;
    length += (end - start) * columns.length;
    return { branch, start, columns, first };
  });
  const itemAt = (at: number): ItemIndex => {
    const { branch, start, columns, first } = runs[firstIndex(runs, (run) => run.first > at) - 1] as (typeof runs)[0];
    const index = start + Math.floor((at - first) / columns.length);
    return [view.rowOf({ branch, index }) ?? [], toColumnIndex(columns[(at - first) % columns.length] ?? ROW_HEADER)];
  };
  return length > MOST_MADE_AT_ONCE
    ? lazyArray(length, itemAt)
    : Object.freeze(Array.from({ length }, (_, at) => itemAt(at)));
}

/** Replaces the selection, or throws and leaves it. Rows that are filtered out are passed over. */
export function selectItems(
  view: ViewModel,
  items: readonly ItemIndex[],
  type: SelectionType,
  mode: SelectionMode,
): void {
  const given: unknown = items;
  if (!Array.isArray(given) || !given.every((item) => Array.isArray(item))) {
    throw new DataViewError(`A selection is a list of [row, column] pairs, not ${describeValue(items)}.`);
  }
  if (items.length > { none: 0, single: 1, extended: Infinity }[mode]) {
    throw new DataViewError(`With a selectionMode of "${mode}", ${items.length} items cannot be selected.`);
  }
  const adders = new Map<number, (columns: Columns) => Columns>();
  const rows = new Map<Branch, Map<number, Columns>>();
  for (const [row, columnIndex] of items) {
    const column = type === 'row' ? ROW_HEADER : view.columnNumber(columnIndex);
    const place = view.placeOf(type === 'column' ? [] : row);
    if (!place) continue;
    if (place.index < 0 && type !== 'column')
      throw new DataViewError(`Row [] holds the headers, and cannot be selected.`);
    const add = adders.get(column) ?? toggling(new Set([column]), true);
    const indices = rows.get(place.branch) ?? new Map<number, Columns>();
    adders.set(column, add);
    rows.set(place.branch, indices.set(place.index, add(indices.get(place.index) ?? NO_COLUMNS)));
  }
  view.selection.clear();
  for (const [branch, indices] of rows) {
    const bands: Band[] = [];
    for (const [index, columns] of [...indices].sort((a, b) => a[0] - b[0])) append(bands, index, index + 1, columns);
    branch.bands = bands;
  }
}
