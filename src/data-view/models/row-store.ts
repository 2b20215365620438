import { describeValue } from '../../traits/index.js';
import { DataViewError } from '../errors.js';
import type { RowShift } from '../identity/row-moves.js';
import { isIndexBelow, type RowIndex } from '../indices.js';

/** A symbol, since a subclass of a model may have a member of any name. */
export const SHIFT_ROWS = Symbol('shift rows');

export const ALLOW_CHILDREN = Symbol('allow children');

/** A model whose rows can be inserted and removed. */
export interface RowStore {
  /**
   * Either removes or inserts some of a row's children, and announces it. If it throws, nothing has changed.
   * @returns What was removed, in a form that can be inserted again.
   */
  [SHIFT_ROWS](parent: RowIndex, shift: RowShift, records: readonly unknown[]): unknown[];
  /** Gives a row an empty list of children, if it has none and can. */
  [ALLOW_CHILDREN]?(row: RowIndex): void;
}

/** Throws unless there are `count` rows from `index` on, among `total`. */
export function checkSpan(index: number, count: number, total: number): void {
  if (isIndexBelow(index, total + 1) && isIndexBelow(count, total - index + 1)) return;
  const rows =
    count === 0 ? `Index ${describeValue(index)} is` : `${count} rows from index ${describeValue(index)} are`;
  throw new DataViewError(`${rows} outside the ${total} rows that there are.`);
}
