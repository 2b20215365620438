import type { RowShift } from '../identity/row-moves.js';
import type { RowIndex } from '../indices.js';

/** A symbol, since a subclass of a model may have a member of any name. */
export const SHIFT_ROWS = Symbol('shift rows');

/** A model whose rows can be inserted and removed. */
export interface RowStore {
  /**
   * Either removes or inserts some of a row's children, and announces it. If it throws, nothing has changed.
   * @returns What was removed, in a form that can be inserted again.
   */
  [SHIFT_ROWS](parent: RowIndex, shift: RowShift, records: readonly unknown[]): unknown[];
}
