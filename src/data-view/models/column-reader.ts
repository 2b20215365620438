/**
 * Work that reads a million cells spends most of its time on the way to them: a row's array, the column, the value
 * type. A built-in flat table can give that way once for a whole column. A subclass may have changed any step of it, and
 * so is always asked for each cell.
 */

import type { AbstractDataModel } from '../abstract-data-model.js';
import type { ColumnIndex } from '../indices.js';

/** Gives a row's value by its index, until the model next changes. An empty cell may be anything empty. */
export type ColumnReader = (index: number) => unknown;

export const READ_COLUMN = Symbol('read a column');

interface ColumnSource {
  [READ_COLUMN]?(column: ColumnIndex): ColumnReader | null;
}

/** Every cell of a column that has a reader has the same value type, and its row is loaded and has no children. */
export const columnReaderOf = (model: AbstractDataModel, column: ColumnIndex): ColumnReader | null =>
  (model as ColumnSource)[READ_COLUMN]?.(column) ?? null;
