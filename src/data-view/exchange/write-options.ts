import type { ColumnIndex } from '../indices.js';

export interface WriteOptions {
  /** The columns to write, in order. The default is all, with the row headers unless they only count the rows. */
  readonly columns?: readonly ColumnIndex[];
  /** Told how much is done, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
  readonly signal?: AbortSignal;
}

export interface WriteXlsxOptions extends WriteOptions {
  /** The name of the workbook's one sheet. The default is `Sheet1`. */
  readonly sheet?: string;
}
