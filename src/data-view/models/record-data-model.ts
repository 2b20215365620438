import { instanceListTrait, instanceTrait, type OptionsOf } from '../../traits/index.js';
import { untraced } from '../identity/live-row.js';
import { trackerOf } from '../identity/tracker.js';
import type { ColumnIndex, RowIndex } from '../indices.js';
import { checkSettable } from '../refusals.js';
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

  override canSetValue(row: RowIndex, column: ColumnIndex): boolean {
    return (
      row.length > 0 && (this.columnAt(column)?.canSetValue(this.getRecord(untraced(row, column[0] ?? -1))) ?? false)
    );
  }

  override setValue(row: RowIndex, column: ColumnIndex, value: unknown): void {
    checkSettable(this, row, column);
    trackerOf(this).warn(() => [row]);
    this.columnAt(column)?.setValue(this.getRecord(row), value);
    this.fire('valuesChanged', [row, column, row, column]);
  }

  /** @internal */
  protected headerColumn(): AbstractDataAccessor | null {
    return this.rowHeaderData;
  }

  /** @internal */
  protected dataColumns(): readonly AbstractDataAccessor[] {
    return this.columnData;
  }

  /** @internal */
  protected readCell(row: RowIndex, accessor: AbstractDataAccessor): unknown {
    const record = this.getRecord(row);
    return record === undefined ? null : accessor.getValue(record);
  }
}
