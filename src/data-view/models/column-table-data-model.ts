import { instanceListTrait, instanceTrait, sameItems, type OptionsOf, type TraitChange } from '../../traits/index.js';
import type { CellWriter } from '../abstract-data-model.js';
import { bindMark, CellMark } from '../identity/cell-mark.js';
import { indicesOf, RowShift } from '../identity/row-moves.js';
import { trackerOf } from '../identity/tracker.js';
import { isIndexBelow, type ColumnIndex, type RowIndex } from '../indices.js';
import { checkSettable } from '../refusals.js';
import { inferValueType } from '../value-types/infer-value-type.js';
import { READ_COLUMN, type ColumnReader } from './column-reader.js';
import { columnsOfRecords, shiftedValues, TakenRow } from './column-rows.js';
import { DataColumn } from './data-column.js';
import { checkSpan, SHIFT_ROWS } from './row-store.js';
import { arrayTrait, store, type ValueArray } from './storage.js';
import { TableDataModel } from './table-data-model.js';

const ColumnBase = DataColumn.with({
  /** An array or a typed array, used in place. `NaN` is an empty cell. */
  values: arrayTrait<ValueArray>(),
});

/** One column of a `ColumnTableDataModel`. Without a `valueType`, it infers one from its values. */
export class TableColumn extends ColumnBase {
  constructor(options?: OptionsOf<typeof ColumnBase>) {
    super(options);
    if (!options?.valueType) this.valueType = inferValueType(this.values);
  }
}

type TableColumnOptions = TableColumn | OptionsOf<typeof ColumnBase>;

const toColumn = (column: TableColumnOptions) => (column instanceof TableColumn ? column : new TableColumn(column));

const Base = (TableDataModel<TableColumn>).with({
  columns: instanceListTrait(TableColumn),
  /** The column of row headers. With none, the rows are numbered from 1. */
  rowHeader: instanceTrait(TableColumn),
});

/**
 * A table held as one array for each column, which is the most compact form for numbers.
 *
 * @example
 * new ColumnTableDataModel({ columns: [{ title: 'Depth', values: depths }, { title: 'Site', values: sites }] });
 */
export class ColumnTableDataModel extends Base {
  #rowCount = 0;
  /** The arrays that the rows were last counted in. */
  #arrays: readonly ValueArray[] = [];
  /** True while this model makes a change that it will announce itself. */
  #isUpdating = false;

  constructor(
    options: Omit<OptionsOf<typeof Base>, 'columns' | 'rowHeader'> & {
      columns?: readonly TableColumnOptions[];
      rowHeader?: TableColumnOptions | null;
    } = {},
  ) {
    super({
      ...options,
      columns: options.columns?.map(toColumn),
      rowHeader: options.rowHeader && toColumn(options.rowHeader),
    });
    this.#count();
    this.followColumns('columns.items', 'rowHeader');
  }

  /** @internal Changes the columns' values, and leaves it to the caller to say where the rows went. */
  static quietly(model: ColumnTableDataModel, change: () => unknown): void {
    model.#isUpdating = true;
    try {
      change();
    } finally {
      model.#isUpdating = false;
    }
  }

  /** The length of the longest column. */
  getRowCount(row: RowIndex): number {
    return row.length === 0 ? this.#rowCount : 0;
  }

  override canSetValue(row: RowIndex, column: ColumnIndex): boolean {
    const values = this.columnAt(column)?.values;
    if (row.length !== 1 || !values) return false;
    return Array.isArray(values) ? !Object.isFrozen(values) : isIndexBelow(row[0], values.length);
  }

  override setValue(row: RowIndex, column: ColumnIndex, value: unknown): void {
    checkSettable(this, row, column);
    trackerOf(this).warn(() => [row]);
    store(this.columnAt(column)?.values ?? [], row[0] ?? 0, value);
    this.fire('valuesChanged', [row, column, row, column]);
  }

  override bindCell(row: RowIndex, firstColumn: ColumnIndex): CellWriter {
    const source = this.columnAt(firstColumn);
    return bindMark(this, new CellMark(this, row, firstColumn, true), {
      findColumn: () => this.indexOfColumn(source),
      writeLoose(value, now) {
        if (now && source) store(source.values, now[0] ?? 0, value);
      },
    });
  }

  /**
   * Inserts records before the row at `index`. Each is a list of values, the row header's first, or an object of
   * them by title. A column that is a typed array gets another.
   */
  insertRows(index: number, records: readonly unknown[]): void {
    checkSpan(index, 0, this.#rowCount);
    if (records.length > 0) this[SHIFT_ROWS]([], RowShift.of({ index, count: records.length }, true), records);
  }

  /** Removes `count` rows from `index` on. */
  removeRows(index: number, count = 1): void {
    checkSpan(index, count, this.#rowCount);
    if (count > 0) this[SHIFT_ROWS]([], RowShift.of({ index, count }, false), []);
  }

  /** @internal */
  [SHIFT_ROWS](parent: RowIndex, shift: RowShift, records: readonly unknown[]): unknown[] {
    const [columns, indices, tracker] = [this.#all(), indicesOf(shift.removed), trackerOf(this)];
    const added = columnsOfRecords(columns, records);
    const removed = indices.map((index) => new TakenRow(columns, index));
    tracker.warn(() => indices.map((index) => [index]));
    // Two columns may show one array.
    const results = new Map<ValueArray, ValueArray>();
    ColumnTableDataModel.quietly(this, () => {
      for (const [at, column] of columns.entries()) {
        const { values } = column;
        const result = results.get(values) ?? shiftedValues(values, this.#rowCount, shift, added[at] ?? []);
        results.set(values, (column.values = result));
      }
    });
    tracker.announce(parent, shift);
    return removed;
  }

  /** @internal */
  [READ_COLUMN](column: ColumnIndex): ColumnReader | null {
    const values = this.constructor === ColumnTableDataModel && this.columnAt(column)?.values;
    // A function of its own, which stays quick for having seen only one kind of array.
    if (values instanceof Float64Array) return (index) => values[index];
    return values ? (index) => values[index] : null;
  }

  /** @internal */
  protected headerColumn(): TableColumn | null {
    return this.rowHeader;
  }

  /** @internal */
  protected dataColumns(): readonly TableColumn[] {
    return this.columns;
  }

  /** @internal */
  protected readCell(row: RowIndex, { values }: TableColumn): unknown {
    const value = values[row[0] ?? 0];
    return Number.isNaN(value) ? null : (value ?? null);
  }

  /** @internal */
  protected override allValuesChanged(): void {
    if (this.#isUpdating) return;
    if (this.#lengthOf(this.#all()) !== this.#rowCount) {
      this.fire('structureChanged');
      return;
    }
    this.#count();
    super.allValuesChanged();
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (!['structureChanged', 'rowsInserted', 'rowsRemoved', 'rowsMoved'].includes(name)) return;
    const [count, arrays] = [this.#rowCount, this.#arrays];
    this.#count();
    // Columns came, went or changed places. Otherwise the page has changed the arrays, and may have moved anything.
    const isOfColumns = !sameItems(arrays, this.#arrays) && arrays.some((values) => this.#arrays.includes(values));
    if (name === 'structureChanged' && isOfColumns && count === this.#rowCount)
      trackerOf(this).explain({ moves: () => null });
  }

  #all(): TableColumn[] {
    return [this.rowHeader ?? [], this.columns].flat();
  }

  #lengthOf(columns: readonly TableColumn[]): number {
    return columns.reduce((most, { values }) => Math.max(most, values.length), 0);
  }

  #count(): void {
    const columns = this.#all();
    this.#arrays = columns.map(({ values }) => values);
    this.#rowCount = this.#lengthOf(columns);
  }
}
