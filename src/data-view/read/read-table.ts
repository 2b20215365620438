import type { ColumnTableDataModel } from '../models/column-table-data-model.js';
import type { ReadTableOptions, TableSource } from './options.js';

/**
 * Reads CSV, TSV, columns between spaces, JSON, JSON Lines, xlsx, Parquet or Arrow, however it was saved. Numbers become
 * numbers, and whatever that would change, such as `007`, stays text. The readers load on first use.
 *
 * @example
 * view.dataModel = await readTable(file, { onWarning: console.warn });
 */
export async function readTable(source: TableSource, options: ReadTableOptions = {}): Promise<ColumnTableDataModel> {
  const { readAny } = await import('./read-any.js');
  return readAny(source, options);
}

/** The names of a workbook's sheets, in order and hidden ones too, for the `sheet` option. Any other file has none. */
export async function listSheets(
  source: TableSource,
  options: Pick<ReadTableOptions, 'maxBytes' | 'signal'> = {},
): Promise<string[]> {
  const { listAnySheets } = await import('./read-any.js');
  return listAnySheets(source, options);
}
