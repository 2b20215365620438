import type { AbstractDataModel } from '../abstract-data-model.js';
import type { ColumnIndex, RowIndex } from '../indices.js';
import type { AbstractValueType } from '../value-types/abstract-value-type.js';

const NOT_ASCII = /[^\0-\x7f]/;

/**
 * One spelling for texts that differ only in case or in how they are encoded. Going through upper case joins ß
 * with ss, and the dotless i with i. The dot that İ leaves behind is dropped. Accents still count.
 */
export function folded(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  const lower = text.normalize('NFKC').toLowerCase().toUpperCase().toLowerCase();
  return lower.replaceAll('ς', 'σ').replaceAll('i\u0307', 'i').normalize('NFC');
}

/** Gives the value type that a cell has in one view. */
export type TypeOf = (row: RowIndex, column: ColumnIndex) => AbstractValueType;

/** The test of whether any cell of a row shows `text`. */
export function containing(text: string, typeOf?: TypeOf): (model: AbstractDataModel, row: RowIndex) => boolean {
  const wanted = folded(text);
  return (model, row) => {
    for (let index = model.hasNumberedRows ? 0 : -1; index < model.getColumnCount(); index++) {
      const column = index < 0 ? [] : [index];
      const type = typeOf ? typeOf(row, column) : model.getValueType(row, column);
      if (folded(type.getText(model, row, column)).includes(wanted)) return true;
    }
    return false;
  };
}
