import { describeValue } from '../../traits/index.js';
import type { AbstractDataModel } from '../abstract-data-model.js';
import type { ColumnIndex } from '../indices.js';

export interface WriteOptions {
  /** The columns to write, in order. The default is all, with the row headers unless they only count the rows. */
  readonly columns?: readonly ColumnIndex[];
  /** For each of `columns`, a title to write in place of its own, or nothing. */
  readonly headings?: readonly (string | null | undefined)[];
  /** Told how much is done, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
  readonly signal?: AbortSignal;
}

export interface WriteXlsxOptions extends WriteOptions {
  /** The name of the workbook's one sheet. The default is `Sheet1`. */
  readonly sheet?: string;
}

/** A bare number in place of a column would otherwise stand for the row headers. */
export function checkWriting(model: Partial<AbstractDataModel> | null, { columns }: WriteOptions): void {
  if (typeof model?.getValueType !== 'function')
    throw new TypeError(`Only a data model can be written, not ${describeValue(model)}. inferDataModel makes one.`);
  if (columns && !(Array.isArray(columns) && columns.every(Array.isArray)))
    throw new TypeError(`The columns option must be a list such as [[0], [2]], not ${describeValue(columns)}.`);
}
