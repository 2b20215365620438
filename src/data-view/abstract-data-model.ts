import { eventTrait, HasTraits, instanceTrait, type TraitChange } from '../traits/index.js';
import { DataViewSetError } from './errors.js';
import { bindMark, CellMark } from './identity/cell-mark.js';
import type { RowMoves, RowSpan } from './identity/row-moves.js';
import { MODEL_EVENTS, trackerOf } from './identity/tracker.js';
import { AbstractIndexManager, TupleIndexManager } from './index-managers.js';
import { isIndexBelow, type ColumnIndex, type ItemIndex, type ItemRange, type RowIndex } from './indices.js';
import { dataViewLabels } from './labels.js';
import type { AbstractValueType } from './value-types/abstract-value-type.js';

/** Writes one value of one record, wherever its row and column go. Commands hold these, so undo finds it after a sort. */
export type CellWriter = (value: unknown) => void;

/** Whether a row's values are there yet. An `Error` says why they could not be had. */
export type RowState = 'ready' | 'loading' | Error;

/**
 * A tree of rows that all have the same columns. A table is a tree with one level. A view asks only
 * for the cells that it shows, so a model may compute them.
 *
 * @example
 * const text = new TextValue();
 * class MapModel extends AbstractDataModel.with({ data: mapTrait(stringTrait(), stringTrait()) }) {
 *   traitChanged(name) { if (name === 'data') this.fire('structureChanged'); }
 *   getColumnCount() { return 1; }
 *   canHaveChildren(row) { return row.length === 0; }
 *   getRowCount(row) { return row.length === 0 ? this.data.size : 0; }
 *   getValue(row, column) { return (row.length === 0 ? ['Keys', 'Values'] : [...this.data][row[0]])[column.length]; }
 *   getValueType() { return text; }
 * }
 */
export abstract class AbstractDataModel extends HasTraits.with({
  /** Gives rows an identity for code that needs one. The view does not, and never makes it grow. */
  indexManager: instanceTrait<AbstractIndexManager>(AbstractIndexManager, { create: () => new TupleIndexManager() }),
  /** Fire it when values or their types have changed, and the rows and columns have not. */
  valuesChanged: eventTrait<ItemRange>(),
  /** Fire it when rows or columns have changed in a way that no finer event describes. */
  structureChanged: eventTrait(),
  /** Fire it after inserting rows. Expansion, selection and scroll position then follow their rows. */
  rowsInserted: eventTrait<RowSpan>(),
  /** Fire it after removing rows. */
  rowsRemoved: eventTrait<RowSpan>(),
  /** Fire it after rows have changed places under their parents, as in a sort or a filter. */
  rowsMoved: eventTrait<RowMoves>(),
}) {
  constructor(options?: { readonly indexManager?: AbstractIndexManager }) {
    super(options);
    const tracker = trackerOf(this);
    // Observers are called in the order that they were added, so these come first.
    for (const event of MODEL_EVENTS) this.observe(event, (change: TraitChange) => tracker.tell(event, change.new));
  }

  /** The number of columns, without the row header. */
  abstract getColumnCount(): number;

  /** Whether the row could ever have children. True of the root. */
  abstract canHaveChildren(row: RowIndex): boolean;

  /** The number of children that the row has now. */
  abstract getRowCount(row: RowIndex): number;

  abstract getValue(row: RowIndex, column: ColumnIndex): unknown;

  /** How the cell is shown and edited. */
  abstract getValueType(row: RowIndex, column: ColumnIndex): AbstractValueType;

  /** False, unless overridden. */
  canSetValue(row: RowIndex, column: ColumnIndex): boolean;
  canSetValue(): boolean {
    return false;
  }

  /** Stores the value and fires `valuesChanged`, or throws a `DataViewSetError`. */
  setValue(row: RowIndex, column: ColumnIndex, value: unknown): void;
  setValue(): void {
    throw new DataViewSetError(dataViewLabels.readOnly);
  }

  /** Whether the row headers only count the rows. If so, copying and exporting leave them out. */
  get hasNumberedRows(): boolean {
    return false;
  }

  /** Whether any row can have children. The default asks the first, and a view finds out when it shows another. */
  get isTree(): boolean {
    return this.getRowCount([]) > 0 && this.canHaveChildren([0]);
  }

  /**
   * The cell now at `row` and `column`. The default follows the row through the model's events, and writes
   * nothing once it is gone. Override it if the model has a better way to find a record.
   */
  bindCell(row: RowIndex, column: ColumnIndex): CellWriter {
    return bindMark(this, new CellMark(this, row, column, true), { findColumn: () => column });
  }

  /** For models that load on demand. The root's state is that of the row count. */
  getRowState(row: RowIndex): RowState;
  getRowState(): RowState {
    return 'ready';
  }

  /**
   * For models that load on demand: `viewer`, a token for one view, now shows the top-level rows from
   * each `start` up to its `end`. With no range, it no longer shows the model.
   * @internal
   */
  showRows(viewer: object, ...ranges: (readonly [start: number, end: number])[]): void;
  /** @internal */
  showRows(): void {
    // For subclasses.
  }

  /** For models that load on demand: asks again for what failed. */
  retry(): void {
    // For subclasses.
  }

  isRowValid(row: RowIndex): boolean {
    return row.every((index, depth) => {
      const parent = row.slice(0, depth);
      return this.canHaveChildren(parent) && isIndexBelow(index, this.getRowCount(parent));
    });
  }

  isColumnValid(column: ColumnIndex): boolean {
    return column.length === 0 || (column.length === 1 && isIndexBelow(column[0], this.getColumnCount()));
  }

  /** `start` and every row under it, each before its children. */
  *iterRows(start: RowIndex = []): Generator<RowIndex, void, undefined> {
    yield start;
    const count = this.canHaveChildren(start) ? this.getRowCount(start) : 0;
    for (let index = 0; index < count; index++) yield* this.iterRows([...start, index]);
  }

  /** Every cell of `iterRows(start)`, each row's header first. */
  *iterItems(start: RowIndex = []): Generator<ItemIndex, void, undefined> {
    const count = this.getColumnCount();
    for (const row of this.iterRows(start)) {
      yield [row, []];
      for (let index = 0; index < count; index++) yield [row, [index]];
    }
  }

  /** Fires `valuesChanged` for everything from the headers to the last top-level row. */
  protected allValuesChanged(): void {
    const last = (count: number) => (count > 0 ? [count - 1] : []);
    this.fire('valuesChanged', [[], [], last(this.getRowCount([])), last(this.getColumnCount())]);
  }
}
