import type { AbstractDataModel } from '../abstract-data-model.js';
import { snapshotOf } from '../snapshot.js';
import { checkWriting, type WriteOptions } from './write-options.js';

/**
 * A whole model as a CSV file, with its headers and every value in full, from which `readTable` gets the same table. It
 * is written in slices, so the page stays responsive. It begins with a byte-order mark, without which Excel would not
 * read it as UTF-8.
 */
export async function writeCsv(model: AbstractDataModel, options: WriteOptions = {}): Promise<Blob> {
  checkWriting(model, options);
  const [table, { csvOf }] = await Promise.all([snapshotOf(model, options), import('./writers/csv.js')]);
  return csvOf(table, options);
}
