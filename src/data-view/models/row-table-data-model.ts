import { describeValue, HasTraits, type TraitChange } from '../../traits/index.js';
import type { CellWriter } from '../abstract-data-model.js';
import { DataViewError } from '../errors.js';
import { bindMark, CellMark } from '../identity/cell-mark.js';
import { untraced } from '../identity/live-row.js';
import { RecordIndex } from '../identity/record-index.js';
import { keyReaderOf } from '../identity/row-key.js';
import { indicesOf, RowShift, type RowSpan } from '../identity/row-moves.js';
import { shiftItems } from '../identity/shift-items.js';
import { trackerOf } from '../identity/tracker.js';
import type { ColumnIndex, RowIndex } from '../indices.js';
import { isInBulk } from '../slices.js';
import { READ_COLUMN, type ColumnReader } from './column-reader.js';
import { recordReaderOf, type AbstractDataAccessor } from './data-accessors.js';
import { RecordDataModel } from './record-data-model.js';
import { RecordWatcher } from './record-watcher.js';
import { checkSpan, SHIFT_ROWS } from './row-store.js';
import { arrayTrait } from './storage.js';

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
  readonly #index = (trackerOf(this).marks.records = new RecordIndex({
    top: () => this.data,
    isFlat: () => !this.isTree,
    childrenOf: (record) => this.childrenOf(record),
    keyReader: () => keyReaderOf(this),
  }));
  /** The event being fired is this model's own, of which the index knows. */
  #isIndexed = false;
  /** True while this model makes a change that it will announce itself. */
  #isUpdating = false;
  readonly #watcher = new RecordWatcher(this, {
    childrenOf: (record) => this.childrenOf(record),
    find: (record) => this.#index.rowOf(record),
    isUpdating: () => this.#isUpdating,
    allValuesChanged: () => this.allValuesChanged(),
    catchUp: () => this.updateData(this.data),
  });

  override canHaveChildren(row: RowIndex): boolean {
    return this.#recordsUnder(row) !== null;
  }

  getRowCount(row: RowIndex): number {
    const records = this.#recordsUnder(row);
    if (records) this.#index.remember(row);
    return records?.length ?? 0;
  }

  getRecord(row: RowIndex): unknown {
    return this.#index.at(untraced(row, 'record'));
  }

  /** Takes a later state of the same table: fresh copies of the records, or the same array changed in place. */
  updateData(records: unknown[]): void {
    const tracker = trackerOf(this);
    if (tracker.warnings.size > 0 && !this.isTree && this.#index.isTopAnnounced()) tracker.warn(() => null);
    this.#quietly(() => (this.data = records));
    this.#isIndexed = true;
    this.fire('rowsMoved', this.#index.catchUp());
  }

  /** Inserts records before the one at `index`. */
  insertRows(index: number, records: readonly unknown[], parent: RowIndex = []): void {
    this.#checkSpan(parent, index, 0);
    if (records.length > 0) this.#shift(parent, new RowShift([], [{ index, count: records.length }]), [...records]);
  }

  /** Removes `count` records from `index` on, and gives them. */
  removeRows(index: number, count = 1, parent: RowIndex = []): unknown[] {
    this.#checkSpan(parent, index, count);
    return count > 0 ? this.#shift(parent, new RowShift([{ index, count }], []), []) : [];
  }

  /** @internal One run of rows goes through the public methods, which a subclass may have overridden. */
  [SHIFT_ROWS](parent: RowIndex, shift: RowShift, records: readonly unknown[]): unknown[] {
    const [span, ...others] = [...shift.removed, ...shift.inserted];
    if (!span || others.length > 0) return this.#shift(parent, shift, records);
    if (shift.growth < 0) return this.removeRows(span.index, span.count, parent);
    this.insertRows(span.index, records, parent);
    return [];
  }

  /** @internal */
  [READ_COLUMN](column: ColumnIndex): ColumnReader | null {
    const accessor = this.constructor === RowTableDataModel && this.columnAt(column);
    return accessor ? recordReaderOf(accessor, this.data) : null;
  }

  override bindCell(row: RowIndex, column: ColumnIndex): CellWriter {
    const [accessor, cell] = [this.columnAt(column), new CellMark(this, row, column, true)];
    // Having the value that the edit gave it does not show that a copy is the edited record.
    cell.mark.accepts ??= (record, copy) => this.#index.isAlike(record, copy, (each) => accessor?.getValue(each));
    return bindMark(this, cell, {
      findColumn: () => this.indexOfColumn(accessor),
      writeLoose: (value) => accessor?.setValue(cell.mark.record, value),
    });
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
    if (name === 'data' && !this.#isUpdating) this.fire('structureChanged');
    else if (name === 'structureChanged') trackerOf(this).explain({ moves: this.#index.catchUp() });
    else if (name === 'rowsMoved' || name === 'rowsInserted' || name === 'rowsRemoved') this.#follow(name, change.new);
  }

  /** Tells the index of a change that the page has made in place, and has described itself. */
  #follow(event: string, detail: unknown): void {
    if (this.#isIndexed) this.#isIndexed = false;
    else if (event === 'rowsMoved') this.#index.forget();
    else this.#index.shift((detail as RowSpan).parent, RowShift.of(detail as RowSpan, event === 'rowsInserted'));
  }

  #shift(parent: RowIndex, shift: RowShift, records: readonly unknown[]): unknown[] {
    const [siblings, indices, tracker] = [this.#recordsUnder(parent) ?? [], indicesOf(shift.removed), trackerOf(this)];
    if (Object.isFrozen(siblings))
      throw new DataViewError('Rows cannot be inserted in or removed from a frozen array.');
    const removed = indices.map((index) => siblings[index]);
    tracker.warn(() => indices.map((index) => [...parent, index]));
    this.#quietly(() => shiftItems(siblings, shift, (ordinal) => records[ordinal]));
    this.#index.shift(parent, shift);
    this.#isIndexed = true;
    tracker.announce(parent, shift);
    return removed;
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

  #checkSpan(parent: RowIndex, index: number, count: number): void {
    const siblings = this.#recordsUnder(parent);
    if (!siblings) throw new DataViewError(`Row ${describeValue(parent)} cannot have children.`);
    checkSpan(index, count, siblings.length);
  }
}
