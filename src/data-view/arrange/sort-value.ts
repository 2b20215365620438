import type { AbstractDataModel } from '../abstract-data-model.js';
import { isEmptyValue, type ColumnIndex, type RowIndex } from '../indices.js';
import { columnReaderOf, type ColumnReader } from '../models/column-reader.js';
import { cellMeaning, FileTextValue } from '../value-types/notation-values.js';

/** `null` for an empty cell. */
export type SortValue = number | bigint | string | null;

/** A column's reader, if the numbers and texts that it gives mean no more than themselves. */
export function plainReaderOf(model: AbstractDataModel, column: ColumnIndex): ColumnReader | null {
  const reader = columnReaderOf(model, column);
  const type = reader && model.getValueType([0], column);
  return type instanceof FileTextValue && type.notation ? null : reader;
}

/** What a cell is sorted by. */
export function sortValueOf(model: AbstractDataModel, row: RowIndex, column: ColumnIndex): SortValue {
  let value = cellMeaning(model, row, column);
  if (value instanceof Date || typeof value === 'boolean') value = Number(value);
  else if (typeof value === 'object' && value) value = model.getValueType(row, column).getText(model, row, column);
  if (isEmptyValue(value)) return null;
  return typeof value === 'number' || typeof value === 'bigint' ? value : String(value);
}
