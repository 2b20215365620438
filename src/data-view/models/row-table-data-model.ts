import { describeValue, type TraitChange } from '../../traits/index.js';
import type { RecordBinding } from '../abstract-data-model.js';
import { DataViewError } from '../errors.js';
import { isIndexBelow, type RowIndex } from '../indices.js';
import { RecordDataModel } from './record-data-model.js';
import { arrayTrait } from './storage.js';

/**
 * A table with one record for each row.
 *
 * @example
 * new RowTableDataModel({
 *   data: people,
 *   rowHeaderData: new KeyDataAccessor({ key: 'name' }),
 *   columnData: [new KeyDataAccessor({ key: 'age', valueType: new IntValue({ minimum: 0 }) })],
 * });
 */
export class RowTableDataModel extends RecordDataModel.with({
  /** The records. The array is used in place: change it through `insertRows` and `removeRows`, or replace it. */
  data: arrayTrait<unknown[]>(),
}) {
  /** Where each record is. Made when an undo first needs it, and dropped when rows move. */
  #rowsByRecord: Map<unknown, RowIndex> | null = null;

  getRowCount(row: RowIndex): number {
    return this.recordsUnder(row)?.length ?? 0;
  }

  getRecord(row: RowIndex): unknown {
    return this.data[row[0] ?? -1];
  }

  /** Inserts records before the one at `index`. */
  insertRows(index: number, records: readonly unknown[], parent: RowIndex = []): void {
    const siblings = this.#siblings(parent, index, 0);
    // Not `splice`, whose arguments a million records would overflow.
    for (const record of [...records, ...siblings.splice(index)]) siblings.push(record);
    if (records.length > 0) this.fire('rowsInserted', { parent, index, count: records.length });
  }

  /** Removes `count` records from `index` on, and gives them. */
  removeRows(index: number, count = 1, parent: RowIndex = []): unknown[] {
    const removed = this.#siblings(parent, index, count).splice(index, count);
    if (count > 0) this.fire('rowsRemoved', { parent, index, count });
    return removed;
  }

  override bindRecord(first: RowIndex): RecordBinding {
    const record = this.getRecord(first);
    return {
      setValue: (column, value) => {
        const row = this.getRecord(first) === record ? first : this.#find(record);
        if (row) this.setValue(row, column, value);
        else this.columnAt(column)?.setValue(record, value);
      },
    };
  }

  /** The array that holds a row's children, if it has one. */
  protected recordsUnder(row: RowIndex): unknown[] | null {
    return row.length === 0 ? this.data : null;
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (name !== 'valuesChanged') this.#rowsByRecord = null;
    if (name === 'data') this.fire('structureChanged');
  }

  #find(record: unknown): RowIndex | undefined {
    this.#rowsByRecord ??= new Map(Array.from(this.iterRows(), (row) => [this.getRecord(row), row]));
    return this.#rowsByRecord.get(record);
  }

  #siblings(parent: RowIndex, index: number, count: number): unknown[] {
    const siblings = this.recordsUnder(parent);
    if (!siblings) throw new DataViewError(`Row ${describeValue(parent)} cannot have children.`);
    if (!isIndexBelow(index, siblings.length + 1) || !isIndexBelow(count, siblings.length - index + 1)) {
      const rows = count === 0 ? `Index ${index} is` : `${count} rows from index ${index} are`;
      throw new DataViewError(`${rows} outside the ${siblings.length} rows that there are.`);
    }
    return siblings;
  }
}
