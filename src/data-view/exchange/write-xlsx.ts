import type { AbstractDataModel } from '../abstract-data-model.js';
import { snapshotOf } from '../snapshot.js';
import { checkWriting, type WriteXlsxOptions } from './write-options.js';
import { checkColumnCount, checkRowCount, checkSheetName } from './xlsx-limits.js';

/**
 * A whole model as an Excel workbook, with typed cells, fitted columns and a frozen header. Text is never a formula. It
 * is written in slices, and a table past Excel's limits is refused with a `DataViewGetError`.
 *
 * @example
 * const workbook = await writeXlsx(model, { sheet: 'Survey', onProgress: (fraction) => (bar.value = fraction) });
 */
export async function writeXlsx(model: AbstractDataModel, options: WriteXlsxOptions = {}): Promise<Blob> {
  checkWriting(model, options);
  // Before the copy is made. The rows of a tree are counted again as they are written.
  checkRowCount(model.getRowCount([]));
  checkColumnCount(options.columns?.length ?? model.getColumnCount() + Number(!model.hasNumberedRows));
  if (options.sheet !== undefined) checkSheetName(options.sheet);
  const [table, { xlsxOf }] = await Promise.all([snapshotOf(model, options), import('./writers/xlsx.js')]);
  return xlsxOf(table, options);
}
