import { describeValue } from '../../traits/index.js';
import type { AbstractDataModel } from '../abstract-data-model.js';
import { ColumnKeys } from '../columns/column-keys.js';
import { DataViewError } from '../errors.js';
import { checkColumnFilters, checkGroupBy, type ColumnFilter } from '../filters/column-filter.js';
import type { ColumnMove } from '../identity/match-columns.js';
import { ROW_HEADER, toColumnIndex, type ColumnIndex, type RowIndex } from '../indices.js';

export type SortDirection = 'ascending' | 'descending';

/** One column to sort by. In a list of them, each breaks the ties of those before it. */
export interface SortKey {
  readonly column: ColumnIndex;
  readonly direction: SortDirection;
}

/** Text that one of a row's cells must contain, whatever its case, or a test of the row. */
export type RowFilter = string | ((model: AbstractDataModel, row: RowIndex) => boolean);

/** A change of order or filter. What is left out stays as it is. */
export interface Arrangement<Filter = RowFilter> {
  readonly sortKeys?: readonly SortKey[];
  readonly filter?: Filter | null;
  /** Conditions on columns, by their keys, that a row must also meet. */
  readonly columnFilters?: readonly ColumnFilter[];
  /** The keys of columns whose equal values are brought together, before any sort. A view shows them as groups. */
  readonly groupBy?: readonly string[];
}

/** A model that sorts and filters itself. A view hands it these, instead of reading every row to do them. */
export interface ArrangingModel<Filter = RowFilter> extends AbstractDataModel {
  readonly sortKeys: readonly SortKey[];
  readonly filter: Filter | null;
  arrange(arrangement: Arrangement<Filter>): Promise<void>;
}

/** A checked copy of sort keys. */
export function checkSortKeys(model: AbstractDataModel, keys: readonly SortKey[]): SortKey[] {
  return keys.map(({ column, direction }: { column: unknown; direction: unknown }) => {
    if (!Array.isArray(column) || !model.isColumnValid(column as ColumnIndex)) {
      throw new DataViewError(`There is no column ${describeValue(column)} to sort by.`);
    }
    if (direction !== 'ascending' && direction !== 'descending') {
      throw new DataViewError(`A sort is "ascending" or "descending", not ${describeValue(direction)}.`);
    }
    return { column: [...(column as ColumnIndex)], direction };
  });
}

/** The part of an arrangement that names columns by their keys. */
export type Keyed = Required<Pick<Arrangement, 'columnFilters' | 'groupBy'>>;

/** `current`, with checked copies of what is `given` in its place. Each title in those becomes its column's key. */
export function checkKeyed(model: AbstractDataModel, given: Partial<Keyed>, current: Keyed): Keyed {
  let keys: ColumnKeys | undefined;
  const keyOf = (name: string) => (keys ??= new ColumnKeys(model)).check(name);
  const filters = given.columnFilters && checkColumnFilters(given.columnFilters);
  return {
    columnFilters: filters?.map((each) => ({ ...each, key: keyOf(each.key) })) ?? current.columnFilters,
    groupBy: given.groupBy ? checkGroupBy(checkGroupBy(given.groupBy).map(keyOf)) : current.groupBy,
  };
}

/** The keys whose columns are still there, with the numbers that those have now. */
export function movedSortKeys(keys: readonly SortKey[], move: ColumnMove): SortKey[] {
  return keys.flatMap(({ column, direction }) => {
    const number = move(column[0] ?? ROW_HEADER);
    return number === null ? [] : { column: toColumnIndex(number), direction };
  });
}
