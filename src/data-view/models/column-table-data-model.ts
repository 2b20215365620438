import { instanceListTrait, instanceTrait, type OptionsOf, type TraitChange } from '../../traits/index.js';
import type { CellWriter } from '../abstract-data-model.js';
import { isIndexBelow, type ColumnIndex, type RowIndex } from '../indices.js';
import { checkSettable } from '../refusals.js';
import { inferValueType } from '../value-types/infer-value-type.js';
import { DataColumn } from './data-column.js';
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
    store(this.columnAt(column)?.values ?? [], row[0] ?? 0, value);
    this.fire('valuesChanged', [row, column, row, column]);
  }

  override bindCell(row: RowIndex, firstColumn: ColumnIndex): CellWriter {
    const source = this.columnAt(firstColumn);
    return (value) => {
      const column = this.indexOfColumn(source);
      if (column) this.setValue(row, column, value);
      else store(source?.values ?? [], row[0] ?? 0, value);
    };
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
    if (this.#count()) this.fire('structureChanged');
    else super.allValuesChanged();
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (name === 'structureChanged' || name === 'rowsInserted' || name === 'rowsRemoved') this.#count();
  }

  /** Tells whether the number of rows has changed. */
  #count(): boolean {
    const before = this.#rowCount;
    const longest = (most: number, { values }: TableColumn) => Math.max(most, values.length);
    this.#rowCount = this.columns.reduce(longest, this.rowHeader?.values.length ?? 0);
    return this.#rowCount !== before;
  }
}
