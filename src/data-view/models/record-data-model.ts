import { instanceListTrait, instanceTrait, type OptionsOf } from '../../traits/index.js';
import { checkSettable, refuseCell } from '../abstract-data-model.js';
import type { ColumnIndex, RowIndex } from '../indices.js';
import { AbstractDataAccessor } from './data-accessors.js';
import { TableDataModel } from './table-data-model.js';

const Base = (TableDataModel<AbstractDataAccessor>).with({
  /** The accessor of each column. */
  columnData: instanceListTrait<AbstractDataAccessor>(AbstractDataAccessor),
  /** The accessor of the row headers. With none, the rows are numbered from 1. */
  rowHeaderData: instanceTrait<AbstractDataAccessor>(AbstractDataAccessor),
});

/** What the models share whose rows are records, read through accessors. */
export abstract class RecordDataModel extends Base {
  constructor(options?: OptionsOf<typeof Base>) {
    super(options);
    this.followColumns('columnData.items', 'rowHeaderData');
  }

  /** The record of a row, or `undefined` if there is none. */
  abstract getRecord(row: RowIndex): unknown;

  getColumnCount(): number {
    return this.columnData.length;
  }

  override canSetValue(row: RowIndex, column: ColumnIndex): boolean {
    return row.length > 0 && (this.columnAt(column)?.canSetValue(this.getRecord(row)) ?? false);
  }

  override setValue(row: RowIndex, column: ColumnIndex, value: unknown): void {
    checkSettable(this, row, column);
    this.columnAt(column)?.setValue(this.getRecord(row), value);
    this.fire('valuesChanged', [row, column, row, column]);
  }

  protected columnAt(column: ColumnIndex): AbstractDataAccessor | null {
    return column[0] === undefined ? this.rowHeaderData : (this.columnData[column[0]] ?? refuseCell([], column));
  }

  /** `null` if the model no longer has the column. */
  protected indexOfColumn(accessor: AbstractDataAccessor | null): ColumnIndex | null {
    const index = accessor ? this.columnData.indexOf(accessor) : -1;
    return index >= 0 ? [index] : accessor === this.rowHeaderData ? [] : null;
  }

  protected readCell(row: RowIndex, accessor: AbstractDataAccessor): unknown {
    const record = this.getRecord(row);
    return record === undefined ? null : accessor.getValue(record);
  }
}
