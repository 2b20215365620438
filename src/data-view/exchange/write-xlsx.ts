import type { AbstractDataModel } from '../abstract-data-model.js';
import type { WriteXlsxOptions } from './write-options.js';

/**
 * A whole model as an Excel workbook, with typed cells, fitted columns and a frozen header. Text is never a formula. It
 * is written in slices, and a table past Excel's limits is refused with a `DataViewGetError`.
 *
 * @example
 * const workbook = await writeXlsx(model, { sheet: 'Survey', onProgress: (fraction) => (bar.value = fraction) });
 */
export async function writeXlsx(model: AbstractDataModel, options: WriteXlsxOptions = {}): Promise<Blob> {
  const { xlsxOf } = await import('./writers/xlsx.js');
  return xlsxOf(model, options);
}
