import type { ColumnTableDataModel } from '../models/column-table-data-model.js';
import type { ReadTableOptions, TableSource } from './options.js';

/**
 * Reads CSV, TSV, columns between spaces, JSON, JSON Lines or xlsx, however it was saved. Numbers become numbers, and whatever that
 * would change, such as `007`, stays text. The readers load on first use.
 *
 * @example
 * view.dataModel = await readTable(file, { onWarning: console.warn });
 */
export async function readTable(source: TableSource, options: ReadTableOptions = {}): Promise<ColumnTableDataModel> {
  const { readAny } = await import('./read-any.js');
  return readAny(source, options);
}
