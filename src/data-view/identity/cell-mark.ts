import type { ColumnIndex, ItemIndex, RowIndex } from '../indices.js';
import { comparable, hashed } from './record-values.js';
import type { RowMark, RowMarks } from './row-marks.js';
import { trackerOf, type TrackedModel } from './tracker.js';

interface MarkedModel extends TrackedModel {
  readonly hasNumberedRows: boolean;
  getRowCount(row: RowIndex): number;
  isRowValid(row: RowIndex): boolean;
  isColumnValid(column: ColumnIndex): boolean;
}

/** How many of a row's first cells vouch for it. */
const WITNESSES = 3;

/**
 * One cell's row, wherever it goes. A model without records may lose track of a row that is still there: it
 * may say only that its structure changed, or a command of the page's may remove the row and put it back. So
 * the row counts as the same if it is where it was last seen, with the values that it had.
 */
export class CellMark {
  readonly mark: RowMark;
  readonly #marks: RowMarks;
  #lastRow: RowIndex;
  #siblings = 0;
  #hash = 0;

  /** @param isShared Whether the cells of one row may have one mark between them. */
  constructor(
    private readonly model: MarkedModel,
    row: RowIndex,
    private readonly column: ColumnIndex,
    isShared = false,
  ) {
    this.#marks = trackerOf(model).marks;
    this.mark = this.#marks.at(row, isShared);
    this.#lastRow = this.mark.row;
    this.look(row);
  }

  /** Notes what the row holds, after it has been written. */
  look(row: RowIndex): void {
    if (this.#marks.records || !this.#isValid(row)) return;
    this.#lastRow = row;
    this.#siblings = this.model.getRowCount(row.slice(0, -1));
    this.#hash = this.#hashOf(row);
  }

  locate(): RowIndex | null {
    const { mark, model } = this;
    const found = this.#marks.locate(mark);
    if (found || this.#marks.records) return found;
    const row = mark.isGone ? this.#lastRow : mark.row;
    if (!this.#isValid(row) || this.#hashOf(row) !== this.#hash) return null;
    if (mark.isGone && model.getRowCount(row.slice(0, -1)) !== this.#siblings) return null;
    this.#marks.seat(mark, row);
    return row;
  }

  #isValid(row: RowIndex): boolean {
    return this.model.isRowValid(row) && this.model.isColumnValid(this.column);
  }

  #hashOf(row: RowIndex): number {
    const { model } = this;
    let hash = hashed(0, comparable(model.getValue(row, this.column)));
    if (!model.hasNumberedRows) hash = hashed(hash, comparable(model.getValue(row, [])));
    for (let index = 0; index < Math.min(WITNESSES, model.getColumnCount()); index++)
      hash = hashed(hash, comparable(model.getValue(row, [index])));
    return hash;
  }
}

/** A `CellWriter` that can also say where its cell is now, or `null` if the model does not have it. */
export type BoundCell = ((value: unknown) => void) & { readonly locate?: () => ItemIndex | null };

interface Binding {
  readonly findColumn: () => ColumnIndex | null;
  /** Takes a value that has no cell to go to. */
  readonly writeLoose?: (value: unknown, row: RowIndex | null) => void;
}

/** Writes through `setValue` to wherever a cell has gone, and to no other. */
export function bindMark(
  model: MarkedModel & { setValue(row: RowIndex, column: ColumnIndex, value: unknown): void },
  cell: CellMark,
  { findColumn, writeLoose }: Binding,
): BoundCell {
  const locate = (): ItemIndex | null => {
    const [row, column] = [cell.locate(), findColumn()];
    return row && column && [row, column];
  };
  const write = (value: unknown) => {
    const item = locate();
    if (!item) return writeLoose?.(value, cell.locate());
    model.setValue(...item, value);
    cell.look(cell.mark.row);
  };
  return Object.assign(write, { locate });
}
