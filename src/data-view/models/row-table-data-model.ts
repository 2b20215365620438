import { describeValue, HasTraits, type TraitChange } from '../../traits/index.js';
import type { CellWriter } from '../abstract-data-model.js';
import { DataViewError } from '../errors.js';
import { isIndexBelow, type ColumnIndex, type RowIndex } from '../indices.js';
import { isInBulk } from '../slices.js';
import type { AbstractDataAccessor } from './data-accessors.js';
import { matchRecords } from './match-records.js';
import { RecordDataModel } from './record-data-model.js';
import { RecordWatcher } from './record-watcher.js';
import { arrayTrait } from './storage.js';

/** A deep copy has objects of its own. Of those, only dates can be compared cheaply. */
const comparable = (value: unknown) =>
  value instanceof Date ? value.getTime() : typeof value === 'object' ? null : value;

/**
 * A table with one record for each row. A record that is a `HasTraits` is followed from when it is first read.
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
  /** Where each record is. Made when one is first looked for, and dropped when rows move. */
  #rowsByRecord: Map<unknown, RowIndex> | null = null;
  /** True while this model makes a change that it will announce itself. */
  #isUpdating = false;
  readonly #watcher = new RecordWatcher(this, {
    childrenOf: (record) => this.childrenOf(record),
    find: (record) => this.#find(record),
    isUpdating: () => this.#isUpdating,
    allValuesChanged: () => this.allValuesChanged(),
  });

  override canHaveChildren(row: RowIndex): boolean {
    return this.#recordsUnder(row) !== null;
  }

  getRowCount(row: RowIndex): number {
    return this.#recordsUnder(row)?.length ?? 0;
  }

  getRecord(row: RowIndex): unknown {
    let record = this.data[row[0] ?? -1];
    for (let depth = 1; depth < row.length; depth++) record = this.childrenOf(record)?.[row[depth] ?? 0];
    return record;
  }

  /**
   * Replaces `data` with a later state of the same table, as a framework makes for each change. Unlike an
   * assignment, it has views keep their expansion and selection with the records that are in both.
   */
  updateData(records: unknown[]): void {
    const old = this.data;
    this.#quietly(() => (this.data = records));
    const matches = new Map<unknown[], (index: number) => number>();
    const match = (before: unknown[], after: unknown[]) => {
      const found = matches.get(before) ?? matchRecords(before, after);
      matches.set(before, found);
      return found;
    };
    this.fire('rowsMoved', (parent) => {
      let [before, after] = [old, records];
      for (const index of parent) {
        const successor = after[match(before, after)(index)];
        [before, after] = [this.childrenOf(before[index]) ?? [], this.childrenOf(successor) ?? []];
      }
      return before === after ? null : match(before, after);
    });
  }

  /** Inserts records before the one at `index`. */
  insertRows(index: number, records: readonly unknown[], parent: RowIndex = []): void {
    const siblings = this.#siblings(parent, index, 0);
    // Not `splice`, whose arguments a million records would overflow.
    this.#quietly(() => {
      for (const record of [...records, ...siblings.splice(index)]) siblings.push(record);
    });
    if (records.length > 0) this.fire('rowsInserted', { parent, index, count: records.length });
  }

  /** Removes `count` records from `index` on, and gives them. */
  removeRows(index: number, count = 1, parent: RowIndex = []): unknown[] {
    const removed = this.#quietly(() => this.#siblings(parent, index, count).splice(index, count));
    if (count > 0) this.fire('rowsRemoved', { parent, index, count });
    return removed;
  }

  override bindCell(firstRow: RowIndex, firstColumn: ColumnIndex): CellWriter {
    const [record, accessor, data] = [this.getRecord(firstRow), this.columnAt(firstColumn), this.data];
    return (value) => {
      const row = this.getRecord(firstRow) === record ? firstRow : this.#find(record);
      const column = this.indexOfColumn(accessor);
      if (row && column) {
        this.setValue(row, column, value);
        return;
      }
      // The record is written too, so that it still matches its copy at the next undo or redo.
      if (column && this.data !== data && this.#holdsCopy(firstRow, record)) this.setValue(firstRow, column, value);
      accessor?.setValue(record, value);
    };
  }

  /** @internal The array that holds a record's children, if it has one. */
  protected childrenOf(record: unknown): unknown[] | null;
  /** @internal */
  protected childrenOf(): null {
    return null;
  }

  /** @internal */
  protected override readCell(row: RowIndex, accessor: AbstractDataAccessor): unknown {
    const record = this.getRecord(row);
    if (record === undefined) return null;
    const value = accessor.getValue(record);
    // A sort or an export reads every row, and shows none.
    if (record instanceof HasTraits && !isInBulk())
      this.#watcher.watch(record, row, [...accessor.ownersIn(record), value]);
    return value;
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (name !== 'valuesChanged') this.#rowsByRecord = null;
    if (name === 'data' && !this.#isUpdating) this.fire('structureChanged');
  }

  #recordsUnder(row: RowIndex): unknown[] | null {
    if (row.length === 0) return this.data;
    const record = this.getRecord(row);
    const children = this.childrenOf(record);
    if (children && record instanceof HasTraits) this.#watcher.watch(record, row);
    return children;
  }

  #quietly<Result>(change: () => Result): Result {
    this.#isUpdating = true;
    try {
      return change();
    } finally {
      this.#isUpdating = false;
    }
  }

  /** Whether a row now has the same values as `record`, as it does when a framework copies the records. */
  #holdsCopy(row: RowIndex, record: unknown): boolean {
    const other = this.getRecord(row);
    const isSame = (accessor: AbstractDataAccessor | null) =>
      Object.is(comparable(accessor?.getValue(record)), comparable(accessor?.getValue(other)));
    return other !== undefined && isSame(this.rowHeaderData) && this.columnData.every(isSame);
  }

  #find(record: unknown): RowIndex | undefined {
    if (!this.#rowsByRecord) {
      const rows = (this.#rowsByRecord = new Map<unknown, RowIndex>());
      const visit = (records: readonly unknown[] | null, parent: RowIndex) =>
        records?.forEach((each, index) => {
          const row = [...parent, index];
          rows.set(each, row);
          visit(this.childrenOf(each), row);
        });
      visit(this.data, []);
    }
    return this.#rowsByRecord.get(record);
  }

  #siblings(parent: RowIndex, index: number, count: number): unknown[] {
    const siblings = this.#recordsUnder(parent);
    if (!siblings) throw new DataViewError(`Row ${describeValue(parent)} cannot have children.`);
    if (!isIndexBelow(index, siblings.length + 1) || !isIndexBelow(count, siblings.length - index + 1)) {
      const rows = count === 0 ? `Index ${index} is` : `${count} rows from index ${index} are`;
      throw new DataViewError(`${rows} outside the ${siblings.length} rows that there are.`);
    }
    return siblings;
  }
}
