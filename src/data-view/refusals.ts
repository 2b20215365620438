/** The checks and errors that models share. They are apart from the base class, which a view loads before any model. */

import { describeValue } from '../traits/index.js';
import type { AbstractDataModel } from './abstract-data-model.js';
import { DataViewError, DataViewGetError, DataViewSetError } from './errors.js';
import type { ColumnIndex, RowIndex } from './indices.js';
import { dataViewLabels } from './labels.js';

/** The start of a `setValue`. */
export function checkSettable(model: AbstractDataModel, row: RowIndex, column: ColumnIndex): void {
  if (!model.isRowValid(row) || !model.isColumnValid(column)) throw new DataViewSetError(noCell(row, column));
  if (!model.canSetValue(row, column)) throw new DataViewSetError(dataViewLabels.readOnly);
}

export function refuseCell(row: RowIndex, column: ColumnIndex): never {
  throw new DataViewGetError(noCell(row, column));
}

function noCell(row: RowIndex, column: ColumnIndex): string {
  return `There is no cell at row ${describeValue(row)}, column ${describeValue(column)}.`;
}

/** A row that has not arrived reads as empty, which must not pass for its values. */
export function refuseUnloaded(model: AbstractDataModel, row: RowIndex): void {
  if (row.length > 0 && model.getRowState(row) !== 'ready') throw new DataViewGetError(dataViewLabels.notLoaded);
}

const DEEPEST = 500;

/** For work that visits every row, which would never end in data that holds itself. */
export function refuseEndless(row: RowIndex): void {
  if (row.length > DEEPEST) {
    throw new DataViewError(`The rows are nested more than ${DEEPEST} deep. Does the data contain itself?`);
  }
}
