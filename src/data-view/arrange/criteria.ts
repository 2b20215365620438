import type { AbstractDataModel } from '../abstract-data-model.js';
import { ColumnKeys } from '../columns/column-keys.js';
import { filterTest } from '../filters/filter-test.js';
import type { ColumnMove } from '../identity/match-columns.js';
import { ROW_HEADER, toColumnIndex, type ColumnIndex, type RowIndex } from '../indices.js';
import type { ColumnReader } from '../models/column-reader.js';
import type { Arrangement, SortDirection } from './arrangement.js';
import { plainReaderOf, sortValueOf, type SortValue } from './sort-value.js';
import { containing } from './text-filter.js';

export type Settings = Required<Arrangement>;

export const PLAIN: Settings = { sortKeys: [], filter: null, columnFilters: [], groupBy: [] };

/** `null` once the column is gone. */
interface OfColumn {
  column: ColumnIndex | null;
}

/** What an arrangement asks of each row: whether it passes, and what it is ordered by. Keys of no column are passed over. */
export class Criteria {
  /** The groups' columns, and then the sort's. */
  readonly orderings: readonly (OfColumn & { readonly direction: SortDirection })[];
  readonly groupKeys: readonly string[];
  readonly #test: ((model: AbstractDataModel, row: RowIndex) => boolean) | null;
  readonly #conditions: readonly (OfColumn & { readonly test: ReturnType<typeof filterTest> })[];

  constructor(
    private readonly model: AbstractDataModel,
    private readonly settings: Settings,
  ) {
    const { filter, sortKeys, columnFilters, groupBy } = settings;
    let keys: ColumnKeys | undefined;
    const numberOf = (key: string) => (keys ??= new ColumnKeys(model)).columnOf(key);
    this.#test = typeof filter === 'string' ? containing(filter) : filter;
    this.#conditions = columnFilters.flatMap((each) => {
      const number = numberOf(each.key);
      return number === undefined ? [] : { column: toColumnIndex(number), test: filterTest(model, each) };
    });
    this.groupKeys = groupBy.filter((key) => numberOf(key) !== undefined);
    const groups = this.groupKeys.map((key) => {
      const number = numberOf(key) ?? ROW_HEADER;
      const sorted = sortKeys.find(({ column }) => (column[0] ?? ROW_HEADER) === number);
      return { column: toColumnIndex(number), direction: sorted?.direction ?? 'ascending' };
    });
    this.orderings = [...groups, ...sortKeys.map((key) => ({ ...key }))];
  }

  get isFiltering(): boolean {
    return this.#test !== null || this.#conditions.length > 0;
  }

  /** The settings, with the columns where they are now. */
  get settingsNow(): Settings {
    const sorts = this.orderings.slice(this.groupKeys.length);
    return {
      ...this.settings,
      sortKeys: sorts.flatMap(({ column, direction }) => (column ? { column, direction } : [])),
    };
  }

  moveColumns(move: ColumnMove): void {
    for (const each of [...this.orderings, ...this.#conditions]) {
      const number = each.column && move(each.column[0] ?? ROW_HEADER);
      each.column = number === null ? null : toColumnIndex(number);
    }
  }

  passes(row: RowIndex): boolean {
    for (const { column, test } of this.#conditions) if (column && !test(row, column)) return false;
    return this.#test?.(this.model, row) ?? true;
  }

  /** What a row is ordered by, for one of `orderings`. Only the top level of a tree is grouped. */
  valueOf(row: RowIndex, ordering: number): SortValue {
    const column = row.length > 1 && ordering < this.groupKeys.length ? null : this.orderings[ordering]?.column;
    return column ? sortValueOf(this.model, row, column) : null;
  }

  /** A quicker way to most of those values, in a flat table. */
  readerOf(ordering: number): ColumnReader | null {
    const column = this.orderings[ordering]?.column;
    return column ? plainReaderOf(this.model, column) : null;
  }
}
