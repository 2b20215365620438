import { anyTrait, booleanTrait, HasTraits } from '../../traits/index.js';
import type { AbstractDataModel } from '../abstract-data-model.js';
import { DataViewGetError } from '../errors.js';
import { compareRows, type ColumnIndex, type ItemIndex, type RowIndex } from '../indices.js';
import { refuseUnloaded } from '../refusals.js';
import { tableFormat, textFormat, type DataFormat, type TextTable } from './formats.js';

/** Turns selected cells into data in one format, for a drag or the clipboard. */
export abstract class AbstractDataExporter<Data = unknown> extends HasTraits.with({
  /** Whether to give each value in full, and not as it is shown. */
  fullText: booleanTrait(),
}) {
  abstract readonly format: DataFormat<Data>;

  /** Throws a `DataViewGetError` if these cells cannot be exported. A view then leaves this format out. */
  abstract getData(model: AbstractDataModel, indices: readonly ItemIndex[]): Data;

  protected getText(model: AbstractDataModel, row: RowIndex, column: ColumnIndex): string {
    refuseUnloaded(model, row);
    const type = model.getValueType(row, column);
    if (this.fullText) return type.getFullText(model, row, column);
    return type.hasText(model, row, column) ? type.getText(model, row, column) : '';
  }
}

/** Exports the whole of each row that has a selected cell, in the model's order. */
export class RowExporter extends (AbstractDataExporter<TextTable>).with({
  format: anyTrait<DataFormat<TextTable>>(tableFormat),
  rowHeaders: booleanTrait(),
  columnHeaders: booleanTrait(),
}) {
  getData(model: AbstractDataModel, indices: readonly ItemIndex[]): TextTable {
    const sorted = [...(this.columnHeaders ? [[]] : []), ...indices.map(([row]) => row)].sort(compareRows);
    const rows = sorted.filter((row, index) => index === 0 || compareRows(row, sorted[index - 1] ?? []) !== 0);
    const columns: ColumnIndex[] = Array.from({ length: model.getColumnCount() }, (_, index) => [index]);
    if (this.rowHeaders) columns.unshift([]);
    return rows.map((row) => columns.map((column) => this.getText(model, row, column)));
  }
}

/** Exports one cell. */
export class ItemExporter extends (AbstractDataExporter<string>).with({
  format: anyTrait<DataFormat<string>>(textFormat),
}) {
  getData(model: AbstractDataModel, indices: readonly ItemIndex[]): string {
    const [item] = indices;
    if (!item || indices.length > 1)
      throw new DataViewGetError(`An ItemExporter takes one cell, not ${indices.length}.`);
    return this.getText(model, ...item);
  }
}
