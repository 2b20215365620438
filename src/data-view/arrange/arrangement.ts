import { describeValue } from '../../traits/index.js';
import type { AbstractDataModel } from '../abstract-data-model.js';
import { DataViewError } from '../errors.js';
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

/** The keys whose columns are still there, with the numbers that those have now. */
export function movedSortKeys(keys: readonly SortKey[], move: ColumnMove): SortKey[] {
  return keys.flatMap(({ column, direction }) => {
    const number = move(column[0] ?? ROW_HEADER);
    return number === null ? [] : { column: toColumnIndex(number), direction };
  });
}
