import type { AbstractDataModel } from '../abstract-data-model.js';
import type { RowIndex } from '../indices.js';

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

/** The test of whether any cell of a row shows `text`. */
export function containing(text: string): (model: AbstractDataModel, row: RowIndex) => boolean {
  const wanted = folded(text);
  return (model, row) => {
    for (let index = model.hasNumberedRows ? 0 : -1; index < model.getColumnCount(); index++) {
      const column = index < 0 ? [] : [index];
      if (folded(model.getValueType(row, column).getText(model, row, column)).includes(wanted)) return true;
    }
    return false;
  };
}
