import type { AbstractDataModel } from '../abstract-data-model.js';
import type { ColumnIndex } from '../indices.js';
import { refuseEndless, refuseUnloaded } from '../refusals.js';
import { inBulk, pacer } from '../slices.js';
import { csvFormat } from './formats.js';

interface WriteCsvOptions {
  /** The columns to write, in order. The default is all, with the row headers unless they only count the rows. */
  readonly columns?: readonly ColumnIndex[];
  readonly signal?: AbortSignal;
}

const CELLS_AT_ONCE = 4096;

/**
 * A whole model as a CSV file, with its headers and every value in full. It is written in slices, so the page
 * stays responsive. It begins with a byte-order mark, without which Excel would not read it as UTF-8.
 */
export async function writeCsv(model: AbstractDataModel, options: WriteCsvOptions = {}): Promise<Blob> {
  const all = Array.from({ length: model.getColumnCount() }, (_, index) => [index]);
  const { columns = model.hasNumberedRows ? all : [[], ...all], signal } = options;
  const pause = pacer(signal);
  const parts: BlobPart[] = ['\ufeff'];
  let text = '';
  let rows: string[][] = [];
  for (const row of model.iterRows()) {
    refuseEndless(row);
    refuseUnloaded(model, row);
    rows.push(inBulk(() => columns.map((column) => model.getValueType(row, column).getFullText(model, row, column))));
    if (rows.length * columns.length < CELLS_AT_ONCE) continue;
    text += csvFormat.serialize(rows);
    rows = [];
    // Encoding all of the text at the end would be one long task.
    if (text.length > 1e6) {
      parts.push(new Blob([text]));
      text = '';
    }
    await pause();
  }
  return new Blob([...parts, text, csvFormat.serialize(rows)], { type: csvFormat.mimeType });
}
